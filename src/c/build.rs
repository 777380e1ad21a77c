//! Short ways to build C, which also drop what a careful writer would not write.

use super::{
    BinaryOp, Block, Declaration, Declarator, Expr, Member, Name, Noted, Specifier, Stmt, Storage,
    Type, UnaryOp,
};
use crate::runtime::Runtime;

pub fn int(value: i128) -> Expr {
    Expr::Int(value)
}

pub fn boolean(value: bool) -> Expr {
    Expr::Builtin(if value { "true" } else { "false" })
}

pub fn null() -> Expr {
    Expr::Builtin("NULL")
}

pub fn text(text: &str) -> Expr {
    Expr::String(text.as_bytes().into())
}

pub fn name(name: &Name) -> Expr {
    Expr::Name(name.clone())
}

/// `{ 0 }`
pub fn zeroes() -> Expr {
    braces([int(0)])
}

pub fn braces(values: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Braces(
        values
            .into_iter()
            .map(|value| (Vec::new(), value))
            .collect(),
    )
}

/// A call of the runtime.
pub fn call(function: Runtime, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    let arguments: Vec<_> = arguments.into_iter().collect();
    debug_assert!(function.takes(arguments.len()), "{function:?}{arguments:?}");
    Expr::Call(Box::new(function.into()), arguments)
}

/// A call of the C library.
pub fn library_call(function: &'static str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Builtin(function).call(arguments)
}

impl From<Runtime> for Expr {
    fn from(function: Runtime) -> Expr {
        Expr::Builtin(function.name())
    }
}

pub fn size_of(ty: Type) -> Expr {
    Expr::SizeOf(Box::new(Expr::Type(Box::new(ty))))
}

/// `a || b || ...`
pub fn any(conditions: impl IntoIterator<Item = Expr>) -> Expr {
    conditions.into_iter().fold(boolean(false), Expr::or)
}

pub fn declaration(storage: Storage, declarators: Vec<Declarator>) -> Declaration {
    Declaration {
        storage,
        unused: false,
        specifier: Specifier::OfDeclarators,
        declarators,
    }
}

pub fn declarator(name: &Name, ty: Type, initializer: Option<Expr>) -> Declarator {
    Declarator {
        name: name.clone(),
        ty,
        initializer,
    }
}

/// `T name = initializer;`
pub fn local(name: &Name, ty: Type, initializer: Option<Expr>) -> Stmt {
    Stmt::Declaration(declaration(
        Storage::Plain,
        vec![declarator(name, ty, initializer)],
    ))
}

pub fn field(name: &Name, ty: Type) -> Noted<Member> {
    Member::Field(declaration(
        Storage::Plain,
        vec![declarator(name, ty, None)],
    ))
    .into()
}

/// `struct tag { members };`
pub fn structure(tag: &Name, members: Vec<Noted<Member>>) -> Declaration {
    let specifier = Specifier::Struct {
        is_union: false,
        tag: Some(tag.clone()),
        members,
    };
    Declaration {
        specifier,
        ..declaration(Storage::Plain, Vec::new())
    }
}

impl Expr {
    pub fn call(self, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        Expr::Call(Box::new(self), arguments.into_iter().collect())
    }

    pub fn unary(self, op: UnaryOp) -> Expr {
        Expr::Unary(op, Box::new(self))
    }

    pub fn binary(self, op: BinaryOp, right: Expr) -> Expr {
        Expr::Binary(op, Box::new(self), Box::new(right))
    }

    pub fn assign(self, value: Expr) -> Expr {
        Expr::Assign(None, Box::new(self), Box::new(value))
    }

    /// `self op= value`, or `self++`.
    pub fn update(self, op: BinaryOp, value: Expr) -> Expr {
        match (op, value) {
            (BinaryOp::Add, Expr::Int(1)) => self.unary(UnaryOp::PostIncrement),
            (BinaryOp::Subtract, Expr::Int(1)) => self.unary(UnaryOp::PostDecrement),
            (op, value) => Expr::Assign(Some(op), Box::new(self), Box::new(value)),
        }
    }

    pub fn cast(self, ty: Type) -> Expr {
        Expr::Cast(Box::new(ty), Box::new(self))
    }

    pub fn discarded(self) -> Expr {
        self.cast(Type::VOID)
    }

    pub fn choose(self, if_true: Expr, if_false: Expr) -> Expr {
        Expr::Conditional(Box::new([self, if_true, if_false]))
    }

    pub fn member(self, member: &Name) -> Expr {
        Expr::Member(Box::new(self), member.clone())
    }

