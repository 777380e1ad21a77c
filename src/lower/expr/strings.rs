//! Turbo Pascal's strings, which start with a length byte.

use super::compare::related;
use super::{OperandWriter, Place};
use crate::c;
use crate::c::build::{call, int};
use crate::lower::declare::Mode;
use crate::program::{BinaryOp, TypeId, VarId};
use crate::runtime::Runtime;
use crate::steps::{self, Detail, Kind, Making, TextOp, Value};

/// The most characters of any string.
const LONGEST: usize = 255;

const ASSIGN: [Runtime; 2] = [Runtime::AssignMacro, Runtime::StrAssign];

/// How many characters the target of an operation holds.
enum Room {
    /// It is an array, so that C knows.
    Own,
    Given(c::Expr),
}

impl Room {
    /// A call of the macro for an array, or of the function that is told the capacity.
    fn change(&self, [own, given]: [Runtime; 2], target: &c::Expr, value: c::Expr) -> c::Expr {
        match self {
            Room::Own => call(own, [target.clone(), value]),
            Room::Given(capacity) => call(given, [target.clone(), capacity.clone(), value]),
        }
    }
}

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
                self.build_string(&buffer, &Room::Own, value.first(), true);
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
                let room = self.room_of_buffer(&buffer);
                self.build_string(&buffer, &room, value, true);
                buffer
            }
            _ => self.invoked(value, Some(buffer.clone())).unwrap_or(buffer),
        }
    }

    /// Assigns a value to a string that none of its later parts can see. `is_whole` says that the
    /// target has 256 bytes.
    fn build_string(&mut self, target: &c::Expr, room: &Room, value: &Value, is_whole: bool) {
        let (parts, mark) = (parts(value), self.body.mark());
        let first = &parts[0];
        let start = match first.kind {
            Kind::Text(TextOp::FromCharacter) => call(
                Runtime::StrFromChar,
                [target.clone(), self.value(first.first())],
            ),
            _ if first.bytes().is_some_and(|it| it.is_empty()) => {
                call(Runtime::StrClear, [target.clone()])
            }
            _ if is_whole && is_computed(first) => self.computed_string(target.clone(), first),
            _ => room.change(ASSIGN, target, self.string(first)),
        };
        self.emit_result(start);
        self.body.release(mark);
        self.append_parts(target, room, &parts[1..]);
    }

    pub(super) fn append(&mut self, whole: &Value) {
        let target = whole.first();
        let place = self.place(target);
        let place = self.repeatable_place("target", place);
        let room = self.room(target, &place.expr);
        self.append_parts(&place.expr, &room, &whole.operands[1..]);
    }

    fn append_parts(&mut self, target: &c::Expr, room: &Room, parts: &[Value]) {
        for part in parts {
            let mark = self.body.mark();
            let (functions, tail) = match part.kind {
                Kind::Text(TextOp::FromCharacter) => (
                    [Runtime::AppendCharMacro, Runtime::StrAppendChar],
                    self.value(part.first()),
                ),
                _ => (
                    [Runtime::AppendMacro, Runtime::StrAppend],
                    self.string(part),
                ),
            };
            self.emit(room.change(functions, target, tail));
            self.body.release(mark);
        }
    }

    /// The most characters that a string holds. That of an open string comes with its variable.
    pub(super) fn capacity(&mut self, ty: TypeId, variable: Option<VarId>) -> c::Expr {
        let Some(id) = variable.filter(|_| self.program.is_open_string(ty)) else {
            return self.capacity_of_type(ty);
        };
        let owner = self.program[id]
            .definition
            .owner
            .unwrap_or(self.file.routine);
        let capacity = self.file.capacity_name(owner, id);
        self.beside_variable(id, &capacity)
    }

    fn capacity_of_type(&mut self, ty: TypeId) -> c::Expr {
        match self.file.declared_capacity(ty) {
            c::Expr::Int(255) => c::Expr::Builtin("P2C_MAX_LENGTH"),
            number @ c::Expr::Int(_) => match self.file.c_type(ty) {
                named @ c::Type::Typedef(_) => {
                    call(Runtime::CapacityMacro, [c::Expr::Type(Box::new(named))])
                }
                _ => number,
            },
            named => named,
        }
    }

    /// That of the string at `place`, whose C is `string`.
    fn room(&mut self, place: &Value, string: &c::Expr) -> Room {
        match self.is_array(place, string) {
            true => Room::Own,
            false => Room::Given(self.capacity(place.ty, place.variable())),
        }
    }

    fn room_of_buffer(&self, buffer: &c::Expr) -> Room {
        match self.body.is_buffer(buffer) {
            true => Room::Own,
            false => Room::Given(c::Expr::Builtin("P2C_MAX_LENGTH")),
        }
    }

    /// Whether C knows the size of the string, and would not mind it under `sizeof`.
    fn is_array(&self, place: &Value, string: &c::Expr) -> bool {
        let is_part = matches!(string, c::Expr::Member(..) | c::Expr::Index(..));
        !string.has_call()
            && !self.body.is_temporary(string)
            && match place.bare().kind {
                Kind::Place(steps::Place::Variable(id)) => {
                    matches!(self.file.variable_mode(id), Mode::Value)
                        && !self.program.is_open_string(place.ty)
                }
                Kind::Place(steps::Place::Field(_) | steps::Place::Element { .. }) => is_part,
                _ => false,
            }
    }

    /// The capacity that follows a string among arguments, in terms of that string if it can be.
    pub(super) fn capacity_after(
        &self,
        operand: &Value,
        before: Option<(&Value, &c::Expr)>,
    ) -> Option<c::Expr> {
        let (argument, string) =
            before.filter(|_| matches!(operand.kind, Kind::Detail(Detail::Capacity(_))))?;
        let place = argument
            .operands
            .first()
            .filter(|it| it.is_place() && it.ty == operand.ty)?;
        (self.is_array(place, string)).then(|| call(Runtime::CapacityMacro, [string.clone()]))
    }

    pub(super) fn copy_string(&mut self, target: c::Expr, ty: TypeId, source: c::Expr) {
        let room = match self.body.is_buffer(&target) {
            true => Room::Own,
            false => Room::Given(self.capacity_of_type(ty)),
        };
        self.emit(room.change(ASSIGN, &target, source));
    }

    pub(super) fn assign_string(
        &mut self,
        target: &Value,
        place: Place<'p>,
        value: &Value,
        making: Making,
    ) {
        let Making::InPlace { is_whole, is_moved } = making else {
            let string = self.string(value);
            let room = self.room(target, &place.expr);
            return self.emit(room.change(ASSIGN, &place.expr, string));
        };
        let place = match is_moved || parts(value).len() > 1 && !place.expr.is_simple() {
            true => self.pinned("target", place),
            false => place,
        };
        let room = self.room(target, &place.expr);
        self.build_string(&place.expr, &room, value, is_whole);
    }

    pub(super) fn compare_strings(&mut self, op: BinaryOp, left: &Value, right: &Value) -> c::Expr {
        let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
        let first = self.string(left);
        if is_equality && right.bytes().is_some_and(|it| it.is_empty()) {
            return related(op, call(Runtime::Length, [first]), int(0));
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
