//! The arithmetic, transfer and ordinal functions (6.6.6.2 to 6.6.6.5), with `Inc` and its kin.

use super::arguments::{Invocation, integer_argument, target_argument, value_argument_of};
use crate::check::body::BodyChecker;
use crate::check::expr::{fold, ordinal_literal};
use crate::check::types::Need;
use crate::dialect::{Feature, OrdinalModel, Rounding};
use crate::program::{BinaryOp, Expr, Function, IntegerType, Member, Precision, StmtKind, Value};

const ORDINAL_FUNCTIONS: &str = "6.6.6.4";

/// 6.6.6.2
pub fn arithmetic_function(
    body: &mut BodyChecker,
    function: Function,
    call: &Invocation,
) -> Option<Expr> {
    let argument = call.only_value(body, Need::Number, "6.6.6.2")?;
    if body.types().is_integer(argument.ty) && matches!(function, Function::Abs | Function::Sqr) {
        return Some(integer_function(body, function, argument, call));
    }
    let keeps_single = body.computes_in_single()
        && matches!(function, Function::Abs | Function::Sqr | Function::Sqrt);
    let ty = match body.types().precision(argument.ty) {
        Some(Precision::Single) if keeps_single => argument.ty,
        Some(Precision::Double) => argument.ty,
        Some(Precision::Extended | Precision::Comp) => body.env.basic.extended,
        _ => body.env.basic.real,
    };
    let argument = body.conversion(argument, ty);
    let outcome = match argument.value {
        Some(Value::Real(real)) if body.types().precision(ty) != Some(Precision::Single) => {
            fold::real_function(function, real)
        }
        _ => Ok(None),
    };
    Some(body.folded(call.yielding(function, vec![argument], ty), outcome))
}

fn integer_function(
    body: &mut BodyChecker,
    function: Function,
    argument: Expr,
    call: &Invocation,
) -> Expr {
    if let Some(ty) = body.types().signed_result(&argument) {
        // Turbo Pascal works out the `Abs` of a constant as a constant, but not its `Sqr`.
        let (ty, value) = match argument.ordinal() {
            Some(value)
                if function == Function::Abs
                    && body.types().holds(body.types().long_type(), value) =>
            {
                (body.types().long_type(), Some(value.abs()))
            }
            value => (ty, value.map(|it| it * it)),
        };
        let wrapped = value.zip(body.env.program.storage(ty));
        return Expr {
            value: wrapped.map(|(value, integer)| Value::Ordinal(fold::wrap(value, integer))),
            ..call.yielding(function, vec![argument], ty)
        };
    }
    let (low, high) = body.types().bit_type(&argument).bounds();
    let is_long = body.types().holds(body.types().signed_type(32), low)
        && body.types().holds(body.types().signed_type(32), high);
    let ty = match argument.value {
        None if is_long => body.types().signed_type(32),
        None if low == 0 => body.types().unsigned_type(64),
        _ => body.types().signed_type(64),
    };
    let outcome = argument.ordinal().map_or(Ok(None), |value| match function {
        Function::Abs => body.types().within(value.abs(), ty),
        _ => body.types().within(value.saturating_mul(value), ty),
    });
    body.folded(call.yielding(function, vec![argument], ty), outcome)
}

/// 6.6.6.3. Turbo Pascal also takes an integer.
pub fn transfer_function(
    body: &mut BodyChecker,
    function: Function,
    call: &Invocation,
) -> Option<Expr> {
    let need = if body.env.source.has(Feature::IntegerTransfer) {
        Need::Number
    } else {
        Need::Real
    };
    let mut argument = call.only_value(body, need, "6.6.6.3")?;
    if body.types().is_integer(argument.ty) {
        argument = body.conversion(argument, body.env.basic.real);
    }
    let ty = body.types().long_type();
    let rounding = body.env.source.real_rules_at(call.span).rounding;
    let outcome = argument
        .value
        .as_ref()
        .filter(|_| !body.waits_for_rounding(&argument))
        .and_then(fold::real_of)
        .map_or(Ok(None), |real| {
            let whole = match function {
                Function::Trunc => real.trunc(),
                _ if rounding == Rounding::ToEven => real.round_ties_even(),
                _ => real.round(),
            };
            body.types().within(whole as i128, ty)
        });
    Some(body.folded(call.yielding(function, vec![argument], ty), outcome))
}

pub fn ord(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let argument = call.only_argument(body)?;
    let mut argument = body.expression(argument);
    if body.types().is_pointer(argument.ty) {
        body.env.require(Feature::OrdOfPointer, call.span);
    } else {
        argument = body.expect(argument, Need::Ordinal, ORDINAL_FUNCTIONS);
    }
    let argument = body.types().valid(argument)?;
    let ty = body
        .env
        .program
        .storage(argument.ty)
        .map_or(body.env.basic.integer, |it| body.types().integer_type(it));
    let value = argument.ordinal().map(Value::Ordinal);
    Some(Expr {
        value,
        ..call.yielding(Function::Ord, vec![argument], ty)
    })
}

