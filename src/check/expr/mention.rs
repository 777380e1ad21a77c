//! What an occurrence of a variable does to it: a mention, a change or a threat (6.8.3.9).

use crate::check::body::BodyChecker;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::program::{Expr, ExprKind, Passing, VarId, VariableKind};
use crate::span::Span;

impl BodyChecker<'_, '_> {
    pub fn note_mention(&mut self, variable: VarId, span: Span) {
        if self.is_unevaluated {
            return;
        }
        let is_standard_file =
            [self.env.program.known.input, self.env.program.known.output].contains(&variable);
        let usage = self.env.usage.of(variable);
        usage.first_mention.get_or_insert(span);
        // 6.10: the heading is what gives `input` and `output` a value.
        if is_standard_file && !std::mem::replace(&mut usage.is_assigned, true) {
            let name = self.env.program[variable].definition.name.to_string();
            self.report_lax(problem::FileNotInHeading(name).at(span));
        }
    }

    pub fn without_mentions<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.is_unevaluated, true);
        let checked = check(self);
        self.is_unevaluated = outer;
        checked
    }

    /// The access is assigned to, read into, or passed as a variable parameter.
    pub fn note_changed(&mut self, access: &Expr) {
        self.env.usage.note_assigned(&self.env.program, access);
        if let ExprKind::Variable(variable) = access.kind {
            self.note_threat(variable, access.span);
        }
        if let Some(root) = self.env.usage.root(&self.env.program, access)
            && matches!(
                self.env.program[root].kind,
                VariableKind::Parameter(Passing::Const)
            )
            && !matches!(access.kind, ExprKind::Reinterpret(_))
        {
            let name = self.env.program[root].definition.name.to_string();
            self.error(access.span, problem::ConstParameterChanged(name));
        }
    }

    fn note_threat(&mut self, variable: VarId, span: Span) {
        if let Some(control) = self.env.usage.of(variable).controls {
            let name = self.env.program[variable].definition.name.to_string();
            let report = problem::ControlVariableThreatened(name).at(span);
            self.report_lax(report.see(control, "it controls this loop"));
        } else if self.env.program[variable].definition.owner != Some(self.env.blocks.routine()) {
            self.env.usage.of(variable).inner_threat.get_or_insert(span);
        }
    }
}
