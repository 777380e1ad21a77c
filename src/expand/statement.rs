//! Statements (6.8), apart from loops.

use super::Expander;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::analysis::{Effects, is_output};
use crate::program::{
    self, Else, Expr, ExprKind, LabelId, Program, Stmt, StmtKind, TypeKind, Value, WithId,
};
use crate::steps::{
    Block, Branch, Builtin, Case, CaseArm, IfArm, LoopKind, Operation, Otherwise, Step, StepKind,
    Target, Unmatched, With,
};

impl<'p> Expander<'_, 'p> {
    pub(super) fn statements(&mut self, list: &'p [Stmt]) -> Block<'p> {
        let steps = list.iter().filter_map(|stmt| {
            Some(Step {
                kind: self.statement(stmt)?,
                span: stmt.span,
                is_written: true,
            })
        });
        steps.collect()
    }

    fn single(&mut self, stmt: &'p Stmt) -> Block<'p> {
        self.statements(std::slice::from_ref(stmt))
    }

    pub(super) fn branch(&mut self, body: &'p Stmt) -> Branch<'p> {
        let steps = match &body.kind {
            StmtKind::Compound(list) => self.statements(list),
            _ => self.single(body),
        };
        let span = body.span;
        Branch { steps, span }
    }

    /// Nothing for the empty statement.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn statement(&mut self, stmt: &'p Stmt) -> Option<StepKind<'p>> {
        Some(match &stmt.kind {
            StmtKind::Empty => return None,
            StmtKind::Labeled(label, inner) => self.labeled(*label, inner),
            StmtKind::Compound(body) => StepKind::Compound(self.statements(body)),
            StmtKind::Assign { target, value } => StepKind::Assign {
                target,
                value,
                is_last: false,
            },
            &StmtKind::Update {
                ref target,
                op,
                ref operand,
            } => StepKind::Update {
                target,
                op,
                operand,
            },
            StmtKind::Call(call) => StepKind::Call(call),
            StmtKind::Discard(value) => StepKind::Discard(value),
            StmtKind::If { arms, otherwise } => self.if_statement(arms, otherwise.as_ref()),
            StmtKind::Case {
                selector,
                arms,
                otherwise,
            } => self.case_statement(selector, arms, otherwise.as_ref()),
            StmtKind::While { condition, body } => {
                self.looping(stmt, LoopKind::While(condition), |this| this.branch(body))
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
            StmtKind::Unsupported { construct } => StepKind::Stop(construct),
            &StmtKind::Read {
                ref file,
                ref targets,
                line,
            } => self.builtin(
                stmt,
                Operation::Read {
                    file,
                    targets,
                    line,
                },
            ),
            &StmtKind::Write {
                ref file,
                ref items,
                line,
            } => {
                let is_plain = is_output(self.program, file) && !self.facts.survey.output_may_fail;
                self.builtin(
                    stmt,
                    Operation::Write {
                        file,
                        items,
                        line,
                        is_plain,
                    },
                )
            }
            StmtKind::Str { item, target } => self.builtin(stmt, Operation::Str { item, target }),
            StmtKind::New {
                pointer,
                tags,
                constructor,
            } => {
                let constructor = constructor.as_deref();
                self.builtin(
                    stmt,
                    Operation::New {
                        pointer,
                        tags,
                        constructor,
                    },
                )
            }
            StmtKind::Dispose {
                pointer,
                tags,
                destructor,
            } => {
                let destructor = destructor.as_deref();
                self.builtin(
                    stmt,
                    Operation::Dispose {
                        pointer,
                        tags,
                        destructor,
                    },
                )
            }
            StmtKind::Procedure(procedure, arguments) => {
                self.builtin(stmt, Operation::Procedure(*procedure, arguments))
            }
        })
    }

    pub(super) fn changes_of(&self, stmt: &Stmt) -> Effects {
        self.facts.effects.statement(&self.facts.usage, stmt)
    }

    fn builtin(&self, stmt: &Stmt, operation: Operation<'p>) -> StepKind<'p> {
        let may_set_io_result = match operation {
            Operation::Read { .. } => true,
            Operation::Write { is_plain, .. } => !is_plain,
            Operation::Procedure(_, arguments) => arguments
                .first()
                .is_some_and(|it| self.program.is_file_type(it.ty)),
            Operation::Str { .. } | Operation::New { .. } | Operation::Dispose { .. } => false,
        };
        let builtin = Builtin {
            operation,
            changes: self.changes_of(stmt),
            span: stmt.span,
        };
        let mut step = Step::implied_at(StepKind::Builtin(Box::new(builtin)), stmt.span);
        if may_set_io_result && self.facts.checking.stops_on_io(self.rules, stmt.span) {
            step.follow_with(StepKind::CheckIo);
        }
        step.kind
    }

    /// A label that no goto names leaves no step.
    fn labeled(&mut self, label: LabelId, inner: &'p Stmt) -> StepKind<'p> {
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
    fn if_statement(
        &mut self,
        arms: &'p [program::IfArm],
        otherwise: Option<&'p Else>,
    ) -> StepKind<'p> {
        let arms = arms.iter().map(|arm| IfArm {
            condition: &arm.condition,
            body: self.branch(&arm.body),
        });
        StepKind::If {
            arms: arms.collect(),
            otherwise: otherwise.map(|part| Box::new(self.otherwise(part))),
        }
    }

    fn otherwise(&mut self, part: &'p Else) -> Otherwise<'p> {
        Otherwise {
            keyword: part.keyword,
            body: self.branch(&part.body),
        }
    }

    /// 6.8.3.5
    fn case_statement(
        &mut self,
        selector: &'p Expr,
        arms: &'p [program::CaseArm],
        otherwise: Option<&'p Else>,
    ) -> StepKind<'p> {
        let arms = arms.iter().map(|arm| CaseArm {
            labels: &arm.labels,
            body: self.branch(&arm.body),
        });
        let arms = arms.collect();
        let unmatched = match otherwise {
            Some(part) => Unmatched::Run(self.otherwise(part)),
            None if self.rules.case_must_match && self.checks(Check::Other, selector.span) => {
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

    /// 6.8.3.10
    fn with_statement(&mut self, id: WithId, record: &'p Expr, body: &'p Stmt) -> StepKind<'p> {
        // Turbo Pascal programs may enter `with p^` first, and then ask whether `p` is nil.
        let access = match self.rules.addresses_through_nil && starts_with_test(body) {
            true => Access::Escape,
            false => Access::Locate,
        };
        let location = self
            .facts
            .effects
            .expression(&self.facts.usage, record, Access::Locate);
        let is_moved = !matches!(record.kind, ExprKind::Variable(_))
            && self.changes_of(body).disturbs(&location);
        StepKind::With(Box::new(With {
            id,
            record,
            access,
            is_moved,
            is_named_afresh: has_fixed_address(self.program, record)
                && self.has_labels_inside(body),
            body: self.single(body),
        }))
    }
}

/// Turbo Pascal kept no pointer to such a record, so a goto into its `with` worked.
fn has_fixed_address(program: &Program, access: &Expr) -> bool {
    match &access.kind {
        ExprKind::Variable(_) | ExprKind::WithRecord(_) => true,
        ExprKind::Field { record, .. } => has_fixed_address(program, record),
        ExprKind::Index { array, index } => {
            let is_element = |position| matches!(*program.kind(array.ty), TypeKind::Array { index, .. } if program.interval(index).contains(position));
            index.ordinal().is_some_and(is_element) && has_fixed_address(program, array)
        }
        _ => false,
    }
}

fn starts_with_test(stmt: &Stmt) -> bool {
    match &stmt.kind {
        StmtKind::Compound(list) => list.first().is_some_and(starts_with_test),
        StmtKind::If { arms, .. } => arms.first().is_some_and(|arm| mentions_nil(&arm.condition)),
        StmtKind::While { condition, .. } => mentions_nil(condition),
        _ => false,
    }
}

fn mentions_nil(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Binary(_, left, right) => mentions_nil(left) || mentions_nil(right),
        ExprKind::Unary(_, operand) => mentions_nil(operand),
        _ => expr.value == Some(Value::Nil),
    }
}
