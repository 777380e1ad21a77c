//! Splits a module's text into tokens (6.1), up to its final `end.`.

mod malformed;
mod number;
mod string;
mod word;

pub(super) use string::control_code;
pub(super) use word::initial_names;

use super::Names;
use super::token::{Kind, Literal, Token, Tokens, Value};
use crate::Dialect;
use crate::diagnostics::{Extension, Report, SourceError, SyntaxError};
use crate::limits::MAX_TOKENS;
use crate::source::{Encoding, ModuleText, SourceMap};
use crate::span::Span;

pub(super) struct Lexed {
    pub tokens: Tokens,
    /// Where the text that is not the module's starts: past `end.` and the comments after it.
    pub end: u32,
    /// The error of each [`Kind::Malformed`] token.
    pub malformed: Vec<Report>,
    /// What has stopped the tokens before `end.`.
    pub failure: Option<Box<Report>>,
    /// The extensions that the dialect does not have, where they are first used.
    pub refused: Vec<(Extension, Span)>,
}

type Outcome<T = ()> = Result<T, Box<Report>>;

/// Which `end.` is the last.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    First,
    /// The first that no routine or `begin` follows. The others may be slips for `end;`.
    Likeliest,
}

pub(super) fn lex(
    text: &ModuleText,
    ending: Ending,
    dialect: Dialect,
    names: &mut Names,
    sources: &SourceMap,
) -> Lexed {
    let mut lexer = Lexer {
        bytes: &text.bytes,
        base: text.start,
        start: 0,
        position: 0,
        ending,
        dialect,
        names,
        sources,
        tokens: Tokens::default(),
        malformed: Vec::new(),
        refused: Vec::new(),
        asm_is_a_name: false,
        open_digraphs: 0,
    };
    let failure = lexer.run().err().or_else(|| text.failure.clone());
    let failure = failure.filter(|_| !lexer.has_ended());
    let end = lexer.span().end;
    let mut refused = lexer.refused;
    refused.extend(text.refused.iter().filter(|(_, span)| span.start < end));

    let mut tokens = lexer.tokens;
    let after_last = tokens.list.last().map_or(text.start, |last| last.span.end);
    tokens.list.push(Token {
        kind: Kind::EndOfText,
        span: Span::new(after_last, after_last),
        value: Value::None,
    });
    Lexed {
        tokens,
        end,
        malformed: lexer.malformed,
        failure,
        refused,
    }
}

struct Lexer<'a> {
    bytes: &'a [u8],
    /// The offset of the first byte.
    base: u32,
    /// Where the current token starts.
    start: usize,
    position: usize,
    ending: Ending,
    dialect: Dialect,
    names: &'a mut Names,
    sources: &'a SourceMap,
    tokens: Tokens,
    malformed: Vec<Report>,
    refused: Vec<(Extension, Span)>,
    /// Turbo Pascal before version 6 did not reserve `asm`.
    asm_is_a_name: bool,
    /// How many `(.` wait for their `.)`.
    open_digraphs: usize,
}

impl<'a> Lexer<'a> {
    fn run(&mut self) -> Outcome {
        // Old systems padded files with zeros. Turbo Pascal takes every control for a blank.
        let controls = if self.is_turbo() {
            0..=0x1F
        } else {
            b'\t'..=b'\r'
        };
        loop {
            self.skip_while(|byte| matches!(byte, b' ' | 0) || controls.contains(&byte));
            self.start = self.position;
            if self.rest().is_empty() || self.has_ended() {
                return Ok(());
            }
            if self.tokens.list.len() == MAX_TOKENS {
                return Err(Box::new(SourceError::TooManyTokens.at(self.span())));
            }
            self.token().or_else(|error| self.pass_malformed(error))?;
        }
    }

    fn has_ended(&self) -> bool {
        matches!(self.tokens.list[..], [.., end, dot] if dot.kind == Kind::Dot && end.kind == Kind::End)
            && (self.ending == Ending::First || !self.precedes_block())
    }

    fn token(&mut self) -> Outcome {
        match *self.rest() {
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => self.word(),
            [b'0'..=b'9', ..] => self.number(),
            [b'\'', ..] | [b'#', b'0'..=b'9' | b'$', ..] => self.string(),
            [b'"', ..] => Err(self.double_quoted()),
            [b'$', ..] if self.is_dollar_name() => self.word(),
            [b'$', digit, ..] if digit.is_ascii_hexdigit() => self.prefixed_number(16),
            [b'%', b'0' | b'1', ..] if self.is_turbo() => self.prefixed_number(2),
            [b'&', b'0'..=b'7', ..] if self.is_turbo() => self.prefixed_number(8),
            [b'^', ..] if self.is_control_character() => self.control_character(),
            _ => self.symbol(),
        }
    }

