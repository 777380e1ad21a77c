//! The operator `in` (6.7.2.5), which builds no set that it can do without.

use super::{Ordinal, is_variable_access};
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::call;
use crate::dialect::SetModel;
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind};
use crate::runtime::Runtime;

impl<'p> Lowerer<'p> {
    pub(super) fn membership(&mut self, member: &'p Expr, set: &'p Expr) -> c::Expr {
        let is_early = self.must_precede(member, Access::Read, set);
        let value = self.ordinal_operand(member, is_early);
        let is_pure = !self.effects(set, Access::Read).changes_anything();
        if !(is_pure && has_constructor(set) || matches!(set.kind, ExprKind::Set(_))) {
            return self.looked_up(value, set);
        }
        let value = self.repeatable_ordinal("member", value);
        if is_pure {
            return self.tested(&value, set);
        }
        // Every member is evaluated, even after one has matched.
        let settled =
            |member: Ordinal, this: &mut Self| this.repeatable_ordinal("candidate", member);
        let members = self
            .members(set)
            .into_iter()
            .map(|(low, high)| (settled(low, self), high.map(|it| settled(it, self))))
            .collect();
        self.is_among(&value, members)
    }

    fn tested(&mut self, value: &Ordinal, set: &'p Expr) -> c::Expr {
        match &set.kind {
            ExprKind::Set(_) | ExprKind::Literal => {
                let members = self.members(set);
                self.is_among(value, members)
            }
            ExprKind::Binary(op, left, right) => {
                let (left, right) = (self.tested(value, left), self.tested(value, right));
                match op {
                    BinaryOp::Add => left.or(right),
                    BinaryOp::Multiply => left.and(right),
                    _ => left.and(right.negation()),
                }
            }
            _ => self.looked_up(value.clone(), set),
        }
    }

    fn looked_up(&mut self, value: Ordinal, set: &'p Expr) -> c::Expr {
        let (members, shape) = self.set_in_own_shape(set);
        let is_addressable = is_variable_access(set) && self.program_rules.sets != SetModel::Bytes
            || matches!(members, c::Expr::Name(_)) && is_variable_access(set);
        match shape.is_word() {
            true => call(Runtime::In, [value.expr, members]),
            false if is_addressable => self.set_call(shape, "has", [members.address(), value.expr]),
            false => self.set_call(shape, "in", [value.expr, members]),
        }
    }
}

fn has_constructor(set: &Expr) -> bool {
    match &set.kind {
        ExprKind::Binary(_, left, right) => has_constructor(right) || has_constructor(left),
        kind => matches!(kind, ExprKind::Set(_) | ExprKind::Literal),
    }
}