pub fn chr(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let argument = call.only_value(body, Need::Integer, ORDINAL_FUNCTIONS)?;
    let outcome = match argument.ordinal() {
        Some(code) if body.env.program.rules.ordinals == OrdinalModel::Wrapping => {
            Ok(Some(Value::Ordinal(code & 0xFF)))
        }
        Some(code) => fold::within(code, (0, 255), fold::OUT_OF_RANGE),
        None => Ok(None),
    };
    Some(body.folded(
        call.yielding(Function::Chr, vec![argument], body.env.basic.char),
        outcome,
    ))
}

/// `succ` and `pred`.
pub fn neighbour(body: &mut BodyChecker, function: Function, call: &Invocation) -> Option<Expr> {
    let argument = call.only_value(body, Need::Ordinal, ORDINAL_FUNCTIONS)?;
    let next = argument.ordinal().map(|value| {
        if function == Function::Succ {
            value + 1
        } else {
            value - 1
        }
    });
    let wider = next
        .filter(|_| body.types().is_integer(argument.ty))
        .and_then(|next| body.types().integer_holding(next - 1, next + 1));
    let own = Some(&argument)
        .filter(|it| body.types().has_narrow_sums() && body.types().is_integer(it.ty))
        .and_then(|it| body.types().own_result(it));
    let ty = wider.or(own).unwrap_or(body.env.program.host(argument.ty));
    let bounds = body.env.program.bounds(ty)?;
    let outcome = next.map_or(Ok(None), |next| {
        fold::within(next, bounds, fold::OUT_OF_RANGE)
    });
    Some(body.folded(call.yielding(function, vec![argument], ty), outcome))
}

/// 6.6.6.5
pub fn odd(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let argument = call.only_value(body, Need::Integer, "6.6.6.5")?;
    let value = argument.ordinal().map(|value| Value::Ordinal(value & 1));
    Some(Expr {
        value,
        ..call.yielding(Function::Odd, vec![argument], body.env.basic.boolean)
    })
}

pub fn card(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let set = call.only_value(body, Need::Set, "")?;
    Some(call.yielding(Function::Card, vec![set], body.env.basic.integer))
}

/// `Hi`, `Lo` and `Swap` work on 16 bits. Free Pascal takes all 32 of a value that is so wide.
pub fn halves(body: &mut BodyChecker, function: Function, call: &Invocation) -> Option<Expr> {
    let mut argument = call.only_value(body, Need::Integer, "")?;
    let mut whole = body.types().bit_type(&argument);
    let is_turbos = body.types().has_common_types();
    if !matches!(whole.bits, 16 | 32) || is_turbos && whole.bits == 32 {
        whole = IntegerType {
            bits: 16,
            signed: false,
        };
    }
    if body.env.program.storage(argument.ty) != Some(whole) {
        let span = argument.span;
        argument = body.scalar_cast(argument, body.types().integer_type(whole), span);
    }
    let half = whole.bits / 2;
    if is_turbos {
        whole = body.env.program.storage(body.types().word_type())?;
    }
    let value = argument.ordinal().map(|value| {
        let (high, low) = (value >> half & ((1 << half) - 1), value & ((1 << half) - 1));
        Value::Ordinal(match function {
            Function::Hi => high,
            Function::Lo => low,
            _ => fold::wrap(low << half | high, whole),
        })
    });
    let ty = if function == Function::Swap {
        body.types().integer_type(whole)
    } else {
        body.types().unsigned_type(half)
    };
    Some(Expr {
        value,
        ..call.yielding(function, vec![argument], ty)
    })
}

pub fn random(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let range: Vec<_> = call
        .given(body, 0..=1)?
        .iter()
        .map(|it| {
            let limit = integer_argument(body, it);
            match body.types().has_narrow_sums() {
                true => body.convert(limit, body.types().word_type()),
                false => limit,
            }
        })
        .collect();
    let ty = if range.is_empty() {
        body.env.basic.real
    } else if body.types().has_narrow_sums() {
        body.types().word_type()
    } else {
        body.types().signed_type(32)
    };
    Some(call.yielding(Function::Random, range, ty))
}

/// `Inc` and `Dec`.
pub fn step(body: &mut BodyChecker, up: bool, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 1..=2)?;
    let target = target_argument(body, given[0], Need::Steppable, "");
    let operand = match given.get(1) {
        Some(amount) => value_argument_of(body, amount, Need::Ordinal, ""),
        None => ordinal_literal(1, body.env.basic.integer, call.name.span),
    };
    let span = operand.span;
    let operand = match body.types().is_integer(operand.ty) {
        true => operand,
        false => body.scalar_cast(operand, body.types().signed_type(32), span),
    };
    let op = if up {
        BinaryOp::Add
    } else {
        BinaryOp::Subtract
    };
    Some(StmtKind::Update {
        target,
        op,
        operand,
    })
}

/// `Include` and `Exclude`.
pub fn membership(body: &mut BodyChecker, add: bool, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 2..=2)?;
    let target = target_argument(body, given[0], Need::Set, "");
    let low = body.expression(given[1]);
    let low = body.convert(low, body.types().set_base(target.ty)?);
    let operand = body.set_of_members(
        vec![Member {
            low: body.types().valid(low)?,
            high: None,
        }],
        given[1].span,
    );
    let op = if add {
        BinaryOp::Add
    } else {
        BinaryOp::Subtract
    };
    Some(StmtKind::Update {
        target,
        op,
        operand,
    })
}
