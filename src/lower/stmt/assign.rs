//! Assignments (6.8.2.2), and Turbo Pascal's `Inc`, `Dec` and `+=`.

use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{call, int, library_call};
use crate::dialect::CharacterModel;
use crate::lower::Lowerer;
use crate::lower::expr::{Ordinal, Place, Real, Width, has_call, unconverted};
use crate::lower::knowledge::Fact;
use crate::program::{BinaryOp, Expr, ExprKind, IntegerType, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;

/// A value that is on its way to a variable.
enum Assigned<'p> {
    Ordinal(Ordinal),
    /// Any other value that C assigns with `=`.
    Plain(c::Expr),
    Structured(Place<'p>),
}

impl<'p> Lowerer<'p> {
    pub(super) fn assign(&mut self, target: &'p Expr, value: &'p Expr, is_last: bool) {
        if is_last && self.is_returnable(target) {
            let result = self.value(value);
            return self.push(c::Stmt::Return(Some(result)));
        }
        if matches!(target.kind, ExprKind::Variable(id) if self.survey.twin_of(id) != id) {
            return;
        }
        let is_early = self.must_precede(target, Access::Locate, value);
        let mut fact = None;
        if let TypeKind::String { .. } = self.program.kind(target.ty) {
            let place = self.place_operand(target, Access::Write, is_early);
            self.assign_string(target, place, value);
        } else if !self.assigns_in_place(target, value, is_early) {
            let (mut place, assigned, holds) = self.both_sides(target, value, is_early);
            place.is_overlaid = place.is_overlaid
                && self
                    .using(target, Access::Write)
                    .disturbs(&self.using(unconverted(value), Access::Read));
            fact = match &assigned {
                Assigned::Ordinal(it) if it.range != self.trusted(target.ty) => {
                    Some(Fact::Within(it.range))
                }
                _ => self.is_known_not_nil(value).then_some(Fact::NotNil),
            };
            self.complete_assignment(place, assigned, value, target.span);
            self.let_go(holds);
        }
        self.forget(|this| this.using(target, Access::Write));
        fact.into_iter()
            .for_each(|fact| self.learn_of_target(target, fact));
    }

    /// A temporary array that has these elements.
    pub(in crate::lower) fn listed_array(&mut self, elements: &'p [Expr], ty: TypeId) -> Place<'p> {
        let c_type = self.c_type(ty);
        let array = self.scratch("items", c_type, self.program.size_of(ty));
        for (element, position) in elements.iter().zip(0..) {
            let place = Place::new(array.clone().index(int(position)), element.ty);
            if let TypeKind::String { .. } = self.program.kind(element.ty) {
                self.assign_string(element, place, element);
            } else {
                let assigned = self.assigned(element, false);
                self.complete_assignment(place, assigned, element, element.span);
            }
        }
        Place::new(array, ty)
    }

    /// Whether a last assignment to `target` can be a `return`.
    fn is_returnable(&self, target: &Expr) -> bool {
        matches!(target.kind, ExprKind::Variable(id) if self.program[self.body.routine].result == Some(id) && self.is_plain_result(id))
    }

    /// Makes an array where it is wanted, with no copy, if that can be done.
    fn assigns_in_place(&mut self, target: &'p Expr, value: &'p Expr, is_early: bool) -> bool {
        match &value.kind {
            _ if !self.program.is_sequence(target.ty) || self.is_strict() => return false,
            ExprKind::Call(call)
                if self.is_blind_to(value, target)
                    && self.program_rules.characters != CharacterModel::Counted =>
            {
                let place = self.place(target, Access::Write);
                let made = self.function_call(call, Some(place.expr));
                self.emit_result(made);
            }
            ExprKind::Convert(source)
                if !self.is_same_sequence(source, target.ty)
                    && self.program_rules.characters == CharacterModel::Counted =>
            {
                let place = self.place_operand(target, Access::Write, is_early);
                self.fill_characters(place, source);
            }
            _ => return false,
        }
        true
    }

    /// Evaluates both sides in order, and gives how many references are held meanwhile.
    fn both_sides(
        &mut self,
        target: &'p Expr,
        value: &'p Expr,
        is_early: bool,
    ) -> (Place<'p>, Assigned<'p>, usize) {
        if !is_early && self.is_found_last(target, value) {
            let assigned = self.assigned(value, true);
            let place = self.place(target, Access::Write);
            return (self.refuse_partial(place, target), assigned, 0);
        }
        let (place, holds) = match self.endangers(value, target) {
            true => self.held_place(target, Access::Write),
            false => (self.place_operand(target, Access::Write, is_early), 0),
        };
        let place = self.refuse_partial(place, target);
        (place, self.assigned(value, holds > 0), holds)
    }

    fn assigned(&mut self, value: &'p Expr, is_early: bool) -> Assigned<'p> {
        let is_record = self.program.as_record(value.ty).is_some();
        let is_returned =
            matches!(value.kind, ExprKind::Call(_)) && !self.facts.is_returned_by_address(value.ty);
        if self.program.bounds(value.ty).is_some() {
            Assigned::Ordinal(self.ordinal_operand(value, is_early))
        } else if self.program.is_sequence(value.ty) || is_record && !is_returned {
            let source = self.whole(value);
            Assigned::Structured(if is_early {
                self.copy_of(value, source)
            } else {
                source
            })
        } else {
            Assigned::Plain(self.operand(value, is_early))
        }
    }

    fn complete_assignment(
        &mut self,
        target: Place<'p>,
        assigned: Assigned<'p>,
        value: &Expr,
        span: Span,
    ) {
        match assigned {
            Assigned::Ordinal(ordinal) => self.store_ordinal(target, ordinal, span),
            Assigned::Plain(plain) => self.store(target, plain, None, span),
            Assigned::Structured(source) => {
                // The part of a descendant that is copied names the descendant's table.
                let is_sliced = self.table_path(target.ty).is_some()
                    && matches!(value.kind, ExprKind::Convert(_));
                let target = if is_sliced {
                    self.repeatable_place("target", target)
                } else {
                    target
                };
                self.transfer(target.clone(), source, span);
                if is_sliced {
                    self.set_method_table(&target);
                }
            }
        }
    }

    pub(super) fn update(&mut self, target: &'p Expr, op: BinaryOp, operand: &'p Expr) {
        let is_early = self.must_precede(target, Access::Read, operand);
        let place = self.place_operand(target, Access::Update, is_early);
        let place = self.repeatable_place("target", place);
        if let TypeKind::String { .. } = self.program.kind(target.ty) {
            let capacity = self.capacity(target);
            self.append_parts(&place.expr, &capacity, &[operand]);
        } else {
            let mut current = self.load(place.clone(), target);
            if is_early {
                let ty = self.c_type(target.ty);
                current = self.keep(&self.hint(target), ty, current);
            }
            self.store_updated(place, current, op, [target, operand]);
        }
        self.forget(|this| this.using(target, Access::Write));
    }

    fn store_updated(
        &mut self,
        place: Place<'p>,
        current: c::Expr,
        op: BinaryOp,
        [target, operand]: [&'p Expr; 2],
    ) {
        let (ty, span) = (target.ty, target.span);
        let value = match self.program.kind(ty) {
            TypeKind::Set { .. } => self.updated_set(current, op, operand, ty),
            TypeKind::Real(_) => {
                let (current, amount) = (
                    Real {
                        expr: current,
                        format: self.format(ty),
                    },
                    self.real(operand),
                );
                let result = self.real_operation(op, current, amount, operand, target);
                self.stored_real(result, ty, ty).expr
            }
            TypeKind::Pointer(domain) => {
                let bytes = if domain
                    .is_some_and(|it| !self.is_circular(it) && !self.program.is_sequence(it))
                {
                    None
                } else {
                    Some(*domain)
                };
                let mut distance = self.ordinal(operand).expr;
                let mut start = current;
                if let Some(domain) = bytes {
                    distance = distance.times(domain.map_or(int(1), |it| self.byte_size(it)));
                    start = start.cast(c::Type::BYTE.pointer());
                }
                let moved = start.binary(
                    if op == BinaryOp::Add {
                        c::BinaryOp::Add
                    } else {
                        c::BinaryOp::Subtract
                    },
                    distance,
                );
                if bytes.is_some() {
                    moved.cast(c::Type::VOID.pointer())
                } else {
                    moved
                }
            }
            _ => {
                let current = Ordinal {
                    range: self.estimate(target),
                    ..self.typed_ordinal(current, ty)
                };
                let integer = IntegerType {
                    bits: 64,
                    signed: current.width != Width::Unsigned64,
                };
                let amount = self.ordinal(unconverted(operand));
                let result = self.operation(op, current, amount, integer, span);
                let result = self.updated_ordinal(result, ty, span);
                return self.store_ordinal(place, result, span);
            }
        };
        self.store(place, value, None, span);
    }

    /// Turbo Pascal's `Inc` wraps around, and programs rely on that unless they ask for checks.
    fn updated_ordinal(&mut self, result: Ordinal, ty: TypeId, span: Span) -> Ordinal {
        if self.checks(Check::Range, span) || self.checks(Check::Overflow, span) {
            self.converted_result(result, true, ty, span)
        } else {
            self.cast_ordinal(result, ty)
        }
    }

    /// `value` is within the target's type.
    pub(in crate::lower) fn store_ordinal(
        &mut self,
        target: Place<'p>,
        value: Ordinal,
        span: Span,
    ) {
        let range = value.range;
        let value = self.assignable(value, target.ty);
        self.store(target, value, Some(range), span);
    }

    /// Assigns with `=`. `range` is that of an ordinal value.
    pub(in crate::lower) fn store(
        &mut self,
        mut target: Place<'p>,
        value: c::Expr,
        range: Option<Interval>,
        span: Span,
    ) {
        if self.image_size(target.ty, target.layout).is_some() {
            return self.store_image(target, value);
        }
        let is_watched = self.is_watched_store(&target, range);
        if is_watched {
            target = self.found_for_store(target);
        }
        if target.expr == value && !has_call(&value) {
            return;
        }
        let is_set = matches!(self.program.kind(target.ty), TypeKind::Set { .. });
        let assignment = match is_set.then(|| self.set_change(&target, &value)).flatten() {
            Some(change) => change,
            None if self.held_by(target.ty) == Interval::BOOLEAN => {
                target.expr.clone().assign(value)
            }
            None => compound_assignment(target.expr.clone(), value),
        };
        self.emit(assignment);
        if is_watched {
            self.note_store(&target, span);
        }
    }

    /// Gives one variable the value of another, whether or not that is defined.
    pub(in crate::lower) fn transfer(&mut self, target: Place<'p>, source: Place<'p>, span: Span) {
        let (program, from, to) = (self.program, source.ty, target.ty);
        let may_overlap = target.is_overlaid && source.is_overlaid;
        if program.is_sequence(to)
            || program.as_record(to).is_some() && (may_overlap || self.is_strict())
        {
            let (target, source) = self.check_replacement(target, source, span);
            let address = self.address(source);
            return self.copy_into(target, address, may_overlap);
        }
        let value = if self.image_size(from, source.layout).is_some() {
            self.load_image(source)
        } else {
            source.expr
        };
        let value = match (program.kind(to), program.bounds(from)) {
            (TypeKind::Real(_), Some(_)) => {
                Real::from_integer(self.typed_ordinal(value, from), self.format(to)).expr
            }
            (TypeKind::Real(_), None) => {
                self.stored_real(
                    Real {
                        expr: value,
                        format: self.format(from),
                    },
                    from,
                    to,
                )
                .expr
            }
            (TypeKind::Set { .. }, _) => self.converted_set(value, from, to, span),
            (TypeKind::Pointer(_), _) if program.canonical(from) != program.canonical(to) => {
                value.cast(self.c_type(to))
            }
            (_, Some(_)) => {
                let value = self.converted(self.typed_ordinal(value, from), to, span);
                return self.store_ordinal(target, value, span);
            }
            _ => value,
        };
        self.store(target, value, None, span);
    }

    /// Copies a structured value from its address.
    pub(in crate::lower) fn copy_into(
        &mut self,
        target: Place<'p>,
        source: c::Expr,
        may_overlap: bool,
    ) {
        let address = self.address(target.clone());
        if let TypeKind::String { .. } = self.program.kind(target.ty) {
            let capacity = self.declared_capacity(target.ty);
            self.emit(call(Runtime::StrAssign, [address, capacity, source]));
        } else {
            let size = self.byte_size(target.ty);
            self.copy_bytes(address, source, size, may_overlap);
        }
    }

    pub(in crate::lower) fn copy_bytes(
        &mut self,
        target: c::Expr,
        source: c::Expr,
        size: c::Expr,
        may_overlap: bool,
    ) {
        let function = match may_overlap || target == source {
            _ if self.is_strict() => Runtime::Copy.name(),
            true => "memmove",
            false => "memcpy",
        };
        let source = match source {
            c::Expr::Cast(ty, literal) if *ty == c::Type::BYTE.constant().pointer() => *literal,
            source => source,
        };
        self.emit(library_call(function, [target, source, size]));
    }
}

/// `x = x + n` as `x += n`, and so on.
fn compound_assignment(target: c::Expr, value: c::Expr) -> c::Expr {
    use c::BinaryOp::*;
    let c::Expr::Binary(
        op @ (Add | Subtract | Multiply | Divide | Remainder | BitAnd | BitOr | BitXor | ShiftLeft
        | ShiftRight),
        left,
        right,
    ) = value
    else {
        return target.assign(value);
    };
    match (*left, *right) {
        // clang takes `x |= x` for a mistake.
        (left, right) if left == target && !(right == target && matches!(op, BitOr | BitAnd)) => {
            target.update(op, right)
        }
        // The cast that makes a sum wrap around does so on either operand.
        (c::Expr::Cast(ty, left), right)
            if *left == target
                && matches!(op, Add | Subtract | Multiply)
                && [c::Type::INT64, c::Type::UINT64].contains(&ty) =>
        {
            let suffix = if *ty == c::Type::INT64 { "LL" } else { "ULL" };
            let wide = match right {
                c::Expr::Int(amount @ 0..) if amount <= Interval::INT64.high => {
                    c::Expr::Number(format!("{amount}{suffix}").into())
                }
                right => right.cast(*ty),
            };
            target.update(op, wide)
        }
        (left, right) => target.assign(left.binary(op, right)),
    }
}
