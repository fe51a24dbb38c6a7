//! The `parquet` crate's decoders, given one page at a time.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};

use parquet::basic::Type;
use parquet::column::page::{Page, PageMetadata, PageReader};
use parquet::column::reader::{ColumnReader, ColumnReaderImpl, get_column_reader};
use parquet::data_type::DataType;
use parquet::errors::Result as ParquetResult;
use parquet::schema::types::ColumnDescriptor;

use super::guard::{corrupt, guarded};
use super::values::Values;
use crate::Error;

pub(super) struct Decoder {
    pages: Sender<Page>,
    reader: ColumnReader,
    /// What the last [`read`](Self::read) found: the definition level of each row, if the column has any,
    pub(super) levels: Vec<i16>,
    /// and the values that are not null.
    pub(super) values: Values,
}

impl Decoder {
    /// For values like those of `column`, in pages whose definition levels go up to `max_level`.
    pub(super) fn new(column: &ColumnDescriptor, max_level: i16) -> Result<Self, Error> {
        let column = ColumnDescriptor::new(column.self_type_ptr(), max_level, 0, column.path().clone());
        let values = match column.physical_type() {
            Type::INT32 => Values::Int32(Vec::new()),
            Type::INT64 => Values::Int64(Vec::new()),
            Type::FLOAT => Values::Float(Vec::new()),
            Type::DOUBLE => Values::Double(Vec::new()),
            Type::BYTE_ARRAY => Values::Bytes(Vec::new()),
            Type::FIXED_LEN_BYTE_ARRAY => Values::Fixed(Vec::new()),
            Type::BOOLEAN | Type::INT96 => unreachable!("these have no meaning"),
        };
        let (pages, queue) = channel();
        let reader = guarded(|| Ok(get_column_reader(Arc::new(column), Box::new(Queue(queue)))))?;
        Ok(Self { pages, reader, levels: Vec::new(), values })
    }

    pub(super) fn feed(&self, page: Page) {
        self.pages.send(page).expect("the reader holds the other end");
    }

    /// Decodes the next `rows` of those that it has been fed.
    pub(super) fn read(&mut self, rows: usize) -> Result<(), Error> {
        use ColumnReader::*;
        let levels = &mut self.levels;
        match (&mut self.reader, &mut self.values) {
            (Int32ColumnReader(reader), Values::Int32(values)) => read(reader, rows, levels, values),
            (Int64ColumnReader(reader), Values::Int64(values)) => read(reader, rows, levels, values),
            (FloatColumnReader(reader), Values::Float(values)) => read(reader, rows, levels, values),
            (DoubleColumnReader(reader), Values::Double(values)) => read(reader, rows, levels, values),
            (ByteArrayColumnReader(reader), Values::Bytes(values)) => read(reader, rows, levels, values),
            (FixedLenByteArrayColumnReader(reader), Values::Fixed(values)) => {
                read(reader, rows, levels, values)
            }
            _ => unreachable!("both follow the physical type"),
        }
    }
}

fn read<T: DataType>(
    reader: &mut ColumnReaderImpl<T>,
    rows: usize,
    levels: &mut Vec<i16>,
    values: &mut Vec<T::T>,
) -> Result<(), Error> {
    levels.clear();
    values.clear();
    let (found, ..) = guarded(|| reader.read_records(rows, Some(levels), None, values))?;
    if found == rows { Ok(()) } else { Err(corrupt("a page has fewer values than it claims")) }
}

/// Only repeated columns look ahead, and nothing is skipped.
struct Queue(Receiver<Page>);

impl PageReader for Queue {
    fn get_next_page(&mut self) -> ParquetResult<Option<Page>> {
        Ok(self.0.try_recv().ok())
    }

    fn peek_next_page(&mut self) -> ParquetResult<Option<PageMetadata>> {
        Ok(None)
    }

    fn skip_next_page(&mut self) -> ParquetResult<()> {
        self.get_next_page().map(drop)
    }
}

impl Iterator for Queue {
    type Item = ParquetResult<Page>;

    fn next(&mut self) -> Option<Self::Item> {
        self.get_next_page().transpose()
    }
}
