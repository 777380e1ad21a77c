//! Types that are used before their definitions end.

use super::environment::Environment;
use super::scope::{Entity, Scopes};
use crate::diagnostics::semantic as problem;
use crate::program::{TypeId, TypeKind};
use crate::span::Span;
use crate::syntax::ast::QualifiedName;

#[derive(Default)]
pub struct Unfinished {
    /// The object type whose members are being checked.
    pub object: Option<TypeId>,
    /// The pointers of the current type-definition-part, whose domains may follow (6.2.2.9).
    pub pointers: Option<Vec<(TypeId, QualifiedName)>>,
}

impl Unfinished {
    /// `ty`, or the invalid type if it is the object whose definition holds `span`. Only pointers
    /// and the headings of routines may name that.
    pub fn completed(&self, env: &mut Environment, ty: TypeId, span: Span) -> TypeId {
        if self.object != Some(ty) {
            return ty;
        }
        env.reports
            .error(span, problem::Incomplete(env.source.quote(span)));
        env.basic.invalid
    }

    /// Gives a pointer of the current type-definition-part its domain, if that is there by now.
    pub fn settle_pointer(&self, env: &mut Environment, pointer: TypeId) {
        let pointer = env.program.canonical(pointer);
        let mut pending = self.pointers.iter().flatten();
        if let Some(&(_, name)) = pending.find(|entry| entry.0 == pointer)
            && let Some(kind) = settled_domain(&mut env.scopes, name)
        {
            env.program[pointer].kind = kind;
        }
    }
}

/// 6.2.2.9: a pointer's domain may be defined later in its type-definition-part, unless the
/// block has defined that name already.
pub fn settled_domain(scopes: &mut Scopes, name: QualifiedName) -> Option<TypeKind> {
    match scopes.defined_in_block(name.name) {
        Some(Entity::Type(ty)) if name.qualifier.is_none() => Some(TypeKind::Pointer(Some(ty))),
        _ => None,
    }
}
