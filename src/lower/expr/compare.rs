//! Relational and Boolean operators (6.7.2.3, 6.7.2.5).

use super::{Ordinal, Width};
use crate::analysis::Interval;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{any, boolean};
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind, TypeKind};

pub fn c_relation(op: BinaryOp) -> Option<c::BinaryOp> {
    Some(match op {
        BinaryOp::Equal => c::BinaryOp::Equal,
        BinaryOp::NotEqual => c::BinaryOp::NotEqual,
        BinaryOp::Less => c::BinaryOp::Less,
        BinaryOp::LessEqual => c::BinaryOp::LessEqual,
        BinaryOp::Greater => c::BinaryOp::Greater,
        BinaryOp::GreaterEqual => c::BinaryOp::GreaterEqual,
        _ => return None,
    })
}

pub fn related(op: BinaryOp, left: c::Expr, right: c::Expr) -> c::Expr {
    left.binary(c_relation(op).unwrap_or(c::BinaryOp::Equal), right)
}

impl<'p> Lowerer<'p> {
    pub(super) fn logical(
        &mut self,
        op: BinaryOp,
        left: &'p Expr,
        right: &'p Expr,
        whole: &Expr,
    ) -> Ordinal {
        let is_complete = self
            .facts
            .checking
            .evaluates_completely(self.rules(), right.span)
            && self.effects(right, Access::Read).changes_anything();
        let is_foregone = op != BinaryOp::Xor && always_agree(op, left, right);
        let result = if op == BinaryOp::Xor {
            let (left, right) = self.ordinal_pair(left, right);
            self.compare_ordinals(BinaryOp::NotEqual, left, right)
        } else {
            let (left, right) = if is_complete {
                (
                    self.ordinal_operand(left, true).expr,
                    self.ordinal_operand(right, true).expr,
                )
            } else {
                self.short_circuit(left, right, op == BinaryOp::And)
            };
            // The cast keeps clang from warning of what the Pascal says.
            let right = if is_foregone && right.as_truth().is_none() {
                right.cast(c::Type::BOOL)
            } else {
                right
            };
            if op == BinaryOp::And {
                left.and(right)
            } else {
                left.or(right)
            }
        };
        match whole.ordinal() {
            Some(value) => Ordinal::constant(result, value),
            None => Ordinal::truth(result),
        }
    }

    /// The right operand is evaluated only if the left one has the given outcome.
    fn short_circuit(
        &mut self,
        left: &'p Expr,
        right: &'p Expr,
        outcome: bool,
    ) -> (c::Expr, c::Expr) {
        let mark = self.body.mark();
        let first = self.condition(left);
        // C is done with the left operand, and its temporaries, before it starts on the right.
        let lent = self.body.lend(mark);
        let skipped = self.body.knowledge.clone();
        self.assume(left, outcome);
        let second = self.self_contained(|this| this.condition(right));
        self.body.reclaim(lent);
        self.body.knowledge.merge(&skipped);
        (first, second)
    }

    pub(super) fn comparison(&mut self, op: BinaryOp, left: &'p Expr, right: &'p Expr) -> c::Expr {
        match self.program.kind(left.ty) {
            TypeKind::Real(_) => {
                let (left, right) = self.real_pair(left, right);
                related(op, left.expr, right.expr)
            }
            TypeKind::Set { .. } => self.compare_sets(op, left, right),
            TypeKind::Pointer(_) | TypeKind::Routine(_) => self.compare_pointers(op, left, right),
            TypeKind::String { .. } => self.compare_strings(op, left, right),
            _ if self.program.is_sequence(left.ty) => self.compare_characters(op, left, right),
            _ => {
                let is_hopeless = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual)
                    && (masks_out(left, right) || masks_out(right, left));
                let (left, right) = self.ordinal_pair(left, right);
                if is_hopeless {
                    foregone(op == BinaryOp::NotEqual, left, right)
                } else {
                    self.compare_ordinals(op, left, right)
                }
            }
        }
    }

    /// C compilers warn of a comparison that its types decide, so such a one becomes its outcome.
    pub(in crate::lower) fn compare_ordinals(
        &self,
        op: BinaryOp,
        left: Ordinal,
        right: Ordinal,
    ) -> c::Expr {
        let (left, right) = comparable(left, right);
        let difference = match left.expr == right.expr && !has_call(&left.expr) {
            true => Some(Interval::point(0)),
            false => {
                (left.is_constant() || right.is_constant()).then(|| left.held.minus(right.held))
            }
        };
        match difference.and_then(|difference| decided(op, difference)) {
            Some(outcome) => foregone(outcome, left, right),
            None => related(op, left.expr, right.expr),
        }
    }

    /// Whether `value` is one of `members`, each a single value or a range.
    pub(in crate::lower) fn is_among(
        &self,
        value: &Ordinal,
        members: Vec<(Ordinal, Option<Ordinal>)>,
    ) -> c::Expr {
        any(members.into_iter().map(|(low, high)| match high {
            None => self.compare_ordinals(BinaryOp::Equal, value.clone(), low),
            Some(high)
                if low.is_constant() && high.is_constant() && low.held.low > high.held.low =>
            {
                boolean(false)
            }
            Some(high) => {
                let above = self.compare_ordinals(BinaryOp::GreaterEqual, value.clone(), low);
                above.and(self.compare_ordinals(BinaryOp::LessEqual, value.clone(), high))
            }
        }))
    }
}

