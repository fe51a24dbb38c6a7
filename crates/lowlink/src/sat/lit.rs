//! Variables and literals.

use std::fmt;
use std::ops::Not;

use crate::Vertex;

/// A variable, numbered from 0. It prints as DIMACS does, from 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(u32);

impl Var {
    /// The most variables a formula can have: 2³¹ − 1, as in DIMACS.
    pub const MAX_COUNT: usize = i32::MAX as usize;

    /// The variable with this number. O(1).
    ///
    /// # Panics
    ///
    /// If `number` is not below [`Var::MAX_COUNT`].
    #[inline]
    pub const fn new(number: u32) -> Self {
        assert!((number as usize) < Self::MAX_COUNT, "too many variables");
        Self(number)
    }

    /// Its number. O(1).
    #[inline]
    pub const fn get(self) -> u32 {
        self.0
    }

    /// Its number, for indexing a slice. O(1).
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// The literal that says this variable has `value`. O(1).
    #[inline]
    pub const fn lit(self, value: bool) -> Lit {
        Lit(2 * self.0 + !value as u32)
    }
}

/// A variable or its negation; `!lit` is the opposite one. It prints as DIMACS does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub struct Lit(u32);

impl Lit {
    /// The literal that DIMACS writes as `number`: 1 is the first variable and −1 its negation.
    /// `None` for 0 and `i32::MIN`. O(1).
    #[inline]
    pub const fn from_dimacs(number: i32) -> Option<Self> {
        if number == 0 || number == i32::MIN {
            return None;
        }
        Some(Var(number.unsigned_abs() - 1).lit(number > 0))
    }

    /// The number that DIMACS writes for it. O(1).
    #[inline]
    pub const fn to_dimacs(self) -> i32 {
        let number = self.var().0 as i32 + 1;
        if self.is_positive() { number } else { -number }
    }

    /// Its variable. O(1).
    #[inline]
    pub const fn var(self) -> Var {
        Var(self.0 / 2)
    }

    /// Whether it is the variable itself, not its negation. O(1).
    #[inline]
    pub const fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }

    /// A dense index: twice its variable's, plus one if it is negative. O(1).
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// Its vertex in the [implication graph](super::Formula::implication_graph). O(1).
    #[inline]
    pub const fn vertex(self) -> Vertex {
        Vertex::new(self.0)
    }

    /// The literal that a vertex of the implication graph stands for. O(1).
    ///
    /// # Panics
    ///
    /// If no graph can have that vertex.
    #[inline]
    pub const fn from_vertex(vertex: Vertex) -> Self {
        Var::new(vertex.get() / 2).lit(vertex.get() % 2 == 0)
    }
}

impl Not for Lit {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl From<Var> for Lit {
    #[inline]
    fn from(var: Var) -> Self {
        var.lit(true)
    }
}

impl fmt::Display for Var {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0 + 1).fmt(f)
    }
}

impl fmt::Display for Lit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_dimacs().fmt(f)
    }
}

impl fmt::Debug for Var {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Var({self})")
    }
}

impl fmt::Debug for Lit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Lit({self})")
    }
}
