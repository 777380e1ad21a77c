//! The everyday slips, each of which has a message of its own.

use super::Stuck;
use super::openers::Openers;
use crate::diagnostics::{Report, SyntaxError};
use crate::syntax::token::{Kind, RESERVED_WORDS, Token};
use crate::syntax::tree::Rule;

impl Stuck<'_> {
    /// `whlie x do` fails one token late, since `whlie` could be a procedure or a new variable.
    pub(super) fn misspelt_word(&self) -> Option<Report> {
        let expected = self.expected();
        let may_declare = expected.contains(&"`begin`");
        let is_wanted = |word: &str, kind: Kind| {
            expected.contains(&format!("`{word}`").as_str())
                || may_declare && kind.starts_declaration() && self.kind_at(1).is_name()
        };
        let could_start = |_: &str, kind: Kind| {
            self.follows_lone_name()
                && self.found.kind.starts_something()
                && (kind.starts_structured_statement()
                    || kind.starts_declaration()
                    || kind == Kind::Until)
        };
        let (token, (word, _)) = match self.near_word(self.found, is_wanted) {
            Some(word) => (self.found, word),
            None => (self.previous, self.near_word(self.previous, could_start)?),
        };
        let found = self.quote(token);
        Some(SyntaxError::MisspeltWord { word, found }.at(token.span))
    }

    /// Short words are too near to too many names.
    fn near_word(
        &self,
        token: Token,
        fits: impl Fn(&str, Kind) -> bool,
    ) -> Option<(&'static str, Kind)> {
        let name = self.name(token);
        RESERVED_WORDS.iter().copied().find(|&(word, kind)| {
            word.len() > 3
                && name.len().abs_diff(word.len()) < 2
                && strsim::osa_distance(&name, word) == 1
                && fits(word, kind)
        })
    }

    /// A `;` has ended the `if`, or the `begin` after its `then` is still open.
    pub(super) fn stray_else(&self) -> Option<Report> {
        if self.found.kind != Kind::Else || !self.wants(Rule::missing_semicolon) {
            return None;
        }
        let openers = self.openers();
        if self.previous.kind == Kind::Semicolon && openers.has_just_ended_if() {
            let keyword = self.found.span;
            return Some(SyntaxError::SemicolonBeforeElse { keyword }.at(self.previous.span));
        }
        let begin = openers.innermost_after_then()?;
        Some(self.not_closed(begin, "end", self.found))
    }

    pub(super) fn wrong_equals(&self) -> Option<Report> {
        let in_condition = self.wants(Rule::missing_then)
            || self.wants(Rule::missing_do)
            || self.wants(Rule::missing_close_paren);
        let error = match self.found.kind {
            Kind::Equal if self.wants(Rule::missing_becomes) => SyntaxError::EqualsForBecomes,
            Kind::Becomes if self.wants(Rule::missing_equals) || in_condition => {
                SyntaxError::BecomesForEquals
            }
            _ => return None,
        };
        Some(error.at(self.found.span))
    }

    pub(super) fn final_dot(&self) -> Option<Report> {
        if !self.wants(Rule::missing_dot) {
            return None;
        } else if self.kind_at(1) == Kind::EndOfText {
            return Some(SyntaxError::MissingFinalDot.at(self.gap()));
        }
        let begin = self.openers().last_closed();
        Some(SyntaxError::EndedEarly { begin }.at(self.previous.span))
    }

    /// The file stops after its declarations, as an include file does, or after a routine's `end.`.
    pub(super) fn no_main_program(&self) -> Option<Report> {
        let is_missing = match self.found.kind {
            Kind::EndOfText => self.wants(Rule::block) || self.wants(Rule::compound),
            Kind::Dot => self.previous.kind == Kind::End && !self.openers().is_any_open(),
            _ => false,
        };
        if is_missing && self.kind_at(1) != Kind::EndOfText {
            let help = "a routine ends with `end;`, and only the last `end` of a file has a `.`";
            return Some(self.unexpected(Some(help.to_owned())));
        }
        let is_program = self.tokens[0].kind != Kind::Unit;
        (is_missing && is_program).then(|| SyntaxError::NoMainProgram.at(self.found.span))
    }

    /// In `var file: text` the parser is stuck at the word; in `var a: t; type: t` just after it.
    pub(super) fn reserved_word(&self) -> Option<Report> {
        use Kind::*;
        let is_declared = |next: Kind| matches!(next, Colon | Comma | Equal);
        let (previous, found, next) = (self.previous.kind, self.found.kind, self.kind_at(1));
        let word = if found.is_reserved() && self.wants(Rule::missing_name) {
            let is_named = matches!(next, Semicolon | OpenParen | CloseParen) && found != End;
            (is_declared(next) || is_named).then_some(self.found)
        } else if found.is_reserved() && previous == Semicolon {
            (is_declared(next) || next == Becomes).then_some(self.found)
        } else {
            let opens = previous.starts_declaration() || previous == Case;
            (opens && matches!(found, Colon | Comma)).then_some(self.previous)
        }?;
        Some(SyntaxError::ReservedWord(self.quote(word)).at(word.span))
    }

    /// The next arm of a `case`, the next type, or a routine's body starts inside the last thing.
    pub(super) fn next_item_inside(&self) -> Option<Report> {
        use Kind::*;
        let kinds = [-2, -1, 0, 1].map(|distance| self.kind_at(distance));
        let (first, inside, closer): (_, &[_], _) = match kinds {
            [_, Semicolon, String | Integer, Colon | Comma | Dots] => {
                (self.found, &[Case, Begin], "end")
            }
            [Semicolon, _, Comma | Dots, _] => (self.previous, &[Case, Begin], "end"),
            [Semicolon, _, Equal, _] => (self.previous, &[Record], "end"),
            [_, Semicolon, Begin, _] | [Colon, _, Colon, _] => (self.found, &[OpenParen], ")"),
            _ => return None,
        };
        let opener = self.openers().innermost_of(inside)?;
        Some(self.not_closed(opener, closer, first))
    }

    pub(super) fn unclosed(&self) -> Option<Report> {
        let closer = self.missing_closer()?;
        let opener = self.openers().likely_unclosed(closer)?;
        Some(self.not_closed(opener, closer, self.found))
    }

    fn not_closed(&self, opener: Token, closer: &'static str, next: Token) -> Report {
        let error = SyntaxError::Unclosed {
            closer,
            found: self.quote(next),
            opener: (opener.span, self.quote(opener)),
        };
        error.at(next.span)
    }

    /// The closer that is wanted, if the found token can only stand outside what it closes.
    fn missing_closer(&self) -> Option<&'static str> {
        use Kind::*;
        let (previous, found) = (self.previous.kind, self.found.kind);
        let leaves_block =
            found.starts_declaration() || matches!(found, Dot | EndOfText | End | Until);
        let leaves_brackets = found != Var
            && (leaves_block
                || matches!(
                    found,
                    Semicolon | Then | Do | Of | Begin | Else | CloseParen | CloseBracket
                ));
        // A routine's missing `end` shows when the program's is taken for its own.
        let wants_end = self.wants(Rule::missing_end) || (previous, found) == (End, Dot);
        Some(match () {
            () if self.wants(Rule::missing_expression) && !wants_end => return None,
            () if self.wants(Rule::missing_close_paren) && leaves_brackets => ")",
            () if self.wants(Rule::missing_close_bracket) && leaves_brackets => "]",
            () if self.wants(Rule::missing_until) && leaves_block => "until",
            () if wants_end && (leaves_block || (previous, found) == (Semicolon, Begin)) => "end",
            () => return None,
        })
    }

    pub(super) fn missing_semicolon(&self) -> Option<Report> {
        let may_go_on = self.found.kind.is_literal()
            || self.previous.kind == Kind::String
            || self.wants(Rule::missing_expression)
            || self.wants(Rule::missing_of)
            || self.wants(Rule::missing_colon);
        let is_slip = self.wants(Rule::missing_semicolon)
            && self.previous.kind != Kind::Semicolon
            && self.found.kind.starts_something()
            && (self.starts_line() || !may_go_on);
        let next = self.found.span;
        is_slip.then(|| SyntaxError::MissingSemicolon { next }.at(self.gap()))
    }

    fn openers(&self) -> Openers {
        Openers::before(&self.tokens[..self.index], self.sources)
    }
}
