//! Tells how a file was saved, and decodes it for display.

use super::code_page::{self, CodePage};
use std::borrow::Cow;

pub(super) const CTRL_Z: u8 = 0x1A;

/// How many bytes at the start of a file show what kind of file it is.
const SAMPLE_BYTES: usize = 1024;

#[derive(Clone, Copy, Debug)]
pub enum Encoding {
    Utf8,
    CodePage(CodePage),
}

impl Encoding {
    /// Accepts the usual spellings: `cp866`, `866`, `IBM866`, `windows-1251`, `latin1`, `UTF-8`.
    pub fn named(name: &str) -> Option<Encoding> {
        let name = name.to_ascii_lowercase().replace(['-', '_'], "");
        let number = match name.as_str() {
            // UTF-16 is always recognised, and is UTF-8 from then on.
            "utf8" | "utf16" | "utf16le" | "utf16be" | "ascii" => return Some(Encoding::Utf8),
            "latin1" | "iso88591" => "1252",
            _ => ["cp", "ibm", "windows", "dos"]
                .iter()
                .find_map(|prefix| name.strip_prefix(prefix))
                .unwrap_or(&name),
        };
        CodePage::numbered(number.parse().ok()?).map(Encoding::CodePage)
    }

    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match self {
            Encoding::Utf8 => String::from_utf8_lossy(bytes),
            Encoding::CodePage(page) => page.decode(bytes),
        }
    }
}

/// The bytes without a byte-order mark and with UTF-16 turned into UTF-8, and their encoding.
/// `stated` is for a file that is not Unicode.
pub(super) fn recognize(bytes: &[u8], stated: Option<Encoding>) -> (Vec<u8>, Encoding) {
    let unicode = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => rest.to_vec(),
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        _ if is_unmarked_utf16(bytes, 1) => from_utf16(bytes, u16::from_le_bytes),
        _ if is_unmarked_utf16(bytes, 0) => from_utf16(bytes, u16::from_be_bytes),
        _ => return (bytes.to_vec(), byte_encoding(bytes, stated)),
    };
    (unicode, Encoding::Utf8)
}

fn byte_encoding(bytes: &[u8], stated: Option<Encoding>) -> Encoding {
    let text = &bytes[..memchr::memchr(CTRL_Z, bytes).unwrap_or(bytes.len())];
    if str::from_utf8(text).is_ok() {
        return Encoding::Utf8;
    }
    stated.unwrap_or_else(|| match is_mostly_utf8(text) {
        true => Encoding::Utf8,
        false => Encoding::CodePage(code_page::guess(text)),
    })
}

/// A few stray bytes do not make a code page of UTF-8.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut wide, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        wide += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    wide > 2 * stray
}

/// Pascal is mostly ASCII, so in UTF-16 every other byte is mostly zero, and the rest are not.
fn is_unmarked_utf16(bytes: &[u8], high_byte: usize) -> bool {
    let units = sample(bytes).chunks_exact(2);
    let count = units.len();
    let ascii = units.filter(|unit| unit[high_byte] == 0 && is_text(unit[1 - high_byte]));
    count >= 4 && ascii.count() * 4 > count
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u8> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let characters = char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER));
    characters.collect::<String>().into_bytes()
}

pub(super) fn kind_of_non_text(bytes: &[u8]) -> Option<&'static str> {
    let start = sample(bytes).trim_ascii_start().to_ascii_lowercase();
    let has_signature = |signatures: &[&[u8]]| signatures.iter().any(|it| start.starts_with(it));
    Some(match () {
        () if has_signature(&[b"{\\rtf"]) => "an RTF document",
        () if has_signature(&[b"<!doctype", b"<html"]) => "a web page",
        () if has_signature(&[b"%pdf"]) || looks_binary(bytes) => "a binary file",
        () => return None,
    })
}

fn looks_binary(bytes: &[u8]) -> bool {
    let sample = sample(bytes);
    // Old systems padded the last sector of a text file.
    let padding = sample
        .iter()
        .rev()
        .take_while(|&&byte| matches!(byte, 0 | CTRL_Z));
    let content = &sample[..sample.len() - padding.count()];
    let controls = content.iter().filter(|&&byte| !is_text(byte)).count();
    sample.first() == Some(&0) || controls * 16 > content.len()
}

fn sample(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE_BYTES)]
}

fn is_text(byte: u8) -> bool {
    byte >= b' ' || byte.is_ascii_whitespace()
}

/// A character that is safe on a terminal and in C, in place of one that may not be.
pub fn printable(character: char) -> char {
    match character {
        '\t' => '\t',
        '\u{B}' | '\u{C}' | '\u{85}' | '\u{A0}' | '\u{2028}' | '\u{2029}' => ' ',
        // These reorder the text around them.
        '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            char::REPLACEMENT_CHARACTER
        }
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

/// Text with printable characters only, and with LF for each line end.
pub(super) fn readable(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.chars().all(|c| c == '\n' || printable(c) == c) {
        return text;
    }
    let lines = text.split('\n');
    let count = lines.clone().count();
    let mut result = String::with_capacity(text.len());
    for (index, line) in lines.enumerate() {
        let is_last = index + 1 == count;
        let line = if is_last {
            line
        } else {
            line.trim_end_matches('\r')
        };
        result.extend(
            line.chars()
                .map(|c| if c == '\r' { '\n' } else { printable(c) }),
        );
        result.extend((!is_last).then_some('\n'));
    }
    Cow::Owned(result)
}
