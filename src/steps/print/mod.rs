//! The steps as text, for tests and for finding faults.

mod operand;

use super::{
    Block, Bookkeeping, Case, Entry, Loop, LoopKind, Routine, Step, StepKind, Target, Unmatched,
};
use crate::program::{LabelId, Program, VarId};

pub fn print(routine: &Routine, program: &Program) -> String {
    let mut printer = Printer {
        program,
        text: String::new(),
        depth: 0,
    };
    printer.block(&routine.entry);
    printer.block(&routine.body);
    if let Some(restartable) = &routine.restartable {
        printer.nested("on restart", &restartable.restart);
        printer.nested("restartable", &restartable.body);
    }
    printer.text
}

struct Printer<'p> {
    program: &'p Program,
    text: String,
    depth: usize,
}

impl Printer<'_> {
    fn line(&mut self, line: &str) {
        self.text += &format!("{:1$}{line}\n", "", 2 * self.depth);
    }

    fn block(&mut self, steps: &Block) {
        steps.iter().for_each(|step| self.step(step));
    }

    fn nested(&mut self, heading: &str, steps: &Block) {
        self.line(heading);
        self.depth += 1;
        self.block(steps);
        self.depth -= 1;
    }

    fn step(&mut self, step: &Step) {
        let line = match &step.kind {
            StepKind::Do(action) | StepKind::Item { action, .. } => self.operand(action),
            StepKind::Builtin(builtin) => return self.block(&builtin.steps),
            StepKind::CheckIo => "check io".into(),
            StepKind::Stop(construct) => format!("stop at {construct}"),
            StepKind::Group(steps) | StepKind::Compound(steps) => return self.block(steps),
            StepKind::If { arms, otherwise } => {
                for (arm, word) in arms
                    .iter()
                    .zip(["if"].into_iter().chain(["else if"].into_iter().cycle()))
                {
                    let heading = format!("{word} {}", self.operand(&arm.condition));
                    self.nested(&heading, &arm.body.steps);
                }
                return otherwise
                    .iter()
                    .for_each(|it| self.nested("else", &it.body.steps));
            }
            StepKind::Case(case) => return self.case(case),
            StepKind::Loop(looping) => return self.looping(looping),
            StepKind::With(with) => {
                let heading = format!("with {}", self.operand(&with.binding));
                return self.nested(&heading, &with.body);
            }
            StepKind::Label(label) => format!("label {}", self.label(*label)),
            StepKind::Guard(guard) => {
                self.nested("guard", &guard.body);
                return self.nested("clean up", &guard.cleanup);
            }
            StepKind::Leave(target) => self.leave(*target),
            StepKind::RunRestartable => "run restartable".into(),
            StepKind::Entry(entry) => self.entry(*entry),
            StepKind::Release(count) => format!("release {count}"),
            StepKind::Bookkeeping(note) => self.bookkeeping(note),
        };
        self.line(&line);
    }

    fn case(&mut self, case: &Case) {
        self.line(&format!("case {}", self.operand(&case.selector)));
        for arm in &case.arms {
            let labels = arm.labels.iter().map(|label| self.operand(label));
            let labels = labels.collect::<Vec<_>>().join(", ");
            self.nested(&format!("when {labels}"), &arm.body.steps);
        }
        match &case.unmatched {
            Unmatched::Skip => {}
            Unmatched::Fail => self.line("otherwise fail"),
            Unmatched::Run(part) => self.nested("otherwise", &part.body.steps),
        }
    }

    fn looping(&mut self, looping: &Loop) {
        let kind = match &looping.kind {
            LoopKind::While(condition) => format!("while {}", self.operand(condition)),
            LoopKind::Until(condition) => format!("until {}", self.operand(condition)),
            LoopKind::Count(count) => {
                let [first, last] = [&count.first, &count.last].map(|it| self.operand(it));
                let to = if count.downward { "downto" } else { "to" };
                let variable = self.variable(count.variable);
                format!(
                    "for {variable} from {first} {to} {last} ({:?})",
                    count.limits
                )
            }
        };
        self.nested(
            &format!("loop {} {kind}", looping.id.0),
            &looping.body.steps,
        );
    }

    fn leave(&self, target: Target) -> String {
        match target {
            Target::Break(id) => format!("break loop {}", id.0),
            Target::Continue(id) => format!("continue loop {}", id.0),
            Target::Label(label) => format!("goto {}", self.label(label)),
            Target::Routine { is_success: true } => "return".into(),
            Target::Routine { is_success: false } => "fail".into(),
            Target::Outer(routine, label) => {
                let place = label.map_or("the end", |it| self.label(it));
                format!("goto {place} of {}", self.program[routine].definition.name)
            }
            Target::Program => "halt".into(),
        }
    }

    fn entry(&self, entry: Entry) -> String {
        match entry {
            Entry::StartProgram(_) => "start program".into(),
            Entry::StartUnit(id) => format!("start {}", self.program[self.program[id].module].name),
            Entry::OpenFrame => "open frame".into(),
            Entry::CopyParameter(id) => format!("copy {}", self.variable(id)),
            Entry::EmptyString(id) => format!("empty {}", self.variable(id)),
            Entry::Declare(id) => format!("declare {}", self.variable(id)),
            Entry::OwnFiles(id) => format!("own files of {}", self.variable(id)),
        }
    }

    fn bookkeeping(&self, note: &Bookkeeping) -> String {
        match note {
            Bookkeeping::StartChecks => "start checks".into(),
            Bookkeeping::Enter => "enter chain".into(),
            Bookkeeping::Exit => "exit chain".into(),
            Bookkeeping::Restart => "cut chain".into(),
            Bookkeeping::Define(id) => format!("define {}", self.variable(*id)),
            Bookkeeping::Undefine(id) => format!("undefine {}", self.variable(*id)),
            Bookkeeping::CheckResult(id) => format!("check result {}", self.variable(*id)),
            Bookkeeping::LetGo(count) => format!("let go {count}"),
            Bookkeeping::KeepHolds(count) => format!("keep holds {count}"),
        }
    }

    fn variable(&self, id: VarId) -> &str {
        &self.program[id].definition.name
    }

    fn label(&self, id: LabelId) -> &str {
        &self.program[id].definition.name
    }
}
