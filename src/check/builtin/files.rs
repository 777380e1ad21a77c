//! Opening, testing and moving files (6.6.5.2, 6.6.6.5, 6.9.5).

use super::Invocation;
use crate::check::expr::Need;
use crate::check::{Checker, problem};
use crate::dialect::{Feature, FileModel};
use crate::program::{Call, Callee, Expr, Function, Procedure, Role, Stmt, StmtKind, VarId};
use crate::source::Span;
use crate::syntax::ast;

const FILE_HANDLING: &str = "6.6.5.2";

impl Checker<'_> {
    /// The file that is the only argument, or else the standard one.
    fn file_or(
        &mut self,
        standard: VarId,
        need: Need,
        clause: &'static str,
        call: &Invocation,
    ) -> Option<Expr> {
        Some(match self.given(call, 0..=1)?.pop() {
            Some(file) => self.target_argument(file, need, clause),
            None => self.variable(standard, call.name.span),
        })
    }

    /// `eof`, `eoln` and their kin.
    pub fn file_test(&mut self, function: Function, call: &Invocation) -> Option<Expr> {
        let need = if function == Function::Eof {
            Need::File
        } else {
            Need::Text
        };
        let file = self.file_or(self.program.known.input, need, "6.6.6.5", call)?;
        Some(call.yielding(function, vec![file], self.basic.boolean))
    }

    pub fn file_number(&mut self, function: Function, call: &Invocation) -> Option<Expr> {
        let file = self.only_argument(call)?;
        let file = self.target_argument(file, Need::File, "");
        Some(call.yielding(function, vec![file], self.basic.integer))
    }

    /// `page` and `flush`.
    pub fn on_output(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        let need = if procedure == Procedure::Page {
            Need::Text
        } else {
            Need::File
        };
        let file = self.file_or(self.program.known.output, need, "6.9.5", call)?;
        Some(StmtKind::Procedure(procedure, vec![file]))
    }

    /// DEC-10's `break`. In a loop and without a file, it is Turbo Pascal's way out of the loop.
    pub fn flush_by_break(&mut self, call: &Invocation) -> Option<StmtKind> {
        if call.arguments.is_empty() && self.frame().loop_depth > 0 {
            self.require(Feature::LoopExit, call.span);
        }
        self.on_output(Procedure::Flush, call)
    }

    /// `get` and `put`.
    pub fn on_file(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        let file = self.only_argument(call)?;
        let file = self.target_argument(file, Need::File, FILE_HANDLING);
        self.note_buffer_use(call.span);
        Some(StmtKind::Procedure(procedure, vec![file]))
    }

    pub fn file_setting(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 2..=2)?;
        let file = self.target_argument(given[0], Need::File, "");
        Some(StmtKind::Procedure(
            procedure,
            vec![file, self.integer_argument(given[1])],
        ))
    }

    /// DEC-10's second argument says not to wait for input, and input is lazy in any case.
    pub fn break_in(&mut self, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 1..=2)?;
        let file = self.target_argument(given[0], Need::File, "");
        if let Some(flag) = given.get(1) {
            self.value_argument_of(flag, Need::Boolean, "");
        }
        Some(StmtKind::Procedure(Procedure::BreakIn, vec![file]))
    }

    /// `reset` and `rewrite`.
    pub fn open_file(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        let model = self.program.rules.files;
        let most = match model {
            FileModel::Standard => 3,
            FileModel::Turbo => 2,
        };
        let given = self.given(call, 1..=most)?;
        let mut arguments = vec![self.target_argument(given[0], Need::File, FILE_HANDLING)];
        if given.len() > 1 && !self.require(Feature::FileName, given[1].span) {
            return None;
        }
        for extra in &given[1..] {
            let value = self.with_size_use(self.counting_file_bytes(), |checker| {
                checker.expression(extra)
            });
            let value = if model == FileModel::Standard {
                self.name_characters(value)
            } else if self.satisfies(value.ty, Need::Characters) {
                self.note_opening_by_name();
                self.as_string(value)
            } else {
                self.expect(arguments[0].clone(), Need::UntypedFile, "");
                self.expect(value, Need::Integer, "")
            };
            arguments.push(value);
        }
        self.note_opening(procedure, &arguments[0], call.span);
        Some(StmtKind::Procedure(procedure, arguments))
    }

    /// UCSD's second argument says what becomes of the file.
    pub fn close(&mut self, call: &Invocation) -> Option<StmtKind> {
        let most = match self.program.rules.files {
            FileModel::Standard => 1,
            FileModel::Turbo => 2,
        };
        let given = self.given(call, 1..=most)?;
        let file = self.target_argument(given[0], Need::File, "");
        let close = StmtKind::Procedure(Procedure::Close, vec![file.clone()]);
        let option = match given.get(1).map(|option| &option.kind) {
            None => return Some(close),
            Some(&ast::ExprKind::Name(name)) => self.key_text(name),
            Some(_) => "",
        };
        let steps = match option {
            "lock" | "normal" => return Some(close),
            "purge" => [close, self.library_call(Role::Purge, file, call.span)?],
            "crunch" => [self.library_call(Role::Truncate, file, call.span)?, close],
            _ => {
                let (wanted, span) = ("`lock`, `normal`, `purge` or `crunch`", given[1].span);
                self.error(
                    span,
                    problem::Mismatch(wanted.into(), format!("`{}`", self.quote(span))),
                );
                return None;
            }
        };
        Some(StmtKind::Compound(
            steps
                .map(|kind| Stmt {
                    kind,
                    span: call.span,
                })
                .into(),
        ))
    }

    fn library_call(&self, role: Role, file: Expr, span: Span) -> Option<StmtKind> {
        let callee = Callee::Routine(self.program.routine_with(role)?);
        Some(StmtKind::Call(Call {
            callee,
            arguments: vec![file],
            span,
        }))
    }
}
