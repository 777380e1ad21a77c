//! What is known about entire variables at the point being translated, from the assignments and
//! conditions before it. It shows many checks to be needless.

use super::prelude::*;
use crate::analysis::{Effects, Root};

#[derive(Clone, Default)]
pub struct Knowledge(Vec<(VarId, Fact)>);

#[derive(Clone, Copy, PartialEq)]
pub enum Fact {
    NotNil,
    Within(Interval),
}

/// Keeps the work for each statement constant.
const MOST_FACTS: usize = 12;

impl Knowledge {
    pub fn about(&self, variable: VarId) -> Option<Fact> {
        self.0
            .iter()
            .find(|(id, _)| *id == variable)
            .map(|(_, fact)| *fact)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Keeps what also holds on another path to the same point.
    pub fn merge(&mut self, other: &Knowledge) {
        self.0
            .retain_mut(|(id, fact)| match (fact, other.about(*id)) {
                (Fact::Within(range), Some(Fact::Within(other))) => {
                    *range = range.hull(other);
                    true
                }
                (fact, other) => Some(*fact) == other,
            });
    }

    fn set(&mut self, variable: VarId, fact: Fact) {
        self.0.retain(|(id, _)| *id != variable);
        if self.0.len() == MOST_FACTS {
            self.0.remove(0);
        }
        self.0.push((variable, fact));
    }
}

impl Lowerer<'_> {
    /// Notes a fact, if `expr` is an entire variable.
    pub(super) fn learn(&mut self, expr: &Expr, fact: Fact) {
        if let Some(id) = self.entire_variable(expr) {
            self.body.knowledge.set(id, fact);
        }
    }

    pub(super) fn is_known_not_nil(&self, pointer: &Expr) -> bool {
        self.entire_variable(pointer)
            .is_some_and(|id| self.body.knowledge.about(id) == Some(Fact::NotNil))
    }

    /// Drops the facts that `effects` may end.
    pub(super) fn forget(&mut self, effects: impl FnOnce(&Self) -> Effects) {
        if !self.body.knowledge.is_empty() {
            let (effects, facts) = (effects(self), self.facts);
            self.body.knowledge.0.retain(|(id, _)| {
                !effects.disturbs(&facts.effects.using(
                    &facts.usage,
                    Root::Variable(*id),
                    Access::Read,
                ))
            });
        }
    }

    pub(super) fn forget_changes_of(&mut self, stmt: &Stmt) {
        self.forget(|this| this.facts.effects.statement(&this.facts.usage, stmt));
    }

    /// Notes what follows from `condition`, just evaluated, having the given outcome.
    pub(super) fn assume(&mut self, condition: &Expr, outcome: bool) {
        if !self.effects(condition, Access::Read).changes_anything() {
            self.assume_unchanged(condition, outcome, 8);
        }
    }

    fn assume_unchanged(&mut self, condition: &Expr, outcome: bool, depth: u32) {
        match &condition.kind {
            _ if depth == 0 => {}
            ExprKind::Unary(UnaryOp::Not, inner) => {
                self.assume_unchanged(inner, !outcome, depth - 1)
            }
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right) => {
                if outcome == (*op == BinaryOp::And) {
                    self.assume_unchanged(left, outcome, depth - 1);
                    self.assume_unchanged(right, outcome, depth - 1);
                }
            }
            ExprKind::Binary(op, left, right) => {
                if let Some(op) = if outcome { Some(*op) } else { opposite(*op) } {
                    self.assume_relation(left, op, right);
                    self.assume_relation(right, mirrored(op), left);
                }
            }
            _ => {}
        }
    }

    fn assume_relation(&mut self, subject: &Expr, op: BinaryOp, other: &Expr) {
        if op == BinaryOp::NotEqual && other.value == Some(Value::Nil) {
            return self.learn(subject, Fact::NotNil);
        }
        let is_ordinal = |expr: &Expr| self.program.bounds(expr.ty).is_some();
        // Free Pascal compares a QWord with a signed value as an Int64.
        let is_exact = |expr: &Expr| self.estimate(expr).is_within(Interval::INT64);
        if self.entire_variable(subject).is_none()
            || ![subject, other]
                .into_iter()
                .all(|it| is_ordinal(it) && is_exact(it))
        {
            return;
        }
        let (own, bound) = (self.estimate(subject), self.estimate(other));
        let allowed = match op {
            BinaryOp::Less => Interval::new(own.low, bound.high - 1),
            BinaryOp::LessEqual => Interval::new(own.low, bound.high),
            BinaryOp::Greater => Interval::new(bound.low + 1, own.high),
            BinaryOp::GreaterEqual => Interval::new(bound.low, own.high),
            BinaryOp::Equal => bound,
            BinaryOp::NotEqual if bound == Interval::point(own.low) => {
                Interval::new(own.low + 1, own.high)
            }
            _ => return,
        };
        let narrowed = own.intersection(allowed);
        if !narrowed.is_empty() && narrowed != own {
            self.learn(subject, Fact::Within(narrowed));
        }
    }

    /// The values that an ordinal expression may have, without translating it.
    pub(super) fn estimate(&self, expr: &Expr) -> Interval {
        if let Some(value) = expr.ordinal() {
            return Interval::point(value);
        }
        match &expr.kind {
            ExprKind::Variable(id) => self.variable_range(*id),
            ExprKind::Binary(BinaryOp::Mod, _, divisor) if !self.is_turbo() => {
                Interval::INT64.modulo(self.estimate(divisor))
            }
            _ if self.is_turbo() => self.held_by(expr.ty),
            _ => self.program.interval(expr.ty),
        }
    }

    pub(super) fn variable_range(&self, id: VarId) -> Interval {
        let counter = self
            .body
            .counters
            .iter()
            .rfind(|(variable, _)| *variable == id);
        let declared =
            counter.map_or_else(|| self.trusted(self.program[id].ty), |(_, it)| it.range);
        match self.body.knowledge.about(id) {
            Some(Fact::Within(range)) => range.confined_to(declared),
            _ => declared,
        }
    }

    fn entire_variable(&self, expr: &Expr) -> Option<VarId> {
        match &expr.kind {
            ExprKind::Variable(id)
                if !matches!(self.program[*id].kind, VariableKind::Absolute(_)) =>
            {
                Some(*id)
            }
            ExprKind::Convert(inner)
                if matches!(self.program.kind(inner.ty), TypeKind::Pointer(_)) =>
            {
                self.entire_variable(inner)
            }
            _ => None,
        }
    }
}

fn opposite(op: BinaryOp) -> Option<BinaryOp> {
    Some(match op {
        BinaryOp::Equal => BinaryOp::NotEqual,
        BinaryOp::NotEqual => BinaryOp::Equal,
        BinaryOp::Less => BinaryOp::GreaterEqual,
        BinaryOp::LessEqual => BinaryOp::Greater,
        BinaryOp::Greater => BinaryOp::LessEqual,
        BinaryOp::GreaterEqual => BinaryOp::Less,
        _ => return None,
    })
}

fn mirrored(op: BinaryOp) -> BinaryOp {
    match op {
        BinaryOp::Less => BinaryOp::Greater,
        BinaryOp::LessEqual => BinaryOp::GreaterEqual,
        BinaryOp::Greater => BinaryOp::Less,
        BinaryOp::GreaterEqual => BinaryOp::LessEqual,
        symmetric => symmetric,
    }
}
