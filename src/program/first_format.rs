//! Where the files of format 1 do not have Turbo Pascal's layout. See `docs/file-format.md`.

use super::{Kin, Program, TypeId, TypeKind};
use crate::options::FileFormat;

impl Program {
    pub fn has_first_format(&self) -> bool {
        matches!(self.file_format, FileFormat::One { .. })
    }

    /// The size of a record that has no fields.
    pub fn least_record_size(&self) -> u64 {
        u64::from(self.has_first_format() || !self.rules.keeps_turbo_layouts)
    }

    /// Whether it is an array or a record that has C's layout even where its bytes are seen.
    pub fn stays_natural(&self, ty: TypeId) -> bool {
        let FileFormat::One { padded_records, .. } = self.file_format else {
            return false;
        };
        let mut is_foreign = |part| match self.kind(part) {
            TypeKind::Pointer(_) | TypeKind::Routine(_) => padded_records,
            _ => self.is_file_type(part) || padded_records && self.table_root(part).is_some(),
        };
        self.table_root(ty).is_some()
            || self.known.search_record == Some(self.canonical(ty))
            || self.is_structured(ty) && self.contains(ty, &mut is_foreign)
    }

    /// Whether it is a real type, or an array of one, that has C's size outside a record.
    pub fn has_full_reals(&self, mut ty: TypeId) -> bool {
        while self.stored_element(ty) != ty {
            ty = self.stored_element(ty);
        }
        matches!(
            self.file_format,
            FileFormat::One {
                full_reals: true,
                ..
            }
        ) && matches!(self.kin(ty), Kin::Real(_))
            && self.has_image(ty)
    }
}
