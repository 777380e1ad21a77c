//! What is known about variables at the point being translated, from the assignments and
//! conditions before it. It shows many checks to be needless.

use super::Lowerer;
use super::expr::{is_same_variable, unconverted};
use crate::analysis::walk::Access;
use crate::analysis::{Effects, Facts, Interval, Root};
use crate::dialect::Modulo;
use crate::program::{BinaryOp, Expr, ExprKind, UnaryOp, Value, VarId, VariableKind};

#[derive(Clone, Default)]
pub struct Knowledge<'p> {
    /// Of entire variables.
    ranges: Vec<(VarId, Interval)>,
    not_nil: Vec<&'p Expr>,
}

#[derive(Clone, Copy)]
pub enum Fact {
    NotNil,
    Within(Interval),
}

/// Of each kind. It keeps the work for each statement constant.
const MOST_FACTS: usize = 8;

impl Knowledge<'_> {
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty() && self.not_nil.is_empty()
    }

    /// Keeps what also holds on another path to the same point.
    pub fn merge(&mut self, other: &Knowledge) {
        self.ranges.retain_mut(|(id, range)| {
            other
                .range(*id)
                .map(|other| *range = range.hull(other))
                .is_some()
        });
        self.not_nil.retain(|pointer| other.is_not_nil(pointer));
    }

    fn range(&self, variable: VarId) -> Option<Interval> {
        self.ranges
            .iter()
            .find(|(id, _)| *id == variable)
            .map(|(_, range)| *range)
    }

    fn is_not_nil(&self, pointer: &Expr) -> bool {
        self.not_nil
            .iter()
            .any(|known| is_same_variable(known, pointer))
    }
}

fn remember<T>(facts: &mut Vec<T>, fact: T) {
    if facts.len() == MOST_FACTS {
        facts.remove(0);
    }
    facts.push(fact);
}

impl<'p> Lowerer<'p> {
    /// Notes a fact about a variable-access that has just been used.
    pub(super) fn learn(&mut self, expr: &'p Expr, fact: Fact) {
        let (variable, expr) = (self.entire_variable(expr), unconverted(expr));
        let knowledge = &mut self.body.knowledge;
        match (fact, variable) {
            (Fact::Within(range), Some(variable)) => {
                knowledge.ranges.retain(|(id, _)| *id != variable);
                remember(&mut knowledge.ranges, (variable, range));
            }
            (Fact::NotNil, _) if is_same_variable(expr, expr) && !knowledge.is_not_nil(expr) => {
                remember(&mut knowledge.not_nil, expr);
            }
            _ => {}
        }
    }

    /// The same after assigning `target`, unless that may have changed what it denotes.
    pub(super) fn learn_of_target(&mut self, target: &'p Expr, fact: Fact) {
        if !self
            .using(target, Access::Write)
            .disturbs(&self.effects(target, Access::Locate))
        {
            self.learn(target, fact);
        }
    }

    pub(super) fn is_known_not_nil(&self, pointer: &Expr) -> bool {
        self.body.knowledge.is_not_nil(unconverted(pointer))
    }

    /// Drops the facts that `effects` may end.
    pub(super) fn forget(&mut self, effects: impl FnOnce(&Self) -> Effects) {
        if !self.body.knowledge.is_empty() {
            let (changes, Facts { effects, usage, .. }) = (effects(self), self.facts);
            let Knowledge { ranges, not_nil } = &mut self.body.knowledge;
            ranges.retain(|(id, _)| {
                !changes.disturbs(&effects.using(usage, Root::Variable(*id), Access::Read))
            });
            not_nil.retain(|pointer| {
                !changes.disturbs(&effects.expression(usage, pointer, Access::Read))
            });
        }
    }

    /// Notes what follows from `condition`, just evaluated, having the given outcome.
    pub(super) fn assume(&mut self, condition: &'p Expr, outcome: bool) {
        if !self.effects(condition, Access::Read).changes_anything() {
            self.assume_unchanged(condition, outcome, 8);
        }
    }

    fn assume_unchanged(&mut self, condition: &'p Expr, outcome: bool, depth: u32) {
        match &condition.kind {
            _ if depth == 0 => {}
            ExprKind::Unary(UnaryOp::Not, inner) => {
                self.assume_unchanged(inner, !outcome, depth - 1)
            }
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right)
                if outcome == (*op == BinaryOp::And) =>
            {
                self.assume_unchanged(left, outcome, depth - 1);
                self.assume_unchanged(right, outcome, depth - 1);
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

    fn assume_relation(&mut self, subject: &'p Expr, op: BinaryOp, other: &Expr) {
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
            ExprKind::Binary(BinaryOp::Mod, _, divisor)
                if self.rules().modulo != Modulo::Truncated =>
            {
                Interval::INT64.modulo(self.estimate(divisor))
            }
            _ if self.wraps_ordinals() => self.held_by(expr.ty),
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
        self.body
            .knowledge
            .range(id)
            .map_or(declared, |range| range.confined_to(declared))
    }

    fn entire_variable(&self, expr: &Expr) -> Option<VarId> {
        match expr.kind {
            ExprKind::Variable(id)
                if !matches!(
                    self.program[id].kind,
                    VariableKind::Absolute(_) | VariableKind::External(_)
                ) =>
            {
                Some(id)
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
