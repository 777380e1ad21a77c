//! C's expressions. The tree has no parentheses: printing adds those that precedence needs,
//! and those that gcc's and clang's `-Wall` ask for.

use std::cell::{Ref, RefCell};
use std::fmt;
use std::rc::Rc;

use super::{Comment, Type};

/// An identifier. All uses share one spelling, which can change once a clash is known.
#[derive(Clone, Debug)]
pub struct Name {
    spelling: Rc<RefCell<String>>,
    /// It is known by its spelling alone.
    is_word: bool,
}

impl Name {
    pub fn new(spelling: impl Into<String>) -> Name {
        Name {
            spelling: Rc::new(RefCell::new(spelling.into())),
            is_word: false,
        }
    }

    /// A name of p2c's own that never changes, such as the member `as`.
    pub fn word(spelling: impl Into<String>) -> Name {
        Name {
            is_word: true,
            ..Name::new(spelling)
        }
    }

    pub fn spelling(&self) -> Ref<'_, String> {
        self.spelling.borrow()
    }

    pub fn respell(&self, spelling: String) {
        self.spelling.replace(spelling);
    }
}

/// Names are equal if they are the same entity, not if they are spelled alike.
impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        Rc::ptr_eq(&self.spelling, &other.spelling)
            || self.is_word && other.is_word && self.spelling == other.spelling
    }
}

impl Eq for Name {}

impl std::hash::Hash for Name {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        if self.is_word {
            self.spelling().hash(state);
        } else {
            Rc::as_ptr(&self.spelling).hash(state);
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.spelling())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Name(Name),
    /// A name from the C library or the runtime.
    Builtin(&'static str),
    /// In decimal, with no suffix unless C needs one; `INT64_MIN` and the like stay valid.
    Int(i128),
    /// A number as it is to be written, without a sign: `0xFF`, `1.5e3`, `1LL`.
    Number(Box<str>),
    /// Has the byte's value, 0 to 255, whatever the sign of `char`.
    Char(u8),
    /// Any bytes. Printing escapes them, breaks trigraphs, and splits a long one across lines.
    /// It is at most 4,095 bytes long.
    String(Rc<[u8]>),
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// `a = b`, or with an operator `a += b`.
    Assign(Option<BinaryOp>, Box<Expr>, Box<Expr>),
    Conditional(Box<[Expr; 3]>),
    Comma(Vec<Expr>),
    Call(Box<Expr>, Vec<Expr>),
    Index(Box<Expr>, Box<Expr>),
    /// `a.b`; `(*p).b` prints as `p->b`.
    Member(Box<Expr>, Name),
    Cast(Box<Type>, Box<Expr>),
    SizeOf(Box<Expr>),
    /// A type as an argument of a macro, or the operand of `sizeof`.
    Type(Box<Type>),
    /// `{ a, .b = c }`. A designator may be a path, as in `.u.b`. `{ 0 }` zeroes anything.
    Braces(Vec<(Vec<Name>, Expr)>),
    /// An element of [`Expr::Braces`] that has comments.
    Commented(Box<Commented>),
    /// `(T){ ... }`; the expression is [`Expr::Braces`].
    Compound(Box<Type>, Box<Expr>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Commented {
    /// On lines of their own.
    pub above: Vec<Comment>,
    /// On the element's line, before it.
    pub before: Vec<Comment>,
    pub value: Expr,
    /// They end the element's line.
    pub after: Vec<Comment>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    Not,
    Complement,
    Deref,
    Address,
    PostIncrement,
    PostDecrement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    BitAnd,
    BitXor,
    BitOr,
    And,
    Or,
}
