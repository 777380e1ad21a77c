//! The required functions, and Turbo Pascal's irregular ones, whose results are ordinal (6.6.6).

use super::real::Format;
use super::{Ordinal, Width};
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c::build::{boolean, call, int, library_call};
use crate::c::{self, Name};
use crate::dialect::Rounding;
use crate::lower::Lowerer;
use crate::lower::named_checks::OrdinalCheck;
use crate::program::{BinaryOp, Expr, Function, IntegerType, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;

impl<'p> Lowerer<'p> {
    pub(super) fn ordinal_function(
        &mut self,
        function: Function,
        arguments: &'p [Expr],
        whole: &Expr,
    ) -> Ordinal {
        let (ty, span) = (whole.ty, whole.span);
        match function {
            Function::Eof
            | Function::Eoln
            | Function::SeekEof
            | Function::SeekEoln
            | Function::Erstat
            | Function::CurPos => self.file_function(function, &arguments[0], whole),
            Function::Trunc | Function::Round => self.whole_number(function, &arguments[0], whole),
            Function::Card => Ordinal::new(
                self.cardinality(&arguments[0]),
                Interval::new(0, 1 << 21),
                Width::Int,
            ),
            Function::Length => {
                let length = self.string(&arguments[0]).index(int(0));
                Ordinal::narrow(length, Interval::BYTE)
            }
            Function::SizeOf => self.dynamic_size(&arguments[0]),
            Function::ScanEqual | Function::ScanUnequal => {
                let operands = self.ordinals(&[&arguments[0], &arguments[1]]);
                let [limit, wanted] = [0, 1].map(|position| operands[position].expr.clone());
                let start = self.place(&arguments[2], Access::Escape);
                let arguments = [
                    limit,
                    boolean(function == Function::ScanEqual),
                    wanted,
                    self.address(start),
                ];
                Ordinal::new(call(Runtime::Scan, arguments), Interval::INT32, Width::Int)
            }
            Function::Ord if self.program.bounds(arguments[0].ty).is_none() => {
                let address = self.address_as_number(&arguments[0]);
                self.cast_ordinal(address, ty)
            }
            _ => {
                let value = self.ordinal(&arguments[0]);
                self.function_of_ordinal(function, value, ty, span)
            }
        }
    }

    fn function_of_ordinal(
        &mut self,
        function: Function,
        value: Ordinal,
        ty: TypeId,
        span: Span,
    ) -> Ordinal {
        let integer = self.evaluation_type(ty);
        match function {
            Function::Abs => self.magnitude(value, integer, span),
            Function::Sqr => self.square(value, integer, span),
            Function::Succ => self.neighbour(value, 1, ty, span),
            Function::Pred => self.neighbour(value, -1, ty, span),
            Function::Odd => {
                let rest = value.signed().expr.binary(c::BinaryOp::Remainder, int(2));
                Ordinal::truth(rest.binary(c::BinaryOp::NotEqual, int(0)))
            }
            Function::Chr if self.wraps_ordinals() => self.cast_ordinal(value, ty),
            Function::Chr if self.needs_range_check(&value, Interval::BYTE, span) => {
                Ordinal::narrow(self.check(Runtime::Chr, [value.expr], span), Interval::BYTE)
                    .confined_to(value.range)
            }
            Function::Chr => value.confined_to(Interval::BYTE),
            Function::Lo => value.wrapped(integer),
            Function::Hi => {
                let value = if integer.bits < 32 {
                    value.signed()
                } else {
                    value.in_width(Width::Int64)
                };
                let shifted = value
                    .expr
                    .binary(c::BinaryOp::ShiftRight, int(integer.bits.into()));
                Ordinal::new(shifted, value.width.bounds(), value.width).cast(integer)
            }
            Function::Swap => {
                let (function, bits) = if integer.bits <= 16 {
                    (Runtime::Swap, 16)
                } else {
                    (Runtime::Swap32, 32)
                };
                let swapped = IntegerType {
                    bits,
                    signed: false,
                };
                let argument = if value.is_constant() {
                    value.wrapped(swapped)
                } else {
                    value
                };
                Ordinal::new(
                    call(function, [argument.expr]),
                    swapped.bounds().into(),
                    Width::of(swapped),
                )
                .wrapped(integer)
            }
            Function::Random => {
                let is_tame = value
                    .range
                    .is_within(Interval::new(0, Interval::INT32.high));
                let range = if is_tame {
                    Interval::new(0, (value.range.high - 1).max(0))
                } else {
                    Interval::INT32
                };
                Ordinal::new(call(Runtime::Random, [value.expr]), range, Width::Int)
            }
            _ if value.width == Width::Foreign => value.signed(),
            _ => value,
        }
    }

    fn magnitude(&mut self, value: Ordinal, integer: IntegerType, span: Span) -> Ordinal {
        let exact = value.range.magnitude();
        if value.held.low >= 0 {
            return value;
        }
        if let Some(guarded) = self.guarded_type(&[&value], exact, integer, span) {
            return self.checked(
                [Runtime::Abs, Runtime::Abs64],
                [value],
                exact,
                guarded,
                span,
            );
        }
        let exact = if self.evaluates_wide() {
            exact
        } else {
            exact.confined_to(integer.bounds().into())
        };
        let magnitude = match exact.is_within(Interval::INT32) {
            true => Ordinal::new(
                library_call("abs", [value.narrowest().expr]),
                exact,
                Width::Int,
            ),
            false => Ordinal::new(
                library_call("llabs", [value.expr]),
                exact.confined_to(Interval::INT64),
                Width::Int64,
            ),
        };
        magnitude.wrapped(integer)
    }

    fn square(&mut self, value: Ordinal, integer: IntegerType, span: Span) -> Ordinal {
        let exact = value.range.magnitude().times(value.range.magnitude());
        if let Some(guarded) = self.guarded_type(&[&value], exact, integer, span) {
            return self.checked(
                [Runtime::Sqr, Runtime::Sqr64],
                [value],
                exact,
                guarded,
                span,
            );
        }
        let exact = if self.evaluates_wide() {
            exact
        } else {
            exact.confined_to(integer.bounds().into())
        };
        let (function, width) = if exact.is_within(Interval::INT32) {
            (Runtime::Square, Width::Int)
        } else {
            (Runtime::Square64, Width::Int64)
        };
        let range = if exact.is_within(Interval::INT64) {
            exact
        } else {
            Interval::INT64
        };
        let square = match &value.expr {
            c::Expr::Name(_) if width == Width::Int && value.width == Width::Int => {
                value.expr.clone().times(value.expr)
            }
            _ => call(function, [value.expr]),
        };
        Ordinal::new(square, range, width).wrapped(integer)
    }

    /// 6.6.6.4: `succ` or `pred`.
    fn neighbour(&mut self, value: Ordinal, step: i128, ty: TypeId, span: Span) -> Ordinal {
        let host = self.program.host(ty);
        let op = if step > 0 {
            BinaryOp::Add
        } else {
            BinaryOp::Subtract
        };
        if let TypeKind::Integer(integer) = *self.program.kind(host) {
            let wide = IntegerType {
                bits: 64,
                signed: integer.signed || integer.bits < 64,
            };
            let result = self.operation(
                op,
                value,
                Ordinal::number(1),
                if self.evaluates_wide() { wide } else { integer },
                span,
            );
            return if self.evaluates_wide() {
                self.converted_result(result, true, host, span)
            } else {
                result
            };
        }
        let (limits, exact) = (
            self.program.interval(host),
            value.range.plus(Interval::point(step)),
        );
        if !exact.is_within(limits)
            && (self.checks(Check::Range, span) || value.is_constant() && !self.wraps_ordinals())
        {
            let [first, last] = self.type_bounds(host);
            let (check, end) = if step > 0 {
                (OrdinalCheck::SUCC, last)
            } else {
                (OrdinalCheck::PRED, first)
            };
            return Ordinal::new(
                self.ordinal_check(check, [value.expr, end], host, span),
                exact.confined_to(limits),
                Width::Int64,
            );
        }
        let width = value.width;
        let held = if width == Width::Foreign {
            value.held
        } else {
            value
                .held
                .plus(Interval::point(step))
                .confined_to(width.bounds())
        };
        let result = Ordinal {
            expr: value.expr.offset(step),
            range: exact,
            held,
            width,
        };
        if self.wraps_ordinals() {
            self.cast_ordinal(result, host)
        } else {
            result.confined_to(limits)
        }
    }

    /// 6.6.6.3: `trunc` or `round`.
    fn whole_number(&mut self, function: Function, argument: &'p Expr, whole: &Expr) -> Ordinal {
        let (real, integer, span) = (
            self.real(argument),
            self.evaluation_type(whole.ty),
            whole.span,
        );
        let (is_round, is_long) = (function == Function::Round, real.format == Format::Long);
        let width = if self.evaluates_wide() || integer.bits == 64 {
            Width::Int64
        } else {
            Width::Int
        };
        // An unchecked constant that is out of range would draw a warning.
        let converted = if self.checks(Check::Other, span) || argument.value.is_some() {
            let function = match (is_round, self.rules().rounding == Rounding::ToEven, width) {
                (true, ..) if is_long => Runtime::RoundExtended,
                (false, ..) if is_long => Runtime::TruncExtended,
                (true, true, _) => Runtime::TpRound,
                (true, _, Width::Int) => Runtime::Round,
                (true, ..) => Runtime::Round64,
                (false, _, Width::Int) => Runtime::Trunc,
                (false, ..) => Runtime::Trunc64,
            };
            self.check(function, [real.expr], span)
        } else {
            match (is_round, self.rules().rounding == Rounding::ToEven, width) {
                (true, true, _) => {
                    library_call(if is_long { "llrintl" } else { "llrint" }, [real.expr])
                }
                (true, _, Width::Int64) => call(Runtime::Nearest, [real.expr]),
                (true, ..) => call(Runtime::Nearest, [real.expr]).cast(c::Type::INT32),
                (false, ..) => real
                    .expr
                    .cast(crate::lower::declare::integer_type(width.integer())),
            }
        };
        let (result, limits) = (
            Ordinal::new(converted, width.bounds(), width),
            integer.bounds().into(),
        );
        match self.checks(Check::Overflow, span) {
            _ if self.evaluates_wide() => result.wrapped(integer),
            true => self.fitted(result, limits, span),
            false => result.confined_to(limits),
        }
    }

    /// `SizeOf` of an open array, an open string, or an object that knows its own type.
    fn dynamic_size(&mut self, variable: &'p Expr) -> Ordinal {
        let place = self.place(variable, Access::Locate);
        let size = match self.table_path(variable.ty) {
            Some(path) => path
                .iter()
                .fold(place.expr, c::Expr::member)
                .pointee()
                .member(&Name::word("size")),
            None if self.program.is_open_string(variable.ty) => self.capacity(variable).offset(1),
            None => self.byte_size(variable.ty),
        };
        Ordinal::new(
            size.cast(c::Type::INT32),
            Interval::new(0, Interval::INT32.high),
            Width::Int,
        )
    }
}
