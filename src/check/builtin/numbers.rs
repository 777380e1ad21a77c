//! The arithmetic, transfer and ordinal functions (6.6.6.2 to 6.6.6.5), with `Inc` and its kin.

use super::Invocation;
use crate::check::Checker;
use crate::check::expr::{Need, fold, ordinal_literal};
use crate::dialect::{Feature, OrdinalModel, Rounding};
use crate::program::{BinaryOp, Expr, Function, IntegerType, Member, Precision, StmtKind, Value};

const ORDINAL_FUNCTIONS: &str = "6.6.6.4";

impl Checker<'_> {
    /// 6.6.6.2
    pub fn arithmetic_function(&mut self, function: Function, call: &Invocation) -> Option<Expr> {
        let argument = self.only_value(call, Need::Number, "6.6.6.2")?;
        if self.is_integer(argument.ty) && matches!(function, Function::Abs | Function::Sqr) {
            return Some(self.integer_function(function, argument, call));
        }
        let keeps_single = matches!(function, Function::Abs | Function::Sqr | Function::Sqrt);
        let ty = match self.precision(argument.ty) {
            Some(Precision::Single) if keeps_single => argument.ty,
            Some(Precision::Double) => argument.ty,
            Some(Precision::Extended | Precision::Comp) => self.basic.extended,
            _ => self.basic.real,
        };
        let argument = self.conversion(argument, ty);
        let outcome = match argument.value {
            Some(Value::Real(real)) if self.precision(ty) != Some(Precision::Single) => {
                fold::real_function(function, real)
            }
            _ => Ok(None),
        };
        Some(self.folded(call.yielding(function, vec![argument], ty), outcome))
    }

    fn integer_function(&mut self, function: Function, argument: Expr, call: &Invocation) -> Expr {
        let (low, high) = self.bit_type(&argument).bounds();
        let is_long =
            self.holds(self.signed_type(32), low) && self.holds(self.signed_type(32), high);
        let ty = match argument.value {
            None if is_long => self.signed_type(32),
            None if low == 0 => self.unsigned_type(64),
            _ => self.signed_type(64),
        };
        let outcome = argument.ordinal().map_or(Ok(None), |value| match function {
            Function::Abs => self.within(value.abs(), ty),
            _ => self.within(value.saturating_mul(value), ty),
        });
        self.folded(call.yielding(function, vec![argument], ty), outcome)
    }

    /// 6.6.6.3. Turbo Pascal also takes an integer, and rounds halves to the even neighbour.
    pub fn transfer_function(&mut self, function: Function, call: &Invocation) -> Option<Expr> {
        let need = if self.dialect.has(Feature::IntegerTransfer) {
            Need::Number
        } else {
            Need::Real
        };
        let mut argument = self.only_value(call, need, "6.6.6.3")?;
        if self.is_integer(argument.ty) {
            argument = self.conversion(argument, self.basic.real);
        }
        let ty = self.signed_type(64);
        let outcome = argument
            .value
            .as_ref()
            .and_then(fold::real_of)
            .map_or(Ok(None), |real| {
                let whole = match function {
                    Function::Trunc => real.trunc(),
                    _ if self.rules.rounding == Rounding::ToEven => real.round_ties_even(),
                    _ => real.round(),
                };
                self.within(whole as i128, ty)
            });
        Some(self.folded(call.yielding(function, vec![argument], ty), outcome))
    }

    pub fn ord(&mut self, call: &Invocation) -> Option<Expr> {
        let argument = self.only_argument(call)?;
        let mut argument = self.expression(argument);
        if self.is_pointer(argument.ty) {
            self.require(Feature::OrdOfPointer, call.span);
        } else {
            argument = self.expect(argument, Need::Ordinal, ORDINAL_FUNCTIONS);
        }
        let argument = self.valid(argument)?;
        let ty = self
            .program
            .storage(argument.ty)
            .map_or(self.basic.integer, |it| self.integer_type(it));
        let value = argument.ordinal().map(Value::Ordinal);
        Some(Expr {
            value,
            ..call.yielding(Function::Ord, vec![argument], ty)
        })
    }

    pub fn chr(&mut self, call: &Invocation) -> Option<Expr> {
        let argument = self.only_value(call, Need::Integer, ORDINAL_FUNCTIONS)?;
        let outcome = match argument.ordinal() {
            Some(code) if self.program.rules.ordinals == OrdinalModel::Wrapping => {
                Ok(Some(Value::Ordinal(code & 0xFF)))
            }
            Some(code) => fold::within(code, (0, 255), fold::OUT_OF_RANGE),
            None => Ok(None),
        };
        Some(self.folded(
            call.yielding(Function::Chr, vec![argument], self.basic.char),
            outcome,
        ))
    }

    /// `succ` and `pred`.
    pub fn neighbour(&mut self, function: Function, call: &Invocation) -> Option<Expr> {
        let argument = self.only_value(call, Need::Ordinal, ORDINAL_FUNCTIONS)?;
        let next = argument.ordinal().map(|value| {
            if function == Function::Succ {
                value + 1
            } else {
                value - 1
            }
        });
        let wider = next
            .filter(|_| self.is_integer(argument.ty))
            .and_then(|next| self.integer_holding(next - 1, next + 1));
        let ty = wider.unwrap_or(self.program.host(argument.ty));
        let bounds = self.program.bounds(ty)?;
        let outcome = next.map_or(Ok(None), |next| {
            fold::within(next, bounds, fold::OUT_OF_RANGE)
        });
        Some(self.folded(call.yielding(function, vec![argument], ty), outcome))
    }

    /// 6.6.6.5
    pub fn odd(&mut self, call: &Invocation) -> Option<Expr> {
        let argument = self.only_value(call, Need::Integer, "6.6.6.5")?;
        let value = argument.ordinal().map(|value| Value::Ordinal(value & 1));
        Some(Expr {
            value,
            ..call.yielding(Function::Odd, vec![argument], self.basic.boolean)
        })
    }

    pub fn card(&mut self, call: &Invocation) -> Option<Expr> {
        let set = self.only_value(call, Need::Set, "")?;
        Some(call.yielding(Function::Card, vec![set], self.basic.integer))
    }

    /// `Hi`, `Lo` and `Swap` work on 16 bits, or on the 32 of a value that is declared so wide.
    pub fn halves(&mut self, function: Function, call: &Invocation) -> Option<Expr> {
        let mut argument = self.only_value(call, Need::Integer, "")?;
        let mut whole = self.bit_type(&argument);
        if !matches!(whole.bits, 16 | 32) {
            whole = IntegerType {
                bits: 16,
                signed: false,
            };
        }
        if self.program.storage(argument.ty) != Some(whole) {
            let span = argument.span;
            argument = self.scalar_cast(argument, self.integer_type(whole), span);
        }
        let half = whole.bits / 2;
        let value = argument.ordinal().map(|value| {
            let (high, low) = (value >> half & ((1 << half) - 1), value & ((1 << half) - 1));
            Value::Ordinal(match function {
                Function::Hi => high,
                Function::Lo => low,
                _ => fold::wrap(low << half | high, whole),
            })
        });
        let ty = if function == Function::Swap {
            self.integer_type(whole)
        } else {
            self.unsigned_type(half)
        };
        Some(Expr {
            value,
            ..call.yielding(function, vec![argument], ty)
        })
    }

    pub fn random(&mut self, call: &Invocation) -> Option<Expr> {
        let range: Vec<_> = self
            .given(call, 0..=1)?
            .iter()
            .map(|it| self.integer_argument(it))
            .collect();
        let ty = if range.is_empty() {
            self.basic.real
        } else {
            self.signed_type(32)
        };
        Some(call.yielding(Function::Random, range, ty))
    }

    /// `Inc` and `Dec`.
    pub fn step(&mut self, up: bool, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 1..=2)?;
        let target = self.target_argument(given[0], Need::Steppable, "");
        let operand = match given.get(1) {
            Some(amount) => self.value_argument_of(amount, Need::Ordinal, ""),
            None => ordinal_literal(1, self.basic.integer, call.name.span),
        };
        let span = operand.span;
        let operand = match self.is_integer(operand.ty) {
            true => operand,
            false => self.scalar_cast(operand, self.signed_type(32), span),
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
    pub fn membership(&mut self, add: bool, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 2..=2)?;
        let target = self.target_argument(given[0], Need::Set, "");
        let low = self.expression(given[1]);
        let low = self.convert(low, self.set_base(target.ty)?);
        let operand = self.set_of_members(
            vec![Member {
                low: self.valid(low)?,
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
}
