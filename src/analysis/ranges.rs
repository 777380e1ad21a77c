//! The values that the variables of a type can have.

use super::Interval;
use crate::dialect::{EnumStorage, OrdinalModel, SetModel};
use crate::program::{IntegerType, Program, TypeId, TypeKind};

/// A range of members that is wider than this has no base type behind it.
const WIDEST_BASE_TYPE: i128 = 1 << 15;

impl Program {
    /// What a variable of type `ty` is taken to hold. Turbo Pascal does not keep to subranges.
    pub fn trusted(&self, ty: TypeId) -> Interval {
        match self.rules.ordinals {
            OrdinalModel::Wrapping => self.held_by(ty),
            OrdinalModel::Bounded => self.interval(ty),
        }
    }

    /// What the storage of `ty` can hold.
    pub fn held_by(&self, ty: TypeId) -> Interval {
        match self.kind(self.host(ty)) {
            TypeKind::Boolean => Interval::BOOLEAN,
            _ if self.is_c_enum(ty) => Interval::new(0, Interval::INT32.high),
            _ => self.storage(ty).map_or(Interval::INT64, Interval::from),
        }
    }

    /// Whether the values of `ty` are stored in an `enum`, whose size C compilers choose.
    pub fn is_c_enum(&self, ty: TypeId) -> bool {
        self.rules.enum_storage == EnumStorage::Enum
            && matches!(self.kind(self.host(ty)), TypeKind::Enum(_))
    }

    /// The integer type in which an operation with a result of type `ty` is evaluated.
    pub fn evaluation_type(&self, ty: TypeId) -> IntegerType {
        self.storage(self.host(ty)).unwrap_or(IntegerType::INT64)
    }

    /// The members that a set of this type can have.
    pub fn base_interval(&self, set: TypeId) -> Interval {
        match *self.kind(set) {
            TypeKind::Set {
                base: Some(base), ..
            } => self.possible_members(self.interval(base)),
            _ => Interval::point(0),
        }
    }

    /// Those of `values` that a set can have. Turbo Pascal's hold only 0..255.
    pub fn possible_members(&self, values: Interval) -> Interval {
        match self.rules.sets {
            SetModel::Bytes if values.count() > WIDEST_BASE_TYPE => Interval::BYTE,
            SetModel::Bytes | SetModel::Ranged => values,
        }
    }

    /// The values that the first and the last index of an array or a string can have.
    pub fn index_limits(&self, array: TypeId) -> [Interval; 2] {
        let fixed = |low, high| [low, high].map(Interval::point);
        match *self.kind(array) {
            TypeKind::Array { index, .. } => {
                let Interval { low, high } = self.interval(index);
                fixed(low, high)
            }
            TypeKind::Conformant { low, high, .. } => [low, Some(high)]
                .map(|bound| bound.map_or(Interval::point(0), |id| self.trusted(self[id].ty))),
            TypeKind::CharString(length) => fixed(1, length.into()),
            TypeKind::String { capacity, .. } => fixed(0, capacity.into()),
            _ => fixed(0, 0),
        }
    }

    /// The indices that every array of this type has.
    pub fn certain_indices(&self, array: TypeId) -> Interval {
        let [low, high] = self.index_limits(array);
        Interval::new(low.high, high.low)
    }

    /// Whether the array's first index is zero, so that Turbo Pascal takes it for a C string.
    pub fn starts_at_zero(&self, array: TypeId) -> bool {
        self.index_limits(array)[0] == Interval::point(0)
    }
}
