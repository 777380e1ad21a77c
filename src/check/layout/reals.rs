//! Real numbers, which are smaller in Turbo Pascal's files than in C.
//!
//! In a record that has a file's layout they always have Turbo's size. Alone or in a plain array
//! they are transferred in it too, unless the program relies elsewhere on the size that they have
//! in a variable. They then keep that size, as in Free Pascal, and the transfer gets a warning.

use super::{LayoutObserver, TURBO_REAL_SIZE};
use crate::diagnostics::semantic as problem;
use crate::program::{Expr, ExprKind, Layout, TypeId};

impl LayoutObserver<'_> {
    /// The size in a file of a real or a set type, if it differs from that in a variable.
    pub(super) fn short_size(&self, ty: TypeId) -> Option<u64> {
        let size = self.types.program.component_extent(ty, Layout::Disk).size;
        (size != self.types.program.size_of(ty)).then_some(size)
    }

    pub(super) fn is_wide_real(&self, ty: TypeId) -> bool {
        self.types.is_real(ty) && self.short_size(ty).is_some()
    }

    /// The type of such a real number, if `ty` is that or arrays of it.
    pub(super) fn bare_real(&self, ty: TypeId) -> Option<TypeId> {
        Some(self.innermost_element(ty)).filter(|&it| self.is_wide_real(it))
    }

    /// The layout of the structure that the access is to, or else of the one that holds it.
    pub(super) fn layout_around(&self, access: &Expr) -> Layout {
        let outer = match &access.kind {
            ExprKind::Index { array, .. } => self.types.layout_of(array.ty),
            ExprKind::Field { field, .. } => {
                self.types.layout_of(self.types.program[*field].record)
            }
            _ => Layout::Natural,
        };
        outer.max(self.types.layout_of(access.ty))
    }

    pub(super) fn lies_as_on_disk(&self, access: &Expr) -> bool {
        self.layout_around(access) == Layout::Disk
    }

    /// Whether the variants of a record take a `Real` apart into its six bytes.
    pub(super) fn takes_real_apart(&self, ty: TypeId) -> bool {
        let part = self
            .types
            .record(ty)
            .and_then(|it| it.fields.variants.as_ref());
        let Some(part) = part.filter(|part| part.tag.is_none()) else {
            return false;
        };
        let has_variant_of = |is_wanted: &dyn Fn(TypeId) -> bool| {
            part.variants.iter().any(|variant| {
                let types = || {
                    variant
                        .fields
                        .fixed
                        .iter()
                        .map(|&id| self.types.program[id].ty)
                };
                types().all(|ty| is_wanted(self.innermost_element(ty)))
                    && types().map(|ty| self.turbo_size(ty)).sum::<u64>() == TURBO_REAL_SIZE
            })
        };
        has_variant_of(&|ty| self.types.is_real(ty))
            && has_variant_of(&|ty| self.types.is_ordinal(ty))
    }

    /// The access is reached by an address, through which real numbers have their full size.
    /// Tells whether they can have it.
    pub fn note_full_reals(&mut self, access: &Expr) -> bool {
        let has_reals = self.bare_real(access.ty).is_some();
        self.layouts.needs_full_reals |= has_reals;
        !(has_reals && self.lies_as_on_disk(access))
    }

    /// Warns of what may meet the bytes of a file, and could not be given Turbo's form.
    pub fn report_foreign_sizes(&mut self) {
        if !self.layouts.has_turbo_bytes {
            return;
        }
        let mut places = std::mem::take(&mut self.layouts.buffers);
        for (one, other, span) in std::mem::take(&mut self.layouts.overlays) {
            if places
                .iter()
                .any(|&(buffer, _)| self.types.same_type(buffer, one))
                && !self.types.contents(one).address
            {
                self.warn_of_stored_pointers(other, span);
            }
        }
        let exposed = self.layouts.exposed.iter();
        places.extend(exposed.filter(|&&(ty, _)| self.bare_real(ty).is_some()));
        places.retain(|&(ty, _)| self.types.layout_of(ty) != Layout::Disk);
        places.sort_by_key(|&(_, span)| span.start);
        places.dedup_by_key(|&mut (_, span)| span.start);
        for (ty, span) in places {
            let scalar = self.innermost_element(ty);
            if let Some(short) = self.short_size(scalar) {
                let full = self.types.program.size_of(scalar);
                self.reports.error(
                    span,
                    problem::SizeInFile(self.types.describe(scalar), full, short),
                );
            }
        }
    }
}
