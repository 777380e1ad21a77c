//! Which for-statements keep their control-variable to themselves.

use rustc_hash::FxHashSet;

use super::side_effects::SideEffects;
use super::usage::Usage;
use super::walk::{self, Access};
use crate::dialect::ControlVariable;
use crate::program::{For, LabelId, StmtKind, VarId, VariableKind};
use crate::span::Span;

#[derive(Default)]
pub struct Loops {
    threatened: FxHashSet<*const For>,
    entered_by_goto: FxHashSet<*const For>,
    /// Variables that need to exist outside their loops.
    exposed: FxHashSet<VarId>,
}

impl Loops {
    pub fn of(usage: &Usage, effects: &SideEffects) -> Loops {
        let mut loops = Loops::default();
        for (routine, block) in walk::blocks(usage.program) {
            if usage.program.rules_of(routine).control_variable == ControlVariable::Protected {
                continue;
            }
            let (mut found, mut labels, mut gotos) = (Vec::new(), Vec::new(), Vec::new());
            for stmt in &block.statements {
                walk::each_statement(usage.program, stmt, &mut |stmt| match &stmt.kind {
                    StmtKind::For(looping) => found.push(&**looping),
                    StmtKind::Labeled(label, _) => labels.push((stmt.span, *label)),
                    StmtKind::Goto(label) => gotos.push((*label, stmt.span)),
                    _ => {}
                });
            }
            gotos.sort();
            for looping in found {
                let variable = effects.using(
                    usage,
                    usage.root_of_variable(looping.variable),
                    Access::Read,
                );
                let is_threatened = effects.statement(usage, &looping.body).disturbs(&variable);
                let is_entered = is_entered(looping.body.span, &labels, &gotos);
                loops
                    .threatened
                    .extend(is_threatened.then_some(std::ptr::from_ref(looping)));
                loops
                    .entered_by_goto
                    .extend(is_entered.then_some(std::ptr::from_ref(looping)));
                loops
                    .exposed
                    .extend((is_threatened || is_entered).then_some(looping.variable));
            }
        }
        loops
    }

    /// Whether the body may change the control-variable.
    pub fn is_threatened(&self, looping: &For) -> bool {
        self.threatened.contains(&std::ptr::from_ref(looping))
    }

    pub fn is_entered_by_goto(&self, looping: &For) -> bool {
        self.entered_by_goto.contains(&std::ptr::from_ref(looping))
    }

    /// Whether each of the variable's loops can have a variable of its own instead.
    pub fn lives_only_in_loops(&self, usage: &Usage, variable: VarId) -> bool {
        let uses = usage.variable(variable);
        matches!(usage.program[variable].kind, VariableKind::Declared)
            && uses.controls_loop
            && !uses.used_outside_loops
            && !uses.is_referenced
            && !self.exposed.contains(&variable)
    }
}

/// Whether a goto outside `body` names a label inside it. Both lists are sorted.
fn is_entered(body: Span, labels: &[(Span, LabelId)], gotos: &[(LabelId, Span)]) -> bool {
    let first = labels.partition_point(|(span, _)| span.start < body.start);
    labels[first..]
        .iter()
        .take_while(|(span, _)| span.start < body.end)
        .any(|&(_, label)| {
            let jumps = &gotos[gotos.partition_point(|(target, _)| *target < label)..];
            let jumps = &jumps[..jumps.partition_point(|(target, _)| *target == label)];
            jumps
                .first()
                .into_iter()
                .chain(jumps.last())
                .any(|(_, span)| !body.contains(*span))
        })
}
