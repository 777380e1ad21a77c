//! Says in Pascal's words why the grammar is stuck at a token, and recognises the everyday slips.

use super::foreign;
use super::token::{Kind, RESERVED_WORDS, Token};
use super::tree::Rule;
use super::unclosed::Openers;
use crate::diagnostics::{Report, SyntaxError, quoted};
use crate::source::{SourceMap, Span};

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
    let slips = [
        Stuck::foreign_module,
        Stuck::misspelt_word,
        Stuck::semicolon_before_else,
        Stuck::wrong_equals,
        Stuck::final_dot,
        Stuck::reserved_word,
        Stuck::unclosed,
        Stuck::missing_semicolon,
    ];
    slips
        .iter()
        .find_map(|slip| slip(&stuck))
        .unwrap_or_else(|| stuck.unexpected(stuck.hint()))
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
    fn foreign_module(&self) -> Option<Report> {
        let first = self.tokens[0];
        let has_heading = |token: &Token| matches!(token.kind, Kind::Program | Kind::Module);
        let (what, dialect) = match first.kind {
            Kind::Module => ("a `module`", foreign::EXTENDED_OR_VAX),
            Kind::Library => ("a `library`", foreign::TURBO),
            Kind::OpenBracket if has_heading(&self.found) => {
                ("a heading with attributes in brackets", foreign::VAX)
            }
            _ => return None,
        };
        Some(SyntaxError::Foreign { what, dialect }.at(first.span))
    }

    /// `whlie x do` fails one token late, since `whlie` could be a procedure or a new variable.
    fn misspelt_word(&self) -> Option<Report> {
        let is_wanted = |word: &str| self.expected().contains(&format!("`{word}`").as_str());
        if let Some(word) = self.near_word(self.found, |word, _| is_wanted(word)) {
            return Some(self.unexpected(Some(format!("did you mean `{word}`?"))));
        }
        let before = self
            .index
            .checked_sub(2)
            .map_or(Kind::Semicolon, |index| self.tokens[index].kind);
        let could_start = matches!(
            before,
            Kind::Semicolon | Kind::Begin | Kind::Then | Kind::Else | Kind::Do
        );
        let starts = |kind: Kind| kind.starts_structured_statement() || kind.starts_declaration();
        let word = self.near_word(self.previous, |_, kind| {
            could_start
                && self.starts_something()
                && (starts(kind) || matches!(kind, Kind::Program | Kind::Until))
        })?;
        let error = SyntaxError::Unexpected {
            expected: format!("`{word}`"),
            found: self.quote(self.previous),
            help: Some(format!("did you mean `{word}`?")),
        };
        Some(error.at(self.previous.span))
    }

    fn near_word(&self, token: Token, fits: impl Fn(&str, Kind) -> bool) -> Option<&'static str> {
        let text = self.sources.text(token.span).to_ascii_lowercase();
        let is_near = |word: &str| {
            word.len() > 3
                && text.len().abs_diff(word.len()) < 2
                && strsim::osa_distance(&text, word) == 1
        };
        let mut words = RESERVED_WORDS.iter().filter(|_| token.kind.is_name());
        words
            .find(|&&(word, kind)| is_near(word) && fits(word, kind))
            .map(|word| word.0)
    }

    fn semicolon_before_else(&self) -> Option<Report> {
        let is_slip = self.found.kind == Kind::Else && self.previous.kind == Kind::Semicolon;
        is_slip.then(|| {
            SyntaxError::SemicolonBeforeElse {
                keyword: self.found.span,
            }
            .at(self.previous.span)
        })
    }

    fn wrong_equals(&self) -> Option<Report> {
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

    fn final_dot(&self) -> Option<Report> {
        if !self.wants(Rule::missing_dot) {
            return None;
        }
        Some(match self.tokens.len() - self.index {
            ..=2 => SyntaxError::MissingFinalDot.at(self.gap()),
            _ => {
                let begin = Openers::before(self.tokens, self.index, self.sources).last_closed();
                SyntaxError::EndedEarly { begin }.at(self.previous.span)
            }
        })
    }

    /// In `var file: text` the parser is stuck at the word; in `var a: t; type: t` just after it.
    fn reserved_word(&self) -> Option<Report> {
        let is_declared = |kind: Kind| matches!(kind, Kind::Colon | Kind::Comma | Kind::Equal);
        let next = self
            .tokens
            .get(self.index + 1)
            .map_or(Kind::EndOfText, |next| next.kind);
        let word = if self.found.kind.is_reserved() && self.wants(Rule::missing_name) {
            (is_declared(next) || matches!(next, Kind::Semicolon | Kind::OpenParen))
                .then_some(self.found)
        } else if self.found.kind.is_reserved() && self.previous.kind == Kind::Semicolon {
            (is_declared(next) || next == Kind::Becomes).then_some(self.found)
        } else {
            let opens = self.previous.kind.starts_declaration() || self.previous.kind == Kind::Case;
            (opens && matches!(self.found.kind, Kind::Colon | Kind::Comma)).then_some(self.previous)
        };
        let word = word.filter(|word| word.kind != Kind::End || is_declared(next))?;
        Some(SyntaxError::ReservedWord(self.quote(word)).at(word.span))
    }

    fn unclosed(&self) -> Option<Report> {
        use Kind::*;
        let kind = self.found.kind;
        let leaves_block =
            kind.starts_declaration() || matches!(kind, Dot | EndOfText | End | Until);
        let leaves_brackets = leaves_block
            || matches!(
                kind,
                Semicolon | Then | Do | Of | Begin | Else | CloseParen | CloseBracket
            );
        // A routine's missing `end` shows when the next one is taken for its own.
        let wants_block_end =
            self.wants(Rule::missing_end) || (kind == Dot && self.previous.kind == End);
        let closer = match () {
            _ if self.wants(Rule::missing_expression) && !wants_block_end => return None,
            _ if self.wants(Rule::missing_close_paren) && leaves_brackets && kind != Var => ")",
            _ if self.wants(Rule::missing_close_bracket) && leaves_brackets => "]",
            _ if self.wants(Rule::missing_until) && leaves_block => "until",
            _ if wants_block_end
                && (leaves_block || (kind == Begin && self.previous.kind == Semicolon)) =>
            {
                "end"
            }
            _ => return None,
        };
        let opener = Openers::before(self.tokens, self.index, self.sources).likely_unclosed(closer);
        if opener.is_none() && !self.wants(Rule::missing_end) {
            let help =
                "this `end.` closes a routine: the main program's `begin` and `end.` must follow";
            return Some(self.unexpected(Some(help.to_owned())));
        }
        let opener = opener.map(|token| {
            (
                token.span,
                format!("this {} is not closed", self.quote(token)),
            )
        });
        let span = if kind == EndOfText {
            self.gap()
        } else {
            self.found.span
        };
        Some(
            SyntaxError::Unclosed {
                closer,
                found: self.quote(self.found),
                opener,
            }
            .at(span),
        )
    }

    fn missing_semicolon(&self) -> Option<Report> {
        let is_new_line =
            self.sources.line(self.previous.span.end) != self.sources.line(self.found.span.start);
        let is_unfinished = self.wants(Rule::missing_expression)
            || self.wants(Rule::missing_of)
            || self.wants(Rule::missing_colon);
        let is_clear = is_new_line
            || !(self.found.kind.is_literal()
                || is_unfinished
                || self.previous.kind == Kind::String);
        let is_slip = self.wants(Rule::missing_semicolon)
            && self.previous.kind != Kind::Semicolon
            && self.starts_something();
        (is_slip && is_clear).then(|| {
            SyntaxError::MissingSemicolon {
                next: self.found.span,
            }
            .at(self.gap())
        })
    }

    fn hint(&self) -> Option<String> {
        let next = self.tokens.get(self.index + 1).map(|next| next.kind);
        let touches = self.previous.span.end == self.found.span.start;
        let hint = match (self.previous.kind, self.found.kind) {
            (Kind::Equal, Kind::Equal) => "one `=` compares",
            (Kind::Colon, Kind::Equal) if !touches => "`:=` is one token, with nothing inside it",
            (Kind::Equal, Kind::Less | Kind::Greater) => "the operators are `<=` and `>=`",
            (_, Kind::Dot) if next == Some(Kind::Integer) => {
                "a real number needs a digit before its point: `0.5`"
            }
            (Kind::String, found) if touches && found.is_name() => {
                "an apostrophe inside a string is written twice, as in `'don''t'`"
            }
            (_, found) if found.starts_declaration() && self.wants(Rule::missing_statement) => {
                "declarations come before the `begin` of their block"
            }
            (_, Kind::Becomes | Kind::OpenParen) if self.wants(Rule::missing_colon) => {
                "if this is a statement, a `begin` is missing before it"
            }
            _ => return None,
        };
        Some(hint.to_owned())
    }

    fn unexpected(&self, help: Option<String>) -> Report {
        let expected = match self.expected().as_slice() {
            [] => "something else".to_owned(),
            [only] => (*only).to_owned(),
            [others @ .., last] => format!("{} or {last}", others.join(", ")),
        };
        SyntaxError::Unexpected {
            expected,
            found: self.quote(self.found),
            help,
        }
        .at(self.found.span)
    }

    fn expected(&self) -> Vec<&'static str> {
        let mut phrases: Vec<_> = self.tried.iter().copied().filter_map(phrase).collect();
        if self.index == 0 {
            return vec!["`program`", "`unit`", "a declaration", "`begin`"];
        }
        let at_statement = matches!(
            self.previous.kind,
            Kind::Semicolon
                | Kind::Begin
                | Kind::Then
                | Kind::Else
                | Kind::Do
                | Kind::Repeat
                | Kind::Colon
        );
        if at_statement && self.wants(Rule::missing_statement) {
            phrases = vec!["a statement"];
        }
        // Any name in a type could have started a subrange.
        if phrases.len() > 1 {
            phrases.retain(|&phrase| phrase != "`..`");
        }
        phrases.sort_by_key(|phrase| (phrase.starts_with('`'), *phrase));
        phrases.dedup();
        phrases
    }

    fn wants(&self, rule: Rule) -> bool {
        self.tried.contains(&rule)
    }

    fn starts_something(&self) -> bool {
        let kind = self.found.kind;
        kind.is_name()
            || kind.is_literal()
            || kind.starts_structured_statement()
            || kind.starts_declaration()
    }

    /// The place just after the previous token.
    fn gap(&self) -> Span {
        Span::new(self.previous.span.end, self.previous.span.end)
    }

    fn quote(&self, token: Token) -> String {
        match token.kind {
            Kind::EndOfText => "the end of the file".to_owned(),
            _ => quoted(&self.sources.text(token.span)),
        }
    }
}

/// What a rule stands for; nothing for one that merely could have continued the text.
fn phrase(rule: Rule) -> Option<&'static str> {
    use Rule::*;
    Some(match rule {
        missing_becomes => "`:=`",
        missing_close_bracket => "`]`",
        missing_close_paren => "`)`",
        missing_colon => "`:`",
        missing_comma => "`,`",
        missing_do => "`do`",
        missing_dot => "`.`",
        missing_dots => "`..`",
        missing_end => "`end`",
        missing_equals => "`=`",
        missing_implementation | implementation => "`implementation`",
        missing_interface | interface => "`interface`",
        missing_label => "a label",
        missing_of => "`of`",
        missing_open_bracket => "`[`",
        missing_open_paren => "`(`",
        missing_semicolon => "`;`",
        missing_then => "`then`",
        missing_to => "`to` or `downto`",
        missing_until => "`until`",
        missing_type => "a type",
        missing_expression | expression | bound | initializer => "an expression",
        missing_name | data_parameters => "a name",
        case_arm | variant => "a case label",
        block | compound => "`begin`",
        routine | interface_routine => "a declaration",
        _ => return None,
    })
}
