//! `lowlink draw`.

use std::io::Write;
use std::num::NonZeroU32;
use std::path::Path;

use lowlink::Vertex;
use lowlink::cycles::CutOptions;
use lowlink::sat::Quantifier;
use lowlink_draw::{FormulaDrawing, GraphDrawing, Picture, Search, TooLarge};
use lowlink_io::select::{EdgePattern, Pattern};
use lowlink_io::{Contents, Format, FormulaFile, GraphFile, packages};
use lowlink_report::graph::cycles::verdict;
use lowlink_report::graph::evidence::{self, Evidence};

use crate::cutting::{cut_edges, kept_edges};
use crate::input::{self, GraphArgs};
use crate::message::Message;
use crate::{Context, Error, Exit, Result, names};

/// Draw a graph with its tangles and what to cut, or a formula with its answer
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink draw imports.json -o imports.html
  lowlink draw imports.json --matrix -o imports.svg
  lowlink draw imports.json --focus src/db/user.py -o user.svg
  lowlink draw features.rules -o features.html
  lowlink draw edges.txt --steps --algorithm kosaraju -o lesson.html")]
#[command(mut_arg("file", |file| file.help("The graph or formula; with no file or `-`, standard input")))]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// What to write [default: by the extension of -o, else svg, or html with --steps]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    to: Option<Medium>,
    /// Draw everything, up to 1,000 vertices, even if that does not fit one screen
    #[arg(long, conflicts_with = "steps")]
    all: bool,
    /// Draw a dependency structure matrix, with the edges to cut below its diagonal
    #[arg(long, conflicts_with = "steps")]
    matrix: bool,
    /// Draw only these vertices, with their neighbours and their tangles; repeats
    #[arg(long, value_name = "PATTERN", allow_negative_numbers = true, conflicts_with = "steps")]
    focus: Vec<Pattern>,
    /// Mark the cut of the least total weight, not of the fewest edges
    #[arg(long, conflicts_with = "steps")]
    weighted: bool,
    /// Never cut these edges, as in 'ui/** -> db/**'; repeats
    #[arg(long, value_name = "EDGES", conflicts_with = "steps")]
    keep: Vec<EdgePattern>,
    /// Never cut an edge from a package to its own descendants
    #[arg(long, conflicts_with = "steps")]
    keep_children: bool,
    /// Search N times as long for a smaller cut as `lowlink cycles --cut` does, whatever the graph's size
    #[arg(long, value_name = "N", value_parser = crate::args::parse_effort, conflicts_with = "steps")]
    effort: Option<NonZeroU32>,
    /// Write a page that steps through the search for components, for up to 64 vertices
    #[arg(long)]
    steps: bool,
    /// The search to step through [default: tarjan]
    #[arg(long, value_name = "NAME", requires = "steps")]
    algorithm: Option<Algorithm>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Medium {
    Svg,
    #[value(alias = "htm")]
    Html,
    #[value(alias = "gv")]
    Dot,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Algorithm {
    Tarjan,
    Kosaraju,
}

/// What the drawings of graphs and of formulas both offer.
enum Drawing<'a> {
    Graph(GraphDrawing<'a>),
    Formula(FormulaDrawing<'a>),
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let medium = args.medium(context)?;
    let path = args.input.file.as_deref();
    let mut options = args.input.options(context);
    evidence::prepare(&mut options);
    (options.weights, options.comment_names) = (args.weighted, true);
    let contents = match lowlink_io::read_any(input::open(path, context)?, &options)? {
        Contents::Graph(file) => Contents::Graph(args.input.accept(file, context)?),
        formula => formula,
    };
    let title = path
        .filter(|path| path.as_os_str() != "-")
        .and_then(Path::file_name)
        .unwrap_or_default()
        .to_string_lossy();
    let drawing = match &contents {
        Contents::Graph(file) => Drawing::Graph(args.graph_drawing(file, context)?.title(&title)),
        Contents::Formula(file) => {
            args.input.selection.refuse_for("a formula")?;
            args.refuse_for_formula()?;
            context.report(file.warnings())?;
            if file.preferences().is_some() {
                let message = Message::new("this picture shows only the hard clauses, and any model of them");
                context.note(message.advice("`lowlink sat` finds the cheapest model"));
            }
            Drawing::Formula(formula_drawing(file)?.title(&title))
        }
    };

    context.phase("draw");
    let text = if args.steps {
        let advice = "draw a part of it, or leave out --steps";
        drawing.steps(args.search()).map_err(|limit| Error::new(limit.to_string()).advice(advice))?
    } else {
        let advice = "leave out --all for a summary";
        let picture =
            drawing.picture(args.all).map_err(|limit| Error::new(limit.to_string()).advice(advice))?;
        if let Some(left_out) = picture.left_out() {
            context.note(
                Message::new(format!("this picture is a summary. {left_out}"))
                    .advice(drawing.advice(args.matrix)),
            );
        }
        match medium {
            Medium::Svg => picture.to_svg(),
            Medium::Html => picture.to_html(),
            Medium::Dot => picture.to_dot(),
        }
    };
    let mut out = context.output();
    out.write_all(text.as_bytes())?;
    out.finish()?;
    Ok(Exit::Answered)
}

impl Args {
    /// Checks the flags, ahead of the work.
    fn medium(&self, context: &Context) -> Result<Medium> {
        const ADVICE: &str = "name a file that ends in .svg, .html or .dot, or choose one of those with --to";
        if context.flags.json {
            return Err(Error::new("a picture cannot be written as JSON").advice(ADVICE));
        }
        let extension = context.flags.output.as_deref().and_then(Path::extension);
        let medium = match (self.to, extension.map(|text| text.to_string_lossy())) {
            (Some(medium), _) => medium,
            (None, Some(name)) => clap::ValueEnum::from_str(&name, true)
                .map_err(|_| Error::new(format!("a picture cannot be written as .{name}")).advice(ADVICE))?,
            (None, None) if self.steps => Medium::Html,
            (None, None) => Medium::Svg,
        };
        if self.steps && medium != Medium::Html {
            return Err(Error::new("--steps makes an HTML page").advice("name a file that ends in .html"));
        }
        if self.matrix && medium == Medium::Dot {
            return Err(Error::new("a matrix cannot be written as DOT")
                .advice("name a file that ends in .svg or .html"));
        }
        Ok(medium)
    }

    fn shapes_the_cut(&self) -> bool {
        self.weighted || self.keep_children || !self.keep.is_empty() || self.effort.is_some()
    }

    fn refuse_for_formula(&self) -> Result<()> {
        if self.matrix || !self.focus.is_empty() || self.shapes_the_cut() {
            let flags = "--matrix, --focus, --weighted, --keep, --keep-children and --effort";
            return Err(Error::new(format!("{flags} do not apply to a formula")).advice("leave them out"));
        }
        Ok(())
    }

    fn graph_drawing<'a>(&self, file: &'a GraphFile, context: &Context) -> Result<GraphDrawing<'a>> {
        let mut drawing = named_drawing(file).focus(names::find_all(file, "--focus", &self.focus)?);
        if self.shapes_the_cut() {
            let evidence = Evidence::new(file, self.input.file.as_deref(), false);
            let keep = kept_edges(file, &self.keep, self.keep_children, context)?;
            let mut options = CutOptions::default();
            (options.keep, options.effort) = (keep.as_deref(), self.effort.unwrap_or(options.effort));
            context.long_phase("cut");
            let cut = cut_edges(&evidence, &options)?;
            drawing = drawing.cut(cut.edges(), &verdict(&evidence, &cut));
        }
        Ok(if self.matrix { drawing.matrix() } else { drawing })
    }

    fn search(&self) -> Search {
        match self.algorithm {
            None | Some(Algorithm::Tarjan) => Search::Tarjan,
            Some(Algorithm::Kosaraju) => Search::Kosaraju,
        }
    }
}

