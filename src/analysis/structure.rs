//! Questions about what a type is made of.

use rustc_hash::FxHashSet;

use super::Interval;
use crate::program::{FieldId, FieldList, Object, Program, Record, TypeId, TypeKind};

impl Program {
    /// Whether `ty`, or a component of it at any depth, passes `test`, which sees canonical types.
    pub fn contains(&self, ty: TypeId, test: &mut dyn FnMut(TypeId) -> bool) -> bool {
        let mut seen = FxHashSet::default();
        let (mut next, mut pending) = (Some(ty), Vec::new());
        while let Some(ty) = next.map(|ty| self.canonical(ty)) {
            if test(ty) {
                return true;
            }
            pending.extend(
                self.direct_components(ty)
                    .into_iter()
                    .filter(|&part| seen.insert(part)),
            );
            next = pending.pop();
        }
        false
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn direct_components(&self, ty: TypeId) -> Vec<TypeId> {
        match self.kind(ty) {
            TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } => {
                vec![*element]
            }
            TypeKind::Record(record) => {
                let fields = record.fields.all().into_iter().map(|field| self[field].ty);
                self.parent_object(ty).into_iter().chain(fields).collect()
            }
            TypeKind::Alias(_)
            | TypeKind::Integer(_)
            | TypeKind::Real(_)
            | TypeKind::Boolean
            | TypeKind::Char
            | TypeKind::Enum(_)
            | TypeKind::Subrange { .. }
            | TypeKind::CharString(_)
            | TypeKind::String { .. }
            | TypeKind::Set { .. }
            | TypeKind::Text
            | TypeKind::File { .. }
            | TypeKind::Pointer(_)
            | TypeKind::Routine(_)
            | TypeKind::Untyped
            | TypeKind::Invalid => Vec::new(),
        }
    }

    pub fn holds_files(&self, ty: TypeId) -> bool {
        self.contains(ty, &mut |part| self.is_file_type(part))
    }

    pub fn is_file_type(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Text | TypeKind::File { .. })
    }

    /// Whether `ty` is a sequence of elements: an array of any kind, or a string.
    pub fn is_sequence(&self, ty: TypeId) -> bool {
        use TypeKind::*;
        matches!(
            self.kind(ty),
            Array { .. } | Conformant { .. } | CharString(_) | String { .. }
        )
    }

    /// Whether `ty` is a sequence or a record.
    pub fn is_structured(&self, ty: TypeId) -> bool {
        self.is_sequence(ty) || self.as_record(ty).is_some()
    }

    pub fn as_record(&self, ty: TypeId) -> Option<&Record> {
        match self.kind(ty) {
            TypeKind::Record(record) => Some(record),
            _ => None,
        }
    }

    pub fn as_object(&self, ty: TypeId) -> Option<&Object> {
        self.as_record(ty)?.object.as_ref()
    }

    pub fn parent_object(&self, ty: TypeId) -> Option<TypeId> {
        self.as_object(ty)?
            .parent
            .map(|parent| self.canonical(parent))
    }

    /// The object type `ty` and its ancestors, nearest first.
    pub fn lineage(&self, ty: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(self.canonical(ty)), |&ty| self.parent_object(ty))
    }

    pub fn pointer_domain(&self, pointer: TypeId) -> Option<TypeId> {
        match self.kind(pointer) {
            TypeKind::Pointer(domain) => *domain,
            _ => None,
        }
    }

    /// The values of an ordinal type.
    pub fn interval(&self, ty: TypeId) -> Interval {
        self.bounds(ty).map_or(Interval::INT64, Interval::from)
    }
}

impl FieldList {
    /// Every field, tags and variants included, in source order.
    pub fn all(&self) -> Vec<FieldId> {
        let mut fields = self.fixed.clone();
        if let Some(part) = &self.variants {
            fields.extend(part.tag);
            fields.extend(
                part.variants
                    .iter()
                    .flat_map(|variant| variant.fields.all()),
            );
        }
        fields
    }
}
