//! One file's text, with its lines.

use super::encoding::{self, Encoding};
use std::borrow::Cow;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Debug)]
pub(super) struct SourceFile {
    pub path: PathBuf,
    pub name: String,
    pub is_library: bool,
    pub bytes: Arc<Vec<u8>>,
    pub encoding: Encoding,
    line_starts: Vec<u32>,
    /// The bytes that continue a UTF-8 character, and so take no column.
    continuations: Vec<u32>,
}

impl SourceFile {
    pub fn new(path: &Path, bytes: &[u8], stated: Option<Encoding>) -> SourceFile {
        let (bytes, encoding) = encoding::recognize(bytes, stated);
        let continuations = match encoding {
            Encoding::Utf8 if !bytes.is_ascii() => continuations(&bytes),
            _ => Vec::new(),
        };
        SourceFile {
            path: path.to_owned(),
            name: path
                .to_string_lossy()
                .chars()
                .map(encoding::printable)
                .collect(),
            is_library: false,
            line_starts: line_starts(&bytes),
            bytes: Arc::new(bytes),
            encoding,
            continuations,
        }
    }

    /// Counts from 1.
    pub fn line(&self, position: usize) -> u32 {
        self.line_starts
            .partition_point(|&start| start as usize <= position) as u32
    }

    /// Counts characters, from 1.
    pub fn column(&self, position: usize) -> u32 {
        let start = self.line_range(self.line(position)).start;
        let narrow = |end: usize| {
            end - self
                .continuations
                .partition_point(|&at| (at as usize) < end)
        };
        (narrow(position) - narrow(start) + 1) as u32
    }

    /// With its line end. Empty for a line that the file does not have.
    fn line_range(&self, line: u32) -> Range<usize> {
        let start = |index: u32| match self.line_starts.get(index as usize) {
            Some(&start) => start as usize,
            None => self.bytes.len(),
        };
        start(line.saturating_sub(1))..start(line)
    }

    pub fn line_text(&self, line: u32) -> Cow<'_, str> {
        let mut range = self.line_range(line);
        while range.end > range.start && is_line_end(self.bytes[range.end - 1]) {
            range.end -= 1;
        }
        self.text(range)
    }

    pub fn text(&self, range: Range<usize>) -> Cow<'_, str> {
        let end = range.end.min(self.bytes.len());
        encoding::readable(self.encoding.decode(&self.bytes[range.start.min(end)..end]))
    }

    pub fn starts_line(&self, position: usize) -> bool {
        self.line_ends_before(position) > 0
    }

    pub fn blank_line_before(&self, position: usize) -> bool {
        self.line_ends_before(position) > 1
    }

    /// Whether nothing is on the line from `position` on, nor on the next line.
    pub fn blank_line_after(&self, position: usize) -> bool {
        let after = &self.bytes[position..];
        let blanks = after.iter().take_while(|&&byte| self.is_blank(byte));
        line_ends(&after[..blanks.count()]) > 1
    }

    /// Among the blanks before `position`. The start of the file counts as one.
    fn line_ends_before(&self, position: usize) -> usize {
        let before = &self.bytes[..position];
        match before.iter().rposition(|&byte| !self.is_blank(byte)) {
            Some(last) => line_ends(&before[last..]),
            None => line_ends(before) + 1,
        }
    }

    /// Layout, or a byte of a no-break space. For questions of layout only: in UTF-8 these
    /// bytes are parts of other characters too.
    pub fn is_blank(&self, byte: u8) -> bool {
        match self.encoding {
            Encoding::Utf8 => byte <= b' ' || matches!(byte, 0xC2 | 0xA0),
            Encoding::CodePage(_) => byte <= b' ' || matches!(byte, 0xA0 | 0xFF),
        }
    }
}

pub(super) fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// Where there are LFs, the CRs belong to them.
fn line_ends(blanks: &[u8]) -> usize {
    let count = |end: u8| blanks.iter().filter(|&&byte| byte == end).count();
    match count(b'\n') {
        0 => count(b'\r'),
        line_feeds => line_feeds,
    }
}

/// A line ends with LF, with a lone CR, or with CRs and LF: converting twice doubles the CR.
fn line_starts(bytes: &[u8]) -> Vec<u32> {
    let mut starts = vec![0];
    let mut returns = 0;
    for at in memchr::memchr2_iter(b'\n', b'\r', bytes) {
        if bytes[at] == b'\n' {
            starts.truncate(starts.len() - returns);
        }
        starts.push(at as u32 + 1);
        let continues = bytes[at] == b'\r' && bytes.get(at + 1).copied().is_some_and(is_line_end);
        returns = if continues { returns + 1 } else { 0 };
    }
    starts
}

fn continuations(bytes: &[u8]) -> Vec<u32> {
    let mut result = Vec::new();
    let mut start = 0;
    for chunk in bytes.utf8_chunks() {
        let (valid, invalid) = (chunk.valid(), chunk.invalid());
        let inside = (0..valid.len()).filter(|&at| !valid.is_char_boundary(at));
        // An invalid sequence shows as one replacement character.
        let inside = inside.chain((1..invalid.len()).map(|at| valid.len() + at));
        result.extend(inside.map(|at| (start + at) as u32));
        start += valid.len() + invalid.len();
    }
    result
}