impl Drawing<'_> {
    fn picture(&self, is_whole: bool) -> std::result::Result<Picture, TooLarge> {
        match self {
            Self::Graph(drawing) if is_whole => drawing.whole_picture(),
            Self::Graph(drawing) => Ok(drawing.picture()),
            Self::Formula(drawing) if is_whole => drawing.whole_picture(),
            Self::Formula(drawing) => Ok(drawing.picture()),
        }
    }

    /// How to see more than a summary shows.
    fn advice(&self, is_matrix: bool) -> &'static str {
        match self {
            Self::Graph(_) if is_matrix => {
                "a page (.html) unfolds its rows, and so does --all, up to 1,000 vertices"
            }
            Self::Graph(_) => {
                "--matrix has every edge, --focus looks closer, and --all draws up to 1,000 vertices"
            }
            Self::Formula(_) => "--all draws everything, up to 500 variables",
        }
    }

    fn steps(&self, search: Search) -> std::result::Result<String, TooLarge> {
        match self {
            Self::Graph(drawing) => drawing.steps(search),
            Self::Formula(drawing) => drawing.steps(search),
        }
    }
}

fn named_drawing(file: &GraphFile) -> GraphDrawing<'_> {
    let name = |vertex: Vertex| file.names().get(vertex).to_string();
    // In DOT a name is its own label, and `\n` in a label starts a line.
    let own_label = move |vertex| (file.format() == Format::Dot).then(|| name(vertex).replace("\\n", "\n"));
    let mut drawing = GraphDrawing::new(file.graph())
        .names(name)
        .labels(move |vertex| file.label(vertex).map(str::to_owned).or_else(|| own_label(vertex)))
        .lines(|edge| file.edge_line(edge));
    if !file.names().are_integers() {
        let shown = |vertex| file.label(vertex).map_or_else(|| file.names().get(vertex), Into::into);
        drawing = drawing.folders(packages::separator(file.graph().vertices().map(shown)));
    }
    if file.is_grouped() {
        drawing = drawing.origins(|edge| {
            let (all, edge) = (file.ungrouped(), file.ungrouped_edge(edge));
            [all.graph().source(edge), all.graph().target(edge)].map(|end| all.names().get(end).into_owned())
        });
    }
    drawing
}

fn formula_drawing(file: &FormulaFile) -> Result<FormulaDrawing<'_>> {
    if file.prefix().blocks().any(|(quantifier, _)| quantifier == Quantifier::ForAll) {
        let advice = "`lowlink sat` decides it, and says why";
        return Err(Error::new("a formula with universal variables cannot be drawn").advice(advice));
    }
    Ok(FormulaDrawing::new(file.formula())
        .names(|var| file.var_name(var).or_else(|| file.comment_name(var)).map(str::to_owned))
        .lines(|clause| file.clause_line(clause))
        .rules(|clause| file.rule_text(file.clause_line(clause)?).map(str::to_owned)))
}
