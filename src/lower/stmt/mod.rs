//! Statements (6.8), and where their comments go.

mod assign;
mod branches;
mod counting;
mod heap;
mod jumps;
mod loops;
mod procedures;
mod with;

pub use loops::LoopExit;

use super::comments::{self, remark};
use super::prelude::*;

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
    /// `is_tail` says that the routine ends after these statements.
    pub(super) fn statements(&mut self, list: &'p [Stmt], is_tail: bool) {
        let mut rest = list
            .iter()
            .filter(|stmt| !matches!(stmt.kind, StmtKind::Empty))
            .peekable();
        while let Some(stmt) = rest.next() {
            let leaves =
                |next: &&Stmt| matches!(next.kind, StmtKind::Exit(id) if id == self.body.routine);
            self.statement(stmt, rest.peek().map_or(is_tail, leaves));
        }
    }

    fn statement(&mut self, stmt: &'p Stmt, is_tail: bool) {
        if let StmtKind::Empty = stmt.kind {
            return;
        }
        let (mut notes, first) = (self.comments.above(stmt.span.start), self.body.block.len());
        let (mark, outer) = (self.body.mark(), self.body.origin.replace(stmt.span));
        self.bare_statement(stmt, is_tail);
        self.body.release(mark);
        self.body.origin = outer;
        self.comments.finish(&mut notes, stmt.span);
        comments::attach_from(&mut self.body.block, first, notes, c::Stmt::Empty);
    }

    fn bare_statement(&mut self, stmt: &'p Stmt, is_tail: bool) {
        match &stmt.kind {
            StmtKind::Empty => {}
            StmtKind::Labeled(label, inner) => {
                self.label(*label);
                self.statement(inner, is_tail);
            }
            StmtKind::Compound(body) => {
                self.statements(body, is_tail);
                self.keep_comments_before(stmt.span.end);
            }
            StmtKind::Assign { target, value } => self.assign(target, value, is_tail),
            StmtKind::Update {
                target,
                op,
                operand,
            } => self.update(target, *op, operand),
            StmtKind::Call(call) => self.procedure_call(call, None),
            StmtKind::Discard(value) => {
                let value = self.value(value);
                self.emit(value.discarded());
            }
            StmtKind::If { arms, otherwise } => {
                self.if_statement(arms, otherwise.as_ref(), is_tail)
            }
            StmtKind::Case {
                selector,
                arms,
                otherwise,
            } => self.case_statement(selector, arms, otherwise.as_ref(), is_tail),
            StmtKind::While { condition, body } => self.while_statement(stmt, condition, body),
            StmtKind::Repeat { body, condition } => self.repeat_statement(stmt, body, condition),
            StmtKind::For(looping) => self.for_statement(stmt, looping),
            StmtKind::With { id, record, body } => self.with_statement(*id, record, body, is_tail),
            StmtKind::Goto(label) => self.goto(*label),
            StmtKind::Break => self.break_loop(),
            StmtKind::Continue => self.continue_loop(),
            StmtKind::Exit(routine) => self.exit(*routine, stmt.span),
            StmtKind::Fail => self.return_statement(stmt.span, false),
            StmtKind::Unsupported { construct } => self.unsupported(construct, stmt.span),
            _ => {
                self.forget_changes_of(stmt);
                self.required_procedure(stmt);
                if !matches!(stmt.kind, StmtKind::New { .. }) {
                    self.forget_changes_of(stmt);
                }
            }
        }
    }

    pub(super) fn keep_comments_before(&mut self, offset: u32) {
        let last = self.comments.left_before(offset, c::Stmt::Empty);
        self.body.block.extend(last);
    }

    fn controlled(&mut self, body: &'p Stmt, is_tail: bool) -> Controlled {
        self.controlled_with(body, is_tail, |_| {})
    }

    /// `start` writes what goes before the Pascal's own statements.
    fn controlled_with(
        &mut self,
        body: &'p Stmt,
        is_tail: bool,
        start: impl FnOnce(&mut Self),
    ) -> Controlled {
        let list = match &body.kind {
            StmtKind::Compound(list) => list,
            _ => std::slice::from_ref(body),
        };
        let opening = self.opening_comments_of(list, body.span.end);
        let block = self.inner_block(|this| {
            start(this);
            this.statements(list, is_tail);
            this.keep_comments_before(body.span.end);
        });
        Controlled {
            block,
            opening,
            closing: self.comments.after(body.span.end),
        }
    }

    fn opening_comments_of(&mut self, list: &[Stmt], end: u32) -> Vec<c::Comment> {
        let first = list
            .iter()
            .find(|stmt| !matches!(stmt.kind, StmtKind::Empty));
        self.comments
            .beside_code(first.map_or(end, |stmt| stmt.span.start))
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
