//! How many bytes a value takes in a file, where nothing is padded. See `docs/file-format.md`.

use crate::lower::Lowerer;
use crate::program::{FieldList, Layout, TypeId, TypeKind, VariantPart};

/// The size of Turbo Pascal's link from an object to its methods.
const TABLE_LINK: u64 = 2;

impl Lowerer<'_> {
    pub(super) fn file_size(&self, ty: TypeId) -> u64 {
        let program = self.program;
        match program.kind(ty) {
            TypeKind::Array { index, element, .. } => {
                program.interval(*index).count() as u64 * self.file_size(*element)
            }
            TypeKind::Record(record) => {
                let inherited = program
                    .parent_object(ty)
                    .map_or(0, |parent| self.file_size(parent));
                let link = if self.starts_table(ty) { TABLE_LINK } else { 0 };
                (inherited + self.fields_size(&record.fields) + link).max(1)
            }
            TypeKind::Pointer(_) | TypeKind::Routine(_) if self.has_turbo_files() => 4,
            _ if self.has_turbo_files() => program.component_extent(ty, Layout::Disk).size,
            _ => program.size_of(ty),
        }
    }

    fn starts_table(&self, ty: TypeId) -> bool {
        self.table_path(ty).is_some_and(|path| path.len() == 1)
    }

    pub(super) fn fields_size(&self, fields: &FieldList) -> u64 {
        let tag = fields.variants.as_ref().and_then(|part| part.tag);
        let fixed: u64 = fields
            .fixed
            .iter()
            .copied()
            .chain(tag)
            .map(|id| self.file_size(self.program[id].ty))
            .sum();
        fixed
            + fields
                .variants
                .as_ref()
                .map_or(0, |part| self.variants_size(part))
    }

    fn variants_size(&self, part: &VariantPart) -> u64 {
        if self.is_stored_as_union(part) {
            return self.program.union_size(part);
        }
        part.variants
            .iter()
            .map(|variant| self.fields_size(&variant.fields))
            .max()
            .unwrap_or(0)
    }

    /// Nothing says which of these variants is in use, so the file gets the bytes of them all.
    pub(super) fn is_stored_as_union(&self, part: &VariantPart) -> bool {
        part.tag.is_none() && !self.has_turbo_files()
    }

    /// Whether a value has the same bytes in memory as in a file, and no stray ones. `layout` is
    /// that of the array or record that holds it.
    pub(super) fn is_flat(&self, ty: TypeId, layout: Layout) -> bool {
        let program = self.program;
        let has_same_size = || self.file_size(ty) == program.component_extent(ty, layout).size;
        match program.kind(ty) {
            TypeKind::Array {
                element, layout, ..
            } => self.is_flat(*element, *layout),
            TypeKind::Record(record) => {
                let fields = record.fields.all();
                (record.fields.variants.is_none() || record.layout == Layout::Disk)
                    && record.object.is_none()
                    && !fields.is_empty()
                    && fields
                        .iter()
                        .all(|&id| self.is_flat(program[id].ty, record.layout))
                    && has_same_size()
            }
            TypeKind::String { .. } => layout == Layout::Disk,
            // Turbo Pascal takes any byte but zero for true.
            TypeKind::Boolean => layout == Layout::Disk || !self.has_turbo_files(),
            TypeKind::Pointer(_) | TypeKind::Routine(_) => false,
            _ => has_same_size(),
        }
    }
}
