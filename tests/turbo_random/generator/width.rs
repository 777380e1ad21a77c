//! Turbo Pascal's integer types, and the type in which it does an operation.

#[derive(Clone, Copy, PartialEq)]
pub enum Width {
    /// A constant in 0..127, which suits `ShortInt` and `Byte` alike.
    Bits7,
    ShortInt,
    Byte,
    /// A constant in 256..32767, or the result of arithmetic on bytes. It suits `Integer` and
    /// `Word` alike, and by itself it is an `Integer`.
    Bits15,
    Integer,
    Word,
    LongInt,
}

impl Width {
    pub fn size(self) -> usize {
        match self {
            Self::Bits7 | Self::ShortInt | Self::Byte => 1,
            Self::Bits15 | Self::Integer | Self::Word => 2,
            Self::LongInt => 4,
        }
    }

    pub fn range(self) -> (i64, i64) {
        match self {
            Self::Bits7 => (0, 127),
            Self::ShortInt => (-128, 127),
            Self::Byte => (0, 255),
            Self::Bits15 => (0, 32767),
            Self::Integer => (-32768, 32767),
            Self::Word => (0, 65535),
            Self::LongInt => (i32::MIN.into(), i32::MAX.into()),
        }
    }

    /// The first type that holds a range.
    pub fn holding(low: i64, high: i64) -> Self {
        [
            Self::Bits7,
            Self::ShortInt,
            Self::Byte,
            Self::Bits15,
            Self::Integer,
            Self::Word,
        ]
        .into_iter()
        .find(|width| width.range().0 <= low && high <= width.range().1)
        .unwrap_or(Self::LongInt)
    }

    pub fn common(self, other: Self) -> Self {
        let (one, other) = (self.range(), other.range());
        Self::holding(one.0.min(other.0), one.1.max(other.1))
    }

    /// Arithmetic has at least 16 bits.
    pub fn promoted(self) -> Self {
        self.common(Self::Bits15)
    }

    /// What the low bits of a value mean in this type.
    pub fn wrap(self, value: i64) -> i64 {
        match self {
            Self::Bits7 | Self::ShortInt => (value as i8).into(),
            Self::Byte => (value as u8).into(),
            Self::Bits15 | Self::Integer => (value as i16).into(),
            Self::Word => (value as u16).into(),
            Self::LongInt => (value as i32).into(),
        }
    }

    pub fn unsigned(self, value: i64) -> i64 {
        value & ((1 << (8 * self.size())) - 1)
    }
}
