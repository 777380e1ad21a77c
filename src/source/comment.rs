//! Comments: where they end, and what is kept of them.

use super::file::is_line_end;
use crate::span::Span;

#[derive(Clone, Debug)]
pub struct Comment {
    /// With the brackets.
    pub span: Span,
    /// Without the brackets: printable characters, tabs, and LF between lines.
    pub text: String,
    /// Of the opening bracket, from 1.
    pub column: u32,
    /// Nothing is before it on its line.
    pub starts_line: bool,
    /// It starts its line, and the line before is blank.
    pub blank_before: bool,
    /// It ends its line, and the line after is blank.
    pub blank_after: bool,
    /// The end of the last token before it on its line, other than `;` and `,`.
    pub follows: Option<u32>,
    /// It is a conditional directive or text that one leaves out, and has no brackets of its own.
    pub is_inactive_text: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Closing {
    /// Either bracket closes a comment, whichever opened it (6.1.8).
    Either,
    /// Turbo Pascal: only the matching bracket.
    Matching,
    /// Free Pascal: the matching bracket, and comments of one kind nest.
    Nested,
}

/// Positions in a file.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub start: usize,
    pub text_start: usize,
    pub text_end: usize,
    pub end: usize,
}

/// The comment that `{` or `(*` opens at `start`, if it is closed.
pub(super) fn bracketed(bytes: &[u8], start: usize, closing: Closing) -> Option<Extent> {
    let (opener, closer): (&[u8], &[u8]) = match bytes[start] {
        b'{' => (b"{", b"}"),
        _ => (b"(*", b"*)"),
    };
    let text_start = start + opener.len();
    let mut depth = 1;
    let mut position = text_start;
    loop {
        let at = position + memchr::memchr3(b'}', b'*', opener[0], &bytes[position..])?;
        let rest = &bytes[at..];
        let found = match closing {
            Closing::Either => [&b"}"[..], b"*)"]
                .into_iter()
                .find(|it| rest.starts_with(it)),
            _ => rest.starts_with(closer).then_some(closer),
        };
        position = at + found.map_or(1, <[u8]>::len);
        if found.is_some() {
            depth -= 1;
        } else if closing == Closing::Nested
            && rest.starts_with(opener)
            && !rest.starts_with(b"(*)")
        {
            depth += 1;
        }
        if depth == 0 {
            return Some(Extent {
                start,
                text_start,
                text_end: at,
                end: position,
            });
        }
    }
}

/// The comment that `//` opens at `start`.
pub(super) fn to_line_end(bytes: &[u8], start: usize) -> Extent {
    let end = line_end(bytes, start);
    Extent {
        start,
        text_start: start + 2,
        text_end: end,
        end,
    }
}

pub(super) fn line_end(bytes: &[u8], start: usize) -> usize {
    start
        + bytes[start..]
            .iter()
            .take_while(|&&byte| !is_line_end(byte))
            .count()
}
