//! Ranges of ordinal values, and the arithmetic that shows a check to be needless.

use crate::program::IntegerType;

/// The values `low..=high`. Arithmetic saturates far beyond any Pascal integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i128,
    pub high: i128,
}

impl Interval {
    pub const INT32: Interval = Interval::new(i32::MIN as i128, i32::MAX as i128);
    pub const INT64: Interval = Interval::new(i64::MIN as i128, i64::MAX as i128);
    pub const BOOLEAN: Interval = Interval::new(0, 1);
    pub const BYTE: Interval = Interval::new(0, 255);
    pub const EMPTY: Interval = Interval::new(0, -1);

    pub const fn new(low: i128, high: i128) -> Interval {
        Interval { low, high }
    }

    pub const fn point(value: i128) -> Interval {
        Interval::new(value, value)
    }

    pub fn contains(self, value: i128) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn is_within(self, outer: Interval) -> bool {
        outer.low <= self.low && self.high <= outer.high
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    pub fn count(self) -> i128 {
        self.high - self.low + 1
    }

    pub fn hull(self, other: Interval) -> Interval {
        Interval::new(self.low.min(other.low), self.high.max(other.high))
    }

    pub fn intersection(self, other: Interval) -> Interval {
        Interval::new(self.low.max(other.low), self.high.min(other.high))
    }

    /// What is left once a check has confined the values to `limits`.
    pub fn confined_to(self, limits: Interval) -> Interval {
        Some(self.intersection(limits))
            .filter(|left| !left.is_empty())
            .unwrap_or(limits)
    }

    /// What is left once the values have wrapped around into `bounds`.
    pub fn wrapped_to(self, bounds: Interval) -> Interval {
        match self {
            _ if self.is_within(bounds) => self,
            Interval { low, high } if low == high => {
                Interval::point((low - bounds.low).rem_euclid(bounds.count()) + bounds.low)
            }
            _ => bounds,
        }
    }

    pub fn negated(self) -> Interval {
        Interval::new(self.high.saturating_neg(), self.low.saturating_neg())
    }

    pub fn magnitude(self) -> Interval {
        let both = self.hull(self.negated());
        Interval::new(self.low.max(self.high.saturating_neg()).max(0), both.high)
    }

    pub fn plus(self, other: Interval) -> Interval {
        Interval::new(
            self.low.saturating_add(other.low),
            self.high.saturating_add(other.high),
        )
    }

    pub fn minus(self, other: Interval) -> Interval {
        self.plus(other.negated())
    }

    pub fn times(self, other: Interval) -> Interval {
        self.corners(other, i128::saturating_mul)
    }

    /// The quotients, truncated towards zero.
    pub fn divided_by(self, divisor: Interval) -> Interval {
        if divisor.contains(0) {
            let negated = if divisor.low < 0 {
                self.negated()
            } else {
                self
            };
            self.hull(negated).hull(Interval::point(0))
        } else {
            self.corners(divisor, i128::saturating_div)
        }
    }

    /// The remainders that take the sign of the dividend, as in C and Turbo Pascal.
    pub fn remainder(self, divisor: Interval) -> Interval {
        if self.low == self.high && divisor.low == divisor.high && divisor.low != 0 {
            return Interval::point(self.low % divisor.low);
        }
        let limit = (divisor.magnitude().high - 1).max(0);
        Interval::new(self.low.clamp(-limit, 0), self.high.clamp(0, limit))
    }

    /// The values of ISO's `mod`, which are never negative (6.7.2.2).
    pub fn modulo(self, divisor: Interval) -> Interval {
        let limit = (divisor.high - 1).max(0);
        Interval::new(
            0,
            if self.low >= 0 {
                self.high.min(limit)
            } else {
                limit
            },
        )
    }

    /// All values that have no more significant bits than those of either range.
    pub fn any_bits_of(self, other: Interval) -> Interval {
        let both = self.hull(other);
        let widest = both.high.max(-(both.low + 1)).max(0);
        let mask = (widest as u128 + 1).next_power_of_two() as i128 - 1;
        Interval::new(if both.low < 0 { -mask - 1 } else { 0 }, mask)
    }

    fn corners(self, other: Interval, apply: fn(i128, i128) -> i128) -> Interval {
        let edge =
            |a| Interval::point(apply(a, other.low)).hull(Interval::point(apply(a, other.high)));
        edge(self.low).hull(edge(self.high))
    }
}

impl From<(i128, i128)> for Interval {
    fn from((low, high): (i128, i128)) -> Interval {
        Interval::new(low, high)
    }
}

impl From<IntegerType> for Interval {
    fn from(integer: IntegerType) -> Interval {
        integer.bounds().into()
    }
}

#[cfg(test)]
mod tests {
    use super::Interval;

    #[test]
    fn every_result_lies_in_its_interval() {
        let small = || (-5..=5).flat_map(|low| (low..=5).map(move |high| Interval::new(low, high)));
        for (a, b) in small().flat_map(|a| small().map(move |b| (a, b))) {
            for (x, y) in (a.low..=a.high).flat_map(|x| (b.low..=b.high).map(move |y| (x, y))) {
                assert!(a.plus(b).contains(x + y) && a.minus(b).contains(x - y));
                assert!(a.times(b).contains(x * y) && a.magnitude().contains(x.abs()));
                assert!(
                    [x & y, x | y, x ^ y]
                        .iter()
                        .all(|&bits| a.any_bits_of(b).contains(bits))
                );
                assert!(
                    y == 0 || a.divided_by(b).contains(x / y) && a.remainder(b).contains(x % y)
                );
                assert!(y <= 0 || a.modulo(b).contains(x.rem_euclid(y)));
            }
        }
    }
}
