//! The routines on Turbo's strings, and on the classic dialect's arrays of characters.

use super::Invocation;
use crate::check::expr::{Need, ordinal_literal};
use crate::check::{Checker, problem};
use crate::program::{Expr, Function, Passing, Procedure, StmtKind};
use crate::syntax::ast;

impl Checker<'_> {
    pub fn string_value(&mut self, value: Expr) -> Option<Expr> {
        let value = self.expect(value, Need::Characters, "");
        self.valid(value).map(|value| self.as_string(value))
    }

    fn string_argument(&mut self, expr: &ast::Expr) -> Expr {
        let value = self.expression(expr);
        self.string_value(value)
            .unwrap_or_else(|| self.invalid(expr.span))
    }

    pub fn concat(&mut self, call: &Invocation) -> Option<Expr> {
        let given = self.given(call, 1..=usize::MAX)?;
        Some(self.joined(&given, call))
    }

    /// A long list is joined by halves, since later passes recurse over the operations.
    fn joined(&mut self, parts: &[&ast::Expr], call: &Invocation) -> Expr {
        const LONGEST_CHAIN: usize = 16;
        let middle = match parts.len() {
            1 => return self.string_argument(parts[0]),
            count @ ..=LONGEST_CHAIN => count - 1,
            count => count / 2,
        };
        let operands = [&parts[..middle], &parts[middle..]].map(|half| self.joined(half, call));
        self.binary(ast::Operator::Add, call.name.span, operands, call.span)
    }

    /// Free Pascal lets `Copy` leave out the count.
    pub fn copy(&mut self, call: &Invocation) -> Option<Expr> {
        let given = self.given(call, 2..=3)?;
        let mut arguments = vec![
            self.string_argument(given[0]),
            self.integer_argument(given[1]),
        ];
        arguments.push(match given.get(2) {
            Some(count) => self.integer_argument(count),
            None => ordinal_literal(u8::MAX.into(), self.basic.integer, call.name.span),
        });
        Some(call.yielding(Function::Copy, arguments, self.basic.string))
    }

    pub fn insert(&mut self, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 3..=3)?;
        let source = self.string_argument(given[0]);
        let target = self.target_argument(given[1], Need::String, "");
        Some(StmtKind::Procedure(
            Procedure::Insert,
            vec![source, target, self.integer_argument(given[2])],
        ))
    }

    pub fn delete(&mut self, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 3..=3)?;
        let target = self.target_argument(given[0], Need::String, "");
        let arguments = vec![
            target,
            self.integer_argument(given[1]),
            self.integer_argument(given[2]),
        ];
        Some(StmtKind::Procedure(Procedure::Delete, arguments))
    }

    /// `Val(text, variable, code)`
    pub fn string_to_number(&mut self, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 3..=3)?;
        let text = self.string_argument(given[0]);
        let number = self.target_argument(given[1], Need::Number, "");
        let code = self.target_argument(given[2], Need::Integer, "");
        Some(StmtKind::Procedure(
            Procedure::Val,
            vec![text, number, code],
        ))
    }

    /// UCSD's `scan(limit, = ch, start)`.
    pub fn scan(&mut self, call: &Invocation) -> Option<Expr> {
        let given = self.given(call, 3..=3)?;
        let limit = self.integer_argument(given[0]);
        let ast::ExprKind::ScanTest { is_equal, operand } = &given[1].kind else {
            let found = format!("`{}`", self.quote(given[1].span));
            self.error(
                given[1].span,
                problem::Mismatch("`=` or `<>` and a character".into(), found),
            );
            return None;
        };
        let wanted = self.value_argument_of(operand, Need::Char, "");
        let start = self.untyped_argument(given[2], Passing::Const);
        let function = if *is_equal {
            Function::ScanEqual
        } else {
            Function::ScanUnequal
        };
        Some(call.yielding(function, vec![limit, wanted, start], self.basic.integer))
    }

    /// A file's name or the like, as an array or a string constant.
    pub fn name_characters(&mut self, value: Expr) -> Expr {
        self.bare_characters(&value)
            .unwrap_or_else(|| self.expect(value, Need::CharArray, ""))
    }

    /// `date`, `time` and `remove`.
    pub fn on_characters(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        let argument = self.only_argument(call)?;
        let characters = if procedure == Procedure::Remove {
            let name = self.expression(argument);
            self.name_characters(name)
        } else {
            self.target_argument(argument, Need::CharArray, "")
        };
        Some(StmtKind::Procedure(procedure, vec![characters]))
    }

    pub fn argv(&mut self, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 2..=2)?;
        let number = self.integer_argument(given[0]);
        Some(StmtKind::Procedure(
            Procedure::Argv,
            vec![number, self.target_argument(given[1], Need::CharArray, "")],
        ))
    }
}
