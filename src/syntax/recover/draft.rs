//! A module's tokens as recovery edits them, and how far the grammar gets in them.

use super::outline::Outline;
use crate::span::Span;
use crate::syntax::Symbol;
use crate::syntax::token::{Kind, Token, Value};
use crate::syntax::tree::{self, Failure, Rule};
use std::cell::Cell;

/// So many tokens are parsed for each of a module's, at most.
const FUEL_PER_TOKEN: usize = 32;
const LEAST_FUEL: usize = 3_000_000;

/// The grammar skips some foreign constructs as a whole, and fails at the start of one that is cut
/// short. So a failure counts only if it has seen this many more tokens.
const MARGIN: usize = 2048;

/// Replaces the tokens from `start` up to `end`.
#[derive(Clone, PartialEq, Eq)]
pub struct Edit {
    pub start: usize,
    pub end: usize,
    pub insert: Vec<Kind>,
}

impl Edit {
    pub fn new(start: usize, end: usize, insert: &[Kind]) -> Edit {
        let insert = insert.to_vec();
        Edit { start, end, insert }
    }
}

pub enum Progress {
    Complete,
    /// These rules have failed at the first token that is not accepted.
    Stuck(Vec<Rule>),
    /// The stack is full, or the grammar has gone back on a foreign construct that it had skipped.
    Lost,
    OutOfFuel,
}

/// Tokens are numbered from the start of the module, whether they are accepted or not.
pub struct Draft {
    pub accepted: Outline,
    /// In reverse, so that the end of the text comes first.
    rest: Vec<Token>,
    /// The spelling of the names that edits insert.
    placeholder: Symbol,
    fuel: Cell<usize>,
}

impl Draft {
    pub fn new(tokens: &[Token], placeholder: Symbol) -> Draft {
        Draft {
            accepted: Outline::default(),
            rest: tokens.iter().rev().copied().collect(),
            placeholder,
            fuel: Cell::new(LEAST_FUEL + FUEL_PER_TOKEN * tokens.len()),
        }
    }

    /// The first token that is not accepted.
    pub fn here(&self) -> usize {
        self.accepted.tokens.len()
    }

    pub fn end_of_text(&self) -> usize {
        self.here() + self.rest.len() - 1
    }

    /// Past the last token, the end of the text repeats.
    pub fn token(&self, index: usize) -> Token {
        match index.checked_sub(self.here()) {
            None => self.accepted.tokens[index],
            Some(ahead) => self.rest[self.rest.len().saturating_sub(ahead + 1)],
        }
    }

    pub fn kind(&self, index: usize) -> Kind {
        self.token(index).kind
    }

    pub fn kind_before(&self, index: usize, distance: usize) -> Kind {
        let index = index.checked_sub(distance);
        index.map_or(Kind::EndOfText, |index| self.kind(index))
    }

    pub fn has_final_dot(&self) -> bool {
        [2, 1].map(|it| self.kind_before(self.end_of_text(), it)) == [Kind::End, Kind::Dot]
    }

    pub fn refuel(&self) {
        self.fuel.set(LEAST_FUEL);
    }

    pub fn burn(&self, tokens: usize) {
        self.fuel.set(self.fuel.get().saturating_sub(tokens));
    }

    pub fn move_to(&mut self, index: usize) {
        while self.here() > index {
            self.rest.extend(self.accepted.pop());
        }
        while self.here() < index.min(self.end_of_text()) {
            let token = self.token(self.here());
            self.rest.pop();
            let ahead = |distance| self.rest[self.rest.len().saturating_sub(distance)].kind;
            self.accepted.push(token, ahead);
        }
    }

    /// What it removes, or else the gap in which it inserts.
    pub fn place_of(&self, edit: &Edit) -> Span {
        let first = self.token(edit.start).span;
        let gap = match edit.start.checked_sub(1) {
            _ if edit.end > edit.start => return first.to(self.token(edit.end - 1).span),
            Some(previous) => self.token(previous).span.end,
            None => first.start,
        };
        Span::new(gap, gap)
    }

    pub fn apply(&mut self, edit: &Edit) {
        let place = self.place_of(edit);
        self.move_to(edit.start);
        self.rest
            .truncate(self.rest.len() - (edit.end - edit.start));
        let inserted = edit.insert.iter().rev().map(|&kind| Token {
            kind,
            span: Span::new(place.start, place.start),
            value: Value::Word(self.placeholder),
        });
        self.rest.extend(inserted);
    }

    /// Accepts tokens as far as the grammar does.
    pub fn advance(&mut self) -> Progress {
        let here = self.here();
        let mut horizon = match here {
            0 => self.end_of_text() + 1,
            _ => here + 2 * MARGIN,
        };
        while self.fuel.get() > 0 {
            match self.attempt(&Edit::new(here, here, &[]), horizon) {
                Some((reach, None)) => {
                    self.move_to(reach);
                    self.rest.truncate(1);
                    return Progress::Complete;
                }
                Some((reach, Some(tried))) if horizon > self.end_of_text().min(reach + MARGIN) => {
                    self.move_to(reach);
                    return Progress::Stuck(tried);
                }
                Some(_) => horizon += 3 * (horizon - here),
                None if self.fuel.get() > 0 => return Progress::Lost,
                None => break,
            }
        }
        Progress::OutOfFuel
    }

    /// The token at which the grammar would stop after the edit, if it gets past the edit. It is
    /// past the end of the text if the whole module would be right.
    pub fn reach(&self, edit: &Edit, horizon: usize) -> Option<usize> {
        let (reach, tried) = self.attempt(edit, horizon)?;
        // What follows a stray `.` is not the module's, unless it has a proper end.
        let is_whole = reach == self.end_of_text() || !self.has_final_dot();
        Some(match tried {
            None if is_whole => self.end_of_text() + 1,
            _ => reach,
        })
    }

    /// Parses the tokens before `horizon`. Gives the rules that failed, unless the module ended.
    fn attempt(&self, edit: &Edit, horizon: usize) -> Option<(usize, Option<Vec<Rule>>)> {
        if self.fuel.get() == 0 {
            return None;
        }
        let mut kinds = self.accepted.skeleton_before(edit.start, |it| it.kind);
        kinds.extend(&edit.insert);
        let lead = kinds.len();
        kinds.extend((edit.end..horizon.min(self.end_of_text())).map(|index| self.kind(index)));
        kinds.push(Kind::EndOfText);
        let (length, tried) = match tree::recognise(&kinds) {
            Ok(length) => (length, None),
            Err(Failure::Stuck { token, tried }) => (token, Some(tried)),
            Err(Failure::TooDeep { .. }) => {
                self.burn(kinds.len());
                return None;
            }
        };
        // Tokens that the grammar never gets to cost far less.
        self.burn(length + 1 + kinds.len() / 32);
        Some((edit.end + length.checked_sub(lead)?, tried))
    }
}
