//! Types that are used before their definitions end, and the guarantee that nothing invalid
//! reaches the later passes without an error.

use super::scope::Entity;
use super::{Checker, problem};
use crate::program::{TypeId, TypeKind};
use crate::source::Span;
use crate::syntax::ast::QualifiedName;
use std::cell::Cell;

#[derive(Default)]
pub struct Incomplete {
    /// The object type whose members are being checked.
    pub object: Option<TypeId>,
    pub invalid: InvalidUse,
}

#[derive(Clone, Default)]
pub struct InvalidUse {
    /// A rule has met the invalid type in the current statement or declaration, and let it pass.
    pub is_met: Cell<bool>,
    /// The first statement or declaration in which that happened.
    first: Option<Span>,
}

impl Checker<'_> {
    /// `ty`, or the invalid type if it is the object whose definition holds `span`. Only pointers
    /// and the headings of routines may name that.
    pub fn completed(&mut self, ty: TypeId, span: Span) -> TypeId {
        if self.incomplete.object != Some(ty) {
            return ty;
        }
        self.error(span, problem::Incomplete(self.quote(span)));
        self.basic.invalid
    }

    /// 6.2.2.9: a pointer's domain may be defined later in its type-definition-part, unless the
    /// block has defined that name already.
    pub fn settled_domain(&mut self, name: QualifiedName) -> Option<TypeKind> {
        match self.defined_in_block(name.name) {
            Some(Entity::Type(ty)) if name.qualifier.is_none() => Some(TypeKind::Pointer(Some(ty))),
            _ => None,
        }
    }

    /// Gives a pointer of the current type-definition-part its domain, if that is there by now.
    pub fn settle_pointer(&mut self, pointer: TypeId) {
        let pointer = self.program.canonical(pointer);
        let mut pending = self.types.pending_domains.iter().flatten();
        if let Some(&(_, name)) = pending.find(|entry| entry.0 == pointer)
            && let Some(kind) = self.settled_domain(name)
        {
            self.program[pointer].kind = kind;
        }
    }

    /// Runs `check` on the statement or declaration at `span`, and remembers the place if it met
    /// anything invalid.
    pub fn accounted<T>(&mut self, span: Span, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.incomplete.invalid.is_met.replace(false);
        let checked = check(self);
        if self.incomplete.invalid.is_met.replace(outer) {
            self.incomplete.invalid.first.get_or_insert(span);
        }
        checked
    }

    /// What is invalid and has no error of its own comes from a type that was not complete.
    pub fn report_unexplained(&mut self) {
        if let Some(span) = self.incomplete.invalid.first
            && !self.has_errors()
        {
            self.error(span, problem::Incomplete(self.quote(span)));
        }
    }
}
