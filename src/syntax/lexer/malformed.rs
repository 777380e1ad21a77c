//! Where a malformed token ends, so that the tokens after it can be read.

use super::{Lexer, Outcome, is_word_byte};
use crate::diagnostics::{Report, SourceError};
use crate::limits::MAX_SYNTAX_ERRORS;
use crate::syntax::token::{Kind, Value};

/// A line may have several, which make one error.
const MOST_MALFORMED: usize = 8 * MAX_SYNTAX_ERRORS;

/// What is more likely to follow a string than to end one.
const AFTER_STRING: [&str; 11] = [
    ")", "]", ";", ",", ":", " then", " do", " of", " begin", " end", " else",
];

impl Lexer<'_> {
    pub(super) fn pass_malformed(&mut self, error: Box<Report>) -> Outcome {
        let text = &self.bytes[self.start..self.position];
        if self.malformed.len() == MOST_MALFORMED {
            return Err(Box::new(SourceError::TooManySyntaxErrors.at(error.span)));
        } else if self.rest().is_empty() && text[0].is_ascii_alphabetic() {
            // Machine code has taken the rest of the text.
            return Err(error);
        } else if error.is_unclosed_string() {
            self.position = self.start + without_closers(text).len().max(1);
        } else if !text.is_ascii() {
            self.skip_while(|byte| is_word_byte(byte) || !byte.is_ascii());
        }
        self.push(Kind::Malformed, Value::None);
        self.malformed.push(*error);
        Ok(())
    }
}

fn without_closers(mut line: &[u8]) -> &[u8] {
    loop {
        line = line.trim_ascii_end();
        let start_of = |closer: &&str| {
            let start = line.len().checked_sub(closer.len())?;
            (line[start..].eq_ignore_ascii_case(closer.as_bytes())).then_some(start)
        };
        match AFTER_STRING.iter().find_map(start_of) {
            Some(start) => line = &line[..start],
            None => return line,
        }
    }
}
