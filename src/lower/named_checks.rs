//! Checks whose reports spell characters and the members of enumerations: `runtime-c/core/named.h`.

use super::Lowerer;
use super::expr::LONGEST_LITERAL;
use super::names::Entity;
use crate::c::build::name;
use crate::c::{self, Name};
use crate::program::{ConstId, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;

/// A check in its two forms. The second takes the names of the values before the place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct OrdinalCheck {
    numbered: Runtime,
    named: Runtime,
}

impl OrdinalCheck {
    pub const RANGE: Self = Self::new(Runtime::Range, Runtime::NamedRange);
    pub const SPAN: Self = Self::new(Runtime::CheckSpan, Runtime::CheckNamedSpan);
    pub const SUCC: Self = Self::new(Runtime::Succ, Runtime::NamedSucc);
    pub const PRED: Self = Self::new(Runtime::Pred, Runtime::NamedPred);
    pub const NO_CASE: Self = Self::new(Runtime::NoCase, Runtime::NoNamedCase);

    const fn new(numbered: Runtime, named: Runtime) -> Self {
        Self { numbered, named }
    }
}

impl Lowerer<'_> {
    /// A check on values of the type `ty`. The names would clutter C that is kept, so they are for
    /// `--checks full`, and for a character that no case label matches.
    pub(super) fn ordinal_check(
        &mut self,
        check: OrdinalCheck,
        operands: impl IntoIterator<Item = c::Expr>,
        ty: TypeId,
        span: Span,
    ) -> c::Expr {
        let host = self.program.host(ty);
        let is_named = self.facts.checking.is_full()
            || check == OrdinalCheck::NO_CASE && matches!(self.program.kind(host), TypeKind::Char);
        match is_named.then(|| self.value_names(ty)).flatten() {
            Some(names) => self.check(check.named, operands.into_iter().chain([names]), span),
            None => self.check(check.numbered, operands, span),
        }
    }

    /// How a report spells the values of `ty`, unless they are numbers.
    pub(super) fn value_names(&mut self, ty: TypeId) -> Option<c::Expr> {
        let host = self.program.host(ty);
        match self.program.kind(host) {
            TypeKind::Char => Some(c::Expr::Builtin("P2C_CHARS")),
            TypeKind::Boolean => Some(c::Expr::Builtin("P2C_BOOLEANS")),
            TypeKind::Enum(members) => Some(self.enumeration_names(host, members)),
            _ => None,
        }
    }

    /// A macro, which draws no warning if the check is dropped. Members that do not fit in one
    /// literal are reported by number.
    fn enumeration_names(&mut self, host: TypeId, members: &[ConstId]) -> c::Expr {
        let macro_name = Name::new(format!("P2C_{}", self.type_part(host, "members")));
        if self.output.is_first_use(Entity::OfType(host, "members")) {
            let mut list = String::new();
            for &member in members {
                let spelling = &self.program[member].definition.name;
                if list.len() + spelling.len() >= LONGEST_LITERAL {
                    break;
                }
                list += spelling;
                list.push(' ');
            }
            let definition = format!("#define {macro_name} \"{}\"", super::checks::escaped(&list));
            self.output
                .prelude
                .push(c::Item::Directive(definition).into());
        }
        name(&macro_name)
    }
}
