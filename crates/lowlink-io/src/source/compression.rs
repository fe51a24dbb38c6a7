//! gzip, zstd, xz and bzip2, each in any number of members.

use std::io::{self, BufRead, ErrorKind, Read};

use super::lookahead::Lookahead;
use super::read_ahead::ReadAhead;
use crate::Error;
use crate::diagnostic::DiagnosticKind;

/// A download is sometimes compressed twice. A file that unpacks to itself must not loop.
const MAX_LAYERS: usize = 3;

/// Enough for every signature, of which tar's lies deepest.
const SIGNATURE_BYTES: usize = 265;

/// What `zstd --long=31` needs.
const ZSTD_WINDOW_LOG: u32 = 31;

/// Room for the largest dictionary that `xz` writes, 1.5 GiB.
const XZ_MEMORY_KIB: u32 = 1600 << 10;

const DAMAGE_ADVICE: &str = "download or compress it again";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Compression {
    Gzip,
    Zstd,
    Xz,
    Bzip2,
}

impl Compression {
    /// From an extension in lower case.
    pub(super) fn from_extension(extension: &str) -> Option<Self> {
        match extension {
            "gz" | "gzip" | "bgz" => Some(Self::Gzip),
            "zst" | "zstd" => Some(Self::Zstd),
            "xz" => Some(Self::Xz),
            "bz2" | "bzip2" => Some(Self::Bzip2),
            _ => None,
        }
    }

    fn from_content(head: &[u8]) -> Option<Self> {
        match head {
            [0x1f, 0x8b, ..] => Some(Self::Gzip),
            // The second is a skippable frame, with which `pzstd` starts.
            [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => Some(Self::Zstd),
            [0xfd, b'7', b'z', b'X', b'Z', ..] => Some(Self::Xz),
            // `BZh1` could start a name, so the mark of a block or of the end must follow, or the input end.
            [b'B', b'Z', b'h', b'1'..=b'9', rest @ ..] => [b"1AY&SY", b"\x17\x72\x45\x38\x50\x90"]
                .iter()
                .any(|mark| mark.iter().zip(rest).all(|(a, b)| a == b))
                .then_some(Self::Bzip2),
            _ => None,
        }
    }

    fn signature(self) -> &'static [u8] {
        match self {
            Self::Gzip => b"\x1f\x8b",
            Self::Zstd => b"\x28\xb5\x2f\xfd",
            Self::Xz => b"\xfd7zXZ",
            Self::Bzip2 => b"BZh",
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Gzip => "gzip",
            Self::Zstd => "zstd",
            Self::Xz => "xz",
            Self::Bzip2 => "bzip2",
        }
    }

    fn explain(self, error: io::Error) -> Error {
        let name = self.name();
        error.downcast().unwrap_or_else(|error: io::Error| {
            let text = error.to_string();
            if error.kind() == ErrorKind::OutOfMemory || text.contains("not enough memory") {
                Error::new(format!("the {name} data needs more memory than there is"))
                    .with_kind(DiagnosticKind::Limit)
            } else if error.kind() == ErrorKind::UnexpectedEof {
                Error::new(format!("the {name} data is cut short")).with_advice(DAMAGE_ADVICE)
            } else {
                Error::new(format!("the {name} data is damaged: {text}")).with_advice(DAMAGE_ADVICE)
            }
        })
    }
}

/// The bytes with every layer of compression taken off, and whether there was any. `named` is what the
/// extension says, which alone proves nothing: browsers unpack files and leave their names.
pub(super) fn unpack(mut bytes: Lookahead, named: Option<Compression>) -> Result<(Lookahead, bool), Error> {
    if let Some(named) = named
        && named.signature().starts_with(bytes.peek(SIGNATURE_BYTES)?)
    {
        return Err(named.explain(ErrorKind::UnexpectedEof.into()));
    }
    for layers in 0..=MAX_LAYERS {
        let head = bytes.peek(SIGNATURE_BYTES)?;
        let Some(compression) = Compression::from_content(head) else {
            return refuse_archives(head).map(|()| (bytes, layers > 0));
        };
        let member = Member::start(compression, bytes).map_err(|error| compression.explain(error))?;
        bytes = Lookahead::new(ReadAhead::new(Members { compression, member: Some(member) }));
    }
    Err(Error::new(format!("it is compressed more than {MAX_LAYERS} times over"))
        .with_kind(DiagnosticKind::Limit)
        .with_advice("unpack it first"))
}

