//! Values of the ordinal types, with what is known of their range and their C type.

use crate::analysis::Interval;
use crate::c;
use crate::c::build::int;
use crate::lower::Lowerer;
use crate::lower::declare::integer_type;
use crate::program::{Expr, ExprKind, IntegerType, TypeId, TypeKind};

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
        let fitted = |range: Interval| match range {
            _ if range.is_within(bounds) => range,
            Interval { low, high } if low == high => {
                Interval::point((low - bounds.low).rem_euclid(bounds.count()) + bounds.low)
            }
            _ => bounds,
        };
        let (range, held) = (fitted(self.range), fitted(self.held));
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

    /// Once a check, or the program's correctness, has kept it within `limits`.
    pub fn confined_to(self, limits: Interval) -> Ordinal {
        Ordinal {
            range: self.range.confined_to(limits),
            ..self
        }
    }
}

impl<'p> Lowerer<'p> {
    pub(in crate::lower) fn ordinal(&mut self, expr: &'p Expr) -> Ordinal {
        match expr.ordinal() {
            Some(value) => self.known_ordinal(expr, value),
            None => {
                let value = self.computed_ordinal(expr);
                if value.expr.is_deep() {
                    self.keep_ordinal("partial", value)
                } else {
                    value
                }
            }
        }
    }

    pub(super) fn computed_ordinal(&mut self, expr: &'p Expr) -> Ordinal {
        let is_ordinal = |operand: &Expr| self.program.bounds(operand.ty).is_some();
        match &expr.kind {
            ExprKind::Variable(id) => {
                let counter = self
                    .body
                    .counters
                    .iter()
                    .rfind(|(variable, _)| variable == id);
                let value = counter
                    .map(|(_, counter)| counter.clone())
                    .unwrap_or_else(|| {
                        let loaded = self.fetched(expr);
                        self.typed_ordinal(loaded, expr.ty)
                    });
                Ordinal {
                    range: self.variable_range(*id),
                    ..value
                }
            }
            ExprKind::Convert(operand) if is_ordinal(operand) => {
                self.converted_operand(operand, expr)
            }
            ExprKind::Cast(operand) | ExprKind::Reinterpret(operand) if is_ordinal(operand) => {
                let value = self.ordinal(operand);
                self.cast_ordinal(value, expr.ty)
            }
            ExprKind::Cast(operand) => {
                let address = self.address_as_number(operand);
                self.cast_ordinal(address, expr.ty)
            }
            // A string of one character, where a character is wanted.
            ExprKind::Convert(operand) => {
                Ordinal::narrow(self.characters(operand).0.index(int(0)), Interval::BYTE)
            }
            ExprKind::Unary(op, operand) => self.unary(*op, operand, expr),
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right, expr),
            ExprKind::Function(function, arguments) => {
                self.ordinal_function(*function, arguments, expr)
            }
            _ => {
                let loaded = self.fetched(expr);
                self.typed_ordinal(loaded, expr.ty)
            }
        }
    }

    /// A C expression that has the type `ty`.
    pub(in crate::lower) fn typed_ordinal(&self, expr: c::Expr, ty: TypeId) -> Ordinal {
        let width = match self.program.kind(self.program.host(ty)) {
            TypeKind::Enum(_) if !self.has_narrow_enums() => Width::Foreign,
            _ => self.program.storage(ty).map_or(Width::Int64, Width::of),
        };
        Ordinal {
            expr,
            range: self.trusted(ty),
            held: self.held_by(ty),
            width,
        }
    }

    /// What a variable of type `ty` is taken to hold. Turbo Pascal does not keep to subranges.
    pub(in crate::lower) fn trusted(&self, ty: TypeId) -> Interval {
        if self.wraps_ordinals() {
            self.held_by(ty)
        } else {
            self.program.interval(ty)
        }
    }

    /// What the C type of `ty` can hold.
    pub(in crate::lower) fn held_by(&self, ty: TypeId) -> Interval {
        match self.program.kind(self.program.host(ty)) {
            TypeKind::Boolean => Interval::BOOLEAN,
            TypeKind::Enum(_) if !self.has_narrow_enums() => Interval::new(0, Interval::INT32.high),
            _ => self
                .program
                .storage(ty)
                .map_or(Interval::INT64, |integer| integer.bounds().into()),
        }
    }

    pub(in crate::lower) fn keep_ordinal(&mut self, hint: &str, value: Ordinal) -> Ordinal {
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

    pub(in crate::lower) fn repeatable_ordinal(&mut self, hint: &str, value: Ordinal) -> Ordinal {
        if value.is_constant() && !matches!(value.expr, c::Expr::Comma(_)) || value.expr.is_simple()
        {
            value
        } else {
            self.keep_ordinal(hint, value)
        }
    }
}
