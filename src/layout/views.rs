//! Which parameters and pointers may stand for a variable that C must not take for one of their
//! own type, because it is unaligned or shares its bytes (C99 6.3.2.3, 6.5).

use rustc_hash::FxHashSet;

use super::graph::Fact;
use super::uses::Survey;
use crate::program::{Expr, ExprKind, TypeId, VariableKind};

impl<'p> Survey<'p> {
    /// `packed` are the types that have no padding.
    pub fn find_views(&mut self, packed: &FxHashSet<TypeId>) {
        for (place, name) in std::mem::take(&mut self.references) {
            let is_bytes = self.program.may_alias(place.ty);
            if is_bytes {
                continue;
            }
            let is_aligned = self.program.as_record(place.ty).is_some()
                && packed.contains(&self.program.canonical(place.ty));
            let unaligned = (!is_aligned).then_some(packed);
            if self
                .enclosing(place)
                .any(|it| self.is_irregular(it, unaligned))
            {
                self.see(Fact::Viewed(name), "", place.span);
            }
            let whole = self.enclosing(place).last().unwrap_or(place);
            if let Some(outer) = self.reference_of(whole) {
                self.graph.imply(Fact::Viewed(outer), Fact::Viewed(name));
            }
        }
    }

    /// `packed` is there if the variable inside needs to be aligned.
    fn is_irregular(&self, access: &Expr, packed: Option<&FxHashSet<TypeId>>) -> bool {
        let program = self.program;
        match access.kind {
            ExprKind::Field { field, .. } => {
                let mut parts = program.variants_around(field).into_iter();
                packed.is_some_and(|it| it.contains(&program.canonical(program[field].record)))
                    || parts.any(|(part, _)| program.is_overlay(part))
            }
            ExprKind::Variable(id) => matches!(program[id].kind, VariableKind::Absolute(_)),
            ExprKind::Reinterpret(_) => true,
            _ => false,
        }
    }
}
