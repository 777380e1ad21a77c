//! Expressions (6.7) and variable-accesses (6.5).

use super::{ConstId, FieldId, Member, RoutineId, TypeId, VarId};
use crate::span::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    /// A variable-access keeps its declared type, subrange and alias included.
    pub ty: TypeId,
    pub span: Span,
    /// The value, where it is known at translation time. It is absent where evaluating would be
    /// an error, such as `1 div 0`: in the standard's family that waits until it is executed.
    pub value: Option<Value>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Ordinal(i128),
    Real(f64),
    /// A number outside the range of `f64`, in decimal. Nothing is computed with it.
    Extended(std::rc::Rc<str>),
    String(std::rc::Rc<[u8]>),
    /// Sorted, disjoint ranges of members.
    Set(std::rc::Rc<[(i128, i128)]>),
    Nil,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// Only its `value`: a literal, a required constant, `High(T)`, a padded string, ...
    Literal,
    Constant(ConstId),

    Variable(VarId),
    /// Into an array, a conformant array, a string or a `PChar`. The index is not converted.
    Index {
        array: Box<Expr>,
        index: Box<Expr>,
    },
    Field {
        record: Box<Expr>,
        field: FieldId,
    },
    Deref(Box<Expr>),
    /// `f^` for a file.
    Buffer(Box<Expr>),
    /// The record that an enclosing `with` bound.
    WithRecord(WithId),
    /// A variable cast: the same bytes seen as `ty`.
    Reinterpret(Box<Expr>),

    /// An implicit conversion to `ty`, wherever a value is assigned, passed or used as an operand
    /// and its own type is not the same: between ordinal types (not for operands), integer or real
    /// to real, between set types (not for operands), among chars, strings, character arrays and
    /// `PChar`, between pointer types, and from an object to an ancestor. It has no `value` if
    /// the operand is out of range.
    Convert(Box<Expr>),
    /// A value cast between ordinal, pointer and procedural types; never range-checked.
    Cast(Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    /// Integer arithmetic has the type that it is evaluated in: `integer` in the standard's
    /// family; in Turbo the operands' common type, or what Free Pascal's numbers give.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    Set(Vec<Member>),
    /// `[a, b]` for an open array: an array from 0, whose elements are converted.
    Array(Vec<Expr>),
    /// A constructor, as a function, yields whether it succeeded.
    Call(Box<Call>),
    /// Arguments are converted only where [`Function`] says so.
    Function(Function, Vec<Expr>),
    /// A routine as a value: an actual procedural parameter, `@Routine`, or for a procedural type.
    Routine(RoutineId),
    /// `@x`.
    Address(Box<Expr>),
    /// `SizeOf` of a type or a variable of fixed size. Its `value` is Turbo Pascal's.
    SizeOf(TypeId),
    /// `TypeOf` of an object type.
    TypeOf(TypeId),
    /// `New(PointerType)` or `New(PointerType, Init(...))`; the call has no receiver.
    New(Option<Box<Call>>),
    /// Stands in after an error; never reaches lowering.
    Invalid,
}

/// Numbers the record variables of a program's `with` statements from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct WithId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    /// Boolean or bitwise, by type.
    Not,
}

/// What an operator means follows from its operands' types. `PChar` arithmetic is `Add` with the
/// pointer on the left, and `Subtract`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Div,
    Mod,
    And,
    Or,
    Xor,
    Shl,
    Shr,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    In,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub callee: Callee,
    /// One for each formal. Value and `const` arguments are converted, except for conformant,
    /// open and untyped formals. A `var` argument is a variable-access of its own type.
    pub arguments: Vec<Expr>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Callee {
    Routine(RoutineId),
    /// A procedural parameter, or any value of a procedural type.
    Indirect(Expr),
    /// `receiver` is `None` in `New` and `Dispose`. `qualified` marks `inherited M` and `T.M`,
    /// which are never dispatched, and which as constructors leave the method table alone.
    Method {
        receiver: Option<Expr>,
        method: RoutineId,
        qualified: bool,
    },
}

/// The functions that no Pascal heading can describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Abs,
    Sqr,
    // The argument of these is converted to a real type.
    Sin,
    Cos,
    Exp,
    Ln,
    Sqrt,
    ArcTan,
    Trunc,
    Round,
    Int,
    Frac,
    /// In the classic dialect also of a pointer.
    Ord,
    Chr,
    Succ,
    Pred,
    Odd,
    // These always have their file, even where the source leaves it out.
    Eof,
    Eoln,
    SeekEof,
    SeekEoln,
    Erstat,
    CurPos,
    Card,
    /// Of a value converted to a string.
    Length,
    /// `Copy(s, index, count)`, with `s` converted to a string. `Concat` becomes `+`.
    Copy,
    // The argument of these has 16 or 32 bits.
    Hi,
    Lo,
    Swap,
    /// With no argument or with one.
    Random,
    /// `SizeOf` of an open array or an open string, or of an object with a method table.
    SizeOf,
    /// `TypeOf` of an object variable.
    TypeOf,
    /// UCSD's `scan(limit, =ch, start)` and `scan(limit, <>ch, start)`.
    ScanEqual,
    ScanUnequal,
}

impl BinaryOp {
    /// Whether it is one of `=`, `<>`, `<`, `<=`, `>` and `>=`.
    pub fn is_relation(self) -> bool {
        use BinaryOp::*;
        matches!(
            self,
            Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual
        )
    }
}

impl Expr {
    /// The ordinal number of a constant of an ordinal type.
    pub fn ordinal(&self) -> Option<i128> {
        match self.value {
            Some(Value::Ordinal(ordinal)) => Some(ordinal),
            _ => None,
        }
    }
}