    pub fn index(self, index: Expr) -> Expr {
        Expr::Index(Box::new(self), Box::new(index))
    }

    pub fn pointee(self) -> Expr {
        match self {
            Expr::Unary(UnaryOp::Address, place) => *place,
            pointer => pointer.unary(UnaryOp::Deref),
        }
    }

    pub fn address(self) -> Expr {
        match self {
            Expr::Unary(UnaryOp::Deref, pointer) => *pointer,
            place => place.unary(UnaryOp::Address),
        }
    }

    /// `self + amount`, merged with a number that it already ends in.
    pub fn offset(self, amount: i128) -> Expr {
        match self {
            _ if amount == 0 => self,
            Expr::Int(value) => int(value + amount),
            Expr::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract), left, right)
                if matches!(*right, Expr::Int(_)) =>
            {
                let last = right.as_int().unwrap_or_default();
                left.offset(amount + if op == BinaryOp::Add { last } else { -last })
            }
            _ if amount < 0 => self.binary(BinaryOp::Subtract, int(-amount)),
            _ => self.binary(BinaryOp::Add, int(amount)),
        }
    }

    pub fn plus(self, right: Expr) -> Expr {
        match (self, right) {
            (Expr::Int(0), other) => other,
            (left, Expr::Int(amount)) => left.offset(amount),
            (left, right) => left.binary(BinaryOp::Add, right),
        }
    }

    pub fn minus(self, right: Expr) -> Expr {
        match right {
            Expr::Int(amount) => self.offset(-amount),
            right => self.binary(BinaryOp::Subtract, right),
        }
    }

    pub fn times(self, right: Expr) -> Expr {
        match (self, right) {
            (Expr::Int(1), other) | (other, Expr::Int(1)) => other,
            (Expr::Int(0), _) => int(0),
            (left, right) => left.binary(BinaryOp::Multiply, right),
        }
    }

    pub fn negation(self) -> Expr {
        match self {
            Expr::Builtin(truth @ ("true" | "false")) => boolean(truth == "false"),
            Expr::Unary(UnaryOp::Not, operand) => *operand,
            Expr::Binary(BinaryOp::Equal, a, b) => Expr::Binary(BinaryOp::NotEqual, a, b),
            Expr::Binary(BinaryOp::NotEqual, a, b) => Expr::Binary(BinaryOp::Equal, a, b),
            operand => operand.unary(UnaryOp::Not),
        }
    }

    /// The negation of a condition that compares no reals.
    pub fn opposite(self) -> Expr {
        match self {
            Expr::Binary(BinaryOp::Less, a, b) => Expr::Binary(BinaryOp::GreaterEqual, a, b),
            Expr::Binary(BinaryOp::LessEqual, a, b) => Expr::Binary(BinaryOp::Greater, a, b),
            Expr::Binary(BinaryOp::Greater, a, b) => Expr::Binary(BinaryOp::LessEqual, a, b),
            Expr::Binary(BinaryOp::GreaterEqual, a, b) => Expr::Binary(BinaryOp::Less, a, b),
            condition => condition.negation(),
        }
    }

    pub fn and(self, right: Expr) -> Expr {
        self.logical(BinaryOp::And, right, true)
    }

    pub fn or(self, right: Expr) -> Expr {
        self.logical(BinaryOp::Or, right, false)
    }

    fn logical(self, op: BinaryOp, right: Expr, neutral: bool) -> Expr {
        match (self.as_truth(), right.as_truth(), right) {
            (Some(truth), _, right) if truth == neutral => right,
            (Some(_), _, _) => self,
            (_, Some(truth), _) if truth == neutral => self,
            (_, _, right) => self.associated(op, right),
        }
    }

    /// `self op right` for an associative operator, so that `a | (b | c)` needs no parentheses.
    pub fn associated(self, op: BinaryOp, right: Expr) -> Expr {
        match right {
            Expr::Binary(inner, b, c) if inner == op => self.associated(op, *b).binary(op, *c),
            right => self.binary(op, right),
        }
    }

    pub fn as_int(&self) -> Option<i128> {
        match self {
            Expr::Int(value) => Some(*value),
            _ => None,
        }
    }

    pub fn as_truth(&self) -> Option<bool> {
        match self {
            Expr::Builtin(truth @ ("true" | "false")) => Some(*truth == "true"),
            _ => None,
        }
    }

    /// Whether evaluating it may do more than give a value.
    pub fn has_call(&self) -> bool {
        match self {
            Expr::Call(function, arguments) if **function == Expr::from(Runtime::Length) => {
                arguments.iter().any(Expr::has_call)
            }
            Expr::Call(..) | Expr::Comma(_) | Expr::Assign(..) | Expr::Conditional(_) => true,
            Expr::Unary(_, operand) | Expr::Cast(_, operand) | Expr::Member(operand, _) => {
                operand.has_call()
            }
            Expr::Binary(_, left, right) | Expr::Index(left, right) => {
                left.has_call() || right.has_call()
            }
            _ => false,
        }
    }

    /// Whether it has no effect and is short, so that it may as well be written twice.
    pub fn is_simple(&self) -> bool {
        self.is_within(3, 12)
    }

    /// Whether calls and casts nest so deeply in it that more could pass a C compiler's limit,
    /// which for clang is 256 brackets.
    pub fn is_deep(&self) -> bool {
        self.nests(24, true)
    }

    fn nests(&self, levels: u32, may_be_operator: bool) -> bool {
        match self {
            _ if levels == 0 => true,
            Expr::Call(_, arguments) => arguments.iter().any(|it| it.nests(levels - 1, true)),
            Expr::Cast(_, operand) => operand.nests(levels - 1, true),
            Expr::Index(array, index) => {
                index.nests(levels - 1, true) || array.nests(levels, false)
            }
            Expr::Member(operand, _) | Expr::Unary(_, operand) => operand.nests(levels - 1, true),
            Expr::Binary(_, left, right) if may_be_operator => {
                left.nests(levels, false) || right.nests(levels - 1, true)
            }
            _ => false,
        }
    }

    fn is_within(&self, operators: u32, steps: u32) -> bool {
        let part = |part: &Expr| operators > 0 && part.is_within(operators - 1, steps);
        match self {
            Expr::Member(whole, _)
            | Expr::Cast(_, whole)
            | Expr::Unary(UnaryOp::Deref | UnaryOp::Address | UnaryOp::Negate, whole) => {
                steps > 0 && whole.is_within(operators, steps - 1)
            }
            Expr::Index(a, b) | Expr::Binary(BinaryOp::Add | BinaryOp::Subtract, a, b) => {
                part(a) && part(b)
            }
            Expr::Call(function, arguments) => {
                [Runtime::AsMacro, Runtime::Length]
                    .map(Expr::from)
                    .contains(function)
                    && arguments.iter().all(part)
            }
            Expr::Name(_) | Expr::Builtin(_) | Expr::Type(_) | Expr::SizeOf(_) => true,
            Expr::Int(_) | Expr::Number(_) | Expr::Char(_) | Expr::String(_) => true,
            _ => false,
        }
    }
}

