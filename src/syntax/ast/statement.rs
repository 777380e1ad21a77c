//! Statements (6.8).

use super::{Expr, Label, Operator, Range, Unsupported};
use crate::span::Span;

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    /// Without the `;` that follows.
    pub span: Span,
}

#[derive(Debug)]
pub enum StatementKind {
    /// Left out of sequences. Its span is empty.
    Empty,
    Labelled {
        label: Label,
        statement: Box<Statement>,
    },
    /// `operator` is that of `+=`, `-=`, `*=` or `/=`.
    Assign {
        target: Box<Expr>,
        operator: Option<Operator>,
        value: Box<Expr>,
    },
    /// A name, or selectors applied to something: `p`, `p(x)`, `shape^.Draw`, `inherited Init`.
    Call(Expr),
    Goto(Label),
    Compound(Compound),
    /// `if a then x else if b then y else z` has two arms.
    If {
        arms: Vec<IfArm>,
        otherwise: Option<Box<Else>>,
    },
    Case(Box<Case>),
    While {
        condition: Box<Expr>,
        body: Box<Statement>,
    },
    Repeat {
        body: Vec<Statement>,
        condition: Box<Expr>,
    },
    For(Box<For>),
    With {
        records: Vec<Expr>,
        body: Box<Statement>,
    },
    Unsupported(Unsupported),
}

#[derive(Debug)]
pub struct Compound {
    pub begin: Span,
    pub statements: Vec<Statement>,
    pub end: Span,
}

#[derive(Debug)]
pub struct IfArm {
    /// From `if`, or from the `else` before it, to `then`.
    pub span: Span,
    pub condition: Expr,
    pub body: Statement,
}

#[derive(Debug)]
pub struct Else {
    pub keyword: Span,
    pub body: Statement,
}

#[derive(Debug)]
pub struct Case {
    pub selector: Expr,
    /// ISO wants at least one. `others:` is an arm like any other: it is the default only
    /// where the checker finds no such constant.
    pub arms: Vec<CaseArm>,
    pub default: Option<CaseDefault>,
    pub end: Span,
}

#[derive(Debug)]
pub struct CaseArm {
    pub labels: Vec<Range>,
    pub body: Statement,
    pub span: Span,
}

#[derive(Debug)]
pub struct CaseDefault {
    /// `else` or `otherwise`.
    pub keyword: Span,
    pub statements: Vec<Statement>,
}

#[derive(Debug)]
pub struct For {
    /// Anything but a name is an extension.
    pub variable: Expr,
    pub first: Expr,
    pub is_downward: bool,
    pub last: Expr,
    pub body: Statement,
}
