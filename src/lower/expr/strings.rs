//! Turbo Pascal's strings, which start with a length byte.

use super::compare::related;
use super::{Place, is_same_variable, is_variable_access, unconverted};
use crate::analysis::Interval;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{call, int};
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind, Passing, TypeKind, Value, VarId, VariableKind};
use crate::runtime::Runtime;

impl<'p> Lowerer<'p> {
    /// The address of the length byte of a value of any type that converts to a string.
    pub(in crate::lower) fn string(&mut self, expr: &'p Expr) -> c::Expr {
        match (&expr.value, &expr.kind, self.program.kind(expr.ty)) {
            (Some(Value::String(bytes)), ..) if bytes.len() > 255 => {
                call(Runtime::StrMacro, [c::Expr::String(bytes[..255].into())])
            }
            (Some(Value::String(bytes)), ..) => {
                call(Runtime::StrMacro, [self.c_string(expr, bytes)])
            }
            (_, ExprKind::Convert(operand), TypeKind::String { .. }) => self.string(operand),
            (_, _, TypeKind::String { .. }) if is_variable_access(expr) => {
                self.place(expr, Access::Read).expr
            }
            _ if self.is_character(expr) => call(Runtime::CharStrMacro, [self.value(expr)]),
            _ => {
                let buffer = self.string_buffer(expr);
                self.computed_string(buffer, expr)
            }
        }
    }

    /// A string that later side effects cannot change.
    pub(in crate::lower) fn string_operand(&mut self, expr: &'p Expr, is_early: bool) -> c::Expr {
        if !is_early {
            return self.string(expr);
        }
        let buffer = self.string_buffer(expr);
        self.build_string(buffer.clone(), int(255), expr, true);
        buffer
    }

    pub(in crate::lower) fn string_buffer(&mut self, contents: &Expr) -> c::Expr {
        let hint = match &unconverted(contents).kind {
            ExprKind::Binary(..) => "joined".into(),
            ExprKind::Function(..) => "part".into(),
            _ => self.hint(contents),
        };
        self.scratch(&hint, c::Type::Builtin("p2c_string"), 256)
    }

    fn is_character(&self, expr: &Expr) -> bool {
        matches!(
            self.program.kind(self.program.host(expr.ty)),
            TypeKind::Char
        )
    }

    /// An expression that fills `buffer`, which is a whole `p2c_string`, and gives its address.
    fn computed_string(&mut self, buffer: c::Expr, expr: &'p Expr) -> c::Expr {
        match (&expr.kind, self.program.kind(expr.ty)) {
            (_, TypeKind::Pointer(_)) => call(Runtime::StrFromPchar, [buffer, self.pointer(expr)]),
            (ExprKind::Call(call), TypeKind::String { .. }) => {
                self.function_call(call, Some(buffer))
            }
            (ExprKind::Function(_, arguments), _) => {
                let early = self.early_operands(
                    &arguments
                        .iter()
                        .map(|it| (it, Access::Read))
                        .collect::<Vec<_>>(),
                );
                let string = self.string_operand(&arguments[0], early[0]);
                let [index, count] = [1, 2].map(|position| {
                    self.ordinal_operand(&arguments[position], early[position])
                        .expr
                });
                call(Runtime::StrCopy, [buffer, string, index, count])
            }
            (ExprKind::Binary(_, left, right), _) => {
                if !matches!(unconverted(left).kind, ExprKind::Binary(..))
                    && !self.must_precede(left, Access::Read, right)
                {
                    return call(
                        Runtime::StrConcat,
                        [buffer, self.string(left), self.string(right)],
                    );
                }
                self.build_string(buffer.clone(), int(255), expr, true);
                buffer
            }
            _ => {
                let (mut start, mut count) = self.characters(expr);
                // An array that starts at zero holds a C string.
                if self.array_bounds(expr.ty)[0].held == Interval::point(0) {
                    start = self.repeatable("letters", c::Type::BYTE.constant().pointer(), start);
                    count = call(Runtime::CharsLength, [start.clone(), count]);
                }
                call(Runtime::StrFromChars, [buffer, start, count])
            }
        }
    }

    /// Assigns `expr` to a string that none of its later parts can see. `is_whole` says that the
    /// target has 256 bytes.
    fn build_string(&mut self, target: c::Expr, capacity: c::Expr, expr: &'p Expr, is_whole: bool) {
        let parts = self.concatenated(expr);
        let first = unconverted(parts[0]);
        let is_computed =
            first.value.is_none() && !is_variable_access(first) && !self.is_character(first);
        let mark = self.body.mark();
        let start = match &first.value {
            Some(Value::String(bytes)) if bytes.is_empty() => {
                target.clone().index(int(0)).assign(int(0))
            }
            _ if self.is_character(first) => {
                call(Runtime::StrFromChar, [target.clone(), self.value(first)])
            }
            _ if is_computed && is_whole => self.computed_string(target.clone(), first),
            _ => call(
                Runtime::StrAssign,
                [target.clone(), capacity.clone(), self.string(first)],
            ),
        };
        self.emit_result(start);
        self.body.release(mark);
        self.append_parts(&target, &capacity, &parts[1..]);
    }

