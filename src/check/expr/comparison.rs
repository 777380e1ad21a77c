//! The relational operators (6.7.2.5).

use super::{fold, operation};
use crate::check::body::BodyChecker;
use crate::check::types::Need;
use crate::dialect::PointerModel;
use crate::program::{BinaryOp, Expr, Value};
use crate::span::Span;

impl BodyChecker<'_, '_> {
    /// `None` if the operands cannot be compared so.
    pub fn comparison(&mut self, op: BinaryOp, operands: [Expr; 2], span: Span) -> Option<Expr> {
        let operands = match op {
            BinaryOp::In => self.is_membership(&operands).then_some(operands)?,
            _ => self.comparable(op, operands)?,
        };
        let values = operands[0].value.as_ref().zip(operands[1].value.as_ref());
        let values = values.filter(|_| !self.waits_for_rounding(&operands[0]));
        let holds = values.and_then(|(a, b)| fold::relation(op, a, b));
        let value = holds.map(|holds| Value::Ordinal(holds.into()));
        Some(Expr {
            value,
            ..operation(op, operands, self.env.basic.boolean, span)
        })
    }

    fn is_membership(&self, [member, set]: &[Expr; 2]) -> bool {
        self.types().is_ordinal(member.ty)
            && self.types().is_set(set.ty)
            && self
                .types()
                .set_base(set.ty)
                .is_none_or(|base| self.types().compatible_ordinals(member.ty, base))
    }

    /// The operands, converted as their comparison needs.
    fn comparable(&mut self, op: BinaryOp, [left, right]: [Expr; 2]) -> Option<[Expr; 2]> {
        let (a, b) = (left.ty, right.ty);
        let operands = [self.padded(left, b), self.padded(right, a)];
        let [a, b] = [operands[0].ty, operands[1].ty];
        let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
        let lengths = self
            .types()
            .char_array_length(a)
            .zip(self.types().char_array_length(b));
        if self.types().is_integer(a) && self.types().is_integer(b) {
            Some(self.compared_integers(operands))
        } else if self.types().compatible_ordinals(a, b) || lengths.is_some_and(|(a, b)| a == b) {
            Some(operands)
        } else if self.types().is_number(a) && self.types().is_number(b) {
            Some(self.as_reals(operands).0)
        } else if self.types().compatible_sets(a, b) {
            (!matches!(op, BinaryOp::Less | BinaryOp::Greater)).then_some(operands)
        } else if self.types().is_pointer(a) && self.types().is_pointer(b) {
            let is_ordered = self.rules().pointers == PointerModel::Addresses
                && operands.iter().all(|it| it.value.is_none());
            self.common_pointers(operands)
                .filter(|_| is_equality || is_ordered)
        } else if self.types().has_short_strings()
            && [a, b]
                .iter()
                .all(|&ty| self.types().satisfies(ty, Need::Characters))
        {
            Some(operands.map(|operand| self.as_string(operand)))
        } else {
            let is_address =
                |ty| self.types().is_pointer(ty) || self.types().signature(ty).is_some();
            (self.types().has_routine_variables() && is_equality && is_address(a) && is_address(b))
                .then(|| operands.map(|it| self.as_pointer(it)))
        }
    }

    fn compared_integers(&mut self, [left, right]: [Expr; 2]) -> [Expr; 2] {
        let types = self.types();
        let casts = [
            types.compared_as(&left, &right),
            types.compared_as(&right, &left),
        ];
        [(left, casts[0]), (right, casts[1])].map(|(operand, cast)| match (cast, operand.span) {
            (Some(ty), span) => self.scalar_cast(operand, ty, span),
            (None, _) => operand,
        })
    }

    fn common_pointers(&mut self, [left, right]: [Expr; 2]) -> Option<[Expr; 2]> {
        let (a, b) = (left.ty, right.ty);
        if self.types().domain(a).is_some() && self.types().assignable_pointers(b, a) {
            Some([left, self.conversion(right, a)])
        } else {
            self.types()
                .assignable_pointers(a, b)
                .then(|| [self.conversion(left, b), right])
        }
    }

    /// A pointer, or a procedural value as an untyped one.
    pub fn as_pointer(&mut self, value: Expr) -> Expr {
        let span = value.span;
        match self.types().signature(value.ty) {
            Some(_) => self.scalar_cast(value, self.env.basic.pointer, span),
            None => value,
        }
    }

    /// One of Turbo's strings, of any capacity, from any characters.
    pub fn as_string(&mut self, value: Expr) -> Expr {
        match self.types().is_string(value.ty) {
            true => value,
            false => self.conversion(value, self.env.basic.string),
        }
    }
}
