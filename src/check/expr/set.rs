//! Set-constructors (6.7.1) and the set operators (6.7.2.4).

use super::{fold, node};
use crate::check::body::BodyChecker;
use crate::check::types::Need;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::program::{BinaryOp, Expr, ExprKind, Member, TypeId, Value};
use crate::span::Span;
use crate::syntax::ast;

/// Larger constants are left to run time, so that a long chain of `+` takes linear time.
const MOST_FOLDED_RANGES: usize = 256;

impl BodyChecker<'_, '_> {
    pub fn set_constructor(&mut self, ranges: &[ast::Range], span: Span) -> Expr {
        let mut first = None;
        let mut members = Vec::with_capacity(ranges.len());
        for range in ranges {
            let low = self.set_member(&range.low, &mut first);
            let high = range
                .high
                .as_ref()
                .map(|high| self.set_member(high, &mut first));
            members.push(Member { low, high });
        }
        let is_invalid = |value: &Expr| self.types().is_invalid(value.ty);
        if members
            .iter()
            .any(|it| is_invalid(&it.low) || it.high.as_ref().is_some_and(is_invalid))
        {
            return self.types().invalid(span);
        }
        self.set_of_members(members, span)
    }

    /// `first` is the type and the place of the first member.
    fn set_member(&mut self, expr: &ast::Expr, first: &mut Option<(TypeId, Span)>) -> Expr {
        let value = self.expression(expr);
        let value = self.expect(value, Need::Ordinal, "6.7.1");
        if self.types().is_invalid(value.ty) {
            return value;
        }
        let (ty, place) = *first.get_or_insert((value.ty, value.span));
        if !self.types().compatible_ordinals(ty, value.ty) {
            let wanted = self.types().describe(self.env.program.host(ty));
            let report = problem::Mismatch(wanted, self.types().describe(value.ty)).at(value.span);
            self.report(report.under("6.7.1").see(place, "the first member"));
            return self.types().invalid(value.span);
        }
        value
    }

    pub fn set_of_members(&mut self, members: Vec<Member>, span: Span) -> Expr {
        let ty = match members.first() {
            Some(member) => self.env.set_of(member.low.ty, None),
            None => self.env.basic.empty_set,
        };
        let value = members
            .iter()
            .map(Member::bounds)
            .collect::<Option<_>>()
            .map(fold::set_of);
        Expr {
            value,
            ..node(ExprKind::Set(members), ty, span)
        }
    }

    /// `+`, `-` or `*` on compatible sets.
    pub fn set_operation(&mut self, op: BinaryOp, [left, right]: [Expr; 2], span: Span) -> Expr {
        let packing = self
            .types()
            .set_packing(left.ty)
            .or(self.types().set_packing(right.ty));
        let ty = match self
            .types()
            .set_base(left.ty)
            .or(self.types().set_base(right.ty))
        {
            Some(base) => self.env.set_of(base, packing),
            None => self.env.basic.empty_set,
        };
        let value = match (&left.value, &right.value) {
            (Some(Value::Set(a)), Some(Value::Set(b)))
                if self.in_constant || a.len() <= MOST_FOLDED_RANGES =>
            {
                Some(fold::sets(op, a, b))
            }
            _ => None,
        };
        Expr {
            kind: ExprKind::Binary(op, Box::new(left), Box::new(right)),
            ty,
            span,
            value,
        }
    }
}
