//! A product of many numbers. Multiplying them one by one would be quadratic.

use num_bigint::BigUint;

pub(super) struct Product {
    word: u64,
    /// Each is over twice as long as the next.
    large: Vec<BigUint>,
    doublings: usize,
}

impl Default for Product {
    fn default() -> Self {
        Self { word: 1, large: Vec::new(), doublings: 0 }
    }
}

impl Product {
    pub(super) fn double(&mut self, times: usize) {
        self.doublings += times;
    }

    #[inline]
    pub(super) fn push(&mut self, factor: &BigUint) {
        match u64::try_from(factor).ok().map(|word| (word, self.word.checked_mul(word))) {
            Some((_, Some(product))) => self.word = product,
            Some((word, None)) => {
                let full = std::mem::replace(&mut self.word, word);
                self.push_large(full.into());
            }
            None => self.push_large(factor.clone()),
        }
    }

    /// The product so far, after which it starts again from 1.
    #[inline]
    pub(super) fn take(&mut self) -> BigUint {
        let word = BigUint::from(std::mem::replace(&mut self.word, 1));
        let product = self.large.drain(..).rev().fold(word, |product, factor| product * factor);
        match std::mem::take(&mut self.doublings) {
            0 => product,
            doublings => product << doublings,
        }
    }

    fn push_large(&mut self, mut factor: BigUint) {
        while let Some(last) = self.large.last().filter(|last| last.bits() <= 2 * factor.bits()) {
            if factor.bits() > 1 << 12 {
                crate::interrupt::checkpoint();
            }
            factor *= last;
            self.large.pop();
        }
        self.large.push(factor);
    }
}
