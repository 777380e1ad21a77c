//! Finds the `begin` or the bracket that lacks its partner.

use crate::source::SourceMap;
use crate::span::Span;
use crate::syntax::token::{Kind, Token};

/// The state of the brackets, and of the words that act as brackets, at some token.
#[derive(Default)]
pub(super) struct Openers {
    /// Innermost last.
    open: Vec<Opener>,
    /// Within the outermost open block, the first word whose `end` stands left of its line: that
    /// `end` was probably meant for an outer word.
    suspect: Option<Token>,
    last_closed: Option<Token>,
    /// The last `;` has ended an `if` that could have taken an `else`.
    ended_if: bool,
}

struct Opener {
    token: Token,
    previous: Kind,
    /// Of its line.
    indentation: u32,
    /// How many `if`s of the current statement inside it have no `else`.
    open_ifs: usize,
}

impl Openers {
    /// The state at the token that follows these.
    pub fn before(tokens: &[Token], sources: &SourceMap) -> Openers {
        let mut openers = Openers::default();
        let (mut line, mut indentation, mut previous) = (0, 0, Kind::EndOfText);
        for &token in tokens {
            if sources.line(token.span.start) != line {
                let location = sources.locate(token.span.start);
                (line, indentation) = (location.line, location.column);
            }
            openers.pass(token, previous, indentation);
            previous = token.kind;
        }
        openers
    }

    pub fn likely_unclosed(&self, wanted: &str) -> Option<Token> {
        let mut outwards = self.open.iter().rev().map(|opener| opener.token);
        let innermost = outwards.find(|token| closer(token.kind) == Some(wanted))?;
        let suspect = self
            .suspect
            .filter(|suspect| wanted == "end" && suspect.span > innermost.span);
        Some(suspect.unwrap_or(innermost))
    }

    pub fn innermost_after_then(&self) -> Option<Token> {
        let innermost = self.open.last()?;
        let is_branch = (innermost.previous, innermost.token.kind) == (Kind::Then, Kind::Begin);
        is_branch.then_some(innermost.token)
    }

    /// The innermost opener, if the kinds of the innermost ones are these.
    pub fn innermost_of(&self, kinds: &[Kind]) -> Option<Token> {
        let inner = &self.open[self.open.len().checked_sub(kinds.len())?..];
        let inner_kinds = inner.iter().map(|opener| &opener.token.kind);
        Some(inner.last()?.token).filter(|_| inner_kinds.eq(kinds))
    }

    pub fn has_just_ended_if(&self) -> bool {
        self.ended_if
    }

    pub fn is_any_open(&self) -> bool {
        !self.open.is_empty()
    }

    pub fn last_closed(&self) -> Option<Span> {
        self.last_closed.map(|token| token.span)
    }

    fn pass(&mut self, token: Token, previous: Kind, indentation: u32) {
        use Kind::*;
        match (token.kind, self.open.last_mut()) {
            (End | Until | CloseParen | CloseBracket, _) => self.close(indentation),
            (If, Some(inner)) => inner.open_ifs += 1,
            (Else, Some(inner)) => inner.open_ifs = inner.open_ifs.saturating_sub(1),
            (Semicolon, Some(inner)) => self.ended_if = std::mem::take(&mut inner.open_ifs) > 0,
            // A variant part shares its record's `end`.
            (Case, Some(inner)) if matches!(inner.token.kind, Record | OpenParen) => {}
            (Object, _) if !matches!(previous, Equal | Packed) => {}
            (kind, _) if closer(kind).is_some() => self.open.push(Opener {
                token,
                previous,
                indentation,
                open_ifs: 0,
            }),
            _ => {}
        }
    }

    fn close(&mut self, indentation: u32) {
        let Some(opener) = self.open.pop() else {
            return;
        };
        self.last_closed = Some(opener.token);
        if self.open.is_empty() {
            self.suspect = None;
        } else if closer(opener.token.kind) == Some("end") && indentation < opener.indentation {
            self.suspect.get_or_insert(opener.token);
        }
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
