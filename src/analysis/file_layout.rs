//! What files hold, and how many bytes a value takes in one, where nothing is padded. See
//! `docs/file-format.md`.

use super::Facts;
use crate::dialect::FileModel;
use crate::program::{
    FieldList, Layout, POINTER_SIZE, Precision, REAL_SIZE, TABLE_LINK, TypeId, TypeKind,
    VariantPart,
};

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
                let inherited = program.parent_object(ty).map_or(0, |it| self.file_size(it));
                let starts_table = program.table_root(ty) == Some(program.canonical(ty));
                let link = if starts_table { TABLE_LINK } else { 0 };
                (inherited + self.fields_size(&record.fields) + link)
                    .max(program.least_record_size())
            }
            TypeKind::Real(Precision::Real) if self.has_turbo_files() => REAL_SIZE,
            _ if self.has_turbo_files() && self.is_address(ty) => POINTER_SIZE,
            _ if self.has_turbo_files() => program.turbo_size(ty),
            _ => program.size_of(ty),
        }
    }

    fn is_address(&self, ty: TypeId) -> bool {
        let program = self.usage.program;
        program.is_far(ty)
            || matches!(
                program.kind(ty),
                TypeKind::Pointer(_) | TypeKind::Routine(_)
            )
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

    pub fn variants_size(&self, part: &VariantPart) -> u64 {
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

    /// Whether the variants lie over one another in memory just as they do in a file.
    pub fn has_file_bytes(&self, part: &VariantPart) -> bool {
        let program = self.usage.program;
        let mut fields = part.variants.iter().flat_map(|it| it.fields.all());
        self.has_turbo_files()
            && program.is_overlay(part)
            && fields.all(|id| self.file_size(program[id].ty) == program.turbo_size(program[id].ty))
    }

    /// Whether a value has the same bytes in memory as in a file, and no stray ones. `layout` is
    /// that of the array or record that holds it.
    pub fn is_flat(&self, ty: TypeId, layout: Layout) -> bool {
        let program = self.usage.program;
        let has_same_size = || self.file_size(ty) == program.component_extent(ty, layout).size;
        match program.kind(ty) {
            _ if program.is_image(ty, layout) => true,
            _ if (program.inner_layout(ty) == Layout::Turbo
                || self.has_turbo_files()
                    && program.memory.visible.contains(&program.canonical(ty)))
                && program.has_turbo_size(ty)
                && has_same_size() =>
            {
                true
            }
            TypeKind::Array {
                element, layout, ..
            } => self.is_flat(*element, *layout),
            TypeKind::Record(record) => {
                let fields = record.fields.all();
                record.fields.variants.is_none()
                    && record.object.is_none()
                    && !fields.is_empty()
                    && fields
                        .iter()
                        .all(|&id| self.is_flat(program[id].ty, record.layout))
                    && has_same_size()
            }
            // Format 1 has zeros after the last character.
            TypeKind::String { .. } => self.has_turbo_files() && !program.has_first_format(),
            // Turbo Pascal takes any byte but zero for true.
            _ if program.has_image(ty) && self.has_turbo_files() => false,
            TypeKind::Pointer(_) | TypeKind::Routine(_) => false,
            _ => has_same_size(),
        }
    }
}
