//! Finds the `begin` or the bracket that lacks its partner.

use super::token::{Kind, Token};
use crate::source::{SourceMap, Span};

/// The state of the brackets, and of the words that act as brackets, at some token.
pub(super) struct Openers {
    /// Innermost last, each with the indentation of its line.
    open: Vec<(Token, u32)>,
    /// Within the outermost open block, the first word whose `end` stands left of its line: that
    /// `end` was probably meant for an outer word.
    suspect: Option<Token>,
    last_closed: Option<Token>,
}

impl Openers {
    pub fn before(tokens: &[Token], end: usize, sources: &SourceMap) -> Openers {
        let mut openers = Openers {
            open: Vec::new(),
            suspect: None,
            last_closed: None,
        };
        let (mut line, mut indentation) = (0, 0);
        for (index, &token) in tokens[..end].iter().enumerate() {
            let location = sources.locate(token.span.start);
            if location.line != line {
                (line, indentation) = (location.line, location.column);
            }
            let is_object =
                token.kind == Kind::Object && index > 0 && tokens[index - 1].kind == Kind::Equal;
            match token.kind {
                Kind::End | Kind::Until | Kind::CloseParen | Kind::CloseBracket => {
                    openers.close(indentation)
                }
                // A variant part shares its record's `end`.
                Kind::Case if openers.is_in_record() => {}
                kind if closer(kind).is_some() && (kind != Kind::Object || is_object) => {
                    openers.open.push((token, indentation));
                }
                _ => {}
            }
        }
        openers
    }

    pub fn likely_unclosed(&self, wanted: &str) -> Option<Token> {
        let innermost = self
            .open
            .iter()
            .rev()
            .map(|open| open.0)
            .find(|token| closer(token.kind) == Some(wanted))?;
        let suspect = self
            .suspect
            .filter(|suspect| wanted == "end" && suspect.span > innermost.span);
        Some(suspect.unwrap_or(innermost))
    }

    pub fn last_closed(&self) -> Option<Span> {
        self.last_closed.map(|token| token.span)
    }

    fn close(&mut self, indentation: u32) {
        let Some((opener, opener_indentation)) = self.open.pop() else {
            return;
        };
        self.last_closed = Some(opener);
        if self.open.is_empty() {
            self.suspect = None;
        } else if closer(opener.kind) == Some("end") && indentation < opener_indentation {
            self.suspect.get_or_insert(opener);
        }
    }

    fn is_in_record(&self) -> bool {
        self.open
            .last()
            .is_some_and(|open| matches!(open.0.kind, Kind::Record | Kind::OpenParen))
    }
}

fn closer(opener: Kind) -> Option<&'static str> {
    Some(match opener {
        Kind::Begin | Kind::Case | Kind::Record | Kind::Object => "end",
        Kind::Repeat => "until",
        Kind::OpenParen => ")",
        Kind::OpenBracket => "]",
        _ => return None,
    })
}
