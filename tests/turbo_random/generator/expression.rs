//! Integer expressions and conditions, with the values that Turbo Pascal gives them.

use super::Generator;
use super::place::Place;
use super::types::{INTEGERS, Kind};
use super::width::Width;

pub struct Number {
    pub text: String,
    pub value: i64,
    pub width: Width,
}

impl Number {
    fn new(text: String, width: Width, value: i64) -> Self {
        Self {
            text,
            value: width.wrap(value),
            width,
        }
    }

    fn constant(text: String, value: i64) -> Self {
        Self::new(text, Width::holding(value, value), value)
    }
}

impl Generator {
    /// A constant of a type, often near a limit of some type.
    pub fn literal(&mut self, width: Width) -> Number {
        let value = width.wrap(match self.dice.below(4) {
            0 => self.dice.between(-3, 20),
            1 => {
                self.dice
                    .pick(&[127, 255, 32767, 65535, -128, -32768, 0x7FFF_FFFF])
                    + self.dice.between(-1, 1)
            }
            _ => self.dice.between(0, u32::MAX.into()),
        });
        let is_hexadecimal = self.dice.percent(20);
        let text = match value {
            -0x8000_0000 => "(-2147483647 - 1)".to_owned(),
            _ if is_hexadecimal => format!("${:X}", value as u32),
            ..0 => format!("({value})"),
            _ => value.to_string(),
        };
        Number::constant(text, value)
    }

    /// The value of an ordinal variable, if it has one.
    pub fn integer_in(&self, place: &Place) -> Option<Number> {
        let ordinal = format!("Ord({})", place.text);
        let (text, width, limit) = match self.types[place.ty].kind {
            Kind::Integer(width) => (place.text.clone(), width, i64::MAX),
            Kind::Char => (ordinal, Width::Byte, i64::MAX),
            Kind::Enumeration { count } => (format!("Byte({ordinal})"), Width::Byte, count),
            _ => return None,
        };
        let value = self.memory.integer(place.address, width)?;
        (value < limit).then(|| Number::new(text, width, value))
    }

    /// An expression that is not constant, since Turbo folds constants in 32 bits.
    pub fn number(&mut self, depth: usize) -> Option<Number> {
        if depth == 0 {
            let place = self.place_where(|this, place| this.integer_in(place).is_some())?;
            return self.integer_in(&place);
        }
        let operand = self.number(depth - 1)?;
        match self.dice.below(10) {
            0 => Some(self.cast(&operand)),
            1 | 2 => self.unary(&operand),
            3 | 4 => self.shift(&operand),
            _ => {
                let other = self.second_operand(depth)?;
                if self.dice.percent(50) {
                    self.binary(&operand, &other)
                } else {
                    self.binary(&other, &operand)
                }
            }
        }
    }

    fn second_operand(&mut self, depth: usize) -> Option<Number> {
        if self.dice.percent(35) {
            let (_, width) = self.integer_type();
            return Some(self.literal(width));
        }
        let depth = self.dice.below(depth);
        self.number(depth)
    }

    fn integer_type(&mut self) -> (String, Width) {
        let ty = &self.types[self.dice.below(INTEGERS.end)];
        let Kind::Integer(width) = ty.kind else {
            unreachable!("the integers come first")
        };
        (ty.name.clone(), width)
    }

    fn cast(&mut self, operand: &Number) -> Number {
        let (name, width) = self.integer_type();
        Number::new(format!("{name}({})", operand.text), width, operand.value)
    }

    fn unary(&mut self, operand: &Number) -> Option<Number> {
        let Number { text, value, width } = operand;
        let signed = width.common(Width::Integer);
        let (text, width, value) = match self.dice.below(7) {
            0 => (format!("(-{text})"), signed, -value),
            1 => (format!("(not {text})"), *width, !value),
            2 => (format!("Abs({text})"), signed, value.abs()),
            3 => (format!("Sqr({text})"), signed, value * value),
            4 => (format!("Lo({text})"), Width::Byte, *value),
            5 => (format!("Hi({text})"), Width::Byte, value >> 8),
            _ => (
                format!("Swap({text})"),
                Width::Word,
                (*value as u16).swap_bytes().into(),
            ),
        };
        Some(Number::new(text, width, value))
    }

    fn shift(&mut self, operand: &Number) -> Option<Number> {
        let count = if self.dice.percent(70) {
            let count = self.dice.below(8 * operand.width.promoted().size());
            Number::constant(count.to_string(), count as i64)
        } else {
            let count = self.number(0)?;
            Number::new(
                format!("({} and 15)", count.text),
                count.width,
                count.value & 15,
            )
        };
        let width = operand.width.common(count.width).promoted();
        let (operator, value) = if self.dice.percent(50) {
            ("shl", operand.value << count.value)
        } else {
            ("shr", width.unsigned(operand.value) >> count.value)
        };
        Some(Number::new(
            format!("({} {operator} {})", operand.text, count.text),
            width,
            value,
        ))
    }

    fn binary(&mut self, left: &Number, right: &Number) -> Option<Number> {
        let common = left.width.common(right.width);
        let wide = common.promoted();
        let (a, b) = (wide.wrap(left.value), wide.wrap(right.value));
        let can_divide = b != 0 && wide.wrap(a / b) == a / b;
        let (operator, width, value) = match self.dice.below(10) {
            0 => ("and", common, a & b),
            1 => ("or", common, a | b),
            2 => ("xor", common, a ^ b),
            3 if can_divide => ("div", wide, a / b),
            4 if can_divide => ("mod", wide, a % b),
            5 | 6 => ("+", wide, a + b),
            7 | 8 => ("*", wide, a * b),
            _ => ("-", wide, a - b),
        };
        Some(Number::new(
            format!("({} {operator} {})", left.text, right.text),
            width,
            value,
        ))
    }

    pub fn condition(&mut self) -> Option<(String, bool)> {
        let (comparison, holds) = self.comparison()?;
        let Some(flag) = self.place_where(|this, place| this.truth_in(place).is_some()) else {
            return Some((comparison, holds));
        };
        let (truth, flag) = (self.truth_in(&flag)?, flag.text);
        Some(match self.dice.below(5) {
            0 => (flag, truth),
            1 => (format!("not {flag}"), !truth),
            2 => (format!("{flag} and ({comparison})"), truth && holds),
            3 => (format!("({comparison}) or {flag}"), truth || holds),
            _ => (comparison, holds),
        })
    }

    /// Any byte but zero is true.
    pub fn truth_in(&self, place: &Place) -> Option<bool> {
        (self.types[place.ty].kind == Kind::Boolean).then_some(())?;
        Some(self.memory.integer(place.address, Width::Byte)? != 0)
    }

    pub fn comparison(&mut self) -> Option<(String, bool)> {
        let (left, right) = (self.number(1)?, self.second_operand(2)?);
        let width = left.width.common(right.width);
        let (a, b) = (width.wrap(left.value), width.wrap(right.value));
        let (operator, holds) =
            self.dice
                .pick(&[("<", a < b), (">=", a >= b), (">", a > b), ("<>", a != b)]);
        Some((format!("{} {operator} {}", left.text, right.text), holds))
    }
}