impl Type {
    pub const VOID: Type = Type::Builtin("void");
    pub const BOOL: Type = Type::Builtin("bool");
    pub const BYTE: Type = Type::Builtin("unsigned char");
    pub const INT: Type = Type::Builtin("int");
    pub const INT32: Type = Type::Builtin("int32_t");
    pub const INT64: Type = Type::Builtin("int64_t");
    pub const UINT32: Type = Type::Builtin("uint32_t");
    pub const UINT64: Type = Type::Builtin("uint64_t");
    pub const SIZE: Type = Type::Builtin("size_t");

    pub fn pointer(self) -> Type {
        Type::Pointer(Box::new(self))
    }

    pub fn constant(self) -> Type {
        match self {
            Type::Array(element, length) => Type::Array(Box::new(element.constant()), length),
            ty => Type::Const(Box::new(ty)),
        }
    }

    pub fn constant_if(self, is_const: bool) -> Type {
        if is_const { self.constant() } else { self }
    }

    pub fn array(self, length: Expr) -> Type {
        Type::Array(Box::new(self), Some(Box::new(length)))
    }
}

impl Stmt {
    pub fn blocks_mut(&mut self) -> Vec<&mut Block> {
        match self {
            Stmt::If { arms, otherwise } => {
                let last = otherwise.iter_mut().map(|block| &mut block.node);
                arms.iter_mut()
                    .map(|arm| &mut arm.node.1)
                    .chain(last)
                    .collect()
            }
            Stmt::Switch { cases, .. } => cases.iter_mut().map(|it| &mut it.node.body).collect(),
            Stmt::While(_, body) | Stmt::DoWhile(body, _) | Stmt::Block(body) => vec![body],
            Stmt::For(looping) => vec![&mut looping.body],
            _ => Vec::new(),
        }
    }

    /// Whether the statement after it can be reached only through a label.
    pub fn jumps_away(&self) -> bool {
        matches!(
            self,
            Stmt::Goto(_) | Stmt::Break | Stmt::Continue | Stmt::Return(_)
        )
    }
}
