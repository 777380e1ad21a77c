//! Labels, guards and every way out of a block. A jump writes the clean-up of the guards that it
//! crosses, and nothing else writes any.

use rustc_hash::FxHashSet;

use super::StepWriter;
use crate::c::build::{boolean, call, int};
use crate::c::{self, Name};
use crate::lower::declare::{Entity, variations};
use crate::program::{LabelId, RoutineId};
use crate::runtime::Runtime;
use crate::steps::{Guard, LoopId, Step, StepKind, Target};

/// The number that UCSD's `exit` of an enclosing routine passes in place of a label's.
const EXIT: i128 = -2;

/// What a jump may cross.
pub enum Scope<'s> {
    /// `end` is a label after the loop, once a jump needs one. `next` is one before the steps
    /// of its condition, which `continue` would skip.
    Loop {
        id: LoopId,
        end: Option<Name>,
        next: Option<Name>,
    },
    /// It would catch a `break`.
    Switch,
    Guard {
        cleanup: &'s [Step],
        labels_inside: FxHashSet<LabelId>,
    },
}

impl Scope<'_> {
    /// Whether a jump to `target` from inside goes no further out than this.
    fn bounds(&self, target: Target) -> bool {
        match (self, target) {
            (Scope::Loop { id, .. }, Target::Break(it) | Target::Continue(it)) => *id == it,
            (Scope::Guard { labels_inside, .. }, Target::Label(it)) => labels_inside.contains(&it),
            _ => false,
        }
    }
}

impl<'s, 'p> StepWriter<'s, 'p> {
    pub(super) fn label(&mut self, label: LabelId) {
        let own_name = self.label_name(label);
        self.values.push(c::Stmt::Label(own_name));
    }

    pub(super) fn guard(&mut self, guard: &'s Guard) {
        let mut labels_inside = FxHashSet::default();
        add_labels(&guard.body, &mut labels_inside);
        let cleanup = &guard.cleanup;
        self.scopes.push(Scope::Guard {
            cleanup,
            labels_inside,
        });
        self.steps(&guard.body);
        self.scopes.pop();
        if !never_ends(&self.values.body.block) {
            self.steps(cleanup);
        }
    }

    pub(super) fn leave(&mut self, target: Target) {
        let jump = match target {
            Target::Program => return self.values.emit(call(Runtime::Halt, [int(0)])),
            Target::Outer(owner, label) => {
                return self.jump_out(owner, label.map_or(EXIT, |it| self.label_number(it)));
            }
            Target::Routine { is_success: true } if never_ends(&self.values.body.block) => return,
            Target::Routine { is_success } => {
                self.cross_scopes(target);
                c::Stmt::Return(self.returned_value(is_success))
            }
            Target::Label(label) => {
                self.cross_scopes(target);
                c::Stmt::Goto(self.label_name(label))
            }
            Target::Continue(_) => {
                let outermost = self.cross_scopes(target);
                match &self.scopes[outermost - 1] {
                    Scope::Loop {
                        next: Some(label), ..
                    } => c::Stmt::Goto(label.clone()),
                    _ => c::Stmt::Continue,
                }
            }
            Target::Break(_) => {
                let outermost = self.cross_scopes(target);
                self.break_statement(outermost - 1)
            }
        };
        self.values.push(jump);
    }

    /// Writes the clean-up on the way to `target`, and gives the position of the last scope crossed.
    fn cross_scopes(&mut self, target: Target) -> usize {
        let bound = self.scopes.iter().rposition(|it| it.bounds(target));
        let outermost = bound.map_or(0, |position| position + 1);
        for position in (outermost..self.scopes.len()).rev() {
            if let Scope::Guard { cleanup, .. } = self.scopes[position] {
                self.steps(cleanup);
            }
        }
        outermost
    }

    /// Leaves the loop that has this position among the scopes.
    fn break_statement(&mut self, position: usize) -> c::Stmt {
        let inner = &self.scopes[position + 1..];
        if inner.iter().all(|it| matches!(it, Scope::Guard { .. })) {
            return c::Stmt::Break;
        }
        let label = match &self.scopes[position] {
            Scope::Loop {
                end: Some(label), ..
            } => label.clone(),
            _ => self.fresh_label("loop_end"),
        };
        if let Scope::Loop { end, .. } = &mut self.scopes[position] {
            *end = Some(label.clone());
        }
        c::Stmt::Goto(label)
    }

