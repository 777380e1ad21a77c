//! Statements (6.8), apart from assignments, loops and `with`.

use super::Expander;
use crate::analysis::Effects;
use crate::analysis::checking::Check as Switch;
use crate::program::{self, Else, Expr, LabelId, Stmt, StmtKind};
use crate::steps::build::action;
use crate::steps::{
    Action, Block, Branch, Builtin, Case, CaseArm, IfArm, LoopKind, Otherwise, Step, StepKind,
    Target, Unmatched, Value,
};

impl Expander<'_, '_> {
    pub(super) fn statements(&mut self, list: &[Stmt]) -> Block {
        // Most blocks have one step, and `collect` would make room for four.
        let mut steps = Vec::with_capacity(list.len());
        steps.extend(list.iter().filter_map(|stmt| {
            Some(Step {
                kind: self.statement(stmt)?,
                span: stmt.span,
                is_written: true,
            })
        }));
        steps
    }

    pub(super) fn single(&mut self, stmt: &Stmt) -> Block {
        self.statements(std::slice::from_ref(stmt))
    }

    pub(super) fn branch(&mut self, body: &Stmt) -> Branch {
        let steps = match &body.kind {
            StmtKind::Compound(list) => self.statements(list),
            _ => self.single(body),
        };
        let span = body.span;
        Branch { steps, span }
    }

    /// Nothing for the empty statement.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn statement(&mut self, stmt: &Stmt) -> Option<StepKind> {
        Some(match &stmt.kind {
            StmtKind::Empty => return None,
            StmtKind::Labeled(label, inner) => self.labeled(*label, inner),
            StmtKind::Compound(body) => StepKind::Compound(self.statements(body)),
            StmtKind::Assign { target, value } => self.assignment(target, value),
            StmtKind::Update {
                target,
                op,
                operand,
            } => StepKind::Do(self.update(target, *op, operand)),
            StmtKind::Call(call) => StepKind::Do(self.call(call, None)),
            StmtKind::Discard(value) => {
                StepKind::Do(action(Action::Discard, [self.value(value)], value.span))
            }
            StmtKind::If { arms, otherwise } => self.if_statement(arms, otherwise.as_ref()),
            StmtKind::Case {
                selector,
                arms,
                otherwise,
            } => self.case_statement(selector, arms, otherwise.as_ref()),
            StmtKind::While { condition, body } => {
                let kind = LoopKind::While(self.ordinal(condition));
                self.looping(stmt, kind, |this| this.branch(body))
            }
            StmtKind::Repeat { body, condition } => self.repeat_statement(stmt, body, condition),
            StmtKind::For(looping) => self.for_statement(stmt, looping),
            StmtKind::With { id, record, body } => self.with_statement(*id, record, body),
            StmtKind::Goto(label) => StepKind::Leave(self.goto(*label)),
            StmtKind::Break => StepKind::Leave(Target::Break(self.open_loops.last()?.id)),
            StmtKind::Continue => {
                let innermost = self.open_loops.last_mut()?;
                innermost.is_continued = true;
                StepKind::Leave(Target::Continue(innermost.id))
            }
            &StmtKind::Exit(routine) => StepKind::Leave(match routine == self.routine {
                true => Target::Routine { is_success: true },
                false => Target::Outer(routine, None),
            }),
            StmtKind::Fail => StepKind::Leave(Target::Routine { is_success: false }),
            StmtKind::Unsupported { construct } => StepKind::Stop(construct.clone()),
            StmtKind::Read {
                file,
                targets,
                line,
            } => self.read(stmt, file, targets, *line),
            StmtKind::Write { file, items, line } => self.write(stmt, file, items, *line),
            StmtKind::Str { item, target } => {
                let action = self.number_to_string(item, target);
                self.builtin(stmt, action)
            }
            StmtKind::New {
                pointer,
                tags,
                constructor,
            } => StepKind::Do(self.new_statement(pointer, tags, constructor.as_deref(), stmt.span)),
            StmtKind::Dispose {
                pointer,
                tags,
                destructor,
            } => {
                let action = self.dispose(pointer, tags, destructor.as_deref(), stmt.span);
                self.builtin(stmt, action)
            }
            StmtKind::Procedure(procedure, arguments) => {
                match self.procedure(*procedure, arguments, stmt.span) {
                    Some(action) => self.builtin(stmt, action),
                    None => self.file_procedure(stmt, *procedure, arguments),
                }
            }
        })
    }

    pub(super) fn changes_of(&self, stmt: &Stmt) -> Effects {
        self.facts.effects.statement(&self.facts.usage, stmt)
    }

    fn builtin(&self, stmt: &Stmt, action: Value) -> StepKind {
        StepKind::Builtin(Box::new(Builtin {
            steps: vec![Step::implied(StepKind::Do(action))],
            changes: self.changes_of(stmt),
            file: None,
        }))
    }

    /// A label that no goto names leaves no step.
    fn labeled(&mut self, label: LabelId, inner: &Stmt) -> StepKind {
        let usage = &self.facts.usage;
        let is_target = usage.local_targets.contains(&label)
            || usage
                .routine(self.routine)
                .nonlocal_targets
                .contains(&label);
        let mut steps = Vec::from_iter(is_target.then(|| Step::implied(StepKind::Label(label))));
        steps.extend(self.single(inner));
        StepKind::Group(steps)
    }

    /// 6.8.2.4
    fn goto(&self, label: LabelId) -> Target {
        let owner = self.program[label].definition.owner;
        match owner.filter(|&owner| owner != self.routine) {
            None => Target::Label(label),
            Some(_) if self.facts.usage.ends_program(label) => Target::Program,
            Some(owner) => Target::Outer(owner, Some(label)),
        }
    }

    /// 6.8.3.4
    fn if_statement(&mut self, arms: &[program::IfArm], otherwise: Option<&Else>) -> StepKind {
        let arms = arms.iter().map(|arm| IfArm {
            condition: self.ordinal(&arm.condition),
            body: self.branch(&arm.body),
        });
        StepKind::If {
            arms: arms.collect(),
            otherwise: otherwise.map(|part| Box::new(self.otherwise(part))),
        }
    }

    fn otherwise(&mut self, part: &Else) -> Otherwise {
        Otherwise {
            keyword: part.keyword,
            body: self.branch(&part.body),
        }
    }

    /// 6.8.3.5
    fn case_statement(
        &mut self,
        selector: &Expr,
        arms: &[program::CaseArm],
        otherwise: Option<&Else>,
    ) -> StepKind {
        let selector = self.ordinal(selector);
        let arms = arms.iter().map(|arm| CaseArm {
            labels: self.members(&arm.labels),
            body: self.branch(&arm.body),
        });
        let arms = arms.collect();
        let unmatched = match otherwise {
            Some(part) => Unmatched::Run(self.otherwise(part)),
            None if self.rules.case_must_match && self.checks(Switch::Other, selector.span) => {
                Unmatched::Fail
            }
            None => Unmatched::Skip,
        };
        StepKind::Case(Box::new(Case {
            selector,
            arms,
            unmatched,
        }))
    }
}
