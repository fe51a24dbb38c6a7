//! The files that flags such as `--proof` write beside the answer.

use std::path::Path;

use super::Output;
use crate::{Error, Result};

/// Creates the file of each flag that was given. None may be one of `taken`, or another flag's. Each of those
/// comes with what to call it, and `-` is standard output.
pub(crate) fn create_side_files<'a, const N: usize>(
    mut taken: Vec<(&'a str, &'a Path)>,
    flags: [(&'a str, Option<&'a Path>); N],
) -> Result<[Option<Output>; N]> {
    let resolve = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    let same =
        |a: &Path, b: &Path| resolve(a) == resolve(b) && (a.as_os_str() == "-" || a.is_file() || !a.exists());
    let mut files = [const { None }; N];
    for ((flag, path), file) in flags.into_iter().zip(&mut files) {
        let Some(path) = path else { continue };
        if let Some((other, _)) = taken.iter().find(|(_, other)| same(path, other)) {
            let cause = format!("{flag} and {other} would share `{}`", path.display());
            return Err(Error::new(cause).advice(format!("give {flag} a file of its own")));
        }
        taken.push((flag, path));
        *file = Some(Output::create(path)?);
    }
    Ok(files)
}
