//! The sizes that types have under Turbo Pascal, which is what `SizeOf` gives. Nothing is padded.

use super::{FieldList, Precision, Program, TypeId, TypeKind};

pub const REAL_SIZE: u64 = 6;
pub const POINTER_SIZE: u64 = 4;
/// From an object to its table of methods.
pub const TABLE_LINK: u64 = 2;
/// Of the name in a `SearchRec`.
pub const DOS_NAME_CAPACITY: u8 = 12;
pub const FILE_SIZE: u64 = 128;
/// With its buffer.
pub const TEXT_SIZE: u64 = 256;

impl Program {
    /// In the other dialects, it is the size in C.
    pub fn turbo_size(&self, ty: TypeId) -> u64 {
        self.turbo_sizes[ty.0 as usize]
    }

    /// Works that out from the sizes of its components.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn measure_as_turbo(&self, ty: TypeId) -> u64 {
        match &self[ty].kind {
            _ if !self.rules.keeps_turbo_layouts || self.stays_natural(ty) => self.size_of(ty),
            TypeKind::Alias(target) => self.turbo_size(*target),
            TypeKind::Real(Precision::Real) if !self.rules.has_short_reals => self.size_of(ty),
            TypeKind::Real(Precision::Real) => REAL_SIZE,
            TypeKind::Real(Precision::Extended) => 10,
            TypeKind::Real(Precision::Comp) => 8,
            TypeKind::Set { base, .. } => {
                let (low, high) = base.and_then(|it| self.bounds(it)).unwrap_or_default();
                (high.min(255) / 8 - low.max(0) / 8 + 1).max(1) as u64
            }
            TypeKind::Array { index, element, .. } => {
                let count = u64::try_from(self.interval(*index).count()).unwrap_or(u64::MAX);
                self.turbo_size(*element).saturating_mul(count)
            }
            TypeKind::Record(record) => {
                let inherited = self.parent_object(ty).map_or(0, |it| self.turbo_size(it));
                let link = u64::from(self.table_root(ty) == Some(ty)) * TABLE_LINK;
                (inherited + self.turbo_fields_size(&record.fields) + link)
                    .max(self.least_record_size())
            }
            TypeKind::Text => TEXT_SIZE,
            TypeKind::File { .. } => FILE_SIZE,
            TypeKind::Pointer(_) | TypeKind::Routine(_) if self.has_first_format() => {
                self.size_of(ty)
            }
            TypeKind::Pointer(_) | TypeKind::Routine(_) => POINTER_SIZE,
            TypeKind::Real(Precision::Single | Precision::Double)
            | TypeKind::Integer(_)
            | TypeKind::Boolean
            | TypeKind::Char
            | TypeKind::Enum(_)
            | TypeKind::Subrange { .. }
            | TypeKind::CharString(_)
            | TypeKind::String { .. }
            | TypeKind::Conformant { .. }
            | TypeKind::Untyped
            | TypeKind::Invalid => self.size_of(ty),
        }
    }

    fn turbo_fields_size(&self, fields: &FieldList) -> u64 {
        let tag = fields.variants.as_ref().and_then(|part| part.tag);
        let fixed = fields.fixed.iter().copied().chain(tag);
        let variants = fields.variants.iter().flat_map(|part| &part.variants);
        let largest = variants.map(|it| self.turbo_fields_size(&it.fields)).max();
        fixed.map(|id| self.turbo_size(self[id].ty)).sum::<u64>() + largest.unwrap_or(0)
    }
}
