//! Integer expressions, which come as close to overflow as their intervals allow.

use std::fmt;

use super::place::Access;
use super::types::{STRING, Type};
use super::{Generator, Order};

pub const MAXINT: i64 = i32::MAX as i64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Range {
    pub low: i64,
    pub high: i64,
}

pub struct Integer {
    /// A factor: anything else is in parentheses.
    pub text: String,
    pub range: Range,
}

impl Range {
    pub const INTEGER: Self = Self {
        low: -MAXINT,
        high: MAXINT,
    };

    pub fn contains(self, other: Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    pub fn hull(self, other: Self) -> Self {
        (self.low.min(other.low), self.high.max(other.high)).into()
    }

    fn magnitude(self) -> i64 {
        self.low.abs().max(self.high.abs())
    }

    /// The results of an operation that has its extremes at the corners.
    fn combine(self, other: Self, operation: fn(i64, i64) -> i64) -> Self {
        let with = |a| {
            let (x, y) = (operation(a, other.low), operation(a, other.high));
            Self::from((x.min(y), x.max(y)))
        };
        with(self.low).hull(with(self.high))
    }
}

impl From<(i64, i64)> for Range {
    fn from((low, high): (i64, i64)) -> Self {
        Self { low, high }
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}..{}", self.low, self.high)
    }
}

impl Integer {
    fn new(text: String, range: impl Into<Range>) -> Self {
        let range = range.into();
        Self { text, range }
    }

    pub fn constant(value: i64) -> Self {
        let text = match value {
            ..0 => format!("({value})"),
            _ => value.to_string(),
        };
        Self::new(text, (value, value))
    }

    fn apply(&self, operator: &str, right: &Self, operation: fn(i64, i64) -> i64) -> Self {
        Self::new(
            format!("({} {operator} {})", self.text, right.text),
            self.range.combine(right.range, operation),
        )
    }

    fn over(&self, divisor: &Self) -> Self {
        self.apply("div", divisor, |a, b| a / b)
    }

    fn absolute(&self) -> Self {
        Self::new(format!("abs({})", self.text), (0, self.range.magnitude()))
    }
}

