//! Indexed variables (6.5.3.2), and the bounds and sizes of arrays.

use super::{Ordinal, Place, Width};
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{int, size_of};
use crate::lower::Lowerer;
use crate::lower::knowledge::Fact;
use crate::program::{Expr, ExprKind, Layout, TypeId, TypeKind};

impl<'p> Lowerer<'p> {
    /// 6.5.3.2
    pub(super) fn element(
        &mut self,
        array: &'p Expr,
        index: &'p Expr,
        whole: &Expr,
        access: Access,
    ) -> Place<'p> {
        if let Some(domain) = self.program.pointer_domain(array.ty) {
            let mut start = self.typed_pointer(array, domain);
            if self.must_precede(array, Access::Read, index) {
                let ty = self.address_type(domain, false);
                start = self.keep("start", ty, start);
            }
            return Place::new(start.index(self.ordinal(index).expr), whole.ty);
        }
        let is_early = self.must_precede(array, Access::Locate, index)
            || self.facts.effects.may_stop(whole, access)
                && self.effects(array, Access::Locate).are_lasting();
        let (outer, holds) = match self.endangers(index, array) {
            true => self.held_place(array, access),
            false => (self.place_operand(array, access, is_early), 0),
        };
        let position = self.ordinal_operand(index, holds > 0);
        self.let_go(holds);
        let offset = self.offset_of(position, index, array);
        let (layout, expr) = match (self.program.kind(array.ty), outer.expr) {
            (TypeKind::Conformant { element, .. }, start) => {
                let offset = offset.times(self.conformant_count(*element));
                // The rows of a conformant array are offsets from its first element.
                let (start, offset) = match start {
                    c::Expr::Binary(c::BinaryOp::Add, start, row) => (*start, row.plus(offset)),
                    start => (start, offset),
                };
                let is_row = matches!(self.program.kind(*element), TypeKind::Conformant { .. });
                (
                    Layout::Natural,
                    if is_row {
                        start.binary(c::BinaryOp::Add, offset)
                    } else {
                        start.index(offset)
                    },
                )
            }
            (TypeKind::Array { layout, .. }, start) => (*layout, start.index(offset)),
            (_, start) => (Layout::Natural, start.index(offset)),
        };
        Place {
            expr,
            ty: whole.ty,
            layout,
            ..outer
        }
    }

    /// The offset from zero of the element at `index`.
    fn offset_of(&mut self, mut index: Ordinal, source: &'p Expr, array: &Expr) -> c::Expr {
        let span = source.span;
        let [low, high] = self.array_bounds(array.ty);
        let is_fixed = low.is_constant() && high.is_constant();
        let limits = Interval::new(low.range.high, high.range.low);
        // Turbo Pascal programs declare one element, and allocate as many as they need.
        let is_stretched = self.rules().short_arrays_stretch
            && limits.count() == 1
            && is_fixed
            && !self.facts.checking.is_switched_on(Check::Range, span);
        let is_checked = if is_fixed {
            self.needs_range_check(&index, limits, span)
        } else {
            self.checks(Check::Range, span)
        };
        if is_checked && !is_stretched {
            let check = self.index_check(
                array,
                source,
                [index.expr.clone(), low.expr.clone(), high.expr],
            );
            // gcc warns of a loop that is sure to index too far, unless the check gives the index.
            let is_counter = |id| {
                self.body
                    .counters
                    .iter()
                    .any(|(variable, _)| *variable == id)
            };
            let is_variable = matches!(source.kind, ExprKind::Variable(id) if !is_counter(id))
                && index.expr.is_simple();
            if !is_variable
                || !is_fixed
                || self.body.is_inside_expression
                || index.range.intersection(limits).is_empty()
            {
                return check;
            }
            // As a statement of its own, the check also covers the variable's later uses.
            self.emit(check);
            index = index.confined_to(limits);
            self.learn(source, Fact::Within(index.range));
        }
        let is_small = index.range.minus(low.range).is_within(Interval::INT32)
            || is_fixed && !self.wraps_ordinals()
            || low.held == Interval::point(1);
        match low.held == Interval::point(0) {
            true => index.expr,
            false if is_small || !is_fixed => index.signed().expr.minus(low.signed().expr),
            false => index.in_width(Width::Int64).expr.minus(low.expr),
        }
    }

    /// The first and last index of an array or a string.
    pub(in crate::lower) fn array_bounds(&mut self, ty: TypeId) -> [Ordinal; 2] {
        match *self.program.kind(ty) {
            TypeKind::Array { index, .. } => {
                let (Interval { low, high }, [first, last]) =
                    (self.program.interval(index), self.type_bounds(index));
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
                Ordinal::constant(self.declared_capacity(ty), capacity.into()),
            ],
            _ => [Ordinal::number(0), Ordinal::number(0)],
        }
    }

    /// The number of stored elements in the conformant dimensions of `ty`.
    pub(in crate::lower) fn conformant_count(&mut self, ty: TypeId) -> c::Expr {
        let TypeKind::Conformant { element, .. } = *self.program.kind(ty) else {
            return int(1);
        };
        let [low, high] = self.array_bounds(ty).map(|bound| bound.signed().expr);
        high.minus(low)
            .offset(1)
            .times(self.conformant_count(element))
    }

    /// The size of a variable in bytes. That of a conformant array depends on its bounds.
    pub(in crate::lower) fn byte_size(&mut self, ty: TypeId) -> c::Expr {
        let element = self.stored_element(ty);
        match self.program.kind(ty) {
            TypeKind::Conformant { .. } => {
                size_of(self.c_type(element)).times(self.conformant_count(ty))
            }
            TypeKind::CharString(length) => int((*length).into()),
            _ => size_of(self.c_type(ty)),
        }
    }
}
