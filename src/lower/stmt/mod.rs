//! The C of each step, and where their comments go.

mod assign;
mod branches;
mod counting;
mod heap;
mod jumps;
mod loops;
mod procedures;
mod with;

pub use jumps::Scope;

use super::Lowerer;
use super::comments::{self, remark};
use crate::c;
use crate::c::build::{call, int, text};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Branch, Step, StepKind};

/// The C of a statement that another controls.
struct Controlled {
    block: c::Block,
    /// The comments on the line that opens it.
    opening: Vec<c::Comment>,
    /// The comments after its `end`.
    closing: Vec<c::Comment>,
}

impl Controlled {
    /// The block, for a place where nothing can follow its closing brace.
    fn with_closing_inside(mut self) -> c::Block {
        let notes = c::Notes {
            leading: self.closing,
            ..c::Notes::default()
        };
        self.block.extend(comments::alone(c::Stmt::Empty, notes));
        self.block
    }
}

impl<'p> Lowerer<'p> {
    pub(super) fn steps(&mut self, steps: &'p [Step<'p>]) {
        for step in steps {
            let outer = self.body.origin;
            if step.span != Span::default() {
                self.body.origin = Some(step.span);
            }
            match step.is_written {
                true => self.written_step(step),
                false => self.step(step),
            }
            self.body.origin = outer;
        }
    }

    fn written_step(&mut self, step: &'p Step<'p>) {
        let (mut notes, first) = (self.comments.above(step.span.start), self.body.block.len());
        let mark = self.body.mark();
        self.step(step);
        self.body.release(mark);
        self.comments.finish(&mut notes, step.span);
        comments::attach_from(&mut self.body.block, first, notes, c::Stmt::Empty);
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn step(&mut self, step: &'p Step<'p>) {
        match &step.kind {
            &StepKind::Assign {
                target,
                value,
                is_last,
            } => self.assign(target, value, is_last),
            &StepKind::Update {
                target,
                op,
                operand,
            } => self.update(target, op, operand),
            StepKind::Call(call) => self.procedure_call(call, None),
            StepKind::Discard(value) => {
                let value = self.value(value);
                self.emit(value.discarded());
            }
            StepKind::Builtin(builtin) => self.builtin(builtin),
            StepKind::CheckIo => self.emit_check(Runtime::IoCheck, [], self.origin()),
            StepKind::Stop(construct) => self.unsupported(construct, step.span),
            StepKind::Group(steps) => self.steps(steps),
            StepKind::Compound(steps) => {
                self.steps(steps);
                self.keep_comments_before(step.span.end);
            }
            StepKind::If { arms, otherwise } => self.if_statement(arms, otherwise.as_deref()),
            StepKind::Case(case) => self.case_statement(case),
            StepKind::Loop(looping) => self.loop_statement(looping),
            StepKind::With(with) => self.with_statement(with),
            StepKind::Label(label) => self.label(*label),
            StepKind::Guard(guard) => self.guard(guard),
            StepKind::Leave(target) => self.leave(*target),
            StepKind::RunRestartable => self.run_restartable(),
            StepKind::Entry(entry) => self.entry(*entry),
            StepKind::Release(count) => self.emit(call(Runtime::Release, [int(*count as i128)])),
            StepKind::Bookkeeping(note) => self.bookkeeping(note),
        }
    }

    pub(super) fn keep_comments_before(&mut self, offset: u32) {
        let last = self.comments.left_before(offset, c::Stmt::Empty);
        self.body.block.extend(last);
    }

    fn controlled(&mut self, body: &'p Branch<'p>) -> Controlled {
        self.controlled_with(body, |_| {})
    }

    /// `start` writes what goes before the Pascal's own statements.
    fn controlled_with(
        &mut self,
        body: &'p Branch<'p>,
        start: impl FnOnce(&mut Self),
    ) -> Controlled {
        let (opening, block) = self.opened_block(body, start);
        Controlled {
            block,
            opening,
            closing: self.comments.after(body.span.end),
        }
    }

    /// The comments on the line that opens `body`, and its C.
    fn opened_block(
        &mut self,
        body: &'p Branch<'p>,
        start: impl FnOnce(&mut Self),
    ) -> (Vec<c::Comment>, c::Block) {
        let first = body.steps.first().map_or(body.span.end, |it| it.span.start);
        let opening = self.comments.beside_code(first);
        let block = self.inner_block(|this| {
            start(this);
            this.steps(&body.steps);
            this.keep_comments_before(body.span.end);
        });
        (opening, block)
    }

    /// Adds a structured statement, with the comments of its first and last lines.
    fn push_structured(
        &mut self,
        stmt: c::Stmt,
        opening: Vec<c::Comment>,
        closing: Vec<c::Comment>,
    ) {
        let notes = c::Notes {
            trailing: opening,
            closing,
            ..c::Notes::default()
        };
        self.body
            .block
            .push(comments::noted(stmt, notes, self.body.origin));
    }

    fn unsupported(&mut self, construct: &str, span: Span) {
        self.emit_check(Runtime::Unsupported, [text(construct)], span);
        self.comments.within(span);
        if let Some(stop) = self.body.block.last_mut() {
            let column = self.sources.locate(span.start).column - 1;
            stop.notes_mut().leading.push(c::Comment {
                column,
                ..remark(self.sources.text(span))
            });
        }
    }
}
