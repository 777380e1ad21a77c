//! The one place that tells the user of a program for either compiler that the choice can show.

use super::widths::{Extent, arithmetic};
use super::{inner_parts, statements};
use crate::analysis::walk::{Access, Part};
use crate::diagnostics::{Report, kept_digits, kept_wide};
use crate::dialect::IntegerEvaluation;
use crate::program::{
    BinaryOp, Expr, ExprKind, Function, Precision, Procedure, Program, StmtKind, TypeId, TypeKind,
    WriteItem,
};
use std::ptr;

/// With fewer places, only a number from 100,000 on has more than Turbo Pascal's 11 digits.
const TELLING_PLACES: i128 = 7;
const ALL_BITS: u8 = 64;

pub fn note(program: &Program) -> Option<Report> {
    let mut search = Search {
        program,
        product: None,
        other: None,
    };
    for part in statements(program, |it| {
        it.integer_evaluation == IntegerEvaluation::Mixed
    }) {
        search.part(part);
    }
    search.product.or(search.other)
}

struct Search<'p> {
    program: &'p Program,
    /// The first product or shift, which overflows far more often than a sum.
    product: Option<Report>,
    other: Option<Report>,
}

impl Search<'_> {
    fn part(&mut self, part: Part) {
        match part {
            Part::Expr(expr, _) => {
                self.expression(expr, ALL_BITS);
                return;
            }
            Part::Stmt(stmt) => match &stmt.kind {
                StmtKind::Write { items, .. } => items.iter().for_each(|it| self.item(it)),
                StmtKind::Str { item, .. } => self.item(item),
                StmtKind::Update {
                    target, operand, ..
                } => {
                    self.expression(target, ALL_BITS);
                    self.expression(operand, self.bits(target.ty));
                    return;
                }
                StmtKind::Procedure(Procedure::Insert | Procedure::Delete, arguments) => {
                    return arguments.iter().for_each(|it| _ = self.expression(it, 16));
                }
                StmtKind::For(looping) => {
                    for limit in [&looping.first, &looping.last] {
                        self.expression(limit, self.bits(self.program[looping.variable].ty));
                    }
                    return self.part(Part::Stmt(&looping.body));
                }
                _ => {}
            },
            Part::Call(_) => {}
        }
        inner_parts(self.program, part, &mut |inner| self.part(inner));
    }

    fn bits(&self, ty: TypeId) -> u8 {
        self.program.storage(ty).map_or(ALL_BITS, |it| it.bits)
    }

    /// Only the lowest `seen` bits of the value matter.
    fn expression(&mut self, expr: &Expr, seen: u8) -> Extent {
        if let Some(operation) = arithmetic(self.program, expr) {
            return self.operation(expr, operation, seen);
        }
        match &expr.kind {
            _ if expr.value.is_some() => {}
            ExprKind::Convert(operand) | ExprKind::Cast(operand) => {
                self.expression(operand, self.bits(expr.ty));
            }
            ExprKind::Unary(_, operand) => return self.expression(operand, seen),
            ExprKind::Function(Function::Abs, arguments) => {
                return self.expression(&arguments[0], ALL_BITS);
            }
            ExprKind::Function(
                Function::Chr | Function::Copy | Function::Odd | Function::Random,
                arguments,
            ) => {
                arguments.iter().for_each(|it| _ = self.expression(it, 16));
            }
            // An index that is right in full is right in an address of 16 bits.
            ExprKind::Index { array, index } => {
                self.expression(array, ALL_BITS);
                self.expression(index, 16);
            }
            _ => inner_parts(self.program, Part::Expr(expr, Access::Read), &mut |inner| {
                self.part(inner)
            }),
        }
        Extent::of_operand(self.program, expr)
    }

    fn operation(
        &mut self,
        whole: &Expr,
        (op, left, right): (BinaryOp, &Expr, &Expr),
        seen: u8,
    ) -> Extent {
        use BinaryOp::*;
        let passed_on = match (op, right.ordinal()) {
            (Div | Mod | Shr, _) => ALL_BITS,
            (And, Some(0..=0xFFFF)) => seen.min(16),
            _ => seen,
        };
        let first = self.expression(left, passed_on);
        let second = if ptr::eq(left, right) {
            first
        } else {
            self.expression(right, passed_on)
        };
        let extent = Extent::of_operation(op, first, second);
        let bits = extent.turbo_type().bits;
        let place = match op {
            Multiply => &mut self.product,
            Shl if bits < 32 => &mut self.product,
            Add | Subtract => &mut self.other,
            _ => return extent,
        };
        if seen > bits && extent.overflows() {
            place.get_or_insert_with(|| kept_wide(whole.span, bits));
        }
        extent
    }

    fn item(&mut self, item: &WriteItem) {
        let TypeKind::Real(precision) = *self.program.kind(item.value.ty) else {
            return;
        };
        let differs = match &item.decimals {
            Some(places) => places.ordinal().is_none_or(|it| it >= TELLING_PLACES),
            None => precision != Precision::Real,
        };
        if differs {
            self.other
                .get_or_insert_with(|| kept_digits(item.value.span));
        }
    }
}
