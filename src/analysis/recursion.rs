//! Routines that cannot return without calling themselves. They end by a `goto` or a halt, or
//! never, and C compilers warn of them.

use super::walk::{self, Access, Part};
use crate::program::{
    BinaryOp, Body, Callee, Expr, ExprKind, Procedure, Program, RoutineId, Stmt, StmtKind, TypeKind,
};

pub fn recurses_on_every_path(program: &Program, routine: RoutineId) -> bool {
    let Body::Block(block) = &program[routine].body else {
        return false;
    };
    let mut paths = Paths {
        program,
        routine,
        returns: false,
        jumps: false,
        breaks: false,
    };
    let reaches_end = paths.sequence(&block.statements, true);
    !reaches_end && !paths.returns
}

/// Follows the paths on which the routine has not yet called itself.
struct Paths<'p> {
    program: &'p Program,
    routine: RoutineId,
    returns: bool,
    /// One of them has reached a local goto, and so perhaps any later label.
    jumps: bool,
    breaks: bool,
}

impl Paths<'_> {
    fn sequence(&mut self, list: &[Stmt], is_reached: bool) -> bool {
        list.iter()
            .fold(is_reached, |is_reached, stmt| self.passes(stmt, is_reached))
    }

    /// Whether a path gets past `stmt`.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn passes(&mut self, stmt: &Stmt, is_reached: bool) -> bool {
        match &stmt.kind {
            StmtKind::Labeled(_, inner) => self.passes(inner, is_reached || self.jumps),
            StmtKind::Compound(list) => self.sequence(list, is_reached),
            _ if !is_reached => false,
            StmtKind::If { arms, otherwise } => {
                let (mut is_tested, mut passes) = (true, false);
                for arm in arms {
                    is_tested =
                        is_tested && !self.calls_itself(Part::Expr(&arm.condition, Access::Read));
                    passes |= self.passes(&arm.body, is_tested);
                }
                passes
                    | otherwise
                        .as_ref()
                        .map_or(is_tested, |part| self.passes(&part.body, is_tested))
            }
            StmtKind::Case {
                selector,
                arms,
                otherwise,
            } => {
                let is_tested = !self.calls_itself(Part::Expr(selector, Access::Read));
                let bodies = arms
                    .iter()
                    .map(|arm| &arm.body)
                    .chain(otherwise.as_ref().map(|part| &*part.body));
                let skips =
                    otherwise.is_none() && !self.program.rules_of(self.routine).case_must_match;
                bodies.fold(is_tested && skips, |passes, body| {
                    passes | self.passes(body, is_tested)
                })
            }
            StmtKind::While { condition, body } => {
                let is_tested = !self.calls_itself(Part::Expr(condition, Access::Read));
                let (_, breaks) = self.turn(std::slice::from_ref(body), is_tested);
                breaks || is_tested && condition.ordinal() != Some(1)
            }
            StmtKind::Repeat { body, condition } => {
                let (ends, breaks) = self.turn(body, true);
                breaks
                    || ends
                        && condition.ordinal() != Some(0)
                        && !self.calls_itself(Part::Expr(condition, Access::Read))
            }
            StmtKind::With { body, .. } => self.passes(body, true),
            StmtKind::Goto(label) => {
                self.jumps |= self.program[*label].definition.owner == Some(self.routine);
                false
            }
            StmtKind::Exit(routine) => {
                self.returns |= *routine == self.routine;
                false
            }
            StmtKind::Break => {
                self.breaks = true;
                false
            }
            StmtKind::Procedure(Procedure::Halt, _) | StmtKind::Unsupported { .. } => false,
            StmtKind::Empty
            | StmtKind::Assign { .. }
            | StmtKind::Update { .. }
            | StmtKind::Call(_)
            | StmtKind::Discard(_)
            | StmtKind::For(_)
            | StmtKind::Continue
            | StmtKind::Fail
            | StmtKind::Read { .. }
            | StmtKind::Write { .. }
            | StmtKind::Str { .. }
            | StmtKind::New { .. }
            | StmtKind::Dispose { .. }
            | StmtKind::Procedure(..) => !self.calls_itself(Part::Stmt(stmt)),
        }
    }

    /// Whether a path gets to the end of a loop's body, and whether one breaks out of it.
    fn turn(&mut self, body: &[Stmt], is_reached: bool) -> (bool, bool) {
        let outer = std::mem::take(&mut self.breaks);
        let ends = self.sequence(body, is_reached);
        (ends, std::mem::replace(&mut self.breaks, outer))
    }

    /// Whether `part` is sure to call the routine, apart from any statements inside it.
    fn calls_itself(&self, part: Part) -> bool {
        let mut found = false;
        let mut visit = |inner: Part| {
            found = found || !matches!(inner, Part::Stmt(_)) && self.calls_itself(inner)
        };
        match part {
            Part::Expr(
                Expr {
                    kind: ExprKind::Binary(BinaryOp::And | BinaryOp::Or, left, _),
                    ty,
                    ..
                },
                access,
            ) if matches!(self.program.kind(*ty), TypeKind::Boolean) => {
                visit(Part::Expr(left, access))
            }
            Part::Expr(expr, access) => {
                walk::expression_parts(self.program, expr, access, &mut visit)
            }
            Part::Stmt(stmt) => walk::statement_parts(self.program, stmt, &mut visit),
            Part::Call(call) => {
                return matches!(call.callee, Callee::Routine(id) | Callee::Method { method: id, .. } if id == self.routine);
            }
        }
        found
    }
}
