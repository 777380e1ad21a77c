//! What the statements do to each variable: threats (6.8.3.9), and whether it ever gets a value.

use super::{Checker, Kind, problem};
use crate::program::{
    Definition, Expr, ExprKind, Passing, TypeId, VarId, Variable, VariableKind, WithId,
};
use crate::source::Span;

#[derive(Default)]
pub struct Usage {
    variables: Vec<VariableUsage>,
    withs: Vec<WithUsage>,
    /// Only the types of the variables that are mentioned now matter.
    is_unevaluated: bool,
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

impl Checker<'_> {
    pub fn add_variable(
        &mut self,
        definition: Definition,
        ty: TypeId,
        kind: VariableKind,
    ) -> VarId {
        self.usage.variables.push(VariableUsage::default());
        let variable = Variable {
            definition,
            ty,
            kind,
        };
        self.program.variables.push(variable);
        VarId(self.program.variables.len() as u32 - 1)
    }

    pub fn usage_of(&mut self, variable: VarId) -> &mut VariableUsage {
        &mut self.usage.variables[variable.0 as usize]
    }

    pub fn note_mention(&mut self, variable: VarId, span: Span) {
        if self.usage.is_unevaluated {
            return;
        }
        let is_standard_file =
            [self.program.known.input, self.program.known.output].contains(&variable);
        let usage = self.usage_of(variable);
        usage.first_mention.get_or_insert(span);
        // 6.10: the heading is what gives `input` and `output` a value.
        if is_standard_file && !std::mem::replace(&mut usage.is_assigned, true) {
            let name = self.program[variable].definition.name.to_string();
            self.report_lax(problem::FileNotInHeading(name).at(span));
        }
    }

    pub fn without_mentions<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.usage.is_unevaluated, true);
        let checked = check(self);
        self.usage.is_unevaluated = outer;
        checked
    }

    pub fn add_with(&mut self, record: &Expr) -> WithId {
        let root = self.root(record);
        self.usage.withs.push(WithUsage { root });
        WithId(self.usage.withs.len() as u32 - 1)
    }

    /// The declared variable that an access is a part of.
    pub fn root(&self, mut access: &Expr) -> Option<VarId> {
        loop {
            access = match &access.kind {
                ExprKind::Variable(variable) => return Some(*variable),
                ExprKind::WithRecord(with) => return self.usage.withs[with.0 as usize].root,
                ExprKind::Index { array, .. } if !self.is_pointer(array.ty) => array,
                ExprKind::Field { record, .. } => record,
                ExprKind::Reinterpret(inner) => inner,
                _ => return None,
            };
        }
    }

    /// The access may give its variable a value, or does not need one.
    pub fn note_assigned(&mut self, access: &Expr) {
        if let Some(root) = self.root(access) {
            self.usage_of(root).is_assigned = true;
        }
    }

    /// The access is assigned to, read into, or passed as a variable parameter.
    pub fn note_changed(&mut self, access: &Expr) {
        self.note_assigned(access);
        if let ExprKind::Variable(variable) = access.kind {
            self.note_threat(variable, access.span);
        }
        if let Some(root) = self.root(access)
            && matches!(
                self.program[root].kind,
                VariableKind::Parameter(Passing::Const)
            )
            && !matches!(access.kind, ExprKind::Reinterpret(_))
        {
            let name = self.program[root].definition.name.to_string();
            self.error(access.span, problem::ConstParameterChanged(name));
        }
    }

    fn note_threat(&mut self, variable: VarId, span: Span) {
        if let Some(control) = self.usage_of(variable).controls {
            let name = self.program[variable].definition.name.to_string();
            let report = problem::ControlVariableThreatened(name).at(span);
            self.report_lax(report.see(control, "it controls this loop"));
        } else if self.program[variable].definition.owner != Some(self.routine()) {
            self.usage_of(variable).inner_threat.get_or_insert(span);
        }
    }

    pub fn report_unassigned_variables(&mut self) {
        // After an error, the statement that assigns the variable may not have been understood.
        if self.has_errors() || self.unsupported.is_any() {
            return;
        }
        for index in 0..self.program.variables.len() {
            let (variable, usage) = (&self.program.variables[index], self.usage.variables[index]);
            if let Some(mention) = usage.first_mention
                && !usage.is_assigned
                && matches!(variable.kind, VariableKind::Declared)
                && !self.contents(variable.ty).file
                && self.components_can_hold_values(variable.ty)
            {
                let report = problem::NeverAssigned(variable.definition.name.to_string());
                self.report(
                    report
                        .at(mention)
                        .see(variable.definition.span, "declared here"),
                );
            }
        }
    }

    /// An empty record needs no assignment.
    fn components_can_hold_values(&self, ty: TypeId) -> bool {
        self.record(ty).is_none() || self.member_names(ty).next().is_some()
    }
}
