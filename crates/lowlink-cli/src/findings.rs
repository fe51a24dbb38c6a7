//! `--report`: findings for CI.

use lowlink_io::ReadOptions;
use lowlink_io::findings::{Finding, write_github, write_sarif};

use crate::{Context, Error, Result};

#[derive(Debug, clap::Args)]
pub(crate) struct ReportArgs {
    /// Print findings for CI, each placed at the importing file, and at its line if a column `line` has it
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    report: Option<Kind>,
    /// The folder of the repository that the names start from, such as src
    #[arg(long, value_name = "DIR", requires = "report")]
    root: Option<String>,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Kind {
    /// Annotations of GitHub Actions
    Github,
    /// SARIF 2.1.0, for code scanning
    Sarif,
}

impl ReportArgs {
    /// Whether a report is asked for. This checks the flags, so call it ahead of the work.
    pub fn is_wanted(&self, context: &Context) -> Result<bool> {
        if matches!(self.report, Some(Kind::Github)) && context.flags.json {
            return Err(Error::new("--json and --report github disagree").advice("leave one out"));
        }
        Ok(self.report.is_some())
    }

    pub fn prepare(&self, options: &mut ReadOptions) {
        options.source_lines = self.report.is_some();
    }

    pub fn write(&self, out: impl std::io::Write, findings: &[Finding]) -> Result<()> {
        let root = self.root.as_deref().unwrap_or_default();
        Ok(match self.report {
            Some(Kind::Sarif) => write_sarif(out, findings, root),
            Some(Kind::Github) | None => write_github(out, findings, root),
        }?)
    }
}
