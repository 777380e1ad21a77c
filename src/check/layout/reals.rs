//! Real numbers, which are smaller in Turbo Pascal's files than in C.
//!
//! In a record that goes through `BlockRead` or `BlockWrite` they always have Turbo's size. In a
//! plain array they have it too, unless the program relies elsewhere on the size that they have in
//! a variable. They then keep that size, as in Free Pascal, and the transfer gets a warning.

use crate::check::{Checker, problem};
use crate::program::{Expr, ExprKind, Layout, TypeId, TypeKind};
use crate::source::Span;

impl Checker<'_> {
    /// The size in a file of a real type, if it differs from that in a variable.
    pub fn short_size(&self, ty: TypeId) -> Option<u64> {
        let size = self.program.component_extent(ty, Layout::Disk).size;
        (self.is_real(ty) && size != self.program.size_of(ty)).then_some(size)
    }

    /// The type of such a real number, if `ty` is that or arrays of it.
    pub fn bare_real(&self, mut ty: TypeId) -> Option<TypeId> {
        while let Some((_, element, _)) = self.array_parts(ty) {
            ty = element;
        }
        self.short_size(ty).map(|_| ty)
    }

    pub fn has_disk_layout(&self, ty: TypeId) -> bool {
        match self.kind(ty) {
            TypeKind::Array { layout, .. } => *layout == Layout::Disk,
            TypeKind::Record(record) => record.layout == Layout::Disk,
            _ => false,
        }
    }

    /// Whether the access is to a structure that lies as in a file, or to a component of one.
    pub fn lies_as_on_disk(&self, access: &Expr) -> bool {
        match &access.kind {
            ExprKind::Index { array: whole, .. } | ExprKind::Field { record: whole, .. }
                if self.has_disk_layout(whole.ty) =>
            {
                true
            }
            _ => self.has_disk_layout(access.ty),
        }
    }

    /// The access is reached by an address, through which real numbers have their full size.
    pub fn note_full_reals(&mut self, access: &Expr, span: Span) {
        if self.bare_real(access.ty).is_some() {
            self.layouts.needs_full_reals = true;
            if self.lies_as_on_disk(access) {
                self.note_unsupported(
                    "the address of a real number in a record that has a file's layout",
                    span,
                );
            }
        }
    }

    pub fn report_full_reals(&mut self) {
        self.follow_untyped_parameters();
        for (ty, span) in std::mem::take(&mut self.layouts.buffers) {
            if let Some(real) = self.bare_real(ty).filter(|_| !self.has_disk_layout(ty)) {
                let (full, short) = (
                    self.program.size_of(real),
                    self.short_size(real).unwrap_or_default(),
                );
                self.error(
                    span,
                    problem::RealSizeInFile(self.describe(real), full, short),
                );
            }
        }
    }
}
