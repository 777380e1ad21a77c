//! The sizes that types have in C, where pointers have 64 bits.

use super::{
    FieldList, IntegerType, Layout, Precision, Program, Record, TABLE_LINK, TypeId, TypeKind,
    Variant, VariantPart,
};
use crate::dialect::EnumStorage;

/// A size and an alignment, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    pub size: u64,
    pub align: u64,
}

const POINTER: Extent = Extent::scalar(8);
const FILE: Extent = Extent { size: 24, align: 8 };
const NOTHING: Extent = Extent::bytes(0);

impl Extent {
    const fn scalar(size: u64) -> Extent {
        Extent { size, align: size }
    }

    const fn bytes(size: u64) -> Extent {
        Extent { size, align: 1 }
    }

    fn followed_by(self, next: Extent) -> Extent {
        Extent {
            size: self.size.next_multiple_of(next.align) + next.size,
            align: self.align.max(next.align),
        }
    }

    fn overlaid_with(self, other: Extent) -> Extent {
        Extent {
            size: self.size.max(other.size),
            align: self.align.max(other.align),
        }
    }

    fn padded(self) -> Extent {
        Extent {
            size: self.size.next_multiple_of(self.align),
            ..self
        }
    }
}

impl Program {
    pub fn size_of(&self, ty: TypeId) -> u64 {
        self.extents[ty.0 as usize].size
    }

    pub fn align_of(&self, ty: TypeId) -> u64 {
        self.extents[ty.0 as usize].align
    }

    /// The C integer type that stores an ordinal type.
    pub fn storage(&self, ty: TypeId) -> Option<IntegerType> {
        let unsigned = |bits| IntegerType {
            bits,
            signed: false,
        };
        Some(match (self.kind(ty), self.kind(self.host(ty))) {
            (TypeKind::Integer(integer), _) => *integer,
            (_, TypeKind::Boolean | TypeKind::Char) => unsigned(8),
            (_, TypeKind::Enum(_)) if self.rules.enum_storage == EnumStorage::Enum => unsigned(32),
            (_, TypeKind::Enum(members)) => IntegerType::holding(0, members.len() as i128 - 1),
            _ => {
                let (low, high) = self.bounds(ty)?;
                IntegerType::holding(low, high)
            }
        })
    }

