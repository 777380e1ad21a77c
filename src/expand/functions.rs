//! The required functions, and Turbo Pascal's irregular ones, whose results are ordinal (6.6.6).

use super::Expander;
use super::ordinal::wrapped;
use super::value::operation;
use crate::analysis::Interval;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::dialect;
use crate::program::{Expr, Function, IntegerType, TypeKind};
use crate::runtime::Runtime;
use crate::steps::build::{flag, literal, runtime};
use crate::steps::{Check, Constant, IntegerOp, Kind, OrdinalOp, Rounding, Touch, Value};

impl Expander<'_, '_> {
    pub(super) fn ordinal_function(
        &mut self,
        function: Function,
        arguments: &[Expr],
        whole: &Expr,
    ) -> Value {
        let argument = &arguments[0];
        let (op, operand) = match function {
            Function::Eof
            | Function::Eoln
            | Function::SeekEof
            | Function::SeekEoln
            | Function::Erstat
            | Function::CurPos => return self.file_function(function, argument, whole),
            Function::Trunc | Function::Round => {
                return self.whole_number(function, argument, whole);
            }
            Function::ScanEqual | Function::ScanUnequal => return self.scan(function, arguments),
            Function::Card => (OrdinalOp::Card, self.set(argument)),
            Function::Length => (OrdinalOp::Length, self.string(argument)),
            Function::SizeOf => (OrdinalOp::DynamicSize, self.place(argument, Access::Locate)),
            Function::Ord if !self.program.is_ordinal(argument.ty) => {
                return self.cast(argument, whole);
            }
            Function::Ord => (OrdinalOp::Number, self.stored_ordinal(argument)),
            _ => {
                let value = self.ordinal(argument);
                return self.function_of_ordinal(function, value, whole);
            }
        };
        operation(Kind::Ordinal(op), [operand], whole)
    }

    fn function_of_ordinal(&self, function: Function, value: Value, whole: &Expr) -> Value {
        let integer = self.program.evaluation_type(whole.ty);
        let op = match function {
            Function::Abs => return self.arithmetic(IntegerOp::Abs, vec![value], integer, whole),
            Function::Sqr => {
                return self.arithmetic(IntegerOp::Square, vec![value], integer, whole);
            }
            Function::Succ => return self.neighbour(value, 1, whole),
            Function::Pred => return self.neighbour(value, -1, whole),
            Function::Chr if !self.wraps_ordinals() && self.checks_range(&value, whole.span) => {
                return operation(Kind::Check(Check::Chr), [value], whole);
            }
            Function::Chr => return self.unchecked(value, whole.ty, whole.span),
            Function::Odd => OrdinalOp::Odd,
            Function::Lo => OrdinalOp::WrapTo(integer),
            Function::Hi => OrdinalOp::High(integer),
            Function::Swap => OrdinalOp::Swap(integer),
            Function::Random => OrdinalOp::Random,
            _ => OrdinalOp::Number,
        };
        operation(Kind::Ordinal(op), [value], whole)
    }

    /// 6.6.6.4: `succ` or `pred`.
    fn neighbour(&self, value: Value, step: i8, whole: &Expr) -> Value {
        let (host, span) = (self.program.host(whole.ty), whole.span);
        let TypeKind::Integer(integer) = *self.program.kind(host) else {
            let is_checked = self.rules.checks_steps && self.checks_range(&value, span);
            let kind = Kind::Ordinal(OrdinalOp::Neighbour { step, is_checked });
            return self.unchecked(value.giving(kind, host, span), host, span);
        };
        let op = match step > 0 {
            true => IntegerOp::Add,
            false => IntegerOp::Subtract,
        };
        let operands = vec![value, literal(Constant::Ordinal(1), host, span)];
        if !self.evaluates_wide() {
            return self.arithmetic(op, operands, integer, whole);
        }
        let wide = IntegerType {
            bits: 64,
            signed: integer.signed || integer.bits < 64,
        };
        let result = self.arithmetic(op, operands, wide, whole);
        match self.rules.checks_steps || self.checks(Switch::Overflow, span) {
            true => self.converted_result(result, host, span),
            false => wrapped(result, host, span),
        }
    }

    /// 6.6.6.3: `trunc` or `round`.
    fn whole_number(&mut self, function: Function, argument: &Expr, whole: &Expr) -> Value {
        let (integer, span) = (self.program.evaluation_type(whole.ty), whole.span);
        let op = OrdinalOp::Whole {
            rounding: match (function, self.real_rules_at(span).rounding) {
                (Function::Trunc, _) => Rounding::TowardsZero,
                (_, dialect::Rounding::AwayFromZero) => Rounding::HalfAwayFromZero,
                (_, dialect::Rounding::ToEven) => Rounding::HalfToEven,
            },
            bits: integer.bits.max(32),
            // An unchecked constant that is out of range would draw a warning.
            is_checked: self.checks(Switch::Other, span) || argument.value.is_some(),
        };
        let number = operation(Kind::Ordinal(op), [self.real_operand(argument)], whole);
        match self.checks(Switch::Overflow, span) {
            _ if !self.excludes_overflow()
                && integer.bits < 32
                && self.checks(Switch::Other, span) =>
            {
                number.within(Kind::Check(Check::Fit))
            }
            _ if !self.excludes_overflow() => wrapped(number, whole.ty, span),
            true => number.within(Kind::Check(Check::Fit)),
            false => number.within(Kind::Convert),
        }
    }

    fn scan(&mut self, function: Function, arguments: &[Expr]) -> Value {
        let (integer, span) = (self.program.integer, arguments[1].span);
        let operands = [
            self.ordinal(&arguments[0]),
            flag(function == Function::ScanEqual),
            (self.ordinal(&arguments[1])).giving(Kind::Ordinal(OrdinalOp::Number), integer, span),
            (self.place(&arguments[2], Access::Escape)).address(Access::Escape),
        ];
        let offset = runtime(Runtime::Scan, Touch::Nothing, operands);
        self.integer_result(offset, IntegerType::INT32, Interval::INT32)
    }

    /// Says of a call of the runtime that it gives one of these values, in this C type.
    pub(super) fn integer_result(
        &self,
        mut call: Value,
        ty: IntegerType,
        range: Interval,
    ) -> Value {
        if let Kind::Runtime(call) = &mut call.kind {
            call.result = Some(ty);
        }
        Value {
            ty: self.program.integer,
            range,
            ..call
        }
    }
}