    pub(in crate::lower) fn append_parts(
        &mut self,
        target: &c::Expr,
        capacity: &c::Expr,
        parts: &[&'p Expr],
    ) {
        for &part in parts {
            let (mark, bare) = (self.body.mark(), unconverted(part));
            let (function, tail) = if self.is_character(bare) {
                (Runtime::StrAppendChar, self.value(bare))
            } else {
                (Runtime::StrAppend, self.string(part))
            };
            self.emit(call(function, [target.clone(), capacity.clone(), tail]));
            self.body.release(mark);
        }
    }

    /// The most characters that a string variable holds.
    pub(in crate::lower) fn capacity(&mut self, variable: &Expr) -> c::Expr {
        match (&variable.kind, self.program.is_open_string(variable.ty)) {
            (ExprKind::Variable(id), true) => {
                let owner = self.program[*id]
                    .definition
                    .owner
                    .unwrap_or(self.body.routine);
                let capacity = self.capacity_name(owner, *id);
                self.beside_variable(*id, &capacity)
            }
            _ => self.declared_capacity(variable.ty),
        }
    }

    /// Whether a string variable has all 256 bytes, so that a result can be made in it. A `var`
    /// parameter may stand for a shorter one.
    pub(in crate::lower) fn is_whole_string(&self, variable: &Expr) -> bool {
        let is_borrowed =
            |id: VarId| matches!(self.program[id].kind, VariableKind::Parameter(Passing::Var));
        matches!(
            self.program.kind(variable.ty),
            TypeKind::String { capacity: 255, .. }
        ) && !matches!(variable.kind, ExprKind::Variable(id) if is_borrowed(id))
    }

    /// `target := value`, in place wherever the value cannot notice.
    pub(in crate::lower) fn assign_string(
        &mut self,
        target: &'p Expr,
        place: Place<'p>,
        value: &'p Expr,
    ) {
        let (parts, capacity) = (self.concatenated(value), self.capacity(target));
        let is_blind = |part: &&Expr| self.is_blind_to(part, target);
        let first = unconverted(parts[0]);
        let has_blind_tail = parts[1..].iter().all(is_blind);
        // Only a function that is written in Pascal minds its argument being its result.
        let is_whole = self.is_whole_string(target)
            && (is_blind(&first) || matches!(first.kind, ExprKind::Function(..)));
        let is_steady =
            parts.len() == 2 && !self.effects(parts[1], Access::Read).changes_anything();
        if parts.len() > 1 && (has_blind_tail || is_steady) && is_same_variable(first, target) {
            let place = self.repeatable_place("target", place);
            self.append_parts(&place.expr, &capacity, &parts[1..]);
        } else if has_blind_tail {
            let place = if parts.len() > 1 {
                self.found_once(target, place)
            } else {
                place
            };
            self.build_string(place.expr, capacity, value, is_whole);
        } else {
            let string = self.string(value);
            self.emit(call(Runtime::StrAssign, [place.expr, capacity, string]));
        }
    }

    /// A place that stays where it is while it is changed.
    pub(in crate::lower) fn found_once(&mut self, variable: &Expr, place: Place<'p>) -> Place<'p> {
        let moves = self
            .using(variable, Access::Write)
            .disturbs(&self.effects(variable, Access::Locate));
        if moves || !place.expr.is_simple() {
            self.pinned("target", place)
        } else {
            place
        }
    }

    pub(super) fn compare_strings(
        &mut self,
        op: BinaryOp,
        left: &'p Expr,
        right: &'p Expr,
    ) -> c::Expr {
        let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
        let is_early = self.must_precede(left, Access::Read, right);
        let first = self.string_operand(left, is_early);
        if is_equality && matches!(&right.value, Some(Value::String(bytes)) if bytes.is_empty()) {
            return related(op, first.index(int(0)), int(0));
        }
        let operands = [first, self.string(right)];
        match op {
            BinaryOp::Equal => call(Runtime::StrEqual, operands),
            BinaryOp::NotEqual => call(Runtime::StrEqual, operands).negation(),
            _ => related(op, call(Runtime::StrCompare, operands), int(0)),
        }
    }

    /// The operands of a chain of concatenations, in order.
    fn concatenated(&self, expr: &'p Expr) -> Vec<&'p Expr> {
        let (mut parts, mut rest) = (Vec::new(), expr);
        while let Expr {
            kind: ExprKind::Binary(_, left, right),
            ty,
            value: None,
            ..
        } = unconverted(rest)
            && let TypeKind::String { .. } = self.program.kind(*ty)
        {
            parts.push(&**right);
            rest = left;
        }
        parts.push(rest);
        parts.reverse();
        parts
    }
}
