//! Where an expression needs parentheses (C99 6.5), and where compilers ask for them.

use crate::c::{BinaryOp, Expr, UnaryOp};

/// From the loosest binding to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Comma,
    Assignment,
    Conditional,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relation,
    Shift,
    Sum,
    Product,
    Prefix,
    Postfix,
}

use Precedence::*;

pub fn of(expression: &Expr) -> Precedence {
    match expression {
        Expr::Comma(_) => Comma,
        Expr::Assign(..) => Assignment,
        Expr::Conditional(_) => Conditional,
        Expr::Binary(operator, ..) => binary(*operator).1,
        Expr::Unary(UnaryOp::PostIncrement | UnaryOp::PostDecrement, _) => Postfix,
        Expr::Unary(..) | Expr::Cast(..) | Expr::SizeOf(_) | Expr::Int(..0) => Prefix,
        _ => Postfix,
    }
}

pub fn binary(operator: BinaryOp) -> (&'static str, Precedence) {
    match operator {
        BinaryOp::Multiply => ("*", Product),
        BinaryOp::Divide => ("/", Product),
        BinaryOp::Remainder => ("%", Product),
        BinaryOp::Add => ("+", Sum),
        BinaryOp::Subtract => ("-", Sum),
        BinaryOp::ShiftLeft => ("<<", Shift),
        BinaryOp::ShiftRight => (">>", Shift),
        BinaryOp::Less => ("<", Relation),
        BinaryOp::LessEqual => ("<=", Relation),
        BinaryOp::Greater => (">", Relation),
        BinaryOp::GreaterEqual => (">=", Relation),
        BinaryOp::Equal => ("==", Equality),
        BinaryOp::NotEqual => ("!=", Equality),
        BinaryOp::BitAnd => ("&", BitAnd),
        BinaryOp::BitXor => ("^", BitXor),
        BinaryOp::BitOr => ("|", BitOr),
        BinaryOp::And => ("&&", And),
        BinaryOp::Or => ("||", Or),
    }
}

/// Whether `a op b op c` is written without parentheses at this level.
pub fn chains(level: Precedence) -> bool {
    !matches!(level, Equality | Relation | Shift)
}

/// Whether an operand of a binary operator at `level` is parenthesised, unless it continues a chain.
pub fn encloses(level: Precedence, operand: &Expr, is_first: bool) -> bool {
    let inner = of(operand);
    // `-Wlogical-not-parentheses` and `-Wparentheses` suspect `!a == b` and `!a & b`.
    if is_first && matches!(operand, Expr::Unary(UnaryOp::Not, _)) {
        return matches!(level, Equality | Relation | BitAnd | BitOr);
    }
    match level {
        Or | And => inner < Equality,
        BitOr | BitXor | BitAnd | Shift => inner < Prefix,
        Equality | Relation => inner < Shift,
        _ => inner <= level,
    }
}

/// Whether the test of `?:` is parenthesised. clang suspects `a + b ? c : d`.
pub fn encloses_test(test: &Expr) -> bool {
    !matches!(of(test), Or | And | Equality | Relation | Prefix | Postfix)
}
