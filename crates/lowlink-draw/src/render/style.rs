//! Colours. They are spelled out in the style sheet, since many SVG viewers know no CSS variables.
//!
//! The hues are those of Okabe and Ito, less their vermilion, which is kept for what is wrong, and two
//! of Paul Tol's. No meaning rests on colour alone: lines differ in weight and dashes, boxes have numbers.

use super::put;

const HUES: [u32; 8] = [0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xddcc33, 0x882255, 0x332288];
/// The same, where the dark ones would not show.
const HUES_ON_DARK: [u32; 8] =
    [0x3d94d6, 0xe69f00, 0x1fb98c, 0xcc79a7, 0x8fd3f7, 0xf0e442, 0xc4527f, 0x8f84ee];

pub(super) struct Theme {
    pub paper: u32,
    pub ink: u32,
    pub muted: u32,
    pub line: u32,
    pub alert: u32,
    /// The same, with the contrast that text needs.
    pub warning: u32,
    pub hues: [u32; 8],
}

pub(super) const LIGHT: Theme = Theme {
    paper: 0xffffff,
    ink: 0x1b1f24,
    muted: 0x57606a,
    line: 0x768390,
    alert: 0xd55e00,
    warning: 0xb84a00,
    hues: HUES,
};
const DARK: Theme = Theme {
    paper: 0x14181d,
    ink: 0xeef2f6,
    muted: 0xa5afba,
    line: 0x8792a0,
    alert: 0xff8a3d,
    warning: 0xff9d5c,
    hues: HUES_ON_DARK,
};

impl Theme {
    pub fn hue(&self, hue: Option<usize>) -> u32 {
        hue.map_or(self.line, |hue| self.hues[hue % HUES.len()])
    }

    /// So many percent of a colour, on the paper.
    pub fn tint(&self, colour: u32, percent: u32) -> u32 {
        let mix = |shift: u32| {
            ((colour >> shift & 255) * percent + (self.paper >> shift & 255) * (100 - percent)) / 100
        };
        mix(16) << 16 | mix(8) << 8 | mix(0)
    }

    fn rules(&self) -> String {
        let mut css = include_str!("../assets/colours.css").to_owned();
        for (index, &hue) in self.hues.iter().enumerate() {
            css += &(include_str!("../assets/hue.css").replace("$class", &hue_class(Some(index))))
                .replace("$hue", &hex(hue))
                .replace("$wash", &hex(self.tint(hue, 8)))
                .replace("$tint", &hex(self.tint(hue, 24)))
                .replace("$solid", &hex(self.tint(hue, 40)));
        }
        let colours = [
            ("$paper", self.paper),
            ("$ink", self.ink),
            ("$muted", self.muted),
            ("$line", self.line),
            ("$alert", self.alert),
            ("$accent", self.hues[0]),
            ("$warning", self.warning),
            ("$second", self.hues[2]),
            ("$heat0", self.tint(self.line, 25)),
            ("$heat1", self.tint(self.line, 36)),
            ("$heat2", self.tint(self.line, 50)),
            ("$heat3", self.tint(self.line, 68)),
            ("$shade1", self.tint(self.hues[0], 5)),
            ("$shade2", self.tint(self.hues[0], 16)),
            ("$shade3", self.tint(self.hues[0], 28)),
            ("$faint", self.tint(self.line, 17)),
            ("$wash", self.tint(self.line, 9)),
            ("$tint", self.tint(self.line, 22)),
        ];
        colours.iter().fold(css, |css, &(name, colour)| css.replace(name, &hex(colour)))
    }
}

pub(super) fn hex(colour: u32) -> String {
    format!("#{colour:06x}")
}

pub(crate) fn hue_class(hue: Option<usize>) -> String {
    hue.map(|hue| format!("h{}", hue % HUES.len())).unwrap_or_default()
}

/// Every rule is scoped to the class `lowlink`, so that a notebook's own styles are left alone.
pub(super) fn sheet() -> String {
    let mut css = include_str!("../assets/shapes.css").to_owned();
    put!(css, "{}@media (prefers-color-scheme: dark) {{\n{}}}\n", LIGHT.rules(), DARK.rules());
    css
}
