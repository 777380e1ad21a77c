//! Identifiers and key words (6.1.2, 6.1.3), and the blocks of machine code that words open.

use super::{Lexer, Outcome, ascii, is_word_byte};
use crate::diagnostics::{Extension, SyntaxError};
use crate::syntax::token::{CONTEXTUAL_WORDS, Kind, RESERVED_WORDS, Value};
use crate::syntax::{Names, Symbol};

/// Names in which the key words come first, so that a symbol's number tells its kind.
pub fn initial_names() -> Names {
    let mut names = Names::default();
    for (word, _) in RESERVED_WORDS.iter().chain(CONTEXTUAL_WORDS) {
        names.intern(word);
    }
    names
}

fn kind_of(key: Symbol) -> Kind {
    let word = match key.index().checked_sub(RESERVED_WORDS.len()) {
        None => RESERVED_WORDS.get(key.index()),
        Some(index) => CONTEXTUAL_WORDS.get(index),
    };
    word.map_or(Kind::Name, |word| word.1)
}

impl<'a> Lexer<'a> {
    pub(super) fn word(&mut self) -> Outcome {
        let word = if self.is_turbo() {
            self.skip_while(is_word_byte)
        } else {
            self.standard_word()
        };
        let spelling = self.names.intern(ascii(word));
        let kind = match kind_of(self.names.key(spelling)) {
            Kind::Asm if self.opens_asm_block() => self.asm_block()?,
            Kind::Inline if self.opens_inline_code() => self.inline_code()?,
            Kind::Pure | Kind::Role | Kind::Startup if !self.is_in_library() => Kind::Name,
            kind => kind,
        };
        self.asm_is_a_name |= kind == Kind::Asm && !self.precedes_word();
        self.push(kind, Value::Word(spelling));
        Ok(())
    }

    /// In the standard's family `$FF` is a number, and `$name` is a name.
    pub(super) fn is_dollar_name(&self) -> bool {
        let mut word = self.rest()[1..]
            .iter()
            .take_while(|&&byte| is_classic_word_byte(byte));
        !self.is_turbo() && word.any(|byte| !byte.is_ascii_hexdigit())
    }

    fn standard_word(&mut self) -> &'a [u8] {
        self.skip_while(|byte| byte.is_ascii_alphanumeric());
        let extended = self.skip_while(is_classic_word_byte);
        if extended.contains(&b'_') {
            self.uses(Extension::Underscore);
        }
        if extended.contains(&b'$') {
            self.uses(Extension::Dollar);
        }
        &self.bytes[self.start..self.position]
    }

    fn is_in_library(&self) -> bool {
        let file = self.sources.file(self.span().start);
        self.sources.is_library(file)
    }

    fn starts_statement(&self) -> bool {
        self.is_turbo() && self.previous().precedes_statement()
    }

    pub(super) fn precedes_block(&self) -> bool {
        let mut words = self.rest().split(|&byte| !is_word_byte(byte));
        let next = words.next().unwrap_or_default();
        [
            "procedure",
            "function",
            "constructor",
            "destructor",
            "begin",
        ]
        .iter()
        .any(|word| next.eq_ignore_ascii_case(word.as_bytes()))
    }

    fn precedes_word(&self) -> bool {
        let next = self.rest().trim_ascii_start().first();
        next.is_some_and(u8::is_ascii_alphabetic)
    }

    fn opens_asm_block(&self) -> bool {
        let next = self.rest().trim_ascii_start().first();
        // No name can stand between an operand and a word, so there a `;` is missing.
        let previous = self.previous();
        let ends_operand = previous.is_literal()
            || matches!(
                previous,
                Kind::Name | Kind::Assembler | Kind::CloseParen | Kind::End
            );
        let lacks_semicolon = self.is_turbo() && ends_operand && self.precedes_word();
        (self.starts_statement() || lacks_semicolon)
            && !self.asm_is_a_name
            && !next.is_some_and(|next| b":,=(".contains(next))
    }

    fn opens_inline_code(&self) -> bool {
        self.starts_statement() && self.rest().trim_ascii_start().starts_with(b"(")
    }

    fn asm_block(&mut self) -> Outcome<Kind> {
        let unclosed = SyntaxError::UnclosedMachineCode { closer: "end" };
        let keyword = self.span();
        while !self.rest().is_empty() {
            // `@end` is a label.
            let word = self.skip_while(|byte| is_word_byte(byte) || byte == b'@');
            if word.eq_ignore_ascii_case(b"end") {
                return Ok(Kind::AsmBlock);
            } else if word.is_empty() {
                self.skip_machine_code_character();
            }
        }
        Err(Box::new(unclosed.at(keyword)))
    }

    fn inline_code(&mut self) -> Outcome<Kind> {
        let keyword = self.span();
        let mut depth = 0;
        while let Some(&byte) = self.rest().first() {
            self.skip_machine_code_character();
            match byte {
                b'(' => depth += 1,
                b')' if depth == 1 => return Ok(Kind::InlineCode),
                b')' => depth -= 1,
                _ => {}
            }
        }
        Err(Box::new(
            SyntaxError::UnclosedMachineCode { closer: ")" }.at(keyword),
        ))
    }

    /// A quoted string counts as one.
    fn skip_machine_code_character(&mut self) {
        let first = self.rest()[0];
        self.position += 1;
        if matches!(first, b'\'' | b'"') {
            self.skip_while(|byte| ![first, b'\n', b'\r'].contains(&byte));
            self.position += usize::from(!self.rest().is_empty());
        }
    }
}

fn is_classic_word_byte(byte: u8) -> bool {
    is_word_byte(byte) || byte == b'$'
}
