//! Which encoding a text is in.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, ISO_8859_2, ISO_8859_4, ISO_8859_13, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252,
    WINDOWS_1257,
};

use crate::Error;
use crate::diagnostic::DiagnosticKind;

/// How far into a document its declaration of an encoding is looked for.
const DECLARATION_BYTES: usize = 1024;

/// Takes the labels of the WHATWG Encoding Standard, and the spellings usual in Python.
pub(super) fn named(label: &str) -> Result<&'static Encoding, Error> {
    let lower = label.to_ascii_lowercase().replace('_', "-");
    let standard = match lower.as_str() {
        "utf-8-sig" => "utf-8",
        "utf16" | "utf-16-le" => "utf-16le",
        "utf-16-be" => "utf-16be",
        "latin-1" => "latin1",
        "mac-roman" | "macroman" => "macintosh",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        other => other,
    };
    let found =
        [label, standard].iter().find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    found.ok_or_else(|| {
        Error::new(format!("unknown encoding `{label}`")).with_kind(DiagnosticKind::Options).with_advice(
            "name one such as utf-8, utf-16le, windows-1252 or shift_jis, or convert the file with `iconv`",
        )
    })
}

/// The encoding that a byte-order mark gives, and the length of the mark.
pub(super) fn marked(head: &[u8]) -> Result<Option<(&'static Encoding, usize)>, Error> {
    if head.starts_with(b"\xff\xfe\0\0") || head.starts_with(b"\0\0\xfe\xff") {
        return Err(Error::new("the text is UTF-32")
            .with_kind(DiagnosticKind::Unsupported)
            .with_advice("convert it with `iconv -f utf-32 -t utf-8`"));
    }
    Ok(Encoding::for_bom(head))
}

/// UTF-16 without a mark shows by its separators: ASCII characters, each with a zero on the same side.
pub(super) fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    memchr::memchr(0, head)?;
    let units = head.as_chunks::<2>().0;
    let separators = |unit: fn([u8; 2]) -> u16| {
        let is_separator = |code| u8::try_from(code).is_ok_and(|byte| b" \t\r\n,;|{<".contains(&byte));
        units.iter().filter(|&&pair| is_separator(unit(pair))).count()
    };
    match (separators(u16::from_le_bytes), separators(u16::from_be_bytes)) {
        _ if units.contains(&[0, 0]) => None,
        // A stray zero in other text leaves most of its line ends without one.
        _ if 4 * memchr::memchr_iter(0, head).count() < memchr::memchr_iter(b'\n', head).count() => None,
        (little, big) if little > 2 * big => Some(UTF_16LE),
        (little, big) if big > 2 * little => Some(UTF_16BE),
        _ => None,
    }
}

/// What an XML declaration or the `charset` of a DOT graph names, if it keeps ASCII as it is.
pub(super) fn declared(head: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&head[..head.len().min(DECLARATION_BYTES)]);
    let after_key = match start.strip_prefix("<?xml") {
        Some(declaration) => declaration.split("?>").next()?.split_once("encoding")?.1,
        None => start.split_once("graph")?.1.split_once('{')?.1.split_once("charset")?.1,
    };
    let value =
        after_key.trim_start_matches(['"', ' ']).strip_prefix('=')?.trim_start_matches([' ', '"', '\'']);
    let label = value.split(|c: char| !c.is_ascii_alphanumeric() && !"-_".contains(c)).next()?;
    named(label).ok().filter(|encoding| encoding.is_ascii_compatible())
}

/// Whether a sample is UTF-8, perhaps damaged. In a legacy code page few sequences are valid by chance.
pub(super) fn is_meant_as_utf8(sample: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in sample.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    2 * valid >= invalid
}

/// The legacy code page in which a sample looks most like a language.
pub(super) fn guess(sample: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // Never "last": the sample may end inside a character.
    detector.feed(sample, false);
    let likeliest = detector.guess(None, Utf8Detection::Deny);
    // A few words fit several Latin code pages. A Western domain tips a close call to the commonest.
    let is_latin = [WINDOWS_1250, WINDOWS_1257, ISO_8859_2, ISO_8859_4, ISO_8859_13].contains(&likeliest);
    let is_close = is_latin && detector.guess(Some(b"fr"), Utf8Detection::Deny) == WINDOWS_1252;
    // Where other pages have letters such as `Ł`, that one has signs, which have no place before a letter.
    let has_sign_in_word = sample
        .iter()
        .zip(sample.iter().skip(1))
        .any(|(&sign, &next)| (0xa1..=0xbf).contains(&sign) && (next.is_ascii_alphabetic() || next >= 0xc0));
    if is_close && !has_sign_in_word { WINDOWS_1252 } else { likeliest }
}
