//! What kind of type a type is, and its parts.

use super::Types;
use crate::dialect::Feature;
use crate::program::{IntegerType, Precision, Signature, TypeId, TypeKind};

impl<'c> Types<'c> {
    /// Whether a set type is packed; `None` if it goes with both kinds.
    pub fn set_packing(&self, ty: TypeId) -> Option<bool> {
        let is_free = self.table.sets_of_any_packing.contains(&ty);
        match self.kind(ty) {
            TypeKind::Set { base, packed } if base.is_some() && !is_free => Some(*packed),
            _ => None,
        }
    }

    pub fn kind(&self, ty: TypeId) -> &'c TypeKind {
        self.program.kind(ty)
    }

    fn host_kind(&self, ty: TypeId) -> &'c TypeKind {
        self.kind(self.program.host(ty))
    }

    pub fn is_invalid(&self, ty: TypeId) -> bool {
        let is_invalid = matches!(self.kind(ty), TypeKind::Invalid);
        if is_invalid {
            self.table.invalid_use.note();
        }
        is_invalid
    }

    pub fn is_ordinal(&self, ty: TypeId) -> bool {
        self.program.bounds(ty).is_some()
    }

    pub fn holds(&self, ty: TypeId, value: i128) -> bool {
        let bounds = self.program.bounds(ty);
        bounds.is_some_and(|(low, high)| (low..=high).contains(&value))
    }

    pub fn integer_kind(&self, ty: TypeId) -> Option<IntegerType> {
        match self.host_kind(ty) {
            TypeKind::Integer(integer) => Some(*integer),
            _ => None,
        }
    }

    pub fn is_integer(&self, ty: TypeId) -> bool {
        self.integer_kind(ty).is_some()
    }

    pub fn precision(&self, ty: TypeId) -> Option<Precision> {
        match self.kind(ty) {
            TypeKind::Real(precision) => Some(*precision),
            _ => None,
        }
    }

    pub fn is_real(&self, ty: TypeId) -> bool {
        self.precision(ty).is_some()
    }

    pub fn is_number(&self, ty: TypeId) -> bool {
        self.is_integer(ty) || self.is_real(ty)
    }

    pub fn is_boolean(&self, ty: TypeId) -> bool {
        matches!(self.host_kind(ty), TypeKind::Boolean)
    }

    pub fn is_char(&self, ty: TypeId) -> bool {
        matches!(self.host_kind(ty), TypeKind::Char)
    }

    pub fn is_enumeration(&self, ty: TypeId) -> bool {
        matches!(self.host_kind(ty), TypeKind::Enum(_))
    }

    pub fn is_set(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Set { .. })
    }

    pub fn is_pointer(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Pointer(_))
    }

    pub fn domain(&self, ty: TypeId) -> Option<TypeId> {
        match self.kind(ty) {
            TypeKind::Pointer(domain) => *domain,
            _ => None,
        }
    }

    pub fn is_pchar(&self, ty: TypeId) -> bool {
        self.has_short_strings() && self.domain(ty).is_some_and(|domain| self.is_char(domain))
    }

    pub fn is_file(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Text | TypeKind::File { .. })
    }

    pub fn is_untyped(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Untyped)
    }

    /// Whether it is one of Turbo's string types.
    pub fn is_string(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::String { .. })
    }

    /// The length of a string-type (6.4.3.2), or in Turbo of any array of characters.
    pub fn char_array_length(&self, ty: TypeId) -> Option<usize> {
        match *self.kind(ty) {
            TypeKind::CharString(length) => Some(length as usize),
            TypeKind::Array {
                index,
                element,
                packed,
                ..
            } if matches!(self.kind(element), TypeKind::Char) => {
                let (low, high) = self.program.bounds(index)?;
                let is_packed = packed || self.source.has(Feature::IgnoredPacking);
                let is_standard = is_packed && self.is_integer(index) && low == 1 && high > 1;
                (is_standard || self.has_short_strings()).then_some((high - low + 1) as usize)
            }
            _ => None,
        }
    }

    /// A character, a string or an array of characters.
    pub fn is_textual(&self, ty: TypeId) -> bool {
        self.is_char(ty) || self.is_string(ty) || self.char_array_length(ty).is_some()
    }

    /// The index type, the component type and the packing of any kind of array.
    pub fn array_parts(&self, ty: TypeId) -> Option<(TypeId, TypeId, bool)> {
        match *self.kind(ty) {
            TypeKind::Array {
                index,
                element,
                packed,
                ..
            }
            | TypeKind::Conformant {
                index,
                element,
                packed,
                ..
            } => Some((index, element, packed)),
            _ => None,
        }
    }

    pub fn signature(&self, ty: TypeId) -> Option<&'c Signature> {
        match self.kind(ty) {
            TypeKind::Routine(signature) => Some(signature),
            _ => None,
        }
    }

    pub fn is_array(&self, ty: TypeId) -> bool {
        self.array_parts(ty).is_some()
    }

    pub fn is_address(&self, ty: TypeId) -> bool {
        self.is_pointer(ty) || self.signature(ty).is_some()
    }

    pub fn set_base(&self, ty: TypeId) -> Option<TypeId> {
        match *self.kind(ty) {
            TypeKind::Set { base, .. } => base,
            _ => None,
        }
    }
}
