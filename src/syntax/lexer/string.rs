//! Character-strings (6.1.7), with Turbo Pascal's `#13` and `^M`.

use super::{Lexer, Outcome, ascii, is_word_byte};
use crate::diagnostics::{Extension, Report, SyntaxError};
use crate::syntax::token::{Kind, Literal, Value};

impl Lexer<'_> {
    pub(super) fn string(&mut self) -> Outcome {
        let mut value = Vec::new();
        loop {
            match *self.rest() {
                [b'\'', ..] => self.quoted(&mut value)?,
                [b'#', b'0'..=b'9' | b'$', ..] => value.push(self.character_code()?),
                [b'^', character, ..] if self.is_turbo() && character.is_ascii_graphic() => {
                    self.position += 2;
                    value.push(control_code(character));
                }
                _ => break,
            }
        }
        if value.is_empty() {
            self.uses(Extension::EmptyString);
        }
        self.push_literal(Kind::String, Literal::String(value.into()));
        Ok(())
    }

    fn quoted(&mut self, value: &mut Vec<u8>) -> Outcome {
        loop {
            self.position += 1;
            value.extend_from_slice(self.skip_while(|byte| !matches!(byte, b'\'' | b'\n' | b'\r')));
            if !self.rest().starts_with(b"'") {
                return Err(self.unclosed_string());
            }
            self.position += 1;
            if !self.rest().starts_with(b"'") {
                return Ok(());
            }
            value.push(b'\'');
        }
    }

    fn unclosed_string(&self) -> Box<Report> {
        let text = self.sources.text(self.span());
        self.error(match text.chars().rfind(|c| matches!(c, '‘' | '’' | '´')) {
            Some(quote) => SyntaxError::TypographicQuote(quote),
            None => SyntaxError::UnclosedString,
        })
    }

    fn character_code(&mut self) -> Outcome<u8> {
        let (prefix, radix) = if self.rest().starts_with(b"#$") {
            (2, 16)
        } else {
            (1, 10)
        };
        self.position += prefix;
        let digits = self.skip_while(|byte| char::from(byte).is_digit(radix));
        self.uses(Extension::CharacterCode);
        let error = if digits.is_empty() {
            SyntaxError::NoDigits
        } else {
            SyntaxError::CharacterCodeTooLarge
        };
        u8::from_str_radix(ascii(digits), radix).map_err(|_| self.error(error))
    }

    pub(super) fn double_quoted(&mut self) -> Box<Report> {
        self.position += 1;
        self.skip_while(|byte| !matches!(byte, b'"' | b'\n' | b'\r'));
        self.position += usize::from(self.rest().starts_with(b"\""));
        self.error(SyntaxError::DoubleQuotedString)
    }

    /// At a `^`: whether it neither dereferences nor starts a pointer type with a longer name.
    pub(super) fn is_control_character(&self) -> bool {
        let is_one_character = match *self.rest() {
            [_, first, second, ..] if is_word_byte(first) => !is_word_byte(second),
            [_, first, ..] => first.is_ascii_graphic(),
            _ => false,
        };
        self.is_turbo() && is_one_character && !self.previous().ends_variable()
    }

    pub(super) fn control_character(&mut self) -> Outcome {
        let (letter, rest) = self.rest()[1..].split_at(1);
        if !letter[0].is_ascii_alphabetic() || matches!(rest, [b'\'' | b'#' | b'^', ..]) {
            return self.string();
        }
        self.position += 2;
        let spelling = self.names.intern(ascii(letter));
        self.push(Kind::CaretLetter, Value::Word(spelling));
        Ok(())
    }
}

/// The character that `^character` stands for.
pub fn control_code(character: u8) -> u8 {
    character.to_ascii_uppercase() ^ 0x40
}
