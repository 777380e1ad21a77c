//! The C of operands: values by the kind of their type, places and actions.
//!
//! Writing one may append statements to the current block. They run before the C expression that
//! is returned, which `sequence` has made safe.

mod actions;
mod arguments;
mod arithmetic;
mod bits;
mod body;
mod calls;
mod characters;
mod codec;
mod compare;
mod conversion;
mod frames;
mod functions;
mod indexing;
mod literals;
mod ordinal;
mod place;
mod pointer;
mod print;
mod real;
mod set_constructor;
mod sets;
mod store;
mod strings;
mod variants;
mod views;
mod watch;

pub use ordinal::{Ordinal, Width};
pub use place::Place;

use super::declare::FileWriter;
use crate::analysis::Facts;
use crate::c;
use crate::c::build::int;
use crate::program::{Program, TypeKind};
use crate::steps::{self, Kind, OrdinalOp, PointerOp, TextOp, Value};

/// Writes the operands of one function, or a constant that stands in none.
pub struct OperandWriter<'f, 'p> {
    program: &'p Program,
    facts: &'p Facts<'p>,
    pub file: &'f mut FileWriter<'p>,
    pub body: body::Body<'p>,
}

/// The C that a name stands for.
#[derive(Clone)]
enum Binding<'p> {
    Place(Place<'p>),
    Ordinal(Ordinal),
    Other(c::Expr),
}

impl<'f, 'p> OperandWriter<'f, 'p> {
    pub fn new(file: &'f mut FileWriter<'p>) -> Self {
        OperandWriter {
            program: file.program,
            facts: file.facts,
            file,
            body: body::Body::default(),
        }
    }

    /// A value, ready to be assigned or passed as its type. That of an array or a string is its
    /// address.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn value(&mut self, value: &Value) -> c::Expr {
        match self.program.kind(value.ty) {
            TypeKind::String { .. } => self.string(value),
            _ if matches!(value.kind, Kind::Keep) => self.kept(value),
            TypeKind::Real(_) => self.real(value).expr,
            TypeKind::Set { .. } => self.set(value, self.file.shape_of(value.ty)),
            TypeKind::Pointer(_) | TypeKind::Routine(_) => self.pointer(value),
            TypeKind::Record(_)
            | TypeKind::Array { .. }
            | TypeKind::CharString(_)
            | TypeKind::Conformant { .. }
            | TypeKind::Text
            | TypeKind::File { .. }
            | TypeKind::Untyped
            | TypeKind::Alias(_)
            | TypeKind::Invalid => self.fetched(value),
            TypeKind::Integer(_)
            | TypeKind::Boolean
            | TypeKind::Char
            | TypeKind::Enum(_)
            | TypeKind::Subrange { .. } => {
                let ordinal = self.ordinal(value);
                self.assignable(ordinal, value.ty)
            }
        }
    }

    pub fn condition(&mut self, condition: &Value) -> c::Expr {
        self.ordinal(condition).expr
    }

    /// A temporary of the value's own C type.
    fn kept(&mut self, whole: &Value) -> c::Expr {
        let mark = self.body.mark();
        let value = self.value(whole.first());
        self.body.release(mark);
        let ty = self.file.c_type(whole.ty);
        self.keep(&self.hint(whole), ty, value)
    }

    /// A value that is spelled alike whatever its type: that of a variable, a name or a call.
    fn fetched(&mut self, value: &Value) -> c::Expr {
        match &value.kind {
            Kind::Load | Kind::Peek => {
                let place = self.place(value.first());
                match self.program.is_image(place.ty, place.layout) {
                    true => self.load_image(place),
                    false => place.expr,
                }
            }
            Kind::Bound(id) => match self.body.bindings[id].clone() {
                Binding::Place(Place { expr, .. })
                | Binding::Ordinal(Ordinal { expr, .. })
                | Binding::Other(expr) => expr,
            },
            Kind::Then => {
                let result = self.after_actions(value);
                self.value(result)
            }
            _ => self.invoked(value, None).unwrap_or(int(0)),
        }
    }

    /// Writes the actions that come before an operand, and gives what is left of it.
    fn after_actions<'v>(&mut self, value: &'v Value) -> &'v Value {
        match (&value.kind, value.operands.split_last()) {
            (Kind::Then, Some((result, actions))) => {
                actions.iter().for_each(|action| self.perform(action));
                self.after_actions(result)
            }
            _ => value,
        }
    }

    /// A name for a temporary that holds `value`.
    fn hint(&self, value: &Value) -> String {
        use steps::Place::{Alike, Ancestor, Element, Field, Made, Offset, Variable, View};
        let (program, value) = (self.program, value.bare());
        match &value.kind {
            Kind::Load
            | Kind::Peek
            | Kind::Convert
            | Kind::Ordinal(OrdinalOp::Wrap)
            | Kind::Pointer(PointerOp::Cast { .. } | PointerOp::FromOrdinal | PointerOp::Start)
            | Kind::Place(Made | Alike | Ancestor)
            | Kind::Text(
                TextOp::Characters { .. }
                | TextOp::Fitted { .. }
                | TextOp::FromCharacter
                | TextOp::FromCharacters
                | TextOp::FromPointer,
            ) => self.hint(value.first()),
            Kind::Place(Variable(id) | View(Some(id))) => {
                format!("old_{}", program[*id].definition.name)
            }
            Kind::Place(Field(id)) => format!("old_{}", program[*id].name),
            Kind::Place(Element { .. } | Offset) => "element".into(),
            Kind::Call(call) => match call.callee.routine() {
                Some(id) => format!("{}_result", program[id].definition.name),
                None => "returned".into(),
            },
            _ => "operand".into(),
        }
    }
}
