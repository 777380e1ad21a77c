//! Values of the ordinal types, with what is known of their range and their C type.

use super::{Binding, OperandWriter};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::int;
use crate::lower::declare::integer_type;
use crate::program::{IntegerType, TypeId, TypeKind, VarId};
use crate::steps::{Check, Kind, RuntimeCall, Value};

#[derive(Clone)]
pub struct Ordinal {
    pub expr: c::Expr,
    /// The values that it can have in a correct program.
    pub range: Interval,
    /// The values that a C compiler can see that it has.
    pub held: Interval,
    pub width: Width,
}

/// The C type of an expression, after the integer promotions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    Int,
    Unsigned,
    Int64,
    Unsigned64,
    /// An enumeration or a `size_t`: small and not negative, but of a type that compilers choose.
    Foreign,
}

impl Width {
    pub fn of(integer: IntegerType) -> Width {
        match (integer.bits, integer.signed) {
            (64, true) => Width::Int64,
            (64, false) => Width::Unsigned64,
            (32, false) => Width::Unsigned,
            _ => Width::Int,
        }
    }

    pub fn integer(self) -> IntegerType {
        let bits = if matches!(self, Width::Int64 | Width::Unsigned64) {
            64
        } else {
            32
        };
        IntegerType {
            bits,
            signed: !matches!(self, Width::Unsigned | Width::Unsigned64),
        }
    }

    pub fn bounds(self) -> Interval {
        self.integer().bounds().into()
    }
}

impl Ordinal {
    pub fn new(expr: c::Expr, range: Interval, width: Width) -> Ordinal {
        Ordinal {
            expr,
            range,
            held: width.bounds(),
            width,
        }
    }

    /// A value whose C type has just this range.
    pub fn narrow(expr: c::Expr, range: Interval) -> Ordinal {
        Ordinal {
            expr,
            range,
            held: range,
            width: Width::Int,
        }
    }

    pub fn constant(expr: c::Expr, value: i128) -> Ordinal {
        let width = [Width::Int, Width::Int64]
            .into_iter()
            .find(|width| width.bounds().contains(value));
        Ordinal {
            width: width.unwrap_or(Width::Unsigned64),
            ..Ordinal::narrow(expr, Interval::point(value))
        }
    }

    pub fn number(value: i128) -> Ordinal {
        Ordinal::constant(int(value), value)
    }

    pub fn truth(expr: c::Expr) -> Ordinal {
        let range = expr
            .as_truth()
            .map_or(Interval::BOOLEAN, |truth| Interval::point(truth.into()));
        Ordinal::narrow(expr, range)
    }

    pub fn is_constant(&self) -> bool {
        self.held.low == self.held.high
    }

    /// Converted by a cast, which wraps around if the value does not fit.
    pub fn cast(self, integer: IntegerType) -> Ordinal {
        let bounds = Interval::from(integer.bounds());
        let (range, held) = (self.range.wrapped_to(bounds), self.held.wrapped_to(bounds));
        // tcc 0.9.27 leaves the upper bits set in a direct cast from `int8_t` to `uint16_t`.
        let is_miscompiled =
            bounds == Interval::new(0, 0xFFFF) && self.held == Interval::new(-128, 127);
        let operand = if is_miscompiled {
            self.expr.cast(c::Type::INT32)
        } else {
            self.expr
        };
        Ordinal {
            expr: operand.cast(integer_type(integer)),
            range,
            held,
            width: Width::of(integer),
        }
    }

    /// Wrapped around into `integer`, with a cast only if it may not fit.
    pub fn wrapped(self, integer: IntegerType) -> Ordinal {
        if self.range.is_within(integer.bounds().into()) {
            self
        } else {
            self.cast(integer)
        }
    }

    pub fn in_width(self, width: Width) -> Ordinal {
        if self.width == width {
            self
        } else {
            self.cast(width.integer())
        }
    }

    /// In a signed C type, unless only `uint64_t` holds it.
    pub fn signed(self) -> Ordinal {
        match self.width {
            Width::Int | Width::Int64 => self,
            _ if self.range.is_within(Interval::INT32) => self.in_width(Width::Int),
            _ if self.range.is_within(Interval::INT64) => self.in_width(Width::Int64),
            _ => self,
        }
    }

