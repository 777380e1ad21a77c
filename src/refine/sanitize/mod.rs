//! Afterwards, all that `--checks full` records and checks is ordinary steps, guards and nodes. At
//! the other levels it changes nothing.
//!
//! Turbo Pascal programs break too many of the standard's rules on purpose, so most of it is only
//! for the strict sanitizer.

mod operands;
mod places;

use rustc_hash::FxHashMap;

use crate::analysis::Facts;
use crate::analysis::walk::Access;
use crate::program::{Passing, Program, VarId, VariableKind};
use crate::runtime::Runtime;
use crate::steps::build::{buffer_size, check, runtime};
use crate::steps::{
    BindId, Block, Bookkeeping, Builtin, Entry, Guard, Kind, LoopKind, Purpose, Routine, Step,
    StepKind, Touch, With,
};
use places::{Anchorage, Seen, hold};

pub fn sanitize(routine: &mut Routine, facts: &Facts) {
    if !facts.checking.is_full() {
        return;
    }
    let mut sanitizer = Sanitizer {
        program: facts.usage.program,
        facts,
        is_strict: facts.checking.is_strict(),
        counters: Vec::new(),
        bindings: FxHashMap::default(),
        binding_count: routine.binding_count,
        with_holds: 0,
        call_holds: 0,
    };
    routine
        .blocks_mut()
        .into_iter()
        .for_each(|it| sanitizer.block(it));
    routine.binding_count = sanitizer.binding_count;
    track_activation(routine, facts);
}

fn note(note: Bookkeeping) -> Step {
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
            StepKind::Entry(Entry::StartProgram(_)) => Some(Bookkeeping::StartChecks),
            StepKind::Entry(Entry::OpenFrame) => Some(Bookkeeping::Enter),
            StepKind::Entry(Entry::Declare(variable)) => first_state(facts, variable),
            _ => None,
        };
        routine.entry.push(step);
        routine.entry.extend(next.map(note));
    }
    if let Some(restartable) = &mut routine.restartable {
        restartable.restart.push(note(Bookkeeping::Restart));
    }
    if !is_main {
        let is_checked = |&it: &VarId| facts.is_tracked(it) && facts.has_data(program[it].ty);
        let result = program[id]
            .result
            .filter(is_checked)
            .map(Bookkeeping::CheckResult);
        let cleanup = result.into_iter().chain([Bookkeeping::Exit]);
        routine.guard(cleanup.map(note).collect());
    }
}

/// 6.2.3.5: variables start undefined, and value parameters defined.
fn first_state(facts: &Facts, id: VarId) -> Option<Bookkeeping> {
    let variable = &facts.usage.program[id];
    // Not one that holds variants, since zero would select one.
    let starts_at_zero = || {
        facts.rules.globals_start_at_zero
            && facts.usage.activation(id).is_none()
            && !facts.holds_variant_state(variable.ty)
    };
    match variable.kind {
        _ if !facts.is_tracked(id) => None,
        VariableKind::Declared if starts_at_zero() => None,
        VariableKind::Declared | VariableKind::Result => Some(Bookkeeping::Undefine(id)),
        VariableKind::Parameter(passing @ (Passing::Value | Passing::Const))
            if !facts.is_passed_by_address(passing, variable.ty) =>
        {
            Some(Bookkeeping::Define(id))
        }
        _ => None,
    }
}

struct Sanitizer<'f, 'p> {
    program: &'p Program,
    facts: &'f Facts<'p>,
    /// Every error of the standard's Annex D is to be found.
    is_strict: bool,
    /// The control-variables that the enclosing loops have defined.
    counters: Vec<VarId>,
    bindings: FxHashMap<BindId, Seen>,
    binding_count: u32,
    /// The anchors that the enclosing with-statements hold.
    with_holds: usize,
    /// Those that the arguments of the current call hold.
    call_holds: usize,
}

impl Sanitizer<'_, '_> {
    fn new_binding(&mut self) -> BindId {
        self.binding_count += 1;
        BindId(self.binding_count - 1)
    }

    fn block(&mut self, steps: &mut Block) {
        steps.iter_mut().for_each(|step| self.step(step));
    }

    fn step(&mut self, step: &mut Step) {
        match &mut step.kind {
            StepKind::With(with) => return self.with_statement(with),
            StepKind::Builtin(builtin) if self.is_strict => return self.builtin(builtin),
            _ => step.each_value_mut(|value| self.value(value)),
        }
        let (outer, mut next) = (self.counters.len(), None);
        match &mut step.kind {
            StepKind::Label(_) => next = Some(Bookkeeping::KeepHolds(self.with_holds)),
            StepKind::Loop(looping) => {
                if let LoopKind::Count(count) = &mut looping.kind {
                    count.is_noted = self.facts.is_tracked(count.variable);
                    self.counters
                        .extend(count.is_certain().then_some(count.variable));
                    next = count
                        .is_noted
                        .then_some(Bookkeeping::Undefine(count.variable));
                }
            }
            _ => {}
        }
        step.blocks_mut().into_iter().for_each(|it| self.block(it));
        self.counters.truncate(outer);
        if let Some(next) = next.filter(|_| self.is_strict) {
            step.follow_with(StepKind::Bookkeeping(next));
        }
    }

    /// What the record stands on must stay as it is (D.2, D.5, D.6).
    fn with_statement(&mut self, with: &mut With) {
        let seen = self.bind(&mut with.binding);
        let holds = hold(&mut with.binding, seen);
        self.with_holds += holds;
        self.block(&mut with.body);
        self.with_holds -= holds;
        if holds > 0 {
            let guard = Guard {
                body: std::mem::take(&mut with.body),
                cleanup: vec![note(Bookkeeping::LetGo(holds))],
            };
            with.body = vec![Step::implied(StepKind::Guard(Box::new(guard)))];
        }
    }

    /// D.6: nothing may refer to the buffer-variable of a file that changes.
    fn builtin(&mut self, builtin: &mut Builtin) {
        let (Some(file), steps) = (&builtin.file, &mut builtin.steps) else {
            return self.block(&mut builtin.steps);
        };
        let (mut holds, mut before) = (0, Vec::new());
        let is_bound = !matches!(file.address.kind, Kind::Detail(_));
        if is_bound && let StepKind::Do(found) = &mut steps[0].kind {
            let is_endangered = file.purpose
                == Purpose::Write {
                    has_side_effects: true,
                }
                && self.anchorage(found.first()) != Anchorage::None;
            if is_endangered && let Kind::Bind(binding) = &found.kind {
                self.bindings.insert(binding.id, Seen::default());
                holds = self.held(&mut found.operands[0], Access::Write).anchors;
            } else {
                self.bind(found);
            }
            before.push(check(Runtime::AlterFile, [file.address.clone()], file.span));
        }
        let rest = usize::from(is_bound);
        steps[rest..].iter_mut().for_each(|step| self.step(step));
        let buffer = || [file.address.clone(), buffer_size(file.component)];
        if file.purpose == Purpose::Put && file.component.is_none_or(|it| self.facts.has_data(it)) {
            before.push(check(Runtime::CheckPut, buffer(), file.span));
        }
        steps.splice(
            rest..rest,
            before.into_iter().map(StepKind::Do).map(Step::implied),
        );
        if file.purpose != Purpose::Other && self.facts.survey.uses_buffers {
            let spend = runtime(Runtime::SpendBuffer, Touch::Nothing, buffer());
            steps.push(Step::implied(StepKind::Do(spend)));
        }
        steps.extend((holds > 0).then(|| note(Bookkeeping::LetGo(holds))));
    }
}
