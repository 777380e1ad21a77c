//! Which routines are *quiet*: they cannot stop the program, and neither see nor change what it has
//! written. Only those may be called before the earlier items of a write statement go out.

use super::calls;
use super::checking::{Check, Checking};
use super::usage::Usage;
use super::walk::{self, Part};
use crate::program::{
    BinaryOp, Body, Expr, ExprKind, Function, Procedure, Program, RoutineId, Stmt, StmtKind,
    TypeKind, VariableKind,
};
use crate::span::Span;

/// For each routine.
pub fn quiet_routines(usage: &Usage, checking: Checking) -> Vec<bool> {
    let (program, callees) = (usage.program, calls::graph(usage));
    let ids = (0..program.routines.len() as u32).map(RoutineId);
    let mut is_quiet = Vec::from_iter(ids.map(|routine| {
        Listener {
            program,
            checking,
            routine,
        }
        .hears_nothing()
    }));
    // An indirect call may find nil.
    is_quiet.push(false);
    for group in calls::cycles_callees_first(&callees) {
        let mut reached = group.iter().flat_map(|&it| &callees[it]).chain(&group);
        let are_all_quiet = reached.all(|&it| is_quiet[it]);
        group
            .into_iter()
            .for_each(|it| is_quiet[it] = are_all_quiet);
    }
    is_quiet
}

/// Judges one routine, apart from those that it calls.
struct Listener<'p> {
    program: &'p Program,
    checking: Checking<'p>,
    routine: RoutineId,
}

impl Listener<'_> {
    fn hears_nothing(&self) -> bool {
        let routine = &self.program[self.routine];
        let is_loud = |part: &Part| match *part {
            Part::Expr(expr, _) => expr.value.is_none() && self.is_loud_expression(expr),
            Part::Stmt(stmt) => self.is_loud_statement(stmt),
            Part::Call(_) => false,
        };
        match &routine.body {
            // One without parameters, such as WhereX, asks for the library's state.
            Body::External { is_pure, .. } => *is_pure && !routine.parameters.is_empty(),
            Body::Block(block) => {
                !self.checking.is_full()
                    && !(block.statements.iter())
                        .any(|it| walk::any_part(self.program, Part::Stmt(it), &|_| true, &is_loud))
            }
        }
    }

    fn checks(&self, check: Check, span: Span) -> bool {
        (self.checking).is_on(check, self.program.rules_of(self.routine), span)
    }

    fn checks_ordinals(&self, span: Span) -> bool {
        self.checks(Check::Range, span) || self.checks(Check::Overflow, span)
    }

    fn is_loud_expression(&self, expr: &Expr) -> bool {
        let (program, span) = (self.program, expr.span);
        let is_real = matches!(program.kind(expr.ty), TypeKind::Real(_));
        match &expr.kind {
            &ExprKind::Variable(id) => matches!(program[id].kind, VariableKind::External(_)),
            ExprKind::Index { index, .. } => {
                index.value.is_none() && self.checks(Check::Range, span)
            }
            ExprKind::Deref(_) => self.checks(Check::Other, span),
            ExprKind::Buffer(_) | ExprKind::New(_) => true,
            ExprKind::Set(_) => self.checks(Check::Range, span),
            ExprKind::Convert(operand) => {
                let limits = program.bounds(expr.ty).zip(program.bounds(operand.ty));
                let fits = limits.is_some_and(|(own, given)| own.0 <= given.0 && given.1 <= own.1);
                !fits && !is_real && !program.is_sequence(expr.ty) && self.checks_ordinals(span)
            }
            ExprKind::Binary(BinaryOp::Div | BinaryOp::Mod | BinaryOp::Divide, _, divisor)
                if divisor.value.is_none() || divisor.ordinal().is_some_and(|it| it <= 0) =>
            {
                true
            }
            ExprKind::Binary(..) | ExprKind::Function(..)
                if is_real && program.rules.rounds_reals =>
            {
                true
            }
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, ..)
            | ExprKind::Unary(..) => {
                matches!(program.kind(program.host(expr.ty)), TypeKind::Integer(_))
                    && self.checks_ordinals(span)
            }
            ExprKind::Function(function, _) => {
                use Function::*;
                match function {
                    Ord | Odd | Length | Copy | Hi | Lo | Swap | Card | Sin | Cos | Exp
                    | ArcTan | Int | Frac | Random => false,
                    Abs | Sqr | Succ | Pred | Chr => !is_real && self.checks_ordinals(span),
                    _ => true,
                }
            }
            _ => false,
        }
    }

    fn is_loud_statement(&self, stmt: &Stmt) -> bool {
        use StmtKind::*;
        match stmt.kind {
            Empty
            | Labeled(..)
            | Compound(_)
            | Assign { .. }
            | Call(_)
            | Discard(_)
            | Goto(_)
            | If { .. }
            | While { .. }
            | Repeat { .. }
            | With { .. }
            | Break
            | Continue
            | Exit(_)
            | Str { .. } => false,
            StmtKind::Procedure(self::Procedure::Insert | self::Procedure::Delete, _) => false,
            Update { .. } | For(_) | Case { .. } => self.checks_ordinals(stmt.span),
            _ => true,
        }
    }
}
