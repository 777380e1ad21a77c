//! Statements (6.8), with the procedures that no Pascal heading can describe.

use super::{Call, Expr, LabelId, Member, RoutineId, VarId, WithId};
use crate::span::Span;

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StmtKind {
    Empty,
    Labeled(LabelId, Box<Stmt>),
    Compound(Vec<Stmt>),
    /// `value` is converted to the target's type.
    Assign {
        target: Expr,
        value: Expr,
    },
    /// `Inc`, `Dec`, `+=` and the like: `target := target op operand`, with one access of the
    /// target. It may be of any ordinal or pointer type. `Include` and `Exclude` have a set operand.
    Update {
        target: Expr,
        op: super::BinaryOp,
        operand: Expr,
    },
    /// A procedure, or a function whose result is dropped.
    Call(Call),
    /// One of the functions of [`super::Function`] or a `New`, with its result dropped.
    Discard(Expr),
    Goto(LabelId),
    /// `if`, with each `else if` as a further arm.
    If {
        arms: Vec<IfArm>,
        otherwise: Option<Else>,
    },
    /// `otherwise` is `None` if there is no such part: an error in the standard's family if no
    /// label matches, and nothing in Turbo.
    Case {
        selector: Expr,
        arms: Vec<CaseArm>,
        otherwise: Option<Else>,
    },
    While {
        condition: Expr,
        body: Box<Stmt>,
    },
    Repeat {
        body: Vec<Stmt>,
        condition: Expr,
    },
    For(Box<For>),
    /// One record variable; `with a, b` is two nested statements of the same span.
    With {
        id: WithId,
        record: Expr,
        body: Box<Stmt>,
    },
    Break,
    Continue,
    /// Leaves this routine: the current one or, in UCSD, one that encloses it. `Exit(x)` is a
    /// compound statement of an assignment and this; `exit(program)` is `Halt`.
    Exit(RoutineId),
    /// Leaves a constructor without an object.
    Fail,
    /// `read` and `readln`. The file is explicit; the targets are variable-accesses.
    Read {
        file: Expr,
        targets: Vec<Expr>,
        line: bool,
    },
    /// `write` and `writeln`. For a typed file each value is converted to the component type.
    Write {
        file: Expr,
        items: Vec<WriteItem>,
        line: bool,
    },
    /// Turbo's `Str`.
    Str {
        item: Box<WriteItem>,
        target: Expr,
    },
    /// `tags` are the constants that select variants; `constructor` has no receiver.
    New {
        pointer: Expr,
        tags: Vec<Expr>,
        constructor: Option<Box<Call>>,
    },
    Dispose {
        pointer: Expr,
        tags: Vec<Expr>,
        destructor: Option<Box<Call>>,
    },
    /// Arguments are in source order and unconverted, unless [`Procedure`] says otherwise.
    Procedure(Procedure, Vec<Expr>),
    /// A statement that cannot be translated: it stops the program if it is reached.
    Unsupported {
        construct: Box<str>,
    },
}

#[derive(Debug)]
pub struct IfArm {
    pub condition: Expr,
    pub body: Stmt,
}

#[derive(Debug)]
pub struct Else {
    /// The word `else`, `otherwise` or `others`.
    pub keyword: Span,
    pub body: Box<Stmt>,
}

#[derive(Debug)]
pub struct CaseArm {
    /// Constants. No value occurs twice in a case-statement.
    pub labels: Vec<Member>,
    pub body: Stmt,
}

#[derive(Debug)]
pub struct For {
    pub variable: VarId,
    /// Unconverted, since their range matters only if the body runs (6.8.3.9).
    pub first: Expr,
    pub last: Expr,
    pub downward: bool,
    pub body: Stmt,
}

#[derive(Debug)]
pub struct WriteItem {
    pub value: Expr,
    pub width: Option<Expr>,
    pub decimals: Option<Expr>,
    /// 10, or 8 and 16 for Berkeley's `oct` and `hex`.
    pub radix: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Procedure {
    /// The file. In the classic dialect, a name and then options may follow, as characters.
    /// In Turbo, a record size or (UCSD) a name converted to a string may follow.
    Reset,
    Rewrite,
    // These have their file, even where the source leaves it out, and nothing else.
    Get,
    Put,
    Page,
    Close,
    /// Also DEC-10's `break`.
    Flush,
    BreakIn,
    /// The file and an integer.
    SetPos,
    LineLimit,
    Pack,
    Unpack,
    /// With or without a status.
    Halt,
    /// Of a pointer variable; Turbo 3 also marks with an integer pointer.
    Mark,
    Release,
    /// The classic `date(a)`, `time(a)`, `argv(i, a)` and `remove(a)`, on arrays of characters.
    Date,
    Time,
    Argv,
    Remove,
    GetMem,
    /// With or without the size.
    FreeMem,
    /// `(file, buffer, count)`, and perhaps a variable for the count transferred.
    BlockRead,
    BlockWrite,
    /// `(text, variable, code)`, with `text` converted to a string.
    Val,
    /// `(source, string, index)`, with `source` converted to a string.
    Insert,
    /// `(string, index, count)`.
    Delete,
}
