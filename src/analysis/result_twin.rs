//! The string variable that a function builds only to return it, as in `F := S` before its `end`.
//! That variable can live where the caller wants the result.

use super::usage::Usage;
use super::walk::{self, Part};
use crate::program::{
    Body, Expr, ExprKind, Passing, RoutineId, StmtKind, TypeKind, VarId, VariableKind,
};

pub fn result_twin(usage: &Usage, id: RoutineId) -> Option<VarId> {
    let program = usage.program;
    let (Some(result), Body::Block(block)) = (program[id].result, &program[id].body) else {
        return None;
    };
    let capacity = |id: VarId| match program.kind(program[id].ty) {
        TypeKind::String { capacity, .. } => Some(*capacity),
        _ => None,
    };
    let wanted = capacity(result)?;
    let mut statements = block
        .statements
        .iter()
        .filter(|stmt| !matches!(stmt.kind, StmtKind::Empty));
    let StmtKind::Assign { target, value } = &statements.next_back()?.kind else {
        return None;
    };
    let twin = variable(value).filter(|_| variable(target) == Some(result))?;
    let is_own = match program[twin].kind {
        VariableKind::Declared => true,
        VariableKind::Parameter(passing) => {
            passing == Passing::Value && usage.variable(twin).is_written
        }
        _ => false,
    };
    let interferes = |part: &Part| match part {
        Part::Expr(expr, _) => variable(expr) == Some(result),
        Part::Stmt(stmt) => matches!(stmt.kind, StmtKind::Exit(_) | StmtKind::Goto(_)),
        Part::Call(_) => false,
    };
    let is_private = [twin, result].iter().all(|&it| {
        usage.activation(it) == Some(id)
            && !usage.variable(it).is_nonlocal
            && !usage.variable(it).escapes
    });
    let is_eligible =
        is_own && is_private && capacity(twin) == Some(wanted) && !usage.routine(id).is_jumped_to();
    (is_eligible
        && !statements
            .any(|stmt| walk::any_part(program, Part::Stmt(stmt), &|_| true, &interferes)))
    .then_some(twin)
}

fn variable(expr: &Expr) -> Option<VarId> {
    match &expr.kind {
        ExprKind::Variable(id) => Some(*id),
        ExprKind::Convert(operand) => variable(operand),
        _ => None,
    }
}
