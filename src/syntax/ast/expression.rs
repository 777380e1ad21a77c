//! Expressions (6.7) and variable accesses (6.5).

use super::{Ident, Unsupported};
use crate::span::Span;

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind {
    /// Whether it fits an integer type is the checker's to say.
    Integer {
        value: u64,
        radix: Radix,
    },
    /// Finite. The spelling is the span's text.
    Real(f64),
    /// The bytes of a string or a character, with `''`, `#13` and `^M` resolved.
    String(Box<[u8]>),
    Nil,
    Name(Ident),
    /// `inherited name`
    Inherited(Ident),
    /// At least one selector. Calls and casts are selectors too.
    Select {
        base: Box<Expr>,
        selectors: Vec<Selector>,
    },
    Set(Vec<Range>),
    Parenthesized(Box<Expr>),
    Unary {
        operator: UnaryOperator,
        operand: Box<Expr>,
    },
    /// Operators of one precedence, applied from the left. Comparisons do not chain.
    Chain {
        first: Box<Expr>,
        rest: Vec<Operation>,
    },
    /// UCSD's `= ch` or `<> ch`, the second argument of `scan`.
    ScanTest {
        is_equal: bool,
        operand: Box<Expr>,
    },
    Unsupported(Box<Unsupported>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Binary,
    Octal,
    Decimal,
    Hexadecimal,
}

/// A sign covers the first term in the standard's family (`-7 mod 3` is `-(7 mod 3)`), and one
/// factor in Turbo Pascal. The parser refuses `a * -b` in ISO Pascal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Plus,
    Minus,
    Not,
    /// Turbo's `@`.
    Address,
}

#[derive(Debug)]
pub struct Operation {
    pub operator: Operator,
    pub operator_span: Span,
    pub operand: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Multiply,
    Divide,
    Div,
    Mod,
    And,
    Shl,
    Shr,
    Add,
    Subtract,
    Or,
    Xor,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    In,
}

#[derive(Debug)]
pub struct Selector {
    pub kind: SelectorKind,
    /// Of the selector alone.
    pub span: Span,
}

#[derive(Debug)]
pub enum SelectorKind {
    /// `.name`: a field, a method, or a name in a unit.
    Field(Ident),
    /// `[a, b]`
    Index(Vec<Expr>),
    /// `^`
    Dereference,
    /// `(a, b)`; an empty list is an extension.
    Call(Vec<Argument>),
}

/// `value[:width[:decimals]] [oct | hex]`
#[derive(Debug)]
pub struct Argument {
    pub value: Expr,
    pub format: Option<Box<Format>>,
}

#[derive(Debug)]
pub struct Format {
    pub width: Option<Expr>,
    pub decimals: Option<Expr>,
    /// Berkeley's `oct` and `hex`.
    pub radix: Option<Radix>,
    pub span: Span,
}

/// `low` or `low..high`: a member of a set, or a label of a case arm or a variant.
#[derive(Debug)]
pub struct Range {
    pub low: Expr,
    pub high: Option<Expr>,
}
