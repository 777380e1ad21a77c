//! What cannot be reconciled with the layout of files in format 1.

use rustc_hash::FxHashSet;

use super::graph::{Cause, Fact, Reference};
use super::uses::Survey;
use crate::program::{Expr, ExprKind, TypeId};

impl Survey<'_> {
    pub fn find_old_conflicts(&mut self, changed: &FxHashSet<TypeId>) {
        let program = self.program;
        if !program.has_first_format() {
            return;
        }
        let is_changed = |ty| changed.contains(&program.canonical(ty));
        let is_stale = |size: &&Expr| match size.kind {
            ExprKind::SizeOf(ty) if program.stays_natural(ty) => program
                .contains(ty, &mut |part| {
                    is_changed(part) && program.size_of(part) != program.turbo_size(part)
                }),
            ExprKind::SizeOf(ty) => {
                is_changed(ty) && size.ordinal() != Some(program.turbo_size(ty).into())
            }
            _ => false,
        };
        let has_other_form = |place: &&Expr| {
            let container = match &place.kind {
                ExprKind::Field { field, .. } => program[*field].record,
                ExprKind::Index { array, .. } => array.ty,
                _ => return false,
            };
            program.has_image(place.ty)
                && is_changed(container) != self.graph.holds(Fact::Bytes(program.kin(place.ty)))
        };
        let pointed = self
            .references
            .iter()
            .filter(|it| matches!(it.1, Reference::Domain(_)));
        let conflicts = (self.sizes.iter().copied().filter(is_stale))
            .chain(pointed.map(|it| it.0).filter(has_other_form));
        let words = "with `--file-format 1`, a type that needs two layouts";
        let obstacles: Vec<_> = conflicts
            .map(|it| Cause {
                words,
                span: it.span,
            })
            .collect();
        self.obstacles.extend(obstacles);
    }
}
