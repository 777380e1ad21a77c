//! Indexed variables (6.5.3.2), and the bounds and sizes of arrays.

use super::{OperandWriter, Ordinal, Place, Width};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::{int, size_of};
use crate::program::{Layout, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::steps::{Alignment, Check, Kind, Value};

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn element(&mut self, is_trusted: bool, whole: &Value) -> Place<'p> {
        let [array, index] = whole.operands();
        let outer = self.place(array);
        let offset = self.offset_of(index, array, is_trusted);
        let expr = match (self.program.kind(array.ty), outer.expr) {
            (TypeKind::Conformant { element, .. }, start) => {
                let offset = offset.times(self.conformant_count(*element));
                // The rows of a conformant array are offsets from its first element.
                let (start, offset) = match start {
                    c::Expr::Binary(c::BinaryOp::Add, start, row) => (*start, row.plus(offset)),
                    start => (start, offset),
                };
                match self.program.is_conformant(*element) {
                    true => start.binary(c::BinaryOp::Add, offset),
                    false if outer.alignment == Alignment::Punned => {
                        self.viewed(start.plus(offset), *element, whole.site.layout)
                            .expr
                    }
                    false => start.index(offset),
                }
            }
            (_, start) => start.index(offset),
        };
        let expr = self.component(expr, whole.ty, whole.site.layout);
        Place {
            expr,
            ty: whole.ty,
            ..outer
        }
    }

    pub(super) fn slice(&mut self, whole: &Value) -> Place<'p> {
        let [array, start] = whole.operands();
        let outer = self.place(array);
        let is_checked = matches!(start.kind, Kind::Check(Check::Slice { .. }));
        let index = self.ordinal(if is_checked { start.first() } else { start });
        let [low, high] = self.array_bounds(array.ty);
        let offset = if is_checked {
            let operands = [
                index.expr,
                self.character_count(whole.ty),
                low.expr,
                high.expr,
            ];
            self.file.check(Runtime::PackOffset, operands, start.span)
        } else {
            index.signed().expr.minus(low.signed().expr)
        };
        Place::new(outer.expr.plus(offset), whole.ty)
    }

    /// A check of an index, which gives its offset.
    fn index_check(&mut self, array: &Value, index: &Value, operands: [c::Expr; 3]) -> c::Expr {
        if !self.facts.reports_in_full() {
            return self.file.check(Runtime::Index, operands, index.span);
        }
        let names = self
            .file
            .value_names(index.ty)
            .unwrap_or(c::Expr::Builtin("P2C_NUMBERS"));
        let operands = [self.file.quoted(array.span)].into_iter().chain(operands);
        self.file
            .check(Runtime::NamedIndex, operands.chain([names]), index.span)
    }

    /// The offset from zero of the element at an index.
    fn offset_of(&mut self, source: &Value, array: &Value, is_trusted: bool) -> c::Expr {
        let check = match source.kind {
            Kind::Check(Check::Index { is_ahead, .. }) => Some(is_ahead),
            _ => None,
        };
        let mut index = self.ordinal(check.map_or(source, |_| source.first()));
        let [low, high] = self.array_bounds(array.ty);
        let is_fixed = !self.program.is_conformant(array.ty);
        if let Some(is_ahead) = check {
            let check = self.index_check(
                array,
                source,
                [index.expr.clone(), low.expr.clone(), high.expr],
            );
            if !is_ahead {
                return check;
            }
            index = narrowed(index, source.range);
            if !index.expr.is_simple() {
                return self.keep("offset", c::Type::Builtin("ptrdiff_t"), check);
            }
            self.emit_once(check);
            index.range = source.range;
        }
        let is_small = index.range.minus(low.range).is_within(Interval::INT32)
            || is_fixed && is_trusted
            || low.held == Interval::point(1);
        match low.held == Interval::point(0) {
            true => index.expr,
            false if is_small || !is_fixed => index.signed().expr.minus(low.signed().expr),
            false => index.in_width(Width::Int64).expr.minus(low.expr),
        }
    }

    /// The first and last index of an array or a string.
    pub fn array_bounds(&mut self, ty: TypeId) -> [Ordinal; 2] {
        match *self.program.kind(ty) {
            TypeKind::Array { index, .. } => {
                let (Interval { low, high }, [first, last]) =
                    (self.program.interval(index), self.file.type_bounds(index));
                [Ordinal::constant(first, low), Ordinal::constant(last, high)]
            }
            TypeKind::Conformant { low, high, .. } => [low, Some(high)].map(|bound| match bound {
                Some(id) => {
                    let stored = self.variable(id).expr;
                    self.typed_ordinal(stored, self.program[id].ty)
                }
                None => Ordinal::number(0),
            }),
            TypeKind::CharString(length) => [Ordinal::number(1), Ordinal::number(length.into())],
            TypeKind::String { capacity, .. } => [
                Ordinal::number(0),
                Ordinal::constant(self.file.declared_capacity(ty), capacity.into()),
            ],
            _ => [Ordinal::number(0), Ordinal::number(0)],
        }
    }

    /// The number of stored elements in the conformant dimensions of `ty`.
    pub fn conformant_count(&mut self, ty: TypeId) -> c::Expr {
        let TypeKind::Conformant { element, .. } = *self.program.kind(ty) else {
            return int(1);
        };
        let [low, high] = self.array_bounds(ty).map(|bound| bound.signed().expr);
        high.minus(low)
            .offset(1)
            .times(self.conformant_count(element))
    }

    /// The size of a variable that has this layout.
    pub fn size_in(&mut self, ty: TypeId, layout: Layout) -> c::Expr {
        match self.program.is_image(ty, layout) {
            true => size_of(self.file.component_type(ty, layout)),
            false => self.byte_size(ty),
        }
    }

    /// The size of a variable in bytes. That of a conformant array depends on its bounds.
    pub fn byte_size(&mut self, ty: TypeId) -> c::Expr {
        let element = self.program.stored_element(ty);
        match self.program.kind(ty) {
            TypeKind::Conformant { .. } => self
                .size_in(element, self.program.inner_layout(ty))
                .times(self.conformant_count(ty)),
            TypeKind::CharString(length) => int((*length).into()),
            _ => size_of(self.file.c_type(ty)),
        }
    }
}

/// One operation on variables needs no cast once a check has shown that its result fits.
fn narrowed(index: Ordinal, range: Interval) -> Ordinal {
    let is_operand = |expr: &c::Expr| {
        matches!(
            expr,
            c::Expr::Name(_) | c::Expr::Member(..) | c::Expr::Index(..) | c::Expr::Int(_)
        )
    };
    if let c::Expr::Binary(op, left, right) = &index.expr
        && let c::Expr::Cast(ty, start) = &**left
        && matches!(
            op,
            c::BinaryOp::Add | c::BinaryOp::Subtract | c::BinaryOp::Multiply
        )
        && is_operand(right)
        && **ty == c::Type::INT64
        && is_operand(start)
        && range.is_within(Interval::new(0, Interval::INT32.high))
    {
        return Ordinal::new(
            (**start).clone().binary(*op, (**right).clone()),
            range,
            Width::Int,
        );
    }
    index
}
