//! The 16-bit products that go into something wider, whose author may have expected all of them.

use super::widths::{Extent, arithmetic};
use super::{inner_parts, statements};
use crate::analysis::walk::Part;
use crate::diagnostics::{Report, narrow_product};
use crate::dialect::IntegerEvaluation;
use crate::program::{BinaryOp, Expr, ExprKind, Program, StmtKind, TypeKind};
use std::ptr;

pub fn warnings(program: &Program) -> Vec<Report> {
    let mut reports = Vec::new();
    for part in statements(program, |it| {
        it.integer_evaluation == IntegerEvaluation::Common
    }) {
        search(program, part, &mut reports);
    }
    reports
}

fn search(program: &Program, part: Part, reports: &mut Vec<Report>) {
    if let Part::Expr(expr, _) = part
        && let ExprKind::Convert(operand) = &expr.kind
        && (matches!(program.kind(expr.ty), TypeKind::Real(_))
            || program.storage(expr.ty).is_some_and(|it| it.bits > 16))
    {
        reports.extend(overflowing_term(program, operand).map(|it| narrow_product(it.span)));
    } else if let Part::Stmt(stmt) = part
        && let StmtKind::Assign { target, value } = &stmt.kind
        && !matches!(value.kind, ExprKind::Convert(_))
        && program.storage(target.ty).is_some_and(|it| it.bits > 16)
    {
        reports.extend(overflowing_term(program, value).map(|it| narrow_product(it.span)));
    }
    inner_parts(program, part, &mut |inner| search(program, inner, reports));
}

/// The first term of a sum that is a 16-bit product, and may not fit.
fn overflowing_term<'e>(program: &Program, sum: &'e Expr) -> Option<&'e Expr> {
    match arithmetic(program, sum)? {
        (BinaryOp::Add | BinaryOp::Subtract, left, right) => {
            overflowing_term(program, left).or_else(|| overflowing_term(program, right))
        }
        (BinaryOp::Multiply, ..) if program.evaluation_type(sum.ty).bits == 16 => {
            extent(program, sum).overflows().then_some(sum)
        }
        _ => None,
    }
}

fn extent(program: &Program, expr: &Expr) -> Extent {
    let Some((op, left, right)) = arithmetic(program, expr) else {
        return Extent::of_operand(program, expr);
    };
    let first = extent(program, left);
    let second = if ptr::eq(left, right) {
        first
    } else {
        extent(program, right)
    };
    Extent::of_operation(op, first, second)
}