    fn symbol(&mut self) -> Outcome {
        let (kind, length) = match *self.rest() {
            [b';', ..] => (Kind::Semicolon, 1),
            [b',', ..] => (Kind::Comma, 1),
            [b':', b'=', ..] => (Kind::Becomes, 2),
            [b':', ..] => (Kind::Colon, 1),
            // 6.1.9: the alternative tokens.
            [b'(', b'.', ..] => {
                self.open_digraphs += 1;
                (Kind::OpenBracket, 2)
            }
            [b'.', b')', ..] => {
                self.open_digraphs = self.open_digraphs.saturating_sub(1);
                (Kind::CloseBracket, 2)
            }
            [b'@', ..] if self.is_turbo() => (Kind::At, 1),
            [b'^' | b'@', ..] => (Kind::Caret, 1),
            [b'(', ..] => (Kind::OpenParen, 1),
            [b')', ..] => (Kind::CloseParen, 1),
            [b'[', ..] => (Kind::OpenBracket, 1),
            [b']', ..] => (Kind::CloseBracket, 1),
            [b'.', b'.', ..] if self.previous() != Kind::End => (Kind::Dots, 2),
            [b'.', ..] => (Kind::Dot, 1),
            [b'=', ..] => (Kind::Equal, 1),
            [b'<', b'>', ..] => (Kind::NotEqual, 2),
            [b'<', b'=', ..] => (Kind::LessEqual, 2),
            [b'<', ..] => (Kind::Less, 1),
            [b'>', b'=', ..] => (Kind::GreaterEqual, 2),
            [b'>', ..] => (Kind::Greater, 1),
            [b'+', b'=', ..] => (Kind::PlusBecomes, 2),
            [b'+', ..] => (Kind::Plus, 1),
            [b'-', b'=', ..] => (Kind::MinusBecomes, 2),
            [b'-', ..] => (Kind::Minus, 1),
            [b'*', b'=', ..] => (Kind::StarBecomes, 2),
            [b'*', b'*', ..] => (Kind::Power, 2),
            [b'*', ..] => (Kind::Star, 1),
            [b'/', b'=', ..] => (Kind::SlashBecomes, 2),
            [b'/', ..] => (Kind::Slash, 1),
            _ => return self.other_character(),
        };
        self.position += length;
        self.push(kind, Value::None);
        Ok(())
    }

    /// An unusual blank, or a character that starts no token.
    fn other_character(&mut self) -> Outcome {
        let (character, length) = self.decode_character();
        let next = self.rest().get(length).copied();
        self.position += length;
        Err(self.error(match character {
            '\u{200B}' | '\u{2060}' | '\u{FEFF}' => return Ok(()),
            _ if character.is_whitespace() => return Ok(()),
            '‘' | '’' | '‚' | '“' | '”' | '„' | '´' | '«' | '»' | '′' => {
                SyntaxError::TypographicQuote(character)
            }
            '%' if next.is_some_and(|next| next.is_ascii_alphabetic()) => SyntaxError::Foreign {
                what: "a word that starts with `%`",
                dialect: super::foreign::VAX,
            },
            _ => SyntaxError::StrayCharacter(character),
        }))
    }

    fn decode_character(&self) -> (char, usize) {
        let rest = self.rest();
        let encoding = self.sources.encoding_at(self.span().start);
        let text = match (encoding, rest[0]) {
            // Outside strings and comments these bytes mean this, whatever the code page.
            (Encoding::CodePage(_), 0xA0 | 0xFF) => return ('\u{A0}', 1),
            (Encoding::CodePage(_), byte @ 0x91..=0x94) if !self.follows_letter() => {
                return (['‘', '’', '“', '”'][usize::from(byte - 0x91)], 1);
            }
            (Encoding::CodePage(_), _) => encoding.decode(&rest[..1]),
            (Encoding::Utf8, _) => encoding.decode(&rest[..rest.len().min(4)]),
        };
        let character = text.chars().next().unwrap_or(char::REPLACEMENT_CHARACTER);
        let is_wide = rest.starts_with(character.encode_utf8(&mut [0; 4]).as_bytes());
        (character, if is_wide { character.len_utf8() } else { 1 })
    }

    fn follows_letter(&self) -> bool {
        self.bytes[..self.start]
            .last()
            .is_some_and(u8::is_ascii_alphabetic)
    }

    fn is_turbo(&self) -> bool {
        self.dialect == Dialect::Turbo
    }

    fn rest(&self) -> &'a [u8] {
        &self.bytes[self.position..]
    }

    fn skip_while(&mut self, test: impl Fn(u8) -> bool) -> &'a [u8] {
        let rest = self.rest();
        let length = rest
            .iter()
            .position(|&byte| !test(byte))
            .unwrap_or(rest.len());
        self.position += length;
        &rest[..length]
    }

    /// Of the current token, so far.
    fn span(&self) -> Span {
        Span::new(
            self.base + self.start as u32,
            self.base + self.position as u32,
        )
    }

    fn previous(&self) -> Kind {
        self.tokens
            .list
            .last()
            .map_or(Kind::EndOfText, |token| token.kind)
    }

    fn push(&mut self, kind: Kind, value: Value) {
        self.tokens.list.push(Token {
            kind,
            span: self.span(),
            value,
        });
    }

    fn push_literal(&mut self, kind: Kind, literal: Literal) {
        self.push(kind, Value::Literal(self.tokens.literals.len() as u32));
        self.tokens.literals.push(literal);
    }

    /// Notes that the current token uses an extension.
    fn uses(&mut self, extension: Extension) {
        extension.note_use(self.dialect, self.span(), &mut self.refused);
    }

    fn error(&self, error: SyntaxError) -> Box<Report> {
        Box::new(error.at(self.span()))
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The callers have matched ASCII only.
fn ascii(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap_or_default()
}
