//! What has been done to each variable so far, and the warning for one that never gets a value.

use super::environment::Environment;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::program::{Expr, ExprKind, Program, TypeId, TypeKind, VarId, VariableKind, WithId};
use crate::span::Span;

#[derive(Default)]
pub struct Usage {
    variables: Vec<VariableUsage>,
    withs: Vec<WithUsage>,
}

#[derive(Clone, Copy, Default)]
pub struct VariableUsage {
    pub first_mention: Option<Span>,
    /// Something may give it, or a part of it, a value.
    pub is_assigned: bool,
    /// A threat from a routine nested in its block.
    pub inner_threat: Option<Span>,
    /// Its occurrence in the `for` that is being checked.
    pub controls: Option<Span>,
}

#[derive(Clone, Copy)]
struct WithUsage {
    root: Option<VarId>,
}

impl Usage {
    pub fn add_variable(&mut self) {
        self.variables.push(VariableUsage::default());
    }

    pub fn of(&mut self, variable: VarId) -> &mut VariableUsage {
        &mut self.variables[variable.0 as usize]
    }

    pub fn add_with(&mut self, program: &Program, record: &Expr) -> WithId {
        let root = self.root(program, record);
        self.withs.push(WithUsage { root });
        WithId(self.withs.len() as u32 - 1)
    }

    /// The declared variable that an access is a part of.
    pub fn root(&self, program: &Program, mut access: &Expr) -> Option<VarId> {
        let is_pointer = |ty| matches!(program.kind(ty), TypeKind::Pointer(_));
        loop {
            access = match &access.kind {
                ExprKind::Variable(variable) => return Some(*variable),
                ExprKind::WithRecord(with) => return self.withs[with.0 as usize].root,
                ExprKind::Index { array, .. } if !is_pointer(array.ty) => array,
                ExprKind::Field { record, .. } => record,
                ExprKind::Reinterpret(inner) => inner,
                _ => return None,
            };
        }
    }

    /// The access may give its variable a value, or does not need one.
    pub fn note_assigned(&mut self, program: &Program, access: &Expr) {
        if let Some(root) = self.root(program, access) {
            self.of(root).is_assigned = true;
        }
    }
}

pub fn report_unassigned_variables(env: &mut Environment) {
    // After an error, the statement that assigns the variable may not have been understood.
    if env.reports.has_errors() || env.unsupported.is_any() {
        return;
    }
    for index in 0..env.program.variables.len() {
        let (variable, usage) = (&env.program.variables[index], env.usage.variables[index]);
        if let Some(mention) = usage.first_mention
            && !usage.is_assigned
            && matches!(variable.kind, VariableKind::Declared)
            && !env.types().contents(variable.ty).file
            && components_can_hold_values(env, variable.ty)
        {
            let report = problem::NeverAssigned(variable.definition.name.to_string());
            env.reports.add(
                report
                    .at(mention)
                    .see(variable.definition.span, "declared here"),
            );
        }
    }
}

/// An empty record needs no assignment.
fn components_can_hold_values(env: &Environment, ty: TypeId) -> bool {
    env.types().record(ty).is_none() || env.types().member_names(ty).next().is_some()
}