    /// As an `int` if it fits, for operations that are slower or ill-typed otherwise.
    pub fn narrowest(self) -> Ordinal {
        if self.range.is_within(Interval::INT32) {
            self.in_width(Width::Int)
        } else {
            self.signed()
        }
    }
}

impl<'p> OperandWriter<'_, 'p> {
    pub fn ordinal(&mut self, value: &Value) -> Ordinal {
        if let Some(number) = value.ordinal() {
            return self.known_ordinal(value, number);
        }
        let computed = self.computed_ordinal(value);
        match computed.expr.is_deep() {
            true => self.keep_ordinal("partial", computed),
            false => computed,
        }
    }

    pub(super) fn computed_ordinal(&mut self, value: &Value) -> Ordinal {
        let mut computed = match value.kind {
            Kind::Ordinal(op) => self.ordinal_operation(op, value),
            Kind::Compare(op) => Ordinal::truth(self.comparison(op, value)),
            Kind::Check(check) if check != Check::Io => self.checked_ordinal(check, value),
            Kind::Convert => self.ordinal(value.first()),
            _ => self.fetched_ordinal(value),
        };
        // A comparison that C's types decide has become a constant, which `prune` cannot know.
        computed.range = if computed.is_constant() {
            computed.held
        } else {
            value.range
        };
        computed
    }

    fn fetched_ordinal(&mut self, value: &Value) -> Ordinal {
        match value.kind {
            Kind::Keep => return self.kept_ordinal(value.first()),
            Kind::Then => {
                let result = self.after_actions(value);
                return self.ordinal(result);
            }
            Kind::Runtime(RuntimeCall {
                result: Some(integer),
                ..
            }) => {
                return Ordinal::new(self.fetched(value), value.range, Width::of(integer));
            }
            Kind::Bound(id) => {
                if let Binding::Ordinal(bound) = &self.body.bindings[&id] {
                    return bound.clone();
                }
            }
            _ => {}
        }
        let variable = value.loaded().and_then(Value::variable);
        match variable.and_then(|id| self.counter(id)) {
            Some(counter) => counter.clone(),
            None => {
                let fetched = self.fetched(value);
                self.typed_ordinal(fetched, value.ty)
            }
        }
    }

    /// What an enclosing for-statement uses for this control-variable.
    pub(super) fn counter(&self, id: VarId) -> Option<&Ordinal> {
        let counter = self
            .body
            .counters
            .iter()
            .rfind(|(variable, _)| *variable == id);
        counter.map(|(_, counter)| counter)
    }

    fn kept_ordinal(&mut self, operand: &Value) -> Ordinal {
        let (mark, hint) = (self.body.mark(), self.hint(operand));
        let value = self.ordinal(operand);
        self.body.release(mark);
        match self.program.kind(self.program.host(operand.ty)) {
            TypeKind::Boolean => Ordinal::truth(self.keep(&hint, c::Type::BOOL, value.expr)),
            _ => self.keep_ordinal(&hint, value),
        }
    }

    /// A C expression that has the type `ty`.
    pub fn typed_ordinal(&self, expr: c::Expr, ty: TypeId) -> Ordinal {
        let width = match self.program.is_c_enum(ty) {
            true => Width::Foreign,
            false => self.program.storage(ty).map_or(Width::Int64, Width::of),
        };
        Ordinal {
            expr,
            range: self.program.trusted(ty),
            held: self.program.held_by(ty),
            width,
        }
    }

    pub fn keep_ordinal(&mut self, hint: &str, value: Ordinal) -> Ordinal {
        let width = if value.range.is_within(Interval::INT32) {
            Width::Int
        } else {
            value.width
        };
        Ordinal::new(
            self.keep(hint, integer_type(width.integer()), value.expr),
            value.range,
            width,
        )
    }

    pub fn repeatable_ordinal(&mut self, hint: &str, value: Ordinal) -> Ordinal {
        if value.is_constant() && !matches!(value.expr, c::Expr::Comma(_)) || value.expr.is_simple()
        {
            value
        } else {
            self.keep_ordinal(hint, value)
        }
    }
}
