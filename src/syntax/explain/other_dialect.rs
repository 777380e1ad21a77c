//! Names the constructs of other dialects that the grammar has no rule for.

use super::Stuck;
use crate::diagnostics::{Report, SyntaxError};
use crate::syntax::foreign::{DEC_10, DELPHI, EXTENDED, EXTENDED_OR_VAX, FREE_PASCAL, TURBO, VAX};
use crate::syntax::token::{Kind, Token};
use crate::syntax::tree::Rule;

/// A noun phrase, and the dialect that it comes from.
type Construct = (&'static str, &'static str);

impl Stuck<'_> {
    pub(super) fn other_dialect(&self) -> Option<Report> {
        let at = |token: Token| move |construct| (construct, token);
        let ((what, dialect), token) = (self.module_heading().map(at(self.tokens[0])))
            .or_else(|| self.key_word(self.previous, 0).map(at(self.previous)))
            .or_else(|| self.key_word(self.found, 1).map(at(self.found)))
            .or_else(|| self.notation().map(at(self.found)))?;
        Some(SyntaxError::Foreign { what, dialect }.at(token.span))
    }

    fn module_heading(&self) -> Option<Construct> {
        let has_heading = |token: &Token| matches!(token.kind, Kind::Program | Kind::Module);
        Some(match self.tokens[0].kind {
            Kind::Module => ("a `module`", EXTENDED_OR_VAX),
            Kind::Library => ("a `library`", TURBO),
            Kind::OpenBracket if self.tokens.iter().any(has_heading) => {
                ("a heading with attributes in brackets", VAX)
            }
            _ => return None,
        })
    }

    /// These words are names in every dialect of p2c, but a name never has a word after it.
    fn key_word(&self, word: Token, next: isize) -> Option<Construct> {
        let next = self.kind_at(next);
        Some(match self.name(word).as_str() {
            "operator" if next.is_operator() => ("operator overloading", FREE_PASCAL),
            "initprocedure" => ("an `initprocedure`", DEC_10),
            "loop" if self.has_exit_if() => ("a `loop` with `exit if`", DEC_10),
            _ if !next.is_name() && !matches!(next, Kind::Array | Kind::Record) => return None,
            "bindable" => ("a `bindable` type", EXTENDED),
            "bitpacked" => ("a `bitpacked` type", FREE_PASCAL),
            "generic" | "specialize" => ("a generic type", FREE_PASCAL),
            "property" => ("a `property`", DELPHI),
            "protected" => ("a `protected` parameter", EXTENDED),
            "resourcestring" => ("a `resourcestring` part", DELPHI),
            "restricted" => ("a `restricted` type", EXTENDED),
            "threadvar" => ("a `threadvar` part", DELPHI),
            _ => return None,
        })
    }

    fn notation(&self) -> Option<Construct> {
        use Kind::*;
        let in_list = self.wants(Rule::missing_comma);
        Some(
            match [-2, -1, 0, 1].map(|distance| self.kind_at(distance)) {
                [_, _, In, String] if self.is_in_uses() => {
                    ("a unit's file name after `in`", DELPHI)
                }
                [_, _, Dot, _] if self.is_in_uses() => ("a unit's name with a `.`", DELPHI),
                [_, For, Var, _] => ("a variable declared in its `for` statement", DELPHI),
                [_, Equal | Colon, Type, Of] => ("a type inquiry (`type of`)", EXTENDED),
                [_, Greater, Less, _] if self.touches_previous() => ("the operator `><`", EXTENDED),
                [_, _, Colon, Colon] | [_, Colon, Colon, _] => ("the cast `::`", VAX),
                [_, _, Dots, _] if self.is_in_index() => ("a substring (`s[i..j]`)", EXTENDED),
                [Comma | OpenParen, _, Becomes, _]
                    if in_list && self.wants(Rule::missing_close_paren) =>
                {
                    ("an argument given by name with `:=`", VAX)
                }
                _ => return None,
            },
        )
    }

    fn has_exit_if(&self) -> bool {
        let mut pairs = self.tokens[self.index..].windows(2);
        pairs.any(|pair| pair[1].kind == Kind::If && self.name(pair[0]) == "exit")
    }

    fn is_in_uses(&self) -> bool {
        let before = self.tokens[..self.index].iter().rev();
        let mut list = before.take_while(|it| it.kind.is_name() || it.kind == Kind::Comma);
        list.any(|token| token.kind == Kind::Uses)
    }

    fn is_in_index(&self) -> bool {
        self.wants(Rule::missing_close_bracket)
            && self.kind_at(-2) == Kind::OpenBracket
            && self.kind_at(-3).ends_variable()
    }
}
