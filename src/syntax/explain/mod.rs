//! Says in Pascal's words why the grammar is stuck at a token.

mod comment;
mod expected;
mod hint;
mod openers;
mod other_dialect;
mod slip;

pub(super) use comment::suspect_comment;

use super::token::{Kind, Token};
use super::tree::Rule;
use crate::diagnostics::{Report, SyntaxError, quoted};
use crate::source::SourceMap;
use crate::span::Span;

/// `tried` has the rules that failed at `tokens[index]`.
pub(super) fn explain(
    tokens: &[Token],
    index: usize,
    tried: &[Rule],
    sources: &SourceMap,
) -> Report {
    let stuck = Stuck {
        tokens,
        index,
        found: tokens[index],
        previous: tokens[index.saturating_sub(1)],
        tried,
        sources,
    };
    // The most specific come first.
    let explanations = [
        Stuck::other_dialect,
        Stuck::misspelt_word,
        Stuck::stray_else,
        Stuck::wrong_equals,
        Stuck::final_dot,
        Stuck::no_main_program,
        Stuck::reserved_word,
        Stuck::next_item_inside,
        Stuck::hinted,
        Stuck::unclosed,
        Stuck::missing_semicolon,
    ];
    let explained = explanations.iter().find_map(|explain| explain(&stuck));
    explained.unwrap_or_else(|| stuck.unexpected(None))
}

struct Stuck<'a> {
    tokens: &'a [Token],
    index: usize,
    found: Token,
    /// The found token itself, if it is the first.
    previous: Token,
    tried: &'a [Rule],
    sources: &'a SourceMap,
}

impl Stuck<'_> {
    fn unexpected(&self, help: Option<String>) -> Report {
        let error = SyntaxError::Unexpected {
            expected: self.expected(),
            found: self.quote(self.found),
            help,
        };
        error.at(self.found.span)
    }

    fn wants(&self, rule: Rule) -> bool {
        self.tried.contains(&rule)
    }

    /// Of the token this far from the found one.
    fn kind_at(&self, distance: isize) -> Kind {
        let index = self.index.checked_add_signed(distance);
        let token = index.and_then(|index| self.tokens.get(index));
        token.map_or(Kind::EndOfText, |token| token.kind)
    }

    /// Whether the previous token is a name with which a statement or a declaration starts.
    fn follows_lone_name(&self) -> bool {
        self.kind_at(-1).is_name() && self.kind_at(-2).precedes_statement()
    }

    fn starts_line(&self) -> bool {
        self.sources.line(self.previous.span.end) != self.sources.line(self.found.span.start)
    }

    fn touches_previous(&self) -> bool {
        self.previous.span.end == self.found.span.start
    }

    /// The place just after the previous token.
    fn gap(&self) -> Span {
        Span::new(self.previous.span.end, self.previous.span.end)
    }

    /// In lower case; empty if the token is not a name.
    fn name(&self, token: Token) -> String {
        match token.kind.is_name() {
            true => self.sources.text(token.span).to_ascii_lowercase(),
            false => String::new(),
        }
    }

    fn quote(&self, token: Token) -> String {
        match token.kind {
            Kind::EndOfText => "the end of the file".to_owned(),
            // Recovery has added it.
            kind if token.span.start == token.span.end => quoted(kind.canonical().trim_end()),
            _ => quoted(&self.sources.text(token.span)),
        }
    }
}