impl Generator<'_> {
    /// A value in the range, often one at an edge of it or of a machine type.
    pub fn number_in(&mut self, range: Range) -> i64 {
        let value = match self.dice.below(6) {
            0 => range.low + self.dice.between(0, 1),
            1 => range.high - self.dice.between(0, 1),
            2 => (1 << self.dice.pick(&[5, 6, 7, 8, 15, 16])) - self.dice.between(0, 1),
            3 => self.dice.between(range.low, range.high),
            _ => self.dice.between(-9, 20),
        };
        value.clamp(range.low, range.high)
    }

    pub fn integer_in(&mut self, range: Range, depth: usize) -> Integer {
        let value = self.integer(depth);
        self.fit(value, range)
    }

    pub fn integer(&mut self, depth: usize) -> Integer {
        let Some(inner) = depth.checked_sub(1) else {
            return self.integer_operand(0);
        };
        match self.dice.below(if self.turbo { 18 } else { 14 }) {
            0..=3 => self.arithmetic(inner),
            4 => {
                let dividend = self.integer(inner);
                let divisors = self.dice.pick(&[(1, 9), (1, MAXINT), (-300, -1)]);
                dividend.over(&self.divisor(divisors.into(), inner))
            }
            5 => {
                let dividend = self.integer(inner);
                let moduli = self.dice.pick(&[(1, 9), (1, 256), (1, MAXINT)]);
                let modulus = self.divisor(moduli.into(), inner);
                self.modulo(&dividend, &modulus)
            }
            6 => self.unary(inner),
            7 => Integer::new(format!("ord({})", self.boolean(inner)), (0, 1)),
            8..=10 => {
                let call = self.function_call(inner, &|kind| matches!(kind, Type::Integer(_)));
                match call.map(|(text, of)| (text, self.kind(of))) {
                    Some((text, Type::Integer(range))) => Integer::new(text, range),
                    _ => self.arithmetic(inner),
                }
            }
            11..=13 => self.integer_operand(depth),
            _ => self.turbo_integer(inner),
        }
    }

    fn integer_operand(&mut self, depth: usize) -> Integer {
        let integral = |_, kind: &Type| matches!(kind, Type::Integer(_));
        if self.dice.percent(75)
            && let Some(place) = self.place(Access::Read, depth, &integral)
            && let Type::Integer(declared) = self.kind(place.of)
        {
            let range = place.counts.unwrap_or(declared);
            return Integer::new(self.read(place), range);
        }
        Integer::constant(self.number_in(Range::INTEGER))
    }

    fn divisor(&mut self, range: Range, depth: usize) -> Integer {
        if self.dice.percent(50) {
            Integer::constant(self.number_in(range))
        } else {
            self.integer_in(range, depth)
        }
    }

    fn arithmetic(&mut self, depth: usize) -> Integer {
        let (mut left, mut right) = (self.integer(depth), self.integer(depth));
        let operator = self.dice.below(3);
        loop {
            let (result, step) = match operator {
                0 => (left.apply("+", &right, |a, b| a + b), 2),
                1 => (left.apply("-", &right, |a, b| a - b), 2),
                _ => (left.apply("*", &right, |a, b| a * b), 46341),
            };
            if Range::INTEGER.contains(result.range) {
                return result;
            }
            let larger = if left.range.magnitude() > right.range.magnitude() {
                &mut left
            } else {
                &mut right
            };
            let step = Integer::constant(step);
            *larger = if step.range.high > 2 && larger.range.magnitude() > MAXINT / 2 {
                self.modulo(larger, &step)
            } else {
                larger.over(&Integer::constant(2 + step.range.high / 200))
            };
        }
    }

    fn unary(&mut self, depth: usize) -> Integer {
        match self.dice.below(6) {
            0 => self.integer(depth).absolute(),
            1 => {
                let Integer { text, range } = self.integer(depth);
                Integer::new(format!("(-{text})"), (-range.high, -range.low))
            }
            2 => {
                // Turbo's Sqr of a 16-bit value has 16 bits.
                let root = if self.turbo { 181 } else { 46340 };
                let Integer { text, range } = self.integer_in((-root, root).into(), depth);
                Integer::new(format!("sqr({text})"), (0, range.magnitude().pow(2)))
            }
            3 => {
                let Integer { text, range } = self.integer(depth);
                Integer::new(format!("trunc({text} / 4)"), range.hull((0, 0).into()))
            }
            _ => Integer::new(format!("ord({})", self.character(depth)), (0, 255)),
        }
    }

    fn turbo_integer(&mut self, depth: usize) -> Integer {
        match self.dice.below(6) {
            0 | 1 => {
                let (name, range) = self.dice.pick(&[
                    ("Byte", (0, 255)),
                    ("ShortInt", (-128, 127)),
                    ("Word", (0, 65535)),
                    ("Integer", (-32768, 32767)),
                ]);
                Integer::new(format!("{name}({})", self.integer(depth).text), range)
            }
            2 => {
                let bits = self.dice.pick(&[255, 65535, MAXINT]);
                let left = self.integer_in((0, bits).into(), depth).text;
                let right = self.integer_in((0, bits).into(), depth).text;
                let operator = self.dice.pick(&["and", "or", "xor"]);
                Integer::new(format!("({left} {operator} {right})"), (0, bits))
            }
            3 => {
                let value = self.integer_in((0, 65535).into(), depth);
                let count = self.integer_in((0, 15).into(), depth);
                if self.dice.percent(50) {
                    value.apply("shl", &count, |a, b| a << b)
                } else {
                    value.apply("shr", &count, |a, b| a >> b)
                }
            }
            4 => Integer::new(format!("Length({})", self.string(depth)), (0, 255)),
            _ => {
                let (part, whole) = (self.character(depth), self.string(depth));
                let whole = self.settle(STRING, whole);
                Integer::new(format!("Pos({part}, {whole})"), (0, 255))
            }
        }
    }

    /// The value if it is sure to be in the range, and otherwise one made from it that is.
    fn fit(&mut self, value: Integer, range: Range) -> Integer {
        if range.contains(value.range) {
            return value;
        }
        if value.text == Integer::constant(value.range.low).text {
            return Integer::constant(self.number_in(range));
        }
        let natural = if self.turbo && value.range.low < 0 {
            value.absolute()
        } else {
            value
        };
        let count = (range.high - range.low + 1).min(MAXINT);
        let offset = self.modulo(&natural, &Integer::constant(count));
        match range.low {
            0 => offset,
            low => offset.apply("+", &Integer::constant(low), |a, b| a + b),
        }
    }

    fn modulo(&self, dividend: &Integer, modulus: &Integer) -> Integer {
        let (left, right, most) = (&dividend.text, &modulus.text, modulus.range.high - 1);
        let signed = self.turbo && dividend.range.low < 0;
        // Spelled another way there, so that a fault in mod cannot cancel out.
        let text = if self.order == Order::Sequenced {
            format!("modulo({left}, {right})")
        } else {
            format!("({left} mod {right})")
        };
        Integer::new(text, (if signed { -most } else { 0 }, most))
    }
}
