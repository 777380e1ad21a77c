//! Afterwards, the checks that cannot fail are gone, and each ordinal and each set has its range.
//!
//! What is known about variables flows through the steps in their order. It ends at a label, and
//! wherever something may change them.

mod checks;
mod knowledge;
mod operands;
mod ranges;
mod widen;

use rustc_hash::FxHashMap;

use crate::analysis::{Facts, Interval};
use crate::program::{Program, TypeKind, VarId};
use crate::steps::{
    BindId, Block, Branch, Case, Count, IfArm, Kind, Limits, Loop, LoopKind, OrdinalOp, Otherwise,
    Routine, Step, StepKind, Target, Unmatched, Value,
};
use checks::Counter;
use knowledge::{Knowledge, Subject};

pub fn prune(routine: &mut Routine, facts: &Facts) {
    for block in routine.blocks_mut() {
        Pruner::new(facts).block(block);
    }
}

/// The same, for a constant of a declaration.
pub fn prune_constant(constant: &mut Value, facts: &Facts) {
    Pruner::new(facts).value(constant);
}

struct Pruner<'f, 'p> {
    program: &'p Program,
    facts: &'f Facts<'p>,
    knowledge: Knowledge,
    counters: Vec<Counter>,
    bound_ranges: FxHashMap<BindId, Interval>,
    bound_places: FxHashMap<BindId, Subject>,
    /// The current operand may be skipped or repeated, so no check of it can run ahead.
    is_conditional: bool,
    /// How many operations so far have changed anything.
    changes: usize,
}

/// What is known after the branches so far that do not jump away.
#[derive(Default)]
struct Join(Option<Knowledge>);

impl Join {
    fn add(&mut self, knowledge: Knowledge) {
        match &mut self.0 {
            Some(joined) => joined.merge(&knowledge),
            None => self.0 = Some(knowledge),
        }
    }
}

impl<'f, 'p> Pruner<'f, 'p> {
    fn new(facts: &'f Facts<'p>) -> Self {
        Pruner {
            program: facts.usage.program,
            facts,
            knowledge: Knowledge::default(),
            counters: Vec::new(),
            bound_ranges: FxHashMap::default(),
            bound_places: FxHashMap::default(),
            is_conditional: false,
            changes: 0,
        }
    }

