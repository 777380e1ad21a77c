//! Which integer type a constant or an operation has.

use super::Types;
use crate::check::expr::fold;
use crate::program::{BinaryOp, Expr, ExprKind, IntegerType, TypeId};

impl Types<'_> {
    pub fn within(&self, value: i128, ty: TypeId) -> fold::Outcome {
        fold::within(
            value,
            self.program.bounds(ty).unwrap_or_default(),
            fold::OVERFLOW,
        )
    }

    /// `integer`; in Turbo Pascal, the 64 bits that Free Pascal computes with.
    pub fn integer_result(&self, op: BinaryOp, operands: &[Expr; 2]) -> TypeId {
        let types = operands.each_ref().map(|operand| self.bit_type(operand));
        let count = |bits, signed| {
            types
                .iter()
                .filter(|&&ty| ty == IntegerType { bits, signed })
                .count()
        };
        let is_natural = |(operand, ty): (&Expr, IntegerType)| {
            operand.ordinal().map_or(!ty.signed, |it| it >= 0)
        };
        let is_unsigned = match op {
            BinaryOp::Multiply if count(32, false) == 2 => true,
            _ if count(64, false) == 0 => false,
            _ if operands.iter().zip(types).all(is_natural) => true,
            _ => !matches!(op, BinaryOp::Div | BinaryOp::Mod) && count(64, true) == 0,
        };
        self.integer_type(IntegerType {
            bits: 64,
            signed: !is_unsigned,
        })
    }

    /// The type that Free Pascal gives an integer operand: for a constant, the narrowest.
    pub fn bit_type(&self, operand: &Expr) -> IntegerType {
        match operand
            .ordinal()
            .filter(|_| !matches!(operand.kind, ExprKind::Cast(_)))
        {
            Some(value) => {
                let narrowest = IntegerType::holding(value, value);
                let signed = IntegerType {
                    signed: true,
                    ..narrowest
                };
                if value <= signed.bounds().1 {
                    signed
                } else {
                    narrowest
                }
            }
            None => self
                .program
                .storage(operand.ty)
                .unwrap_or(IntegerType::holding(0, 0)),
        }
    }

    pub fn bit_result(&self, op: BinaryOp, operands: &[Expr; 2]) -> TypeId {
        let [a, b] = operands.each_ref().map(|operand| self.bit_type(operand));
        let (unsigned, signed) = if a.signed { (b, a) } else { (a, b) };
        let widened = |ty: IntegerType, bits: u8| {
            self.integer_type(IntegerType {
                bits: ty.bits.max(bits),
                ..ty
            })
        };
        match op {
            _ if operands.iter().all(|operand| operand.value.is_some()) => {
                self.integer_result(op, operands)
            }
            BinaryOp::Shl | BinaryOp::Shr => widened(a, 32),
            _ if a.signed == b.signed => widened(a, b.bits),
            BinaryOp::And if unsigned.bits < 32 || signed.bits == 64 && unsigned.bits == 32 => {
                widened(signed, 2 * unsigned.bits)
            }
            BinaryOp::And => self.integer_type(unsigned),
            _ => self.integer_result(op, operands),
        }
    }

    /// The predeclared type of this width and sign; outside Turbo there is only `integer`.
    pub fn integer_type(&self, wanted: IntegerType) -> TypeId {
        let mut integers = self.basic.integers.iter();
        let found = integers.find(|(integer, _)| *integer == wanted);
        found.map_or(self.basic.integer, |&(_, ty)| ty)
    }

    pub fn signed_type(&self, bits: u8) -> TypeId {
        self.integer_type(IntegerType { bits, signed: true })
    }

    pub fn unsigned_type(&self, bits: u8) -> TypeId {
        let signed = false;
        self.integer_type(IntegerType { bits, signed })
    }

    /// `integer` if it holds the range; otherwise the first of Turbo's wider types that does.
    pub fn integer_holding(&self, low: i128, high: i128) -> Option<TypeId> {
        let wider = [
            self.signed_type(32),
            self.signed_type(64),
            self.unsigned_type(64),
        ];
        let mut candidates = std::iter::once(self.basic.integer).chain(wider);
        candidates.find(|&ty| self.holds(ty, low) && self.holds(ty, high))
    }
}
