//! The 16-bit products that go into something wider, whose author may have expected all of them.

use super::widths::{Extent, arithmetic};
use super::{inner_parts, statements};
use crate::analysis::walk::Part;
use crate::diagnostics::{Report, narrow_product};
use crate::dialect::IntegerEvaluation;
use crate::program::{BinaryOp, Expr, ExprKind, Program, TypeId, TypeKind};
use std::ptr;

/// Formulas on reals are full of terms such as `2 * i + 1`, which are far from overflowing.
const LEAST_FACTOR_IN_FORMULA: i128 = 100;

pub fn warnings(program: &Program) -> Vec<Report> {
    let mut reports = Vec::new();
    for part in statements(program, |it| {
        it.integer_evaluation == IntegerEvaluation::Common
    }) {
        search(program, part, 0, &mut reports);
    }
    reports
}

/// A product with a constant below `least_factor` does not count.
fn search(program: &Program, part: Part, least_factor: i128, reports: &mut Vec<Report>) {
    let mut inner_factor = 0;
    if let Part::Expr(expr, _) = part {
        match &expr.kind {
            ExprKind::Convert(operand) if is_wider(program, expr.ty) => {
                let product = overflowing_term(program, operand, least_factor);
                reports.extend(product.map(|it| narrow_product(it.span)));
            }
            ExprKind::Binary(..) | ExprKind::Function(..) => inner_factor = LEAST_FACTOR_IN_FORMULA,
            _ => {}
        }
    }
    inner_parts(program, part, &mut |inner| {
        search(program, inner, inner_factor, reports)
    });
}

fn is_wider(program: &Program, ty: TypeId) -> bool {
    matches!(program.kind(ty), TypeKind::Real(_))
        || program.storage(ty).is_some_and(|it| it.bits > 16)
}

/// The first term of a sum that is a 16-bit product, and may not fit.
fn overflowing_term<'e>(program: &Program, sum: &'e Expr, least_factor: i128) -> Option<&'e Expr> {
    let (op, left, right) = arithmetic(program, sum)?;
    let is_small = |factor: &&Expr| factor.ordinal().is_some_and(|it| it.abs() < least_factor);
    match op {
        BinaryOp::Add | BinaryOp::Subtract => [left, right]
            .into_iter()
            .find_map(|it| overflowing_term(program, it, least_factor)),
        BinaryOp::Multiply if program.evaluation_type(sum.ty).bits == 16 => {
            (![left, right].iter().any(is_small) && extent(program, sum).overflows()).then_some(sum)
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
