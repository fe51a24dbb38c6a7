//! `--count`.

use lowlink::sat::{CountOptions, Formula};

use super::args::Args;
use crate::{Context, Error, Result, text};

/// About 20 million digits. Beyond that, printing takes many minutes.
const MAX_BITS: u64 = 1 << 26;

/// The number of models, in decimal.
pub(super) fn count(args: &Args, formula: &Formula, context: &Context) -> Result<String> {
    let mut options = CountOptions::default();
    if let Some(megabytes) = args.count_memory {
        options.memory = usize::try_from(u64::from(megabytes) << 20).unwrap_or(usize::MAX);
    }
    context.long_phase("count");
    let count = formula.count_models_with(&options, |share| context.set_share_done(share));
    if count.bits() > MAX_BITS {
        let cause = format!("there are at least 2^{} models, a number too long to print", count.bits() - 1);
        let limit = text::thousands(MAX_BITS as usize);
        return Err(Error::new(cause).advice(format!(
            "the limit is {limit} bits; each variable that is declared and not used adds one"
        )));
    }
    context.phase("format");
    Ok(count.to_string())
}
