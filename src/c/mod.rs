//! The small C tree that lowering makes and the templates print. It knows nothing of Pascal.

pub mod build;
mod expr;
pub mod visit;

pub use expr::*;

use crate::span::Span;

/// One `.c` or `.h` file, without the runtime.
#[derive(Debug, Default)]
pub struct File {
    pub items: Vec<Noted<Item>>,
}

/// A declaration or a statement, with the comments and spacing around it.
#[derive(Debug)]
pub struct Noted<T> {
    pub node: T,
    /// Allocated only where there is something to note.
    pub notes: Option<Box<Notes>>,
    /// The Pascal that it came from, for `#line`.
    pub origin: Option<Span>,
}

#[derive(Debug, Default)]
pub struct Notes {
    /// A blank line stands before the node and its comments, unless it is first in its block.
    pub blank_before: bool,
    pub leading: Vec<Comment>,
    /// After the node's first line if that opens a block of statements or labels; otherwise
    /// after its last line.
    pub trailing: Vec<Comment>,
    /// After the closing brace of a function or a structured statement.
    pub closing: Vec<Comment>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comment {
    /// Any text, perhaps of several lines; printing makes it safe inside `/* */`.
    pub text: String,
    /// Where it began in its line, from 0, so that further lines keep their alignment.
    pub column: u32,
    pub blank_after: bool,
}

#[derive(Debug)]
pub enum Item {
    Declaration(Declaration),
    Function(Function),
    /// `#define name value`, with the value in parentheses where an operator could split it.
    Define {
        name: Name,
        value: Expr,
    },
    /// A line as it stands, such as `#pragma pack(pop)`.
    Directive(String),
    /// A macro call that expands to declarations: `call;`.
    Macro(Expr),
    /// Nothing but its comments.
    Empty,
}

/// `storage specifier a = 1, *b, c[2];`. With no declarators, it defines a tag or an enumeration.
#[derive(Debug)]
pub struct Declaration {
    pub storage: Storage,
    /// Marked `P2C_UNUSED`, after the storage class.
    pub unused: bool,
    pub specifier: Specifier,
    pub declarators: Vec<Declarator>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Plain,
    Static,
    /// `static inline`
    Inline,
    Extern,
    Typedef,
}

#[derive(Debug)]
pub enum Specifier {
    /// That of the declarators' types, which all agree on it.
    OfDeclarators,
    /// Defined in place; the declarators' types end in [`Type::Defined`].
    Struct {
        is_union: bool,
        tag: Option<Name>,
        members: Vec<Noted<Member>>,
    },
    /// On one line if it fits and has no comments.
    Enum {
        tag: Option<Name>,
        members: Vec<Noted<Enumerator>>,
    },
}

#[derive(Debug)]
pub enum Member {
    Field(Declaration),
    /// Nothing but its comments.
    Empty,
}

#[derive(Debug)]
pub struct Enumerator {
    pub name: Name,
    pub value: Option<Expr>,
}

#[derive(Clone, Debug)]
pub struct Declarator {
    pub name: Name,
    pub ty: Type,
    pub initializer: Option<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    /// A keyword, or a type of the C library or the runtime: `unsigned char`, `p2c_file`.
    Builtin(&'static str),
    Typedef(Name),
    Struct(Name),
    Enum(Name),
    /// The struct, union or enumeration that the enclosing declaration defines.
    Defined,
    Const(Box<Type>),
    Pointer(Box<Type>),
    /// The length is `None` for `[]`.
    Array(Box<Type>, Option<Box<Expr>>),
    /// An empty list prints as `(void)`.
    Function {
        result: Box<Type>,
        parameters: Vec<(Option<Name>, Type)>,
    },
}

#[derive(Debug)]
pub struct Function {
    pub storage: Storage,
    pub unused: bool,
    pub name: Name,
    pub result: Type,
    /// One on each line if any has comments.
    pub parameters: Vec<Noted<Declarator>>,
    pub body: Block,
}

pub type Block = Vec<Noted<Stmt>>;

/// Every controlled statement prints with braces.
#[derive(Debug)]
pub enum Stmt {
    Declaration(Declaration),
    Expr(Expr),
    /// The notes of arms after the first belong to their `else if`, and likewise for `otherwise`.
    If {
        arms: Vec<Noted<(Expr, Block)>>,
        otherwise: Option<Noted<Block>>,
    },
    Switch {
        selector: Expr,
        cases: Vec<Noted<Case>>,
    },
    While(Expr, Block),
    DoWhile(Block, Expr),
    For(Box<For>),
    Block(Block),
    /// Printing adds the `;` that C wants before a declaration or a closing brace.
    Label(Name),
    Goto(Name),
    Break,
    Continue,
    Return(Option<Expr>),
    /// Nothing but its comments.
    Empty,
}

#[derive(Debug)]
pub struct Case {
    pub labels: Vec<Expr>,
    pub is_default: bool,
    /// With its own `break`. Printing adds braces if it declares anything.
    pub body: Block,
}

#[derive(Debug)]
pub struct For {
    /// A declaration or an expression.
    pub start: Option<Stmt>,
    pub condition: Option<Expr>,
    pub step: Option<Expr>,
    pub body: Block,
}

impl<T> From<T> for Noted<T> {
    fn from(node: T) -> Noted<T> {
        Noted {
            node,
            notes: None,
            origin: None,
        }
    }
}

impl<T> Noted<T> {
    pub fn notes_mut(&mut self) -> &mut Notes {
        self.notes.get_or_insert_default()
    }
}
