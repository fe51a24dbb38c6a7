//! Numbers for Python's hashable objects, in the order of first mention.
//!
//! A `dict` would wait for two or three cache misses a name. Here a batch of names passes through each
//! stage together, so that the misses overlap. Names are the same when a `dict` would say so.

use std::hint::black_box;

use lowlink::Graph;
use lowlink::internal::{check_room, prefetch, reserve};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList, PyString, PyTuple};

use crate::arrays::Array;
use crate::run::{allocating, value_error};

const BATCH: usize = 256;
const EMPTY: Slot = Slot { hash: 0, number: u32::MAX };

#[derive(Clone, Copy, PartialEq)]
struct Slot {
    hash: u32,
    number: u32,
}

#[pyclass(module = "lowlink._native")]
pub(crate) struct Interner {
    /// Linear probing; a power of two, at most half full.
    slots: Vec<Slot>,
    names: Vec<Py<PyAny>>,
}

/// Names on their way to numbers.
struct NameBatch<'a, 'py> {
    interner: &'a mut Interner,
    waiting: Vec<Bound<'py, PyAny>>,
    numbers: Vec<u32>,
}

impl<'a, 'py> NameBatch<'a, 'py> {
    fn new(interner: &'a mut Interner) -> Self {
        Self { interner, waiting: Vec::with_capacity(BATCH), numbers: Vec::new() }
    }

    fn len(&self) -> usize {
        self.numbers.len() + self.waiting.len()
    }

