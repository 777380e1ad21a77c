//! The steps as text, for tests and for finding faults. Operands are shown as they were written.

use super::{
    Block, Bookkeeping, Case, Entry, Loop, LoopKind, Routine, Step, StepKind, Target, Unmatched,
};
use crate::program::{LabelId, Program, VarId};
use crate::source::SourceMap;
use crate::span::Span;

pub fn print(routine: &Routine, program: &Program, sources: &SourceMap) -> String {
    let mut printer = Printer {
        program,
        sources,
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
    sources: &'p SourceMap,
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
            StepKind::Assign {
                target,
                value,
                is_last,
            } => {
                let last = if *is_last { " (last)" } else { "" };
                format!(
                    "{} := {}{last}",
                    self.quote(target.span),
                    self.quote(value.span)
                )
            }
            StepKind::Update { .. }
            | StepKind::Call(_)
            | StepKind::Discard(_)
            | StepKind::Builtin(_) => self.quote(step.span),
            StepKind::CheckIo => "check io".into(),
            StepKind::Stop(construct) => format!("stop at {construct}"),
            StepKind::Group(steps) | StepKind::Compound(steps) => return self.block(steps),
            StepKind::If { arms, otherwise } => {
                for (arm, word) in arms
                    .iter()
                    .zip(["if"].into_iter().chain(["else if"].into_iter().cycle()))
                {
                    let heading = format!("{word} {}", self.quote(arm.condition.span));
                    self.nested(&heading, &arm.body.steps);
                }
                return otherwise
                    .iter()
                    .for_each(|it| self.nested("else", &it.body.steps));
            }
            StepKind::Case(case) => return self.case(case),
            StepKind::Loop(looping) => return self.looping(looping),
            StepKind::With(with) => {
                let moved = if with.is_moved { " (moved)" } else { "" };
                let heading = format!("with {}{moved}", self.quote(with.record.span));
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
        self.line(&format!("case {}", self.quote(case.selector.span)));
        for arm in &case.arms {
            let labels = arm.labels.iter().map(|label| {
                self.quote(
                    label
                        .low
                        .span
                        .to(label.high.as_ref().unwrap_or(&label.low).span),
                )
            });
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
            LoopKind::While(condition) => format!("while {}", self.quote(condition.span)),
            LoopKind::Until(condition) => format!("until {}", self.quote(condition.span)),
            LoopKind::Count(count) => {
                let [first, last] = [count.first, count.last].map(|it| self.quote(it.span));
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
            Entry::StartProgram => "start program".into(),
            Entry::BindFiles => "bind files".into(),
            Entry::StartUnits => "start units".into(),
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
            Bookkeeping::Track(id) => format!("track {}", self.variable(*id)),
            Bookkeeping::Undefine(id) => format!("undefine {}", self.variable(*id)),
            Bookkeeping::CheckResult(id) => format!("check result {}", self.variable(*id)),
            Bookkeeping::Hold(id) => format!("hold {}", id.0),
            Bookkeeping::LetGo(id) => format!("let go {}", id.0),
            Bookkeeping::KeepHolds(ids) => {
                let ids: Vec<_> = ids.iter().map(|id| id.0).collect();
                format!("keep holds {ids:?}")
            }
        }
    }

    fn variable(&self, id: VarId) -> &str {
        &self.program[id].definition.name
    }

    fn label(&self, id: LabelId) -> &str {
        &self.program[id].definition.name
    }

    fn quote(&self, span: Span) -> String {
        let text = self.sources.text(span);
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }
}
