//! Which operations can stop the program with a run-time error, and what can be seen afterwards.

use super::checking::{Check, Checking};
use super::walk::Access;
use super::{Interval, Usage};
use crate::dialect::{OrdinalModel, Rules};
use crate::program::{
    BinaryOp, Body, Callee, Expr, ExprKind, Function, ModuleKind, Program, RoutineId, TypeId,
    TypeKind, UnaryOp, Value,
};

pub struct Failures<'p> {
    program: &'p Program,
    checking: Checking<'p>,
    /// Those of the module that has the most checks.
    rules: &'p Rules,
    /// An exit procedure may look at variables after an error.
    pub are_observed: bool,
}

impl<'p> Failures<'p> {
    pub fn of(usage: &Usage<'p>, checking: Checking<'p>) -> Option<Failures<'p>> {
        let program = usage.program;
        let translated = program.order.iter().map(|&id| &program[id]);
        let translated = translated.filter(|module| module.kind != ModuleKind::Library);
        let rules = translated.map(|module| program.rules_of(module.body));
        let exit_procedure = program.known.exit_procedure.map(|id| usage.variable(id));
        Some(Failures {
            program,
            checking,
            rules: rules.min_by_key(|rules| rules.follows_switches)?,
            are_observed: exit_procedure.is_some_and(|uses| uses.is_written || uses.is_referenced),
        })
    }

    /// Whether the operation itself can fail, whatever its operands do. It errs towards yes.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn may_stop(&self, expr: &Expr, access: Access) -> bool {
        let check = match &expr.kind {
            ExprKind::Variable(_) if !access.may_read() => return false,
            // Any variable may be undefined.
            _ if self.checking.is_full() => return true,
            ExprKind::Call(call) => {
                let is_pure = |id: RoutineId| {
                    matches!(self.program[id].body, Body::External { is_pure: true, .. })
                };
                return !matches!(call.callee, Callee::Routine(id) if is_pure(id));
            }
            // The heap and files report their errors at every level.
            ExprKind::New(_) | ExprKind::Buffer(_) => return true,
            ExprKind::Function(function, _) => return self.may_function_stop(*function, expr),
            ExprKind::Index { array, index } if self.is_safe_index(array, index) => return false,
            ExprKind::Index { .. } => Check::Range,
            ExprKind::Convert(source) if self.may_not_fit(source, expr.ty) => Check::Range,
            ExprKind::Set(_) => Check::Range,
            ExprKind::Deref(_) => Check::Other,
            ExprKind::Binary(BinaryOp::Divide | BinaryOp::Div | BinaryOp::Mod, _, divisor)
                if !is_positive(divisor) =>
            {
                Check::Other
            }
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, ..)
            | ExprKind::Unary(UnaryOp::Negate, _)
                if self.program.bounds(expr.ty).is_some() =>
            {
                Check::Overflow
            }
            ExprKind::Literal
            | ExprKind::Constant(_)
            | ExprKind::Variable(_)
            | ExprKind::Field { .. }
            | ExprKind::WithRecord(_)
            | ExprKind::Reinterpret(_)
            | ExprKind::Convert(_)
            | ExprKind::Cast(_)
            | ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Array(_)
            | ExprKind::Routine(_)
            | ExprKind::Address(_)
            | ExprKind::SizeOf(_)
            | ExprKind::TypeOf(_)
            | ExprKind::Invalid => return false,
        };
        self.is_on(check, expr)
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn may_function_stop(&self, function: Function, whole: &Expr) -> bool {
        match function {
            Function::Abs | Function::Sqr => self.is_on(Check::Overflow, whole),
            Function::Chr
            | Function::Succ
            | Function::Pred
            | Function::TypeOf
            | Function::SizeOf => {
                self.is_on(Check::Range, whole) || self.is_on(Check::Overflow, whole)
            }
            Function::Ln | Function::Sqrt | Function::Trunc | Function::Round => {
                self.is_on(Check::Other, whole)
            }
            Function::Eof
            | Function::Eoln
            | Function::SeekEof
            | Function::SeekEoln
            | Function::CurPos => true,
            Function::Sin
            | Function::Cos
            | Function::Exp
            | Function::ArcTan
            | Function::Int
            | Function::Frac
            | Function::Ord
            | Function::Odd
            | Function::Erstat
            | Function::Card
            | Function::Length
            | Function::Copy
            | Function::Hi
            | Function::Lo
            | Function::Swap
            | Function::Random
            | Function::ScanEqual
            | Function::ScanUnequal => false,
        }
    }

    fn is_on(&self, check: Check, expr: &Expr) -> bool {
        self.checking.is_on(check, self.rules, expr.span)
    }

    fn is_safe_index(&self, array: &Expr, index: &Expr) -> bool {
        matches!(*self.program.kind(array.ty), TypeKind::Array { index: ty, .. } if self.is_within(index, ty))
    }

    fn may_not_fit(&self, source: &Expr, ty: TypeId) -> bool {
        match self.program.bounds(ty) {
            Some(_) => !self.is_within(source, ty),
            None => matches!(self.program.kind(ty), TypeKind::Set { .. }),
        }
    }

    fn is_within(&self, value: &Expr, ty: TypeId) -> bool {
        let limits = self.program.interval(ty);
        match value.ordinal() {
            Some(constant) => limits.contains(constant),
            // A variable may then hold whatever its bytes can.
            None if self.program.rules.ordinals == OrdinalModel::Wrapping => {
                let held = self.program.storage(value.ty);
                held.is_some_and(|it| Interval::from(it.bounds()).is_within(limits))
            }
            None => self.program.interval(value.ty).is_within(limits),
        }
    }
}

fn is_positive(divisor: &Expr) -> bool {
    match (&divisor.kind, &divisor.value) {
        (_, Some(Value::Ordinal(number))) => *number > 0,
        (_, Some(Value::Real(number))) => *number > 0.0,
        (ExprKind::Convert(inner), _) => is_positive(inner),
        _ => false,
    }
}
