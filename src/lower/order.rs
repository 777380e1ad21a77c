//! Left-to-right evaluation. C leaves the order of operands open, so an operand goes into a
//! temporary if, and only if, its order with a later one could be seen.

use super::Lowerer;
use super::expr::Ordinal;
use crate::analysis::Effects;
use crate::analysis::walk::Access;
use crate::c;
use crate::program::{Call, Callee, Expr, ExprKind, TypeKind};

impl<'p> Lowerer<'p> {
    pub(super) fn effects(&self, expr: &Expr, access: Access) -> Effects {
        self.facts
            .effects
            .expression(&self.facts.usage, expr, access)
    }

    /// The effects of using the variable that `place` is a part of, apart from finding it.
    pub(super) fn using(&self, place: &Expr, access: Access) -> Effects {
        self.facts
            .effects
            .using(&self.facts.usage, self.facts.usage.root(place), access)
    }

    pub(super) fn must_precede(&self, first: &Expr, access: Access, second: &Expr) -> bool {
        first.value.is_none()
            && second.value.is_none()
            && self
                .effects(first, access)
                .conflicts(&self.effects(second, Access::Read))
    }

    /// Whether nothing could see `target` half assigned while `value` is evaluated.
    pub(super) fn is_blind_to(&self, value: &Expr, target: &Expr) -> bool {
        let effects = self.effects(value, Access::Read);
        !effects.may_leave() && !effects.conflicts(&self.using(target, Access::Update))
    }

    /// For each operand, whether it has to be evaluated before the later ones are.
    pub(super) fn early_operands(&self, operands: &[(&Expr, Access)]) -> Vec<bool> {
        self.early_checked_operands(operands, |_| false)
    }

    /// The same, where the construct itself checks the operands at some positions. Such a check
    /// goes early with its operand.
    pub(super) fn early_checked_operands(
        &self,
        operands: &[(&Expr, Access)],
        is_checked: impl Fn(usize) -> bool,
    ) -> Vec<bool> {
        let mut early = vec![false; operands.len()];
        if operands.len() > 1 {
            let mut later = Effects::default();
            for (position, &(operand, access)) in operands.iter().enumerate().rev() {
                let effects = self
                    .effects(operand, access)
                    .checked_if(is_checked(position));
                early[position] = effects.conflicts(&later);
                later.add(&effects);
            }
        }
        early
    }

    /// Ordinal operands, evaluated in order.
    pub(super) fn ordinals(&mut self, operands: &[&'p Expr]) -> Vec<Ordinal> {
        let early = self.early_operands(
            &operands
                .iter()
                .map(|&it| (it, Access::Read))
                .collect::<Vec<_>>(),
        );
        operands
            .iter()
            .zip(early)
            .map(|(operand, is_early)| self.ordinal_operand(operand, is_early))
            .collect()
    }

    pub(super) fn ordinal_pair(&mut self, left: &'p Expr, right: &'p Expr) -> (Ordinal, Ordinal) {
        let is_early = self.must_precede(left, Access::Read, right);
        (self.ordinal_operand(left, is_early), self.ordinal(right))
    }

    pub(super) fn ordinal_operand(&mut self, operand: &'p Expr, is_early: bool) -> Ordinal {
        let mark = self.body.mark();
        let value = self.ordinal(operand);
        if !is_early {
            return value;
        }
        self.body.release(mark);
        match self.program.kind(self.program.host(operand.ty)) {
            TypeKind::Boolean => {
                Ordinal::truth(self.keep(&self.hint(operand), c::Type::BOOL, value.expr))
            }
            _ => self.keep_ordinal(&self.hint(operand), value),
        }
    }

    /// A value that is not an array, in its own C type.
    pub(super) fn operand(&mut self, operand: &'p Expr, is_early: bool) -> c::Expr {
        let mark = self.body.mark();
        let value = self.value(operand);
        if !is_early {
            return value;
        }
        self.body.release(mark);
        let ty = self.c_type(operand.ty);
        self.keep(&self.hint(operand), ty, value)
    }

    /// A name for a temporary that holds the value of `expr`.
    pub(super) fn hint(&self, expr: &Expr) -> String {
        let program = self.program;
        match &expr.kind {
            ExprKind::Convert(inner) | ExprKind::Cast(inner) => self.hint(inner),
            ExprKind::Variable(id) => format!("old_{}", program[*id].definition.name),
            ExprKind::Field { field, .. } => format!("old_{}", program[*field].name),
            ExprKind::Index { .. } => "element".into(),
            ExprKind::Call(call) => self.result_hint(call),
            _ => "operand".into(),
        }
    }

    pub(super) fn result_hint(&self, call: &Call) -> String {
        match &call.callee {
            Callee::Routine(id) | Callee::Method { method: id, .. } => {
                format!("{}_result", self.program[*id].definition.name)
            }
            Callee::Indirect(_) => "returned".into(),
        }
    }
}
