//! The values of a Parquet column of any plain type, and how they are spelled.

use std::fmt::Display;
use std::io::Write;

use parquet::basic::{ConvertedType, LogicalType, Type};
use parquet::data_type::{ByteArray, FixedLenByteArray};
use parquet::schema::types::ColumnDescriptor;

use crate::Decimal;

/// How to read a value's bits.
#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Plain,
    Unsigned,
    /// With this scale.
    Decimal(u32),
    Uuid,
}

impl Meaning {
    /// `None` for what can be neither a name nor a weight.
    pub(super) fn of(column: &ColumnDescriptor) -> Option<Self> {
        use ConvertedType::{DECIMAL, UINT_8, UINT_16, UINT_32, UINT_64};
        match (column.physical_type(), column.converted_type(), column.logical_type_ref()) {
            _ if column.max_rep_level() > 0 => None,
            (Type::BOOLEAN | Type::INT96, ..) | (.., Some(LogicalType::Float16)) => None,
            (_, DECIMAL, _) => {
                u32::try_from(column.type_scale()).ok().filter(|&scale| scale <= 76).map(Self::Decimal)
            }
            (_, UINT_8 | UINT_16 | UINT_32 | UINT_64, _) => Some(Self::Unsigned),
            (.., Some(LogicalType::Uuid)) => Some(Self::Uuid),
            _ => Some(Self::Plain),
        }
    }

    fn write_integer(self, signed: i64, unsigned: u64, text: &mut Vec<u8>) {
        match self {
            Self::Unsigned => text.extend_from_slice(itoa::Buffer::new().format(unsigned).as_bytes()),
            Self::Decimal(scale) => display(Decimal::new(signed.into(), scale), text),
            _ => text.extend_from_slice(itoa::Buffer::new().format(signed).as_bytes()),
        }
    }

    #[inline]
    fn write_bytes(self, bytes: &[u8], text: &mut Vec<u8>) -> Option<()> {
        match self {
            Self::Decimal(scale) => {
                let sign = bytes.first().map_or(0, |&first| -i128::from(first >> 7));
                let units = bytes
                    .iter()
                    .try_fold(sign, |units, &byte| Some(units.checked_mul(256)? + i128::from(byte)))?;
                display(Decimal::new(units, scale), text);
            }
            Self::Uuid => {
                for (index, byte) in bytes.iter().enumerate() {
                    text.extend(matches!(index, 4 | 6 | 8 | 10).then_some(b'-'));
                    text.extend([byte >> 4, byte & 15].map(|digit| b"0123456789abcdef"[usize::from(digit)]));
                }
            }
            _ => text.extend_from_slice(bytes),
        }
        Some(())
    }
}

fn display(value: impl Display, text: &mut Vec<u8>) {
    write!(text, "{value}").expect("a vector takes any text");
}

/// pandas turns integers into floats in a column with gaps; whole floats are spelled as those integers.
/// The type holds every integer up to `exact`.
fn write_float(value: impl Display + Into<f64> + Copy, exact: i64, text: &mut Vec<u8>) {
    let whole = value.into() as i64;
    if (0..=exact).contains(&whole) && whole as f64 == value.into() {
        Meaning::Plain.write_integer(whole, 0, text);
    } else if !value.into().is_nan() {
        display(value, text);
    }
}

/// Whether the values are quantities, which dates and times are not.
pub(super) fn holds_numbers(column: &ColumnDescriptor) -> bool {
    match (Meaning::of(column), column.logical_type_ref()) {
        (Some(Meaning::Decimal(_) | Meaning::Unsigned), _) => true,
        (Some(Meaning::Plain), None | Some(LogicalType::Integer(_))) => {
            matches!(column.physical_type(), Type::INT32 | Type::INT64 | Type::FLOAT | Type::DOUBLE)
        }
        _ => false,
    }
}

/// Values as they are stored, with no nulls among them.
pub(super) enum Values {
    Int32(Vec<i32>),
    Int64(Vec<i64>),
    Float(Vec<f32>),
    Double(Vec<f64>),
    Bytes(Vec<ByteArray>),
    Fixed(Vec<FixedLenByteArray>),
}

impl Values {
    pub(super) fn len(&self) -> usize {
        match self {
            Self::Int32(values) => values.len(),
            Self::Int64(values) => values.len(),
            Self::Float(values) => values.len(),
            Self::Double(values) => values.len(),
            Self::Bytes(values) => values.len(),
            Self::Fixed(values) => values.len(),
        }
    }

    /// Adds one value to `text`; nothing for a NaN. `None` for a decimal of more than 38 digits.
    #[inline]
    pub(super) fn spell(&self, at: usize, meaning: Meaning, text: &mut Vec<u8>) -> Option<()> {
        match self {
            Self::Int32(all) => meaning.write_integer(all[at].into(), all[at].cast_unsigned().into(), text),
            Self::Int64(all) => meaning.write_integer(all[at], all[at].cast_unsigned(), text),
            Self::Float(all) => write_float(all[at], 1 << f32::MANTISSA_DIGITS, text),
            Self::Double(all) => write_float(all[at], 1 << f64::MANTISSA_DIGITS, text),
            Self::Bytes(all) => meaning.write_bytes(all[at].data(), text)?,
            Self::Fixed(all) => meaning.write_bytes(all[at].data(), text)?,
        }
        Some(())
    }

    /// Adds the values to `integers`, if they are stored as such and none is negative.
    pub(super) fn copy_integers(&self, meaning: Meaning, integers: &mut Vec<u64>) -> bool {
        let is_unsigned = matches!(meaning, Meaning::Unsigned);
        match self {
            _ if !matches!(meaning, Meaning::Plain | Meaning::Unsigned | Meaning::Decimal(0)) => {
                return false;
            }
            Self::Int32(all) if is_unsigned || all.iter().fold(0, |bits, value| bits | value) >= 0 => {
                integers.extend(all.iter().map(|value| u64::from(value.cast_unsigned())));
            }
            Self::Int64(all) if is_unsigned || all.iter().fold(0, |bits, value| bits | value) >= 0 => {
                integers.extend_from_slice(bytemuck::must_cast_slice(all));
            }
            _ => return false,
        }
        true
    }
}
