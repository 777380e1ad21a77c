//! Questions about declarations that need no walk.

use super::Interval;
use crate::program::{
    Block, Body, ConstId, ModuleKind, Program, RoutineId, Stmt, StmtKind, TypeKind, VarId,
};
use crate::span::Span;

impl Program {
    /// An empty one for a routine in C.
    pub fn block_of(&self, routine: RoutineId) -> &Block {
        const NOTHING: &Block = &Block {
            declarations: Vec::new(),
            statements: Vec::new(),
            span: Span { start: 0, end: 0 },
        };
        match &self[routine].body {
            Body::Block(block) => block,
            Body::External { .. } => NOTHING,
        }
    }

    pub fn is_main_program(&self, routine: RoutineId) -> bool {
        let module = &self[self[routine].module];
        module.body == routine && module.kind == ModuleKind::Program
    }

    pub fn has_statements(&self, routine: RoutineId) -> bool {
        let is_empty = |stmt: &Stmt| matches!(stmt.kind, StmtKind::Empty);
        matches!(&self[routine].body, Body::Block(block) if !block.statements.iter().all(is_empty))
    }

    /// Whether Pascal that is translated at another time may use the variable.
    pub fn is_in_interface(&self, id: VarId) -> bool {
        let definition = &self[id].definition;
        definition.owner.is_some_and(|owner| {
            let module = &self[self[owner].module];
            let Body::Block(block) = &self[module.body].body else {
                return false;
            };
            let last = block.declarations[..module.interface_length].last();
            owner == module.body && last.is_some_and(|last| definition.span.start < last.span.end)
        })
    }

    /// Whether the constant can be one of C's enumerators. A second name for a member of an
    /// enumeration is a macro instead, so that it has the member's type.
    pub fn is_enumerator(&self, id: ConstId) -> bool {
        let expr = &self[id].expr;
        let is_int = expr
            .ordinal()
            .is_some_and(|value| Interval::INT32.contains(value));
        self[id].is_enum_member
            || is_int && !matches!(self.kind(self.host(expr.ty)), TypeKind::Enum(_))
    }
}
