//! Afterwards, what `--checks full` records about activations, `with` statements and loops is
//! ordinary steps. At the other levels it changes nothing.

use crate::analysis::Facts;
use crate::program::WithId;
use crate::steps::{Block, Bookkeeping, Entry, Guard, LoopKind, Routine, Step, StepKind};

pub fn sanitize(routine: &mut Routine, facts: &Facts) {
    if !facts.checking.is_full() {
        return;
    }
    track_activation(routine, facts);
    if facts.checking.is_strict() {
        let mut references = References::default();
        references.block(&mut routine.body);
        if let Some(restartable) = &mut routine.restartable {
            references.block(&mut restartable.body);
        }
    }
}

fn note<'p>(note: Bookkeeping) -> Step<'p> {
    Step::implied(StepKind::Bookkeeping(note))
}

fn track_activation(routine: &mut Routine, facts: &Facts) {
    let (program, id) = (facts.usage.program, routine.id);
    let is_main = program.is_main_program(id);
    let entry = std::mem::take(&mut routine.entry);
    if facts.usage.is_module_body(id) && !is_main {
        routine.entry.push(note(Bookkeeping::Enter));
    }
    for step in entry {
        let next = match step.kind {
            StepKind::Entry(Entry::StartProgram) => Some(Bookkeeping::StartChecks),
            StepKind::Entry(Entry::OpenFrame) => Some(Bookkeeping::Enter),
            StepKind::Entry(Entry::Declare(variable)) => Some(Bookkeeping::Track(variable)),
            _ => None,
        };
        routine.entry.push(step);
        routine.entry.extend(next.map(note));
    }
    if let Some(restartable) = &mut routine.restartable {
        restartable.restart.push(note(Bookkeeping::Restart));
    }
    if !is_main {
        let result = program[id].result.map(Bookkeeping::CheckResult);
        let cleanup = result.into_iter().chain([Bookkeeping::Exit]);
        routine.guard(cleanup.map(note).collect());
    }
}

/// The bookkeeping inside statements, which only the standard's rules call for.
#[derive(Default)]
struct References {
    open_withs: Vec<WithId>,
}

impl References {
    fn block(&mut self, steps: &mut Block) {
        steps.iter_mut().for_each(|step| self.step(step));
    }

    fn step(&mut self, step: &mut Step) {
        if let StepKind::With(with) = &mut step.kind {
            self.open_withs.push(with.id);
            self.block(&mut with.body);
            self.open_withs.pop();
            let guard = Guard {
                body: std::mem::take(&mut with.body),
                cleanup: vec![note(Bookkeeping::LetGo(with.id))],
            };
            let guard = Step::implied(StepKind::Guard(Box::new(guard)));
            let hold = StepKind::Bookkeeping(Bookkeeping::Hold(with.id));
            with.body = vec![Step::implied_at(hold, with.record.span), guard];
            return;
        }
        step.blocks_mut().into_iter().for_each(|it| self.block(it));
        let next = match &step.kind {
            StepKind::Label(_) => Bookkeeping::KeepHolds(self.open_withs.clone()),
            StepKind::Loop(looping) => match &looping.kind {
                LoopKind::Count(count) => Bookkeeping::Undefine(count.variable),
                LoopKind::While(_) | LoopKind::Until(_) => return,
            },
            _ => return,
        };
        step.follow_with(StepKind::Bookkeeping(next));
    }
}
