//! Turbo Pascal's strings, which start with a length byte.

use super::compare::related;
use super::{OperandWriter, Place};
use crate::c;
use crate::c::build::{call, int};
use crate::program::{BinaryOp, TypeId, VarId};
use crate::runtime::Runtime;
use crate::steps::{Kind, Making, TextOp, Value};

/// The most characters of any string.
const LONGEST: usize = 255;

impl<'p> OperandWriter<'_, 'p> {
    /// The address of the length byte.
    pub(super) fn string(&mut self, value: &Value) -> c::Expr {
        match (value.bytes(), &value.kind) {
            (Some(bytes), _) if bytes.len() > LONGEST => call(
                Runtime::StrMacro,
                [c::Expr::String(bytes[..LONGEST].into())],
            ),
            (Some(_), _) => call(Runtime::StrMacro, [self.c_string(value)]),
            (_, Kind::Text(TextOp::FromCharacter)) => {
                call(Runtime::CharStrMacro, [self.value(value.first())])
            }
            (_, Kind::Keep) => {
                let buffer = self.string_buffer(value.first());
                self.build_string(&buffer, &int(LONGEST as i128), value.first(), true);
                buffer
            }
            _ if is_computed(value) => {
                let buffer = self.string_buffer(value);
                self.computed_string(buffer, value)
            }
            _ => self.fetched(value),
        }
    }

    fn string_buffer(&mut self, contents: &Value) -> c::Expr {
        let hint = match contents.kind {
            Kind::Text(TextOp::Concat { .. }) => "joined".into(),
            Kind::Text(TextOp::Copy) => "part".into(),
            _ => self.hint(contents),
        };
        self.scratch(&hint, c::Type::Builtin("p2c_string"), 256)
    }

    /// An expression that fills `buffer`, which is a whole `p2c_string`, and gives its address.
    fn computed_string(&mut self, buffer: c::Expr, value: &Value) -> c::Expr {
        match (&value.kind, &value.operands[..]) {
            (Kind::Text(TextOp::FromPointer), [pointer]) => {
                call(Runtime::StrFromPchar, [buffer, self.pointer(pointer)])
            }
            (Kind::Text(TextOp::FromCharacters), [characters]) => {
                let (start, count) = self.characters(characters);
                call(Runtime::StrFromChars, [buffer, start, count])
            }
            (Kind::Text(TextOp::Copy), [string, index, count]) => {
                let (string, index, count) = (
                    self.string(string),
                    self.ordinal(index),
                    self.ordinal(count),
                );
                call(Runtime::StrCopy, [buffer, string, index.expr, count.expr])
            }
            (Kind::Text(TextOp::Concat { is_stepwise: false }), [left, right]) => call(
                Runtime::StrConcat,
                [buffer, self.string(left), self.string(right)],
            ),
            (Kind::Text(TextOp::Concat { .. }), _) => {
                self.build_string(&buffer, &int(LONGEST as i128), value, true);
                buffer
            }
            _ => self.invoked(value, Some(buffer.clone())).unwrap_or(buffer),
        }
    }

    /// Assigns a value to a string that none of its later parts can see. `is_whole` says that the
    /// target has 256 bytes.
    fn build_string(
        &mut self,
        target: &c::Expr,
        capacity: &c::Expr,
        value: &Value,
        is_whole: bool,
    ) {
        let (parts, mark) = (parts(value), self.body.mark());
        let first = &parts[0];
        let start = match first.kind {
            Kind::Text(TextOp::FromCharacter) => call(
                Runtime::StrFromChar,
                [target.clone(), self.value(first.first())],
            ),
            _ if first.bytes().is_some_and(|it| it.is_empty()) => {
                target.clone().index(int(0)).assign(int(0))
            }
            _ if is_whole && is_computed(first) => self.computed_string(target.clone(), first),
            _ => call(
                Runtime::StrAssign,
                [target.clone(), capacity.clone(), self.string(first)],
            ),
        };
        self.emit_result(start);
        self.body.release(mark);
        self.append_parts(target, capacity, &parts[1..]);
    }

    pub(super) fn append(&mut self, whole: &Value) {
        let target = whole.first();
        let (place, capacity) = (
            self.place(target),
            self.capacity(target.ty, target.variable()),
        );
        let place = self.repeatable_place("target", place);
        self.append_parts(&place.expr, &capacity, &whole.operands[1..]);
    }

    fn append_parts(&mut self, target: &c::Expr, capacity: &c::Expr, parts: &[Value]) {
        for part in parts {
            let mark = self.body.mark();
            let (function, tail) = match part.kind {
                Kind::Text(TextOp::FromCharacter) => {
                    (Runtime::StrAppendChar, self.value(part.first()))
                }
                _ => (Runtime::StrAppend, self.string(part)),
            };
            self.emit(call(function, [target.clone(), capacity.clone(), tail]));
            self.body.release(mark);
        }
    }

    /// The most characters that a string holds. That of an open string comes with its variable.
    pub(super) fn capacity(&mut self, ty: TypeId, variable: Option<VarId>) -> c::Expr {
        let Some(id) = variable.filter(|_| self.program.is_open_string(ty)) else {
            return self.file.declared_capacity(ty);
        };
        let owner = self.program[id]
            .definition
            .owner
            .unwrap_or(self.file.routine);
        let capacity = self.file.capacity_name(owner, id);
        self.beside_variable(id, &capacity)
    }

    pub(super) fn assign_string(
        &mut self,
        target: &Value,
        place: Place<'p>,
        value: &Value,
        making: Making,
    ) {
        let capacity = self.capacity(target.ty, target.variable());
        let Making::InPlace { is_whole, is_moved } = making else {
            let string = self.string(value);
            return self.emit(call(Runtime::StrAssign, [place.expr, capacity, string]));
        };
        let place = match is_moved || parts(value).len() > 1 && !place.expr.is_simple() {
            true => self.pinned("target", place),
            false => place,
        };
        self.build_string(&place.expr, &capacity, value, is_whole);
    }

    pub(super) fn compare_strings(&mut self, op: BinaryOp, left: &Value, right: &Value) -> c::Expr {
        let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
        let first = self.string(left);
        if is_equality && right.bytes().is_some_and(|it| it.is_empty()) {
            return related(op, first.index(int(0)), int(0));
        }
        let operands = [first, self.string(right)];
        match op {
            BinaryOp::Equal => call(Runtime::StrEqual, operands),
            BinaryOp::NotEqual => call(Runtime::StrEqual, operands).negation(),
            _ => related(op, call(Runtime::StrCompare, operands), int(0)),
        }
    }
}

/// Whether a string needs room to be made in.
fn is_computed(string: &Value) -> bool {
    match string.bare().kind {
        _ if string.constant.is_some() || matches!(string.kind, Kind::Keep) => false,
        Kind::Text(op) => op != TextOp::FromCharacter,
        Kind::Call(_) => true,
        _ => false,
    }
}

fn parts(string: &Value) -> &[Value] {
    match string.kind {
        Kind::Text(TextOp::Concat { .. }) => &string.operands,
        _ => std::slice::from_ref(string),
    }
}
