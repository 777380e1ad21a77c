//! The members of records and objects, their ancestors and their variants.

use super::Types;
use crate::check::scope::Member;
use crate::program::{Object, Record, TypeId, TypeKind, VariantPart};
use crate::syntax::Symbol;

impl<'c> Types<'c> {
    pub fn record(&self, ty: TypeId) -> Option<&'c Record> {
        match self.kind(ty) {
            TypeKind::Record(record) => Some(record),
            _ => None,
        }
    }

    pub fn object(&self, ty: TypeId) -> Option<&'c Object> {
        self.record(ty)?.object.as_ref()
    }

    pub fn parent(&self, ty: TypeId) -> Option<TypeId> {
        self.object(ty)?.parent
    }

    /// A record or an object type, and then its ancestors.
    fn lineage(self, ty: TypeId) -> impl Iterator<Item = TypeId> {
        let types = std::iter::successors(Some(ty), move |&ty| self.parent(ty));
        types.map(move |ty| self.program.canonical(ty))
    }

    pub fn descends_from(&self, ty: TypeId, ancestor: TypeId) -> bool {
        let ancestor = self.program.canonical(ancestor);
        self.object(ty).is_some() && self.lineage(ty).any(|ty| ty == ancestor)
    }

    pub fn member(&self, ty: TypeId, key: Symbol) -> Option<Member> {
        self.lineage(ty)
            .filter_map(|ty| self.table.members.get(&ty)?.get(&key))
            .find(|entry| {
                entry
                    .private_to
                    .is_none_or(|module| module == self.source.module)
            })
            .map(|entry| entry.member)
    }

    pub fn member_names(self, ty: TypeId) -> impl Iterator<Item = &'c str> {
        let tables = self
            .lineage(ty)
            .filter_map(move |ty| self.table.members.get(&ty));
        tables.flatten().map(move |(_, entry)| match entry.member {
            Member::Field(field) => &*self.program[field].name,
            Member::Method(method) => &*self.program[method].definition.name,
        })
    }

    /// The variant that has this label, or else the `otherwise` one, which comes last.
    /// `path` leads to `part` within `record`.
    pub fn selected_variant(
        &self,
        record: TypeId,
        path: &[u32],
        part: &VariantPart,
        value: i128,
    ) -> Option<usize> {
        let key = (self.program.canonical(record), path.to_vec());
        let ranges = &self.table.variant_labels[&key];
        let before = &ranges[..ranges.partition_point(|&(low, ..)| low <= value)];
        match before.last() {
            Some(&(_, high, variant)) if value <= high => Some(variant),
            _ => part
                .variants
                .last()?
                .labels
                .is_empty()
                .then(|| part.variants.len() - 1),
        }
    }
}