/// Whether it is a zip archive whose first file is one that Excel's workbooks have.
pub(crate) fn is_workbook(head: &[u8]) -> bool {
    let starts: [&[u8]; 4] = [b"[Content_Types].xml", b"_rels/", b"docProps/", b"xl/"];
    head.starts_with(b"PK\x03\x04")
        && head.get(30..).is_some_and(|name| starts.iter().any(|start| name.starts_with(start)))
}

fn refuse_archives(head: &[u8]) -> Result<(), Error> {
    let (kind, advice) = match head {
        _ if is_workbook(head) => return Ok(()),
        [b'P', b'K', 3, 4, ..] => {
            ("a zip archive or a workbook", "pipe one file in with `unzip -p`, or save the sheet as CSV")
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            ("an old or encrypted Excel or Office file", "save the sheet as xlsx or CSV")
        }
        [b'7', b'z', 0xbc, 0xaf, ..] => ("a 7z archive", "pipe one file in with `7z x -so`"),
        [0x5d, 0, 0, ..] => ("compressed by the old lzma", "pipe it in with `xz -dc`"),
        [0x04, 0x22, 0x4d, 0x18, ..] => ("compressed by lz4", "pipe it in with `lz4 -dc`"),
        _ if matches!(head.get(257..), Some(b"ustar\x0000" | b"ustar  \0")) => {
            ("a tar archive", "pipe one file in with `tar -xOf ARCHIVE FILE`")
        }
        _ => return Ok(()),
    };
    Err(Error::new(format!("this is {kind}")).with_kind(DiagnosticKind::Unsupported).with_advice(advice))
}

/// Reads one member and no byte past it.
enum Member {
    Gzip(Box<flate2::bufread::GzDecoder<Lookahead>>),
    Zstd(zstd::Decoder<'static, Lookahead>),
    Xz(Box<lzma_rust2::XzReader<Lookahead>>),
    Bzip2(bzip2::bufread::BzDecoder<Lookahead>),
}

impl Member {
    fn start(compression: Compression, bytes: Lookahead) -> io::Result<Self> {
        Ok(match compression {
            Compression::Gzip => Self::Gzip(Box::new(flate2::bufread::GzDecoder::new(bytes))),
            Compression::Zstd => {
                let mut decoder = zstd::Decoder::with_buffer(bytes)?.single_frame();
                decoder.window_log_max(ZSTD_WINDOW_LOG)?;
                Self::Zstd(decoder)
            }
            Compression::Xz => {
                Self::Xz(Box::new(lzma_rust2::XzReader::new_mem_limit(bytes, false, XZ_MEMORY_KIB)))
            }
            Compression::Bzip2 => Self::Bzip2(bzip2::bufread::BzDecoder::new(bytes)),
        })
    }

    fn reader(&mut self) -> &mut dyn Read {
        match self {
            Self::Gzip(decoder) => decoder,
            Self::Zstd(decoder) => decoder,
            Self::Xz(decoder) => decoder,
            Self::Bzip2(decoder) => decoder,
        }
    }

    fn into_rest(self) -> Lookahead {
        match self {
            Self::Gzip(decoder) => decoder.into_inner(),
            Self::Zstd(decoder) => decoder.into_inner(),
            Self::Xz(decoder) => decoder.into_inner(),
            Self::Bzip2(decoder) => decoder.into_inner(),
        }
    }
}

/// One member after another. Zeros may pad them; anything else may be a damaged member, so is an error.
struct Members {
    compression: Compression,
    member: Option<Member>,
}

impl Members {
    fn read_on(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.member {
            let count = member.reader().read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let mut rest = self.member.take().expect("it was just read").into_rest();
            while rest.fill_buf()?.first() == Some(&0) {
                rest.consume(1);
            }
            match rest.peek(SIGNATURE_BYTES)? {
                [] => {}
                next if Compression::from_content(next) == Some(self.compression) => {
                    self.member = Some(Member::start(self.compression, rest)?);
                }
                _ => return Err(io::Error::other("other bytes follow its end")),
            }
        }
        Ok(0)
    }
}

impl Read for Members {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.read_on(buffer).map_err(|error| self.compression.explain(error).into())
    }
}
