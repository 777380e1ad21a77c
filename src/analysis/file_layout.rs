//! What files hold, and how many bytes a value takes in one, where nothing is padded. See
//! `docs/file-format.md`.

use super::Facts;
use crate::dialect::FileModel;
use crate::program::{FieldList, Layout, TypeId, TypeKind, VariantPart};

/// The size of Turbo Pascal's link from an object to its methods.
const TABLE_LINK: u64 = 2;

impl Facts<'_> {
    pub fn has_turbo_files(&self) -> bool {
        self.rules.files == FileModel::Turbo
    }

    pub fn is_text(&self, file: TypeId) -> bool {
        let program = self.usage.program;
        matches!(program.kind(file), TypeKind::Text)
            || self.survey.text_files.contains(&program.canonical(file))
    }

    /// The component type of a file that is neither text nor untyped.
    pub fn component(&self, file: TypeId) -> Option<TypeId> {
        match *self.usage.program.kind(file) {
            TypeKind::File { component, .. } if !self.is_text(file) => component,
            _ => None,
        }
    }

    /// Turbo Pascal's files know that they are unassigned, and no file gets stray bytes of a union.
    pub fn must_start_zeroed(&self, ty: TypeId) -> bool {
        let program = self.usage.program;
        program.contains(ty, &mut |part| match program.kind(part) {
            TypeKind::Record(record) => {
                self.survey.filed_records.contains(&part) && record.fields.variants.is_some()
            }
            _ => self.has_turbo_files() && program.is_file_type(part),
        })
    }

    pub fn file_size(&self, ty: TypeId) -> u64 {
        let program = self.usage.program;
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
        let program = self.usage.program;
        program.table_root(ty) == Some(program.canonical(ty))
    }

    pub fn fields_size(&self, fields: &FieldList) -> u64 {
        let tag = fields.variants.as_ref().and_then(|part| part.tag);
        let fixed: u64 = fields
            .fixed
            .iter()
            .copied()
            .chain(tag)
            .map(|id| self.file_size(self.usage.program[id].ty))
            .sum();
        fixed
            + fields
                .variants
                .as_ref()
                .map_or(0, |part| self.variants_size(part))
    }

    fn variants_size(&self, part: &VariantPart) -> u64 {
        if self.is_stored_as_union(part) {
            return self.usage.program.union_size(part);
        }
        part.variants
            .iter()
            .map(|variant| self.fields_size(&variant.fields))
            .max()
            .unwrap_or(0)
    }

    /// Nothing says which of these variants is in use, so the file gets the bytes of them all.
    pub fn is_stored_as_union(&self, part: &VariantPart) -> bool {
        part.tag.is_none() && !self.has_turbo_files()
    }

    /// Whether a value has the same bytes in memory as in a file, and no stray ones. `layout` is
    /// that of the array or record that holds it.
    pub fn is_flat(&self, ty: TypeId, layout: Layout) -> bool {
        let program = self.usage.program;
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
