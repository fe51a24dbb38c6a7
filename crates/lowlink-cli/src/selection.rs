//! The flags that choose a part of a graph, and group it.

use std::num::NonZeroUsize;

use clap::builder::NonEmptyStringValueParser;
use lowlink_io::GraphFile;
use lowlink_io::select::{EdgePattern, Pattern, Selection};
use lowlink_report::graph::{grouping, lookup};

use crate::message::Message;
use crate::{Context, Error, Result};

const HEADING: &str = "Choosing and grouping (a pattern is a name or a glob: * stops at /, and ** does not)";

#[derive(Debug, clap::Args)]
pub(crate) struct SelectionArgs {
    /// Keep only these vertices; repeats
    #[arg(long, value_name = "PATTERN", allow_negative_numbers = true, help_heading = HEADING)]
    include: Vec<Pattern>,
    /// Drop these vertices, with their edges; repeats
    #[arg(long, value_name = "PATTERN", allow_negative_numbers = true, help_heading = HEADING)]
    exclude: Vec<Pattern>,
    /// Drop these edges, as in 'db/** -> ui/**'; repeats
    #[arg(long, value_name = "EDGES", help_heading = HEADING)]
    ignore: Vec<EdgePattern>,
    /// Then merge vertices by the first N parts of their names
    #[arg(long, value_name = "N", help_heading = HEADING)]
    group: Option<NonZeroUsize>,
    /// What separates those parts [default: / if any name has one, else :: if any has, else .]
    #[arg(long, value_name = "TEXT", requires = "group", help_heading = HEADING)]
    #[arg(value_parser = NonEmptyStringValueParser::new())]
    separator: Option<String>,
}

impl SelectionArgs {
    /// The chosen part of `file`.
    pub fn apply(&self, file: GraphFile, context: &Context) -> Result<GraphFile> {
        let selection = self.selection();
        if selection.is_empty() {
            return Ok(file);
        }
        context.phase("select");
        let (chosen, unmatched) = selection.apply(&file)?;
        for pattern in unmatched {
            let (option, cause, advice) = lookup::unmatched(&file, pattern);
            context.warn(Message::new(format!("--{option} {cause}")).advice(advice))?;
        }
        let spell = |option: &str, value: &str| format!("--{option} {value}");
        if let Some((cause, advice)) = grouping::doubt(&chosen, &selection, spell) {
            context.warn(Message::new(cause).advice(advice))?;
        }
        Ok(chosen)
    }

    /// Fails if any of the flags is given, where they would have no effect. `what` is such as `a formula`.
    pub fn refuse_for(&self, what: &str) -> Result<()> {
        if self.selection().is_empty() {
            return Ok(());
        }
        Err(Error::new(format!("--include, --exclude, --ignore and --group do not apply to {what}"))
            .advice("leave them out"))
    }

    fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        selection.include.clone_from(&self.include);
        selection.exclude.clone_from(&self.exclude);
        selection.ignore.clone_from(&self.ignore);
        selection.separator.clone_from(&self.separator);
        selection.group = self.group;
        selection
    }
}
