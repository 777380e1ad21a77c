//! Strings: the standard's arrays of characters (6.4.3.2), and Turbo Pascal's with a length byte.

use std::rc::Rc;

use super::compare::related;
use super::{is_same_variable, is_variable_access, unconverted};
use crate::lower::prelude::*;

/// C99 5.2.4.1
pub const LONGEST_LITERAL: usize = 4095;

impl<'p> Lowerer<'p> {
    /// The C literal, or its name, for a constant with these characters.
    pub(in crate::lower) fn c_string(&mut self, expr: &'p Expr, bytes: &Rc<[u8]>) -> c::Expr {
        let has_same_bytes =
            |other: &Expr| matches!(&other.value, Some(Value::String(own)) if own == bytes);
        match &expr.kind {
            ExprKind::Constant(id) if has_same_bytes(&self.program[*id].expr) => {
                self.constant_name(*id)
            }
            ExprKind::Convert(operand) if has_same_bytes(operand) => self.c_string(operand, bytes),
            _ if bytes.len() <= LONGEST_LITERAL => c::Expr::String(bytes.clone()),
            _ => {
                let entity = Entity::LongString(expr.span.start);
                let array = self.file_scope_name(entity, |this| {
                    format!("text_of_line_{}", this.sources.line(expr.span.start))
                });
                if self.output.is_first_use(entity) {
                    let letters = braces(bytes.iter().chain(&[0]).map(|&byte| c::Expr::Char(byte)));
                    let ty = c::Type::Array(Box::new(c::Type::BYTE.constant()), None);
                    self.in_prelude(&array, |this| {
                        this.output.declare(declaration(
                            c::Storage::Static,
                            vec![declarator(&array, ty, Some(letters))],
                        ))
                    });
                }
                name(&array)
            }
        }
    }

    /// The address, of some character type, and the number of the characters of a value.
    pub(in crate::lower) fn characters(&mut self, expr: &'p Expr) -> (c::Expr, c::Expr) {
        match (&expr.value, self.program.kind(expr.ty)) {
            (Some(Value::String(bytes)), _) => {
                (self.c_string(expr, bytes), int(bytes.len() as i128))
            }
            (Some(Value::Ordinal(code)), _) => (c::Expr::String([*code as u8].into()), int(1)),
            (_, TypeKind::String { .. }) => {
                let string = self.string(expr);
                let string = self.repeatable("string", c::Type::BYTE.constant().pointer(), string);
                (string.clone().offset(1), string.index(int(0)))
            }
            _ if !self.program.is_sequence(expr.ty) => {
                let letter = self.value(expr);
                (self.keep("letter", c::Type::BYTE, letter).address(), int(1))
            }
            _ => {
                let (array, count) = (
                    self.place(expr, Access::Read),
                    self.character_count(expr.ty),
                );
                (self.use_every_byte(array, count.clone(), expr), count)
            }
        }
    }

    pub(in crate::lower) fn character_count(&mut self, array: TypeId) -> c::Expr {
        match *self.program.kind(array) {
            TypeKind::Array { index, .. } => self.element_count(index),
            TypeKind::CharString(length) => int(length.into()),
            _ => self.conformant_count(array),
        }
    }

    /// Whether converting `array` to `ty` leaves its bytes as they are.
    pub(in crate::lower) fn is_same_sequence(&self, array: &Expr, ty: TypeId) -> bool {
        let is_array = |ty| {
            self.program.is_sequence(ty)
                && !matches!(self.program.kind(ty), TypeKind::String { .. })
        };
        is_array(array.ty)
            && is_array(ty)
            && self.program.size_of(array.ty) == self.program.size_of(ty)
    }