/// The operands in types that C compares by their values.
fn comparable(left: Ordinal, right: Ordinal) -> (Ordinal, Ordinal) {
    let is_signed =
        |operand: &Ordinal| operand.width.integer().signed && operand.width != Width::Foreign;
    match (is_signed(&left), is_signed(&right)) {
        (true, false) => {
            let (right, left) = comparable(right, left);
            (left, right)
        }
        (false, true) if right.is_constant() && right.held.low >= 0 => (left, right),
        (false, true) if left.width == Width::Unsigned && right.width == Width::Int64 => {
            (left, right)
        }
        (false, true) if left.range.is_within(Interval::INT64) => (left.signed(), right),
        (false, true) if right.range.low >= 0 => (left, right.in_width(Width::Unsigned64)),
        (false, true) => (left.in_width(Width::Int64), right),
        _ => (left, right),
    }
}

/// The outcome of a comparison whose operands differ by one of these values, if they agree on it.
fn decided(op: BinaryOp, difference: Interval) -> Option<bool> {
    let holds = |sign: i128| match op {
        BinaryOp::Equal => sign == 0,
        BinaryOp::NotEqual => sign != 0,
        BinaryOp::Less => sign < 0,
        BinaryOp::LessEqual => sign <= 0,
        BinaryOp::Greater => sign > 0,
        _ => sign >= 0,
    };
    let outcome = holds(difference.low.signum());
    (difference.low.signum()..=difference.high.signum())
        .all(|sign| holds(sign) == outcome)
        .then_some(outcome)
}

/// Whether evaluating `expr` may do more than give a value.
pub fn has_call(expr: &c::Expr) -> bool {
    match expr {
        c::Expr::Call(..) | c::Expr::Comma(_) | c::Expr::Assign(..) | c::Expr::Conditional(_) => {
            true
        }
        c::Expr::Unary(_, operand) | c::Expr::Cast(_, operand) | c::Expr::Member(operand, _) => {
            has_call(operand)
        }
        c::Expr::Binary(_, left, right) | c::Expr::Index(left, right) => {
            has_call(left) || has_call(right)
        }
        _ => false,
    }
}

/// An outcome that is known, after whatever evaluating the operands does.
fn foregone(outcome: bool, left: Ordinal, right: Ordinal) -> c::Expr {
    let mut steps: Vec<_> = [left.expr, right.expr]
        .into_iter()
        .filter(has_call)
        .map(c::Expr::discarded)
        .collect();
    steps.push(boolean(outcome));
    if steps.len() == 1 {
        boolean(outcome)
    } else {
        c::Expr::Comma(steps)
    }
}

/// Whether `masked` is an `and` or an `or` with a constant that keeps it from equalling `other`.
fn masks_out(masked: &Expr, other: &Expr) -> bool {
    let (ExprKind::Binary(op, left, right), Some(value @ 0..)) = (&masked.kind, other.ordinal())
    else {
        return false;
    };
    match (op, left.ordinal().or(right.ordinal())) {
        (BinaryOp::And, Some(mask @ 0..)) => value & mask != value,
        (BinaryOp::Or, Some(mask @ 0..)) => value | mask != value,
        _ => false,
    }
}

/// Whether `left op right` compares one variable with two constants, to the same outcome whatever
/// its value, as in `(c <> 'y') or (c <> 'n')`.
fn always_agree(op: BinaryOp, left: &Expr, right: &Expr) -> bool {
    /// The variable, the constant, -1 if the constant stands first, and the operator.
    fn parts(test: &Expr) -> Option<(&Expr, i128, i128, BinaryOp)> {
        let ExprKind::Binary(op, a, b) = &test.kind else {
            return None;
        };
        c_relation(*op)?;
        match (a.ordinal(), b.ordinal()) {
            (None, Some(constant)) => Some((a, constant, 1, *op)),
            (Some(constant), None) => Some((b, constant, -1, *op)),
            _ => None,
        }
    }
    let Some(tests) = parts(left).zip(parts(right)).map(<[_; 2]>::from) else {
        return false;
    };
    let outcome = |value: i128| {
        let [first, second] = tests.map(|(_, constant, sign, op)| {
            decided(op, Interval::point(sign * (value - constant))) == Some(true)
        });
        if op == BinaryOp::And {
            first && second
        } else {
            first || second
        }
    };
    let mut samples = tests.iter().flat_map(|test| test.1 - 1..=test.1 + 1);
    super::is_same_variable(tests[0].0, tests[1].0)
        && samples.all(|value| outcome(value) == outcome(tests[0].1))
}