    fn returned_value(&mut self, is_success: bool) -> Option<c::Expr> {
        let id = self.values.file.routine;
        if self.values.body.is_restartable {
            return None;
        }
        if self.program.is_main_program(id) {
            return Some(call(Runtime::Finish, []));
        }
        match self.program[id]
            .result
            .map(|result| self.values.variable(result))
        {
            Some(result) if self.facts.is_returned_by_address(result.ty) => {
                Some(self.values.address(result))
            }
            Some(result) => Some(result.expr),
            None => {
                let constructor = self
                    .program
                    .method(id)
                    .filter(|method| method.is_constructor);
                constructor.map(|_| boolean(is_success))
            }
        }
    }

    fn jump_out(&mut self, owner: RoutineId, number: i128) {
        let target = self.values.jump_target(owner);
        self.values.emit(call(Runtime::Goto, [target, int(number)]));
    }

    /// Goes on at the label whose number `label` holds, at the start of a restartable function.
    pub fn dispatch_jump(&mut self, label: c::Expr) {
        let uses = self.facts.usage.routine(self.values.file.routine);
        let case = |number: i128, jump: c::Stmt| {
            c::Case {
                labels: vec![int(number)],
                is_default: false,
                body: vec![jump.into()],
            }
            .into()
        };
        let mut cases: Vec<_> = uses
            .nonlocal_targets
            .iter()
            .map(|&it| case(self.label_number(it), c::Stmt::Goto(self.label_name(it))))
            .collect();
        cases.extend(
            uses.is_exited_from_inside
                .then(|| case(EXIT, c::Stmt::Return(None))),
        );
        self.values.push(c::Stmt::Switch {
            selector: label,
            cases,
        });
    }

    /// A label of p2c's own.
    pub(super) fn fresh_label(&mut self, hint: &str) -> Name {
        let is_free =
            |it: &String| !self.labels.contains(it) && self.values.file.is_free_inside(it, false);
        let spelling = variations(
            hint,
            self.labels.iter().filter(|it| it.contains(hint)).count(),
        )
        .find(is_free)
        .unwrap_or_default();
        self.labels.insert(spelling.clone());
        Name::new(spelling)
    }

    fn label_name(&mut self, label: LabelId) -> Name {
        let written = &self.program[label].definition.name;
        let wanted = if written.starts_with(|c: char| c.is_ascii_digit()) {
            format!("label_{written}")
        } else {
            written.to_string()
        };
        let spelling = self
            .values
            .file
            .inner_spelling(&wanted, false, &self.labels);
        let own_name = self
            .values
            .file
            .fixed_name(Entity::Label(label), || spelling);
        self.labels.insert(own_name.to_string());
        own_name
    }

    /// The label's value, or for a named label a number beyond those that 6.1.6 allows.
    fn label_number(&self, label: LabelId) -> i128 {
        let value = self.program[label]
            .definition
            .name
            .parse()
            .ok()
            .filter(|&value| value < 10_000);
        value.unwrap_or(10_000 + i128::from(label.0))
    }
}

fn add_labels(steps: &[Step], labels: &mut FxHashSet<LabelId>) {
    for step in steps {
        if let StepKind::Label(label) = step.kind {
            labels.insert(label);
        }
        step.blocks()
            .into_iter()
            .for_each(|it| add_labels(it, labels));
    }
}

/// Whether every path through `block` jumps away, as a C compiler sees it.
pub fn never_ends(block: &c::Block) -> bool {
    ends_by(block, c::Stmt::jumps_away)
}

fn ends_by(block: &c::Block, is_way_out: fn(&c::Stmt) -> bool) -> bool {
    match block
        .iter()
        .map(|stmt| &stmt.node)
        .rfind(|stmt| !matches!(stmt, c::Stmt::Empty))
    {
        Some(c::Stmt::If {
            arms,
            otherwise: Some(last),
        }) => {
            ends_by(&last.node, is_way_out)
                && arms.iter().all(|arm| ends_by(&arm.node.1, is_way_out))
        }
        Some(c::Stmt::Switch { cases, .. }) => {
            let leaves_switch =
                |stmt: &c::Stmt| stmt.jumps_away() && !matches!(stmt, c::Stmt::Break);
            cases.iter().any(|case| case.node.is_default)
                && cases
                    .iter()
                    .all(|case| ends_by(&case.node.body, leaves_switch))
        }
        last => last.is_some_and(is_way_out),
    }
}
