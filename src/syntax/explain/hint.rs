//! Help for the syntax errors that have no code of their own: mostly habits from other languages.

use super::Stuck;
use crate::diagnostics::Report;
use crate::syntax::token::Kind::{self, *};
use crate::syntax::tree::Rule;

const NO_LEADING_DIGIT: &str = "a real number needs a digit before its point: `0.5`";

impl Stuck<'_> {
    pub(super) fn hinted(&self) -> Option<Report> {
        let hint = (self.word_hint())
            .or_else(|| self.expression_hint())
            .or_else(|| self.statement_hint())
            .or_else(|| self.declaration_hint())?;
        Some(self.unexpected(Some(hint.to_owned())))
    }

    fn neighbourhood(&self) -> [Kind; 3] {
        [-1, 0, 1].map(|distance| self.kind_at(distance))
    }

    fn word_hint(&self) -> Option<&'static str> {
        let is_lone = self.follows_lone_name();
        Some(
            match (&*self.name(self.previous), &*self.name(self.found)) {
                ("elseif" | "elsif" | "elif", _) | (_, "elseif" | "elsif" | "elif") => {
                    "write `else if`"
                }
                (_, "endif" | "endfor" | "endwhile" | "fi" | "od") => {
                    "no word ends such a statement; `begin` and `end` group several"
                }
                (_, "step" | "by") if self.wants(Rule::missing_do) => {
                    "a `for` statement always counts by one"
                }
                ("return", _) if is_lone && !self.starts_line() => {
                    "a function gives its result by assigning it to its own name"
                }
                ("default", _) if is_lone => {
                    "the default of a `case` starts with `otherwise` or `else`"
                }
                ("uses", _) if is_lone => "`uses` comes first, straight after the heading",
                _ => return None,
            },
        )
    }

    fn expression_hint(&self) -> Option<&'static str> {
        let touches = self.touches_previous();
        Some(match self.neighbourhood() {
            [Equal, Equal, _] => "one `=` compares",
            [Colon, Equal, _] if !touches => "`:=` is one token, with nothing inside it",
            [Equal, Less | Greater, _] => "the operators are `<=` and `>=`",
            [And, Then, _] | [Or, Else, _] => "write plain `and` and `or`",
            [_, Not, In] => "write `not (x in s)`",
            [_, Slash, Star] | [Slash, Star, _] => "a comment is `{ ... }` or `(* ... *)`",
            [Dots, Dot, _] => "a range has two dots: `1..10`",
            [_, Dot, Integer] => NO_LEADING_DIGIT,
            // `(.` is one token.
            [Integer, CloseParen, _]
                if self.kind_at(-2) == OpenBracket
                    && self.quote(self.tokens[self.index - 2]) == "`(.`" =>
            {
                NO_LEADING_DIGIT
            }
            [String, found, _] if touches && found.is_name() => {
                "an apostrophe inside a string is written twice, as in `'don''t'`"
            }
            [Integer, _, _] if touches && self.name(self.found).starts_with('x') => {
                "a hexadecimal number is written `$FF`"
            }
            [Caret, Integer | Real, _] => "Pascal has no power operator; `sqr(x)` squares",
            [Integer | Real, OpenParen, _] if !self.wants(Rule::missing_colon) => {
                "a product needs its `*`"
            }
            [_, Comma, _] if self.kind_at(-2) == OpenParen && self.kind_at(-3) == In => {
                "a set is written in brackets: `[1, 2]`"
            }
            _ => return None,
        })
    }

    fn statement_hint(&self) -> Option<&'static str> {
        let could_assign = self.wants(Rule::missing_becomes);
        Some(match self.neighbourhood() {
            [_, Plus, Plus] | [_, Minus, Minus] if could_assign => "write `n := n + 1`",
            [_, found, next]
                if could_assign
                    && self.follows_lone_name()
                    && !self.starts_line()
                    && (found.is_literal() || found.is_name() && next != Becomes) =>
            {
                "if this is a call, its arguments go in parentheses"
            }
            [For, OpenParen, _] => "write `for i := 1 to 10 do`, with no parentheses",
            [_, Do, _] if self.wants(Rule::missing_statement) => {
                "a loop that tests at its end is `repeat ... until`"
            }
            [_, Else, _] if self.wants(Rule::missing_semicolon) => {
                "this `else` has no `if`; several statements after `then` need `begin` and `end`"
            }
            [Begin, Var | Const | Type, _] => "declarations come before the `begin` of their block",
            [_, Becomes | OpenParen, _]
                if self.wants(Rule::missing_colon) && self.kind_at(-2) == Semicolon =>
            {
                "if this is a statement, a `begin` is missing before it"
            }
            _ => return None,
        })
    }

    fn declaration_hint(&self) -> Option<&'static str> {
        let wants_colon = self.wants(Rule::missing_colon) && self.wants(Rule::missing_comma);
        let wants_block = self.wants(Rule::block) || self.wants(Rule::compound);
        Some(match self.neighbourhood() {
            [_, Colon, _] if self.expected() == ["`=`"] => {
                "a type is defined with `=`; variables come after `var`"
            }
            [_, Colon | CloseBracket, _] if self.expected() == ["`..`"] => {
                "a range is written `1..10`"
            }
            [_, Equal | Becomes, _] if wants_colon && self.kind_at(-2) == Var => {
                "a variable is declared as `name: type`"
            }
            [_, Comma, _] if self.kind_at(-2) == Colon && self.wants(Rule::missing_semicolon) => {
                "a `;` separates groups of parameters or variables"
            }
            [Semicolon, CloseParen, _] if self.wants(Rule::data_parameters) => {
                "remove the `;` before the `)`"
            }
            [_, Integer, next] if self.wants(Rule::missing_name) && next.is_name() => {
                "a name cannot start with a digit"
            }
            [Semicolon, found, Colon | Comma] if found.is_name() && wants_block => {
                "variables are declared after `var`"
            }
            [Semicolon, _, _] if wants_block && self.kind_at(-2) == End => {
                "the routine above has ended: a `begin` is missing here or in it, or it has one `end` too many"
            }
            [Semicolon, found, Semicolon] if found.is_name() && self.wants(Rule::external) => {
                "if this is a directive, p2c does not know it"
            }
            [CloseParen, found, Semicolon]
                if found.is_name() && self.wants(Rule::directive) && !self.starts_line() =>
            {
                "a `:` comes before a function's result type"
            }
            _ => return None,
        })
    }
}