    /// A constant, or a converted value, as an array of characters.
    pub(super) fn character_array(&mut self, expr: &'p Expr) -> Place<'p> {
        let size = self.program.size_of(expr.ty);
        if let Some(Value::String(bytes)) = expr
            .value
            .as_ref()
            .filter(|it| matches!(it, Value::String(bytes) if bytes.len() as u64 == size))
        {
            let literal = self.c_string(expr, bytes);
            let address = self
                .defined_literal(literal, bytes)
                .cast(c::Type::BYTE.constant().pointer());
            return Place {
                is_const: true,
                ..Place::new(address, expr.ty)
            };
        }
        let ty = self.c_type(expr.ty);
        let array = Place::new(self.scratch("letters", ty, size), expr.ty);
        self.fill_characters(array.clone(), unconverted(expr));
        array
    }

    /// Assigns characters of another length, which are cut short or padded.
    pub(in crate::lower) fn fill_characters(&mut self, array: Place<'p>, source: &'p Expr) {
        let count = self.character_count(array.ty);
        if self.is_turbo() {
            let string = self.string(source);
            return self.emit(call("p2c_str_to_chars", [array.expr, count, string]));
        }
        let (start, length) = self.characters(source);
        let array = self.repeatable_place("target", array);
        self.emit(call(
            "memset",
            [array.expr.clone(), c::Expr::Char(b' '), count],
        ));
        self.copy_bytes(array.expr, start, length, true);
    }

    /// Characters that later side effects cannot change.
    pub(in crate::lower) fn characters_operand(
        &mut self,
        expr: &'p Expr,
        is_early: bool,
    ) -> (c::Expr, c::Expr) {
        let (start, count) = self.characters(expr);
        if !is_early || matches!(self.program.kind(expr.ty), TypeKind::Conformant { .. }) {
            return (start, count);
        }
        let ty = self.c_type(expr.ty);
        let copy = self.scratch(&self.hint(expr), ty, self.program.size_of(expr.ty));
        self.emit(call("memcpy", [copy.clone(), start, count.clone()]));
        (copy, count)
    }

    /// 6.7.2.5
    pub(super) fn compare_characters(
        &mut self,
        op: BinaryOp,
        left: &'p Expr,
        right: &'p Expr,
    ) -> c::Expr {
        let (first, count) =
            self.characters_operand(left, self.must_precede(left, Access::Read, right));
        let (second, _) = self.characters(right);
        related(op, call("memcmp", [first, second, count]), int(0))
    }

    /// The address of the length byte of a value of any type that converts to a string.
    pub(in crate::lower) fn string(&mut self, expr: &'p Expr) -> c::Expr {
        match (&expr.value, &expr.kind, self.program.kind(expr.ty)) {
            (Some(Value::String(bytes)), ..) if bytes.len() > 255 => {
                call("P2C_STR", [c::Expr::String(bytes[..255].into())])
            }
            (Some(Value::String(bytes)), ..) => call("P2C_STR", [self.c_string(expr, bytes)]),
            (_, ExprKind::Convert(operand), TypeKind::String { .. }) => self.string(operand),
            (_, _, TypeKind::String { .. }) if is_variable_access(expr) => {
                self.place(expr, Access::Read).expr
            }
            _ if self.is_character(expr) => call("P2C_CHAR_STR", [self.value(expr)]),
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
            (_, TypeKind::Pointer(_)) => call("p2c_str_from_pchar", [buffer, self.pointer(expr)]),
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
                call("p2c_str_copy", [buffer, string, index, count])
            }
            (ExprKind::Binary(_, left, right), _) => {
                if !matches!(unconverted(left).kind, ExprKind::Binary(..))
                    && !self.must_precede(left, Access::Read, right)
                {
                    return call(
                        "p2c_str_concat",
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
                    count = call("p2c_chars_length", [start.clone(), count]);
                }
                call("p2c_str_from_chars", [buffer, start, count])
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
                call("p2c_str_from_char", [target.clone(), self.value(first)])
            }
            _ if is_computed && is_whole => self.computed_string(target.clone(), first),
            _ => call(
                "p2c_str_assign",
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
                ("p2c_str_append_char", self.value(bare))
            } else {
                ("p2c_str_append", self.string(part))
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
        let change = self.using(target, Access::Update);
        let is_blind = |part: &&Expr| !self.effects(part, Access::Read).conflicts(&change);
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
            self.emit(call("p2c_str_assign", [place.expr, capacity, string]));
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
            BinaryOp::Equal => call("p2c_str_equal", operands),
            BinaryOp::NotEqual => call("p2c_str_equal", operands).negation(),
            _ => related(op, call("p2c_str_compare", operands), int(0)),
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
