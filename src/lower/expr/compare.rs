//! Relational and Boolean operators (6.7.2.3, 6.7.2.5).

use super::{OperandWriter, Ordinal, Width};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::{any, boolean};
use crate::lower::declare::integer_type;
use crate::program::{BinaryOp, IntegerType, TypeKind};
use crate::steps::{Kind, OrdinalOp, TextOp, Value};

pub fn related(op: BinaryOp, left: c::Expr, right: c::Expr) -> c::Expr {
    let relation = match op {
        BinaryOp::NotEqual => c::BinaryOp::NotEqual,
        BinaryOp::Less => c::BinaryOp::Less,
        BinaryOp::LessEqual => c::BinaryOp::LessEqual,
        BinaryOp::Greater => c::BinaryOp::Greater,
        BinaryOp::GreaterEqual => c::BinaryOp::GreaterEqual,
        _ => c::BinaryOp::Equal,
    };
    left.binary(relation, right)
}

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn logical(&mut self, op: BinaryOp, is_lazy: bool, whole: &Value) -> Ordinal {
        let ([left, right], mark) = (whole.operands(), self.body.mark());
        let first = self.condition(left);
        let mut second = if is_lazy {
            // C is done with the left operand, and its temporaries, before it starts on the right.
            let lent = self.body.lend(mark);
            let (steps, second) = match self.body.needs_commas {
                true => (
                    Vec::new(),
                    self.self_contained(|this| this.condition(right)),
                ),
                false => self.detached(|this| this.condition(right)),
            };
            self.body.reclaim(lent);
            if !steps.is_empty() {
                return Ordinal::truth(self.stepwise(op, left, first, steps, second));
            }
            second
        } else {
            self.condition(right)
        };
        // The cast keeps clang from warning of what the Pascal says.
        if always_agree(op, left, right) && second.as_truth().is_none() {
            second = second.cast(c::Type::BOOL);
        }
        let result = match op {
            BinaryOp::And => first.and(second),
            _ => first.or(second),
        };
        match whole.ordinal() {
            Some(value) => Ordinal::constant(result, value),
            None => Ordinal::truth(result),
        }
    }

    /// `and` or `or`, whose `second` operand needs `steps` before it.
    fn stepwise(
        &mut self,
        op: BinaryOp,
        left: &Value,
        first: c::Expr,
        mut steps: c::Block,
        second: c::Expr,
    ) -> c::Expr {
        let is_chained = matches!(left.kind, Kind::Ordinal(OrdinalOp::Logic { .. }))
            && self.body.is_temporary(&first);
        let holds = if is_chained {
            first
        } else {
            self.keep("holds", c::Type::BOOL, first)
        };
        if second != holds {
            steps.push(c::Stmt::Expr(holds.clone().assign(second)).into());
        }
        let test = if op == BinaryOp::And {
            holds.clone()
        } else {
            holds.clone().negation()
        };
        self.push(c::Stmt::If {
            arms: vec![(test, steps).into()],
            otherwise: None,
        });
        holds
    }

    pub(super) fn comparison(&mut self, op: BinaryOp, whole: &Value) -> c::Expr {
        match self.relation(op, whole) {
            // The outcome is foregone.
            c::Expr::Comma(mut steps) => {
                let outcome = steps.pop().unwrap_or(boolean(false));
                steps.into_iter().for_each(|it| self.emit(it));
                outcome
            }
            relation => relation,
        }
    }

    fn relation(&mut self, op: BinaryOp, whole: &Value) -> c::Expr {
        let [left, right] = whole.operands();
        match self.program.kind(left.ty) {
            _ if matches!(left.bare().kind, Kind::Text(TextOp::Characters { .. })) => {
                self.compare_characters(op, left, right)
            }
            TypeKind::Real(_) => related(op, self.real(left).expr, self.real(right).expr),
            TypeKind::Set { .. } => self.compare_sets(op, left, right),
            TypeKind::Pointer(_) | TypeKind::Routine(_) => self.compare_pointers(op, left, right),
            TypeKind::String { .. } => self.compare_strings(op, left, right),
            _ => {
                let is_hopeless = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual)
                    && (masks_out(left, right) || masks_out(right, left));
                let (left, right) = (self.ordinal(left), self.ordinal(right));
                if is_hopeless {
                    foregone(op == BinaryOp::NotEqual, left, right)
                } else {
                    self.compare_ordinals(op, left, right)
                }
            }
        }
    }

    /// C compilers warn of a comparison that its types decide, so such a one becomes its outcome.
    pub fn compare_ordinals(&self, op: BinaryOp, left: Ordinal, right: Ordinal) -> c::Expr {
        let (left, right) = comparable(left, right);
        let difference = match left.expr == right.expr && !left.expr.has_call() {
            true => Some(Interval::point(0)),
            false => {
                (left.is_constant() || right.is_constant()).then(|| left.held.minus(right.held))
            }
        };
        match difference.and_then(|difference| decided(op, difference)) {
            Some(outcome) => foregone(outcome, left, right),
            None => related(op, without_complement(left), without_complement(right)),
        }
    }

    /// Whether `value` is one of `members`, each a single value or a range.
    pub fn is_among(&self, value: &Ordinal, members: Vec<(Ordinal, Option<Ordinal>)>) -> c::Expr {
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

/// gcc warns of `(uint8_t)~b` in a comparison, as if the cast were not there.
fn without_complement(operand: Ordinal) -> c::Expr {
    let ones = |ty: &c::Type| {
        let mut widths = [(8, "0xFF"), (16, "0xFFFF")].into_iter();
        widths.find(|it| *ty == integer_type(IntegerType::unsigned(it.0)))
    };
    if let c::Expr::Cast(ty, inner) = &operand.expr
        && let c::Expr::Unary(c::UnaryOp::Complement, bits) = &**inner
        && let Some((_, ones)) = ones(ty)
    {
        let ones = c::Expr::Number(ones.into());
        return ones.minus((**bits).clone().cast((**ty).clone()));
    }
    operand.expr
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

/// An outcome that is known, after whatever evaluating the operands does.
fn foregone(outcome: bool, left: Ordinal, right: Ordinal) -> c::Expr {
    let mut steps: Vec<_> = [left.expr, right.expr]
        .into_iter()
        .filter(c::Expr::has_call)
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
fn masks_out(masked: &Value, other: &Value) -> bool {
    let (Kind::Ordinal(OrdinalOp::Bits(op, _)), [left, right], Some(value @ 0..)) =
        (&masked.kind, &masked.operands[..], other.ordinal())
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
fn always_agree(op: BinaryOp, left: &Value, right: &Value) -> bool {
    /// The variable, the constant, -1 if the constant stands first, and the operator.
    fn parts(test: &Value) -> Option<(&Value, i128, i128, BinaryOp)> {
        let (Kind::Compare(op), [a, b]) = (&test.kind, &test.operands[..]) else {
            return None;
        };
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
    tests[0].0.is_same_variable(tests[1].0)
        && samples.all(|value| outcome(value) == outcome(tests[0].1))
}
