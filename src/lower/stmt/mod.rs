//! The C of each step, and where their comments go.

mod bookkeeping;
mod branches;
mod counting;
mod entry;
mod exits;
mod function;
mod loops;

pub use function::Locals;

use rustc_hash::FxHashSet;

use super::comments::{self, remark};
use super::declare::FileWriter;
use super::expr::OperandWriter;
use crate::analysis::Facts;
use crate::c;
use crate::c::build::{call, int, text};
use crate::program::Program;
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Branch, Step, StepKind, Value};
use exits::Scope;

/// Writes the statements of one function.
pub struct StepWriter<'s, 'p> {
    program: &'p Program,
    facts: &'p Facts<'p>,
    values: OperandWriter<'s, 'p>,
    /// What a jump from the current step may cross, the innermost last.
    scopes: Vec<Scope<'s>>,
    labels: FxHashSet<String>,
}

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

impl<'s, 'p> StepWriter<'s, 'p> {
    pub fn new(file: &'s mut FileWriter<'p>) -> Self {
        StepWriter {
            program: file.program,
            facts: file.facts,
            values: OperandWriter::new(file),
            scopes: Vec::new(),
            labels: FxHashSet::default(),
        }
    }

    fn steps(&mut self, steps: &'s [Step]) {
        for step in steps {
            let outer = self.values.body.origin;
            if step.span != Span::default() {
                self.values.body.origin = Some(step.span);
            }
            match step.is_written {
                true => self.written_step(step),
                false => self.step(step),
            }
            self.values.body.origin = outer;
        }
    }

    fn written_step(&mut self, step: &'s Step) {
        let (mut notes, first) = (
            self.values.file.comments.above(step.span.start),
            self.values.body.block.len(),
        );
        let mark = self.values.body.mark();
        self.step(step);
        self.values.body.release(mark);
        self.values.file.comments.finish(&mut notes, step.span);
        comments::attach_from(&mut self.values.body.block, first, notes, c::Stmt::Empty);
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn step(&mut self, step: &'s Step) {
        match &step.kind {
            StepKind::Do(action) => self.values.perform(action),
            StepKind::Builtin(builtin) => self.steps(&builtin.steps),
            StepKind::Item { action, next } => self.item(action, *next),
            StepKind::CheckIo => self
                .values
                .emit_check(Runtime::IoCheck, [], self.values.origin()),
            StepKind::Stop(construct) => self.unsupported(construct, step.span),
            StepKind::Group(steps) => self.steps(steps),
            StepKind::Compound(steps) => {
                self.steps(steps);
                self.keep_comments_before(step.span.end);
            }
            StepKind::If { arms, otherwise } => self.if_statement(arms, otherwise.as_deref()),
            StepKind::Case(case) => self.case_statement(case),
            StepKind::Loop(looping) => self.loop_statement(looping),
            StepKind::With(with) => {
                self.values.perform(&with.binding);
                self.steps(&with.body);
            }
            StepKind::Label(label) => self.label(*label),
            StepKind::Guard(guard) => self.guard(guard),
            StepKind::Leave(target) => self.leave(*target),
            StepKind::RunRestartable => self.run_restartable(),
            StepKind::Entry(entry) => self.entry(*entry),
            StepKind::Release(count) => self
                .values
                .emit(call(Runtime::Release, [int(*count as i128)])),
            StepKind::Bookkeeping(note) => self.bookkeeping(*note),
        }
    }

    fn item(&mut self, action: &Value, next: Option<u32>) {
        let mark = self.values.body.mark();
        self.values.perform(action);
        self.values.body.release(mark);
        if let Some(next) = next {
            let notes = c::Notes {
                trailing: self.values.file.comments.beside_code(next),
                ..c::Notes::default()
            };
            comments::attach(&mut self.values.body.block, notes);
        }
    }

    /// The statements that `write` makes, as a C block with its own temporaries.
    fn nested_block(&mut self, write: impl FnOnce(&mut Self)) -> c::Block {
        let outer = self.values.body.open_block();
        write(self);
        self.values.body.close_block(outer)
    }

    fn keep_comments_before(&mut self, offset: u32) {
        let last = self
            .values
            .file
            .comments
            .left_before(offset, c::Stmt::Empty);
        self.values.body.block.extend(last);
    }

    fn controlled(&mut self, body: &'s Branch) -> Controlled {
        self.controlled_with(body, |_| {})
    }

    /// `start` writes what goes before the Pascal's own statements.
    fn controlled_with(&mut self, body: &'s Branch, start: impl FnOnce(&mut Self)) -> Controlled {
        let (opening, block) = self.opened_block(body, start);
        Controlled {
            block,
            opening,
            closing: self.values.file.comments.after(body.span.end),
        }
    }

    /// The comments on the line that opens `body`, and its C.
    fn opened_block(
        &mut self,
        body: &'s Branch,
        start: impl FnOnce(&mut Self),
    ) -> (Vec<c::Comment>, c::Block) {
        let first = body.steps.first().map_or(body.span.end, |it| it.span.start);
        let opening = self.values.file.comments.beside_code(first);
        let block = self.nested_block(|this| {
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
        self.values
            .body
            .block
            .push(comments::noted(stmt, notes, self.values.body.origin));
    }

    fn unsupported(&mut self, construct: &str, span: Span) {
        self.values
            .emit_check(Runtime::Unsupported, [text(construct)], span);
        self.values.file.comments.within(span);
        if let Some(stop) = self.values.body.block.last_mut() {
            let column = self.values.file.sources.locate(span.start).column - 1;
            stop.notes_mut().leading.push(c::Comment {
                column,
                ..remark(self.values.file.sources.text(span))
            });
        }
    }
}
