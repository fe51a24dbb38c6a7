//! Colour, where a terminal shows it and `NO_COLOR` does not forbid it.

use std::fmt::{self, Display};

use anstyle::{AnsiColor, Style};

/// Wraps text in colour, or leaves it as it is. A width, as in `{:>8}`, applies to the text alone.
#[derive(Clone, Copy, Debug)]
pub struct Palette {
    enabled: bool,
}

impl Palette {
    pub const PLAIN: Self = Self { enabled: false };

    #[cfg(feature = "files")]
    pub fn stdout() -> Self {
        Self { enabled: anstream::AutoStream::choice(&std::io::stdout()) != anstream::ColorChoice::Never }
    }

    #[cfg(feature = "files")]
    pub fn stderr() -> Self {
        Self { enabled: anstream::AutoStream::choice(&std::io::stderr()) != anstream::ColorChoice::Never }
    }

    /// For headings and the figures that answer the question.
    pub fn bold(self, text: impl Display) -> impl Display {
        self.paint(Style::new().bold(), text)
    }

    /// For asides, such as line numbers.
    pub fn dim(self, text: impl Display) -> impl Display {
        self.paint(Style::new().dimmed(), text)
    }

    pub fn red(self, text: impl Display) -> impl Display {
        self.paint(AnsiColor::Red.on_default().bold(), text)
    }

    pub fn yellow(self, text: impl Display) -> impl Display {
        self.paint(AnsiColor::Yellow.on_default().bold(), text)
    }

    pub fn green(self, text: impl Display) -> impl Display {
        self.paint(AnsiColor::Green.on_default().bold(), text)
    }

    fn paint(self, style: Style, text: impl Display) -> impl Display {
        Painted(if self.enabled { style } else { Style::new() }, text)
    }
}

struct Painted<T>(Style, T);

impl<T: Display> Display for Painted<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(style, text) = self;
        write!(f, "{style}")?;
        text.fmt(f)?;
        write!(f, "{style:#}")
    }
}
