//! Turbo Pascal's types of integer operations: the narrowest that holds both operands' ranges.
//!
//! Each function gives nothing where the rules ask for a wide evaluation.

use super::Types;
use crate::check::environment::Environment;
use crate::dialect::IntegerEvaluation;
use crate::program::{BinaryOp, Expr, ExprKind, Function, IntegerType, TypeId, TypeKind};
use crate::span::Span;

const EITHER_SIGN: (i128, i128) = (0, 0x7FFF);

pub fn declare_either_sign(env: &mut Environment) {
    if env.types().has_common_types() && env.source.rules.long_bits > 16 {
        let kind = TypeKind::Integer(IntegerType::signed(16));
        let ty = env.add_type(kind, Span::default());
        env.program[ty].definition = env.program[env.basic.integer].definition.clone();
        env.type_table.either_sign = Some(ty);
    }
}

impl Types<'_> {
    pub fn has_common_types(&self) -> bool {
        matches!(
            self.source.rules.integer_evaluation,
            IntegerEvaluation::Common | IntegerEvaluation::Mixed
        )
    }

    /// Whether even `+`, `-`, `*` and `shl` have their operands' common type.
    pub fn has_narrow_sums(&self) -> bool {
        self.source.rules.integer_evaluation == IntegerEvaluation::Common
    }

    fn has_either_sign(&self, ty: TypeId) -> bool {
        self.table.either_sign == Some(ty)
    }

    pub fn long_type(&self) -> TypeId {
        self.signed_type(self.source.rules.long_bits)
    }

    /// `Word`, if the compiler has it.
    pub fn word_type(&self) -> TypeId {
        match self.source.rules.long_bits {
            16 => self.basic.integer,
            _ => self.unsigned_type(16),
        }
    }

    /// A constant has only its value, unless it is cast.
    fn operand_range(&self, operand: &Expr) -> Option<(i128, i128)> {
        match operand.ordinal() {
            Some(value) if !matches!(operand.kind, ExprKind::Cast(_)) => Some((value, value)),
            _ if self.has_either_sign(operand.ty) => Some(EITHER_SIGN),
            _ => match &operand.kind {
                ExprKind::Function(Function::Ord, arguments) => self.operand_range(&arguments[0]),
                _ => self.program.bounds(operand.ty),
            },
        }
    }

    /// The narrowest type of at least so many bits that holds the operands.
    fn common_type(&self, operands: &[&Expr], least_bits: u8) -> Option<TypeId> {
        let (mut low, mut high) = (0, 0);
        for operand in operands {
            let range = self.operand_range(operand)?;
            (low, high) = (low.min(range.0), high.max(range.1));
        }
        let candidates = [
            (8, self.unsigned_type(8)),
            (8, self.signed_type(8)),
            (16, self.basic.integer),
            (16, self.unsigned_type(16)),
            (32, self.signed_type(32)),
        ];
        // Turbo Pascal 3 computes with nothing but `Integer`.
        let least_bits = if self.source.rules.long_bits == 16 {
            16
        } else {
            least_bits
        };
        let mut types = candidates.into_iter().filter(|it| it.0 >= least_bits);
        let (_, ty) = types.find(|it| self.holds(it.1, low) && self.holds(it.1, high))?;
        let ty = match self.table.either_sign {
            Some(either) if ty == self.basic.integer && low == 0 => either,
            _ => ty,
        };
        self.has_common_types().then_some(ty)
    }

    pub fn common_result(&self, op: BinaryOp, [left, right]: &[Expr; 2]) -> Option<TypeId> {
        use BinaryOp::*;
        let is_bitwise = matches!(op, And | Or | Xor);
        if matches!(op, Add | Subtract | Multiply | Shl) && !self.has_narrow_sums() {
            return None;
        }
        match self.common_type(&[left, right], if is_bitwise { 8 } else { 16 }) {
            Some(_) if left.value.is_some() && right.value.is_some() => {
                let long = self.long_type();
                let fits = |it: &&Expr| it.ordinal().is_some_and(|value| self.holds(long, value));
                [left, right].iter().all(fits).then_some(long)
            }
            // A mask such as `$FFFFFFFF` is negative, and would leave a wide operand whole.
            None if is_bitwise && [left, right].iter().any(|it| self.is_high_mask(it)) => {
                Some(self.long_type())
            }
            ty => ty,
        }
    }

    /// Of `-` and `abs`, which need a sign, and of `sqr`.
    pub fn signed_result(&self, operand: &Expr) -> Option<TypeId> {
        let ty = self.common_type(&[operand], 16);
        ty.filter(|_| self.has_narrow_sums()).map(|ty| {
            match self.program.storage(ty) == Some(IntegerType::signed(16)) {
                true => self.basic.integer,
                false => self.signed_type(32),
            }
        })
    }

    /// Of `not`, `succ` and `pred`.
    pub fn own_result(&self, operand: &Expr) -> Option<TypeId> {
        let ty = self.common_type(&[operand], 8)?;
        match self.operand_range(operand)? {
            (0.., ..=0x7F) => self.common_type(&[operand], 16),
            _ => Some(ty),
        }
    }

    /// The type that `operand` must be cast to, for a comparison with `other`.
    pub fn compared_as(&self, operand: &Expr, other: &Expr) -> Option<TypeId> {
        let word = self.unsigned_type(16);
        match self.program.storage(operand.ty) {
            _ if self.has_either_sign(operand.ty) => {
                (self.common_type(&[operand, other], 16)).filter(|&ty| ty == word)
            }
            storage => (storage == Some(IntegerType::unsigned(32)) && self.is_high_mask(other))
                .then(|| self.long_type()),
        }
    }

    /// Whether it is a hexadecimal number that has become negative, or the name of such a value.
    fn is_high_mask(&self, operand: &Expr) -> bool {
        self.has_common_types()
            && matches!(operand.kind, ExprKind::Literal | ExprKind::Constant(_))
            && operand.ordinal().is_some_and(|it| it < 0)
    }
}