    /// Works out the extent of `ty` from those of its components.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn measure(&self, ty: TypeId) -> Extent {
        if let Some(integer) = self.storage(ty) {
            return Extent::scalar(u64::from(integer.bits / 8));
        }
        match &self[ty].kind {
            TypeKind::Alias(target) => self.component_extent(*target, Layout::Natural),
            TypeKind::Real(Precision::Single) => Extent::scalar(4),
            TypeKind::Real(Precision::Real | Precision::Double) => Extent::scalar(8),
            TypeKind::Real(Precision::Extended | Precision::Comp) => Extent::scalar(16),
            TypeKind::Array {
                index,
                element,
                layout,
                ..
            } => {
                let (low, high) = self.bounds(*index).unwrap_or_default();
                let element = self.component_extent(*element, *layout);
                let count = u64::try_from(high - low + 1).unwrap_or(u64::MAX);
                Extent {
                    size: element.size.saturating_mul(count),
                    align: element.align,
                }
            }
            TypeKind::CharString(length) => Extent::bytes(u64::from(*length)),
            TypeKind::String { capacity, .. } => Extent::bytes(u64::from(*capacity) + 1),
            TypeKind::Record(record) => self.record_extent(record),
            TypeKind::Set { base, .. } => {
                set_extent(base.and_then(|base| self.bounds(base)).unwrap_or_default())
            }
            TypeKind::Text | TypeKind::File { .. } => FILE,
            TypeKind::Pointer(_) | TypeKind::Routine(_) => POINTER,
            TypeKind::Integer(_)
            | TypeKind::Boolean
            | TypeKind::Char
            | TypeKind::Enum(_)
            | TypeKind::Subrange { .. }
            | TypeKind::Conformant { .. }
            | TypeKind::Untyped
            | TypeKind::Invalid => Extent::bytes(1),
        }
    }

    /// The extent of `ty` inside an array or a record of the given layout.
    pub fn component_extent(&self, ty: TypeId, layout: Layout) -> Extent {
        match layout {
            Layout::Turbo if self.has_image(ty) || self.is_file_type(ty) => {
                Extent::bytes(self.turbo_size(ty))
            }
            Layout::Turbo | Layout::Natural => self.extents[ty.0 as usize],
        }
    }

    /// Works out every extent anew, after layouts have changed.
    pub fn measure_again(&mut self) {
        fn visit(program: &mut Program, ty: TypeId, is_done: &mut [bool]) {
            if std::mem::replace(&mut is_done[ty.0 as usize], true) {
                return;
            }
            let parts = match program[ty].kind {
                TypeKind::Alias(target) => vec![target],
                _ => program.direct_components(ty),
            };
            parts.into_iter().for_each(|it| visit(program, it, is_done));
            program.extents[ty.0 as usize] = program.measure(ty);
        }
        let mut is_done = vec![false; self.types.len()];
        self.type_ids().for_each(|ty| visit(self, ty, &mut is_done));
    }

    fn record_extent(&self, record: &Record) -> Extent {
        let parent = record.object.as_ref().and_then(|object| object.parent);
        let start = parent.map_or(NOTHING, |ty| self.component_extent(ty, Layout::Natural));
        let mut extent = self.fields_extent(start, &record.fields, record.layout);
        let has_table =
            |record: &Record| record.object.as_ref().is_some_and(|o| o.has_method_table);
        let inherits_table =
            parent.is_some_and(|ty| matches!(self.kind(ty), TypeKind::Record(r) if has_table(r)));
        if has_table(record) && !inherits_table {
            extent = extent.followed_by(match record.layout {
                Layout::Natural => POINTER,
                Layout::Turbo => Extent::bytes(TABLE_LINK),
            });
        }
        extent.overlaid_with(Extent::bytes(1)).padded()
    }

    /// The size of the union that holds the variants of a record with C's own layout.
    pub fn union_size(&self, part: &VariantPart) -> u64 {
        let extent =
            |variant: &Variant| self.fields_extent(NOTHING, &variant.fields, Layout::Natural);
        let extents = part.variants.iter().map(extent);
        extents.fold(NOTHING, Extent::overlaid_with).padded().size
    }

    /// Whether C leaves bytes unused between these fields.
    pub fn has_padding(&self, fields: &FieldList) -> bool {
        let mut end = 0;
        let tag = fields.variants.as_ref().and_then(|part| part.tag);
        let mut fixed = fields
            .fixed
            .iter()
            .copied()
            .chain(tag)
            .map(|id| self[id].ty);
        let mut variants = fields.variants.iter().flat_map(|part| &part.variants);
        fixed.any(|ty| {
            let start = end;
            end += self.size_of(ty);
            start % self.align_of(ty) != 0
        }) || variants.any(|it| {
            let inner = self.fields_extent(NOTHING, &it.fields, Layout::Natural);
            end % inner.align != 0 || self.has_padding(&it.fields)
        })
    }

    fn fields_extent(&self, start: Extent, fields: &FieldList, layout: Layout) -> Extent {
        let tag = fields.variants.as_ref().and_then(|part| part.tag);
        let fixed = fields.fixed.iter().copied().chain(tag);
        let fixed = fixed.filter(|&id| layout == Layout::Natural || self.void_offset(id).is_none());
        let fixed = fixed.map(|field| {
            let extent = self.component_extent(self[field].ty, layout);
            match layout {
                Layout::Natural => extent,
                Layout::Turbo => Extent::bytes(extent.size),
            }
        });
        let variants = fields.variants.iter().flat_map(|part| &part.variants);
        let union = variants
            .map(|variant| self.fields_extent(NOTHING, &variant.fields, layout))
            .fold(NOTHING, Extent::overlaid_with);
        fixed
            .fold(start, Extent::followed_by)
            .followed_by(union.padded())
            .padded()
    }
}

fn set_extent((low, high): (i128, i128)) -> Extent {
    if low >= 0 && high < 64 {
        return Extent::scalar((high as u64 / 8 + 1).next_power_of_two());
    }
    let words = match low >= 0 && high < 256 {
        true => 4,
        false => high.div_euclid(64) - low.div_euclid(64) + 1,
    };
    Extent {
        size: words as u64 * 8,
        align: 8,
    }
}