    fn block(&mut self, steps: &mut Block) {
        steps.iter_mut().for_each(|step| self.step(step));
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn step(&mut self, step: &mut Step) {
        match &mut step.kind {
            StepKind::Do(action) | StepKind::Item { action, .. } => self.value(action),
            StepKind::Builtin(builtin) => {
                self.forget(&builtin.changes);
                self.block(&mut builtin.steps);
                self.forget(&builtin.changes);
            }
            StepKind::Group(steps) | StepKind::Compound(steps) => self.block(steps),
            StepKind::If { arms, otherwise } => self.if_statement(arms, otherwise.as_deref_mut()),
            StepKind::Case(case) => self.case_statement(case),
            StepKind::Loop(looping) => self.looping(looping),
            StepKind::With(with) => {
                self.value(&mut with.binding);
                self.block(&mut with.body);
            }
            StepKind::Guard(guard) => {
                self.block(&mut guard.body);
                // The clean-up is also reached from the middle of the body.
                let at_end = std::mem::take(&mut self.knowledge);
                self.block(&mut guard.cleanup);
                if guard
                    .cleanup
                    .iter()
                    .all(|it| matches!(it.kind, StepKind::Bookkeeping(_)))
                {
                    self.knowledge = at_end;
                }
            }
            StepKind::Label(_) | StepKind::RunRestartable => self.knowledge = Knowledge::default(),
            StepKind::CheckIo
            | StepKind::Stop(_)
            | StepKind::Leave(_)
            | StepKind::Entry(_)
            | StepKind::Release(_)
            | StepKind::Bookkeeping(_) => {}
        }
    }

    /// Goes through one branch, and then back to what was known `before` it.
    fn branch(&mut self, body: &mut Branch, before: Knowledge, join: &mut Join) {
        self.block(&mut body.steps);
        let after = std::mem::replace(&mut self.knowledge, before);
        if !jumps_away(&body.steps) {
            join.add(after);
        }
    }

    /// `last` is what runs if no other branch does.
    fn join(&mut self, mut join: Join, last: Option<&mut Otherwise>) {
        match last {
            Some(part) => self.branch(&mut part.body, Knowledge::default(), &mut join),
            None => join.add(std::mem::take(&mut self.knowledge)),
        }
        self.knowledge = join.0.unwrap_or_default();
    }

    fn if_statement(&mut self, arms: &mut [IfArm], otherwise: Option<&mut Otherwise>) {
        let mut join = Join::default();
        for (position, IfArm { condition, body }) in arms.iter_mut().enumerate() {
            let is_steady = self.condition(condition, position > 0);
            let before = self.knowledge.clone();
            if is_steady {
                self.assume(condition, true);
            }
            self.branch(body, before, &mut join);
            if is_steady {
                self.assume(condition, false);
            }
        }
        self.join(join, otherwise);
    }

    fn case_statement(&mut self, case: &mut Case) {
        self.value(&mut case.selector);
        let mut join = Join::default();
        for arm in &mut case.arms {
            arm.labels.iter_mut().for_each(|label| self.value(label));
            self.branch(&mut arm.body, self.knowledge.clone(), &mut join);
        }
        let is_complete = case.covered() >= case.selector.range.count();
        let last = match &mut case.unmatched {
            Unmatched::Run(part) => Some(part),
            unmatched @ Unmatched::Fail if is_complete => {
                *unmatched = Unmatched::Skip;
                None
            }
            Unmatched::Skip | Unmatched::Fail => None,
        };
        self.join(join, last);
    }

    /// Inside a loop, only that is known which holds in each of its turns.
    fn looping(&mut self, looping: &mut Loop) {
        if let LoopKind::Count(count) = &mut looping.kind {
            self.limits(count);
        }
        self.forget(&looping.changes);
        if looping.has_labels {
            self.knowledge = Knowledge::default();
        }
        let (invariant, body) = (self.knowledge.clone(), &mut looping.body.steps);
        match &mut looping.kind {
            LoopKind::While(condition) => {
                if self.condition(condition, true) {
                    self.assume(condition, true);
                }
                self.block(body);
            }
            LoopKind::Until(condition) => {
                self.block(body);
                if looping.is_continued {
                    self.knowledge = invariant.clone();
                }
                self.condition(condition, looping.is_continued);
            }
            LoopKind::Count(count) => {
                let outer = self.counters.len();
                self.counters.extend(self.counter(count));
                self.block(body);
                count.stepped = match count.is_certain() && !looping.is_continued {
                    true => self.variable_range(count.variable),
                    false => count.range,
                };
                self.counters.truncate(outer);
            }
        }
        self.knowledge = invariant;
    }

    fn counter(&self, count: &Count) -> Option<Counter> {
        let mut limits = [&count.first, &count.last];
        if count.downward {
            limits.reverse();
        }
        count.is_certain().then(|| Counter {
            variable: count.variable,
            range: count.range,
            has_constant_limits: limits.iter().all(|it| it.range.count() == 1),
            between: [0, 1].map(|end| self.bound_in(limits[end], end == 1)),
        })
    }

    /// The variable for the first or the last index of a conformant array, if `limit` is that.
    fn bound_in(&self, limit: &Value, is_upper: bool) -> Option<VarId> {
        match (&limit.kind, &limit.operands[..]) {
            (Kind::Convert | Kind::Ordinal(OrdinalOp::Wrap), [inner])
                if inner.range == limit.range =>
            {
                self.bound_in(inner, is_upper)
            }
            (&Kind::Ordinal(OrdinalOp::Limit { array, is_last }), _) if is_last == is_upper => {
                match *self.program.kind(array) {
                    TypeKind::Conformant { low, high, .. } => {
                        if is_last {
                            Some(high)
                        } else {
                            low
                        }
                    }
                    _ => None,
                }
            }
            _ => self.entire_variable(limit),
        }
    }

    /// 6.8.3.9
    fn limits(&mut self, count: &mut Count) {
        self.value(&mut count.first);
        self.value(&mut count.last);
        self.condition(&mut count.place, true);
        let (ty, first, last) = (
            self.program[count.variable].ty,
            count.first.range,
            count.last.range,
        );
        let reached = match count.downward {
            true => Interval::new(last.low, first.high),
            false => Interval::new(first.low, last.high),
        };
        if reached.is_empty() || reached.is_within(self.program.interval(ty)) {
            count.limits = Limits::Trusted;
        }
        count.range = reached.confined_to(self.program.trusted(ty));
        count.is_noted &= ranges::may_be_poison(self.program, count.range, ty);
    }
}

/// Whether what follows these steps is reached only by other ways.
fn jumps_away(steps: &Block) -> bool {
    match steps.last().map(|step| &step.kind) {
        Some(StepKind::Leave(target)) => !matches!(target, Target::Outer(..) | Target::Program),
        Some(StepKind::Group(steps) | StepKind::Compound(steps)) => jumps_away(steps),
        Some(StepKind::With(with)) => jumps_away(&with.body),
        Some(StepKind::Guard(guard)) => jumps_away(&guard.body),
        _ => false,
    }
}
