//! Questions about what a type is made of.

use rustc_hash::FxHashSet;

use super::Interval;
use crate::program::{
    FILE_SIZE, FieldId, FieldList, Layout, Object, Program, Record, TEXT_SIZE, TypeId, TypeKind,
    VariantPart,
};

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

    pub fn is_ordinal(&self, ty: TypeId) -> bool {
        self.bounds(ty).is_some()
    }

    pub fn is_string(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::String { .. })
    }

    pub fn is_character(&self, ty: TypeId) -> bool {
        matches!(self.kind(self.host(ty)), TypeKind::Char)
    }

    pub fn is_conformant(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Conformant { .. })
    }

    /// The element of an array, or of the innermost dimension of a conformant one.
    pub fn stored_element(&self, array: TypeId) -> TypeId {
        match *self.kind(array) {
            TypeKind::Conformant { element, .. } if self.is_conformant(element) => {
                self.stored_element(element)
            }
            TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } => element,
            _ => array,
        }
    }

    /// Whether a variable of type `from`, when it is cast to `to`, stands for a file's `TextRec` or
    /// `FileRec`. Of an untyped one, only the library's own types show that.
    pub fn opens_file(&self, from: TypeId, to: TypeId) -> bool {
        let is_known = || {
            self.is_library_type(self.canonical(to))
                && self.as_record(to).is_some()
                && [FILE_SIZE, TEXT_SIZE].contains(&self.turbo_size(to))
        };
        !self.is_file_type(to)
            && (self.is_file_type(from)
                || matches!(self.kind(from), TypeKind::Untyped) && is_known())
    }

    /// Whether programs take an array of this type to have as many elements as they need.
    pub fn is_stretched(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Array { index, .. } if self.interval(*index).count() == 1)
    }

    /// The offset of a field that has no bytes in a record that has some. C has no such member.
    pub fn void_offset(&self, id: FieldId) -> Option<u64> {
        let (owner, field) = (self[id].record, &self[id]);
        let is_void = self.turbo_size(field.ty) == 0
            && self.inner_layout(owner) == Layout::Turbo
            && self.turbo_size(owner) > 0
            && field.variant_path.is_empty();
        let fields = self
            .as_record(owner)
            .filter(|_| is_void)?
            .fields
            .fixed
            .iter();
        let before = fields.take_while(|&&it| it != id).map(|&it| self[it].ty);
        Some(
            before
                .chain(self.parent_object(owner))
                .map(|it| self.turbo_size(it))
                .sum(),
        )
    }

    /// Whether any storage may be used as a `ty`: C allows that for bytes, and a file is only ever
    /// passed on.
    pub fn may_alias(&self, ty: TypeId) -> bool {
        let element = self.stored_element(ty);
        let is_byte = self.storage(element).is_some_and(|it| it.bits == 8)
            && self.held_by(element) != Interval::BOOLEAN;
        is_byte
            || self.is_file_type(ty)
            || matches!(
                self.kind(element),
                TypeKind::String { .. } | TypeKind::Untyped
            )
    }

    /// Whether a program may store into one of the variants, and then read another.
    pub fn is_overlay(&self, part: &VariantPart) -> bool {
        let is_used = |fields: &FieldList| !fields.fixed.is_empty() || fields.variants.is_some();
        let used = part.variants.iter().filter(|it| is_used(&it.fields));
        self.rules.arguments_may_overlay
            && (self.rules.keeps_turbo_layouts || part.tag.is_none())
            && used.count() > 1
    }

    /// The variant parts that hold a field, from the outside in, with the variant in each.
    pub fn variants_around(&self, id: FieldId) -> Vec<(&VariantPart, usize)> {
        let path = self[id].variant_path.iter().map(|&index| index as usize);
        self.variants_along(self[id].record, path)
    }

    /// The variant parts that one comes to by taking the variants at these positions.
    pub fn variants_along(
        &self,
        record: TypeId,
        path: impl IntoIterator<Item = usize>,
    ) -> Vec<(&VariantPart, usize)> {
        let mut fields = self.as_record(record).map(|record| &record.fields);
        let step = |index: usize| {
            let part = fields?.variants.as_ref()?;
            fields = part.variants.get(index).map(|variant| &variant.fields);
            Some((part, index))
        };
        path.into_iter().map_while(step).collect()
    }

    /// The first type in the lineage of an object that has a table of methods.
    pub fn table_root(&self, ty: TypeId) -> Option<TypeId> {
        let has_table = |&ty: &TypeId| self.as_object(ty).is_some_and(|it| it.has_method_table);
        self.lineage(ty).filter(has_table).last()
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
