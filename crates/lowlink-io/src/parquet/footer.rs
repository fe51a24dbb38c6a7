//! The footer of a Parquet file, which says where everything else is.

use std::{panic, thread};

use lowlink::internal::checkpoint;
use parquet::file::metadata::{ColumnChunkMetaData, ParquetMetaDataReader};
use parquet::file::reader::{ChunkReader, Length};
use parquet::schema::types::ColumnDescPtr;

use super::guard::{corrupt, guarded};
use super::pandas::Index;
use super::stored::Stored;
use crate::Error;
use crate::diagnostic::DiagnosticKind;

pub(super) const MAGIC: &[u8] = b"PAR1";

/// The most fields in a schema, and so its greatest depth.
const MAX_FIELDS: u64 = 4096;

/// The `parquet` crate recurses on the schema.
const STACK_BYTES: usize = 64 << 20;

const SEARCH_BYTES: u64 = 1 << 20;

/// What is needed of a footer, without its tree of fields.
pub(super) struct Footer {
    /// The leaves of the schema.
    pub(super) columns: Vec<ColumnDescPtr>,
    /// The number of rows of each row group, and its chunk of each column.
    pub(super) groups: Vec<(u64, Vec<ColumnChunkMetaData>)>,
    pub(super) index: Index,
}

impl Footer {
    pub(super) fn read(stored: &Stored) -> Result<Self, Error> {
        let start =
            footer_start(stored, stored.len())?.ok_or_else(|| corrupt("it does not end with a footer"))?;
        let bytes = guarded(|| stored.get_bytes(start, (stored.len() - 8 - start) as usize))?;
        check_schema_size(&bytes)?;
        let footer = thread::scope(|scope| {
            let parser =
                thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || parse(&bytes))?;
            parser.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
        })?;
        footer.check_is_alone(stored, start)?;
        Ok(footer)
    }

    /// Of files that were concatenated only the last footer counts, and its offsets point into the first.
    /// Then at least as many bytes as the earlier files have lie unexplained before that footer, so the
    /// first of them ends within so many bytes of the start.
    fn check_is_alone(&self, stored: &Stored, footer_start: u64) -> Result<(), Error> {
        let explained = self.groups.iter().flat_map(|(_, chunks)| chunks).map(last_byte).max().unwrap_or(0);
        let unexplained = footer_start.saturating_sub(explained.max(MAGIC.len() as u64));
        // The last file begins just there, even if the one before it has lost its end.
        if unexplained > 0 && guarded(|| stored.get_bytes(unexplained, MAGIC.len()))? == MAGIC {
            return Err(joined());
        }
        for start in (1..unexplained).step_by(SEARCH_BYTES as usize) {
            checkpoint();
            let length = (unexplained - start).min(SEARCH_BYTES + MAGIC.len() as u64);
            let bytes = guarded(|| stored.get_bytes(start, length as usize))?;
            for at in memchr::memmem::find_iter(&bytes, MAGIC) {
                if ends_a_file(stored, start + (at + MAGIC.len()) as u64)? {
                    return Err(joined());
                }
            }
        }
        Ok(())
    }
}

fn joined() -> Error {
    Error::new("this is several Parquet files, joined end to end")
        .with_advice("Parquet files cannot be concatenated: name the folder that holds them")
}

/// Where the footer starts, if a file ends at `end`.
fn footer_start(stored: &Stored, end: u64) -> Result<Option<u64>, Error> {
    let Some(tail) = end.checked_sub(8) else { return Ok(None) };
    let bytes = guarded(|| stored.get_bytes(tail, 8))?;
    let length = bytes.first_chunk().filter(|_| bytes.ends_with(MAGIC));
    Ok(length.and_then(|&length| tail.checked_sub(u32::from_le_bytes(length).into())))
}

fn ends_a_file(stored: &Stored, end: u64) -> Result<bool, Error> {
    let Some(start) = footer_start(stored, end)? else { return Ok(false) };
    Ok(matches!(guarded(|| stored.get_bytes(start, 3))?[..], [0x15, _version, 0x19]))
}

/// Where the pages, the indexes and the filter of a chunk end.
fn last_byte(chunk: &ColumnChunkMetaData) -> u64 {
    let first_page = chunk.dictionary_page_offset().unwrap_or(chunk.data_page_offset());
    let extras = [
        (chunk.column_index_offset(), chunk.column_index_length()),
        (chunk.offset_index_offset(), chunk.offset_index_length()),
        (chunk.bloom_filter_offset(), chunk.bloom_filter_length()),
    ];
    let ends = extras.map(|(start, length)| start.unwrap_or(0).saturating_add(length.unwrap_or(0).into()));
    ends.into_iter().fold(first_page.saturating_add(chunk.compressed_size()), i64::max).max(0) as u64
}

fn parse(bytes: &[u8]) -> Result<Footer, Error> {
    let metadata = guarded(|| ParquetMetaDataReader::decode_metadata(bytes))?;
    let (about, mut groups, mut total) = (metadata.file_metadata(), Vec::new(), 0_u64);
    let columns = about.schema_descr().columns().to_vec();
    for group in metadata.row_groups() {
        let rows = u64::try_from(group.num_rows()).map_err(corrupt)?;
        if group.num_columns() != columns.len() {
            return Err(corrupt("a row group lacks a column"));
        }
        total = total.checked_add(rows).ok_or_else(|| corrupt("its counts of rows are impossible"))?;
        groups.push((rows, group.columns().to_vec()));
    }
    if i128::from(total) < about.num_rows().into() {
        return Err(corrupt("it has fewer rows than its footer declares"));
    }
    let pandas = about.key_value_metadata().into_iter().flatten().find(|entry| entry.key == "pandas");
    let index = pandas.and_then(|entry| entry.value.as_deref()).map(Index::parse).unwrap_or_default();
    Ok(Footer { columns, groups, index })
}

/// A footer is compact Thrift, and opens with the version and then the list of the schema's fields.
fn check_schema_size(footer: &[u8]) -> Result<(), Error> {
    match footer {
        [0x15, _version, 0x19, 0xFC, count @ ..] => {
            let length = count.iter().take(5).take_while(|&&byte| byte >= 0x80).count() + 1;
            let count =
                count.iter().take(length).rev().fold(0, |count, byte| count << 7 | u64::from(byte & 0x7F));
            if count > MAX_FIELDS {
                return Err(Error::new(format!("the table has more than the limit of {MAX_FIELDS} fields"))
                    .with_kind(DiagnosticKind::Limit)
                    .with_advice("write a file with only the columns of the edges"));
            }
            Ok(())
        }
        [0x15, _version, 0x19, ..] => Ok(()),
        _ => Err(corrupt("its footer does not begin with a schema")),
    }
}
