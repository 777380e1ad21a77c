//! Numbers (6.1.5).

use super::{Lexer, Outcome, ascii, is_word_byte};
use crate::diagnostics::{Extension, SyntaxError};
use crate::syntax::ast::Radix;
use crate::syntax::token::{Kind, Literal};

impl Lexer<'_> {
    pub(super) fn number(&mut self) -> Outcome {
        if let Some((digits, radix)) = self.suffixed_digits() {
            self.position += digits + 1;
            self.uses(Extension::NumberWithRadix);
            return self.integer(self.start..self.start + digits, radix);
        }
        let digits = self.skip_while(|byte| byte.is_ascii_digit());
        if let (Ok(radix @ 2..=36), [b'#', ..], false) =
            (ascii(digits).parse(), self.rest(), self.is_turbo())
        {
            return self.prefixed_number(radix);
        }
        let is_real = self.fraction() | self.scale_factor()?;
        // 6.1.8: a separator stands between a number and a word.
        if self.rest().first().copied().is_some_and(is_word_byte) {
            self.uses(Extension::UnseparatedNumber);
        }
        if is_real {
            self.real()
        } else {
            self.integer(self.start..self.position, 10)
        }
    }

    /// The digits after one character: `$FF`, `%101`, `&17`, and the `#FF` of `16#FF`.
    pub(super) fn prefixed_number(&mut self, radix: u32) -> Outcome {
        self.position += 1;
        let digits = self.skip_while(|byte| char::from(byte).is_digit(radix));
        self.uses(Extension::NumberWithRadix);
        self.integer(self.position - digits.len()..self.position, radix)
    }

    /// The number of digits, and the radix, of `17B` or `0FFH`.
    fn suffixed_digits(&self) -> Option<(usize, u32)> {
        let length = self
            .rest()
            .iter()
            .take_while(|&&byte| is_word_byte(byte))
            .count();
        let (suffix, digits) = self.rest()[..length].split_last()?;
        let radix = match suffix.to_ascii_lowercase() {
            b'b' => 8,
            b'h' => 16,
            _ => return None,
        };
        let is_number = digits
            .iter()
            .all(|&digit| char::from(digit).is_digit(radix));
        (is_number && !self.is_turbo()).then_some((digits.len(), radix))
    }

    fn fraction(&mut self) -> bool {
        match *self.rest() {
            [b'.', b'0'..=b'9', ..] => self.position += 1,
            [b'.', b'.', ..] => return false,
            [b'.', b')', ..] if !self.is_turbo() || self.open_digraphs > 0 => return false,
            [b'.', ..] => {
                self.position += 1;
                self.uses(Extension::RealWithoutFraction);
            }
            _ => return false,
        }
        self.skip_while(|byte| byte.is_ascii_digit());
        true
    }

    fn scale_factor(&mut self) -> Outcome<bool> {
        self.position += match *self.rest() {
            [b'e' | b'E', b'0'..=b'9', ..] => 1,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
            [b'e' | b'E', next, ..] if !is_word_byte(next) => {
                self.position += 1;
                return Err(self.error(SyntaxError::NoScaleFactor));
            }
            _ => return Ok(false),
        };
        self.skip_while(|byte| byte.is_ascii_digit());
        Ok(true)
    }

    fn real(&mut self) -> Outcome {
        let text = ascii(&self.bytes[self.start..self.position]);
        let value = text.parse::<f64>().ok();
        let value = value.filter(|it| it.is_finite() || self.is_turbo() && fits_extended(text));
        let value = value.ok_or_else(|| self.error(SyntaxError::RealTooLarge))?;
        self.push_literal(Kind::Real, Literal::Real(value));
        Ok(())
    }

    fn integer(&mut self, digits: std::ops::Range<usize>, radix: u32) -> Outcome {
        if digits.is_empty() {
            return Err(self.error(SyntaxError::NoDigits));
        }
        let value = u64::from_str_radix(ascii(&self.bytes[digits]), radix);
        let value = value.map_err(|_| self.error(SyntaxError::IntegerTooLarge))?;
        let radix = match radix {
            2 => Radix::Binary,
            8 => Radix::Octal,
            16 => Radix::Hexadecimal,
            _ => Radix::Decimal,
        };
        self.push_literal(Kind::Integer, Literal::Integer(value, radix));
        Ok(())
    }
}

/// Whether a number that is too large for a `double` is at most 1.18e4932.
fn fits_extended(text: &str) -> bool {
    let (digits, scale) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let parts = digits.parse::<f64>().ok().zip(scale.parse::<f64>().ok());
    parts.is_some_and(|(digits, scale)| digits.log10() + scale < 4_932.075_448_958)
}
