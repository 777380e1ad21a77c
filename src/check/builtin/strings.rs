//! The routines on Turbo's strings, and on the classic dialect's arrays of characters.

use super::arguments::{Invocation, integer_argument, target_argument, value_argument_of};
use crate::check::body::BodyChecker;
use crate::check::expr::ordinal_literal;
use crate::check::types::Need;
use crate::diagnostics::semantic as problem;
use crate::program::{Expr, Function, Passing, Procedure, StmtKind};
use crate::syntax::ast;

pub fn string_value(body: &mut BodyChecker, value: Expr) -> Option<Expr> {
    let value = body.expect(value, Need::Characters, "");
    body.types().valid(value).map(|value| body.as_string(value))
}

fn string_argument(body: &mut BodyChecker, expr: &ast::Expr) -> Expr {
    let value = body.expression(expr);
    string_value(body, value).unwrap_or_else(|| body.types().invalid(expr.span))
}

pub fn concat(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let given = call.given(body, 1..=usize::MAX)?;
    Some(joined(body, &given, call))
}

/// A long list is joined by halves, since later passes recurse over the operations.
fn joined(body: &mut BodyChecker, parts: &[&ast::Expr], call: &Invocation) -> Expr {
    const LONGEST_CHAIN: usize = 16;
    let middle = match parts.len() {
        1 => return string_argument(body, parts[0]),
        count @ ..=LONGEST_CHAIN => count - 1,
        count => count / 2,
    };
    let operands = [&parts[..middle], &parts[middle..]].map(|half| joined(body, half, call));
    body.binary(ast::Operator::Add, call.name.span, operands, call.span)
}

/// Free Pascal lets `Copy` leave out the count.
pub fn copy(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let given = call.given(body, 2..=3)?;
    let mut arguments = vec![
        string_argument(body, given[0]),
        integer_argument(body, given[1]),
    ];
    arguments.push(match given.get(2) {
        Some(count) => integer_argument(body, count),
        None => ordinal_literal(u8::MAX.into(), body.env.basic.integer, call.name.span),
    });
    Some(call.yielding(Function::Copy, arguments, body.env.basic.string))
}

pub fn insert(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 3..=3)?;
    let source = string_argument(body, given[0]);
    let target = target_argument(body, given[1], Need::String, "");
    Some(StmtKind::Procedure(
        Procedure::Insert,
        vec![source, target, integer_argument(body, given[2])],
    ))
}

pub fn delete(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 3..=3)?;
    let target = target_argument(body, given[0], Need::String, "");
    let arguments = vec![
        target,
        integer_argument(body, given[1]),
        integer_argument(body, given[2]),
    ];
    Some(StmtKind::Procedure(Procedure::Delete, arguments))
}

/// `Val(text, variable, code)`
pub fn string_to_number(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 3..=3)?;
    let text = string_argument(body, given[0]);
    let number = target_argument(body, given[1], Need::Number, "");
    let code = target_argument(body, given[2], Need::Integer, "");
    Some(StmtKind::Procedure(
        Procedure::Val,
        vec![text, number, code],
    ))
}

/// UCSD's `scan(limit, = ch, start)`.
pub fn scan(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let given = call.given(body, 3..=3)?;
    let limit = integer_argument(body, given[0]);
    let ast::ExprKind::ScanTest { is_equal, operand } = &given[1].kind else {
        let found = format!("`{}`", body.env.source.quote(given[1].span));
        body.error(
            given[1].span,
            problem::Mismatch("`=` or `<>` and a character".into(), found),
        );
        return None;
    };
    let wanted = value_argument_of(body, operand, Need::Char, "");
    let start = body.untyped_argument(given[2], Passing::Const);
    let function = if *is_equal {
        Function::ScanEqual
    } else {
        Function::ScanUnequal
    };
    Some(call.yielding(function, vec![limit, wanted, start], body.env.basic.integer))
}

/// A file's name or the like, as an array or a string constant.
pub fn name_characters(body: &mut BodyChecker, value: Expr) -> Expr {
    body.bare_characters(&value)
        .unwrap_or_else(|| body.expect(value, Need::CharArray, ""))
}

/// `date`, `time` and `remove`.
pub fn on_characters(
    body: &mut BodyChecker,
    procedure: Procedure,
    call: &Invocation,
) -> Option<StmtKind> {
    let argument = call.only_argument(body)?;
    let characters = if procedure == Procedure::Remove {
        let name = body.expression(argument);
        name_characters(body, name)
    } else {
        target_argument(body, argument, Need::CharArray, "")
    };
    Some(StmtKind::Procedure(procedure, vec![characters]))
}

pub fn argv(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 2..=2)?;
    let number = integer_argument(body, given[0]);
    Some(StmtKind::Procedure(
        Procedure::Argv,
        vec![number, target_argument(body, given[1], Need::CharArray, "")],
    ))
}