    #[inline]
    fn push(&mut self, name: Bound<'py, PyAny>) -> PyResult<()> {
        self.waiting.push(name);
        if self.waiting.len() == BATCH { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> PyResult<()> {
        let Some(py) = self.waiting.first().map(Bound::py) else { return Ok(()) };
        py.check_signals()?;
        let interner = &mut *self.interner;
        interner.make_room(self.waiting.len())?;
        allocating(|| {
            reserve(&mut interner.names, self.waiting.len());
            reserve(&mut self.numbers, self.waiting.len());
        })?;
        let mut hashes = [0; BATCH];
        for (name, hash) in self.waiting.iter().zip(&mut hashes) {
            // An integer is its own hash, so the bits need mixing.
            *hash = ((name.hash()? as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32;
            prefetch(&interner.slots, interner.home(*hash));
        }
        let mut likely = [0; BATCH];
        for (&hash, number) in hashes[..self.waiting.len()].iter().zip(&mut likely) {
            *number = interner.slots[interner.home(hash)].number as usize;
            prefetch(&interner.names, *number);
        }
        for name in likely.iter().filter_map(|&number| interner.names.get(number)) {
            black_box(name.bind(py).get_type_ptr());
        }
        for (name, hash) in self.waiting.drain(..).zip(hashes) {
            self.numbers.push(interner.number(name, hash)?);
        }
        Ok(())
    }

    fn finish(mut self) -> PyResult<Array> {
        self.flush()?;
        Ok(Array(self.numbers))
    }
}

impl Interner {
    #[inline]
    fn home(&self, hash: u32) -> usize {
        ((u128::from(hash) * self.slots.len() as u128) >> 32) as usize
    }

    #[inline]
    fn after(&self, position: usize) -> usize {
        (position + 1) & (self.slots.len() - 1)
    }

    fn make_room(&mut self, more: usize) -> PyResult<()> {
        let count = self.names.len() + more;
        if count > Graph::MAX_VERTICES {
            return Err(value_error("too many names"));
        }
        if 2 * count > self.slots.len() {
            let len = (2 * count).next_power_of_two();
            allocating(|| check_room::<Slot>(len))?;
            let old = std::mem::replace(&mut self.slots, vec![EMPTY; len]);
            for slot in old.into_iter().filter(|&slot| slot != EMPTY) {
                let mut position = self.home(slot.hash);
                while self.slots[position] != EMPTY {
                    position = self.after(position);
                }
                self.slots[position] = slot;
            }
        }
        Ok(())
    }

    #[inline]
    fn number(&mut self, name: Bound<'_, PyAny>, hash: u32) -> PyResult<u32> {
        let mut position = self.home(hash);
        loop {
            let slot = self.slots[position];
            if slot == EMPTY {
                let number = self.names.len() as u32;
                self.slots[position] = Slot { hash, number };
                self.names.push(name.unbind());
                return Ok(number);
            }
            if slot.hash == hash {
                let known = self.names[slot.number as usize].bind(name.py());
                if known.is(&name) || known.eq(&name)? {
                    return Ok(slot.number);
                }
            }
            position = self.after(position);
        }
    }
}

fn describe(object: &Bound<'_, PyAny>) -> PyResult<String> {
    object.py().import("reprlib")?.call_method1("repr", (object,))?.extract()
}

#[pymethods]
impl Interner {
    #[new]
    fn new() -> Self {
        Self { slots: Vec::new(), names: Vec::new() }
    }

    fn names<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        PyList::new(py, &self.names)
    }

    /// The number of each name.
    fn add(&mut self, names: &Bound<'_, PyAny>) -> PyResult<Array> {
        let mut queue = NameBatch::new(self);
        for name in names.try_iter()? {
            queue.push(name?)?;
        }
        queue.finish()
    }

    /// The numbers of each edge's source and target in turn. With `weights`, adds the third items to it.
    fn add_edges(
        &mut self,
        edges: &Bound<'_, PyAny>,
        weights: Option<&Bound<'_, PyList>>,
    ) -> PyResult<Array> {
        let mut queue = NameBatch::new(self);
        for (place, edge) in edges.try_iter()?.enumerate() {
            let edge = edge?;
            let items = match edge.cast::<PyTuple>() {
                Ok(tuple) => tuple.clone(),
                Err(_) => match edge.cast::<PyList>() {
                    Ok(list) => list.to_tuple(),
                    Err(_) => {
                        let found = describe(&edge)?;
                        let cause = format!("edge {place} must be a tuple or list of two names, not {found}");
                        return Err(PyTypeError::new_err(cause));
                    }
                },
            };
            match (items.len(), weights) {
                (2 | 3, None) => (),
                (3, Some(weights)) => weights.append(items.get_item(2)?)?,
                _ => {
                    let shape =
                        if weights.is_some() { "(source, target, weight)" } else { "(source, target)" };
                    return Err(value_error(format!(
                        "edge {place} must be {shape}, not {}",
                        describe(&edge)?
                    )));
                }
            }
            queue.push(items.get_item(0)?)?;
            queue.push(items.get_item(1)?)?;
        }
        queue.finish()
    }

    /// Offsets and targets, for the successors of vertex 0, then of vertex 1, and so on.
    fn add_rows(&mut self, rows: &Bound<'_, PyAny>) -> PyResult<(Array, Array)> {
        let (mut queue, mut offsets) = (NameBatch::new(self), vec![0]);
        for row in rows.try_iter()? {
            let row = row?;
            let is_text = row.is_instance_of::<PyString>() || row.is_instance_of::<PyBytes>();
            let (Ok(successors), false) = (row.try_iter(), is_text) else {
                let key = queue.interner.names.get(offsets.len() - 1).map(|key| describe(key.bind(row.py())));
                let (key, found) = (key.transpose()?.unwrap_or_default(), describe(&row)?);
                let cause = format!("the successors of {key} must be a list of names, not {found}");
                return Err(PyTypeError::new_err(cause));
            };
            for name in successors {
                queue.push(name?)?;
            }
            offsets.push(u32::try_from(queue.len()).map_err(|_| value_error("too many edges"))?);
        }
        let targets = queue.finish()?;
        offsets.resize(self.names.len() + 1, targets.0.len() as u32);
        Ok((Array(offsets), targets))
    }
}
