//! Declarations and definitions (6.2.1, 6.6).

use super::{Block, Expr, Ident, QualifiedName, Type, Unsupported};
use crate::span::Span;
use crate::syntax::Symbol;

#[derive(Debug)]
pub enum Declaration {
    Labels(Section<Label>),
    Constants(Section<ConstantDefinition>),
    Types(Section<TypeDefinition>),
    Variables(Section<VariableDeclaration>),
    Routine(Box<Routine>),
    Unsupported(Unsupported),
}

/// A `label`, `const`, `type` or `var` part, with at least one item.
#[derive(Debug)]
pub struct Section<T> {
    pub keyword: Span,
    pub items: Vec<T>,
}

#[derive(Clone, Copy, Debug)]
pub struct Label {
    pub key: LabelKey,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LabelKey {
    /// Saturated; whether it is at most 9999 (6.1.6) is the checker's to say.
    Number(u64),
    /// An identifier's key.
    Name(Symbol),
}

/// `name = value`, or the typed constant `name: ty = value`.
#[derive(Debug)]
pub struct ConstantDefinition {
    pub name: Ident,
    pub ty: Option<Type>,
    /// Always [`Initializer::Value`] if there is no type.
    pub value: Initializer,
    pub span: Span,
}

#[derive(Debug)]
pub enum Initializer {
    /// `(x)` arrives here, parenthesized, even where it is meant as an array of one element.
    Value(Expr),
    /// `(a, b)`; also `()`, whatever its type.
    Array { items: Vec<Initializer>, span: Span },
    /// `(x: a; y: b)`
    Record {
        fields: Vec<(Ident, Initializer)>,
        span: Span,
    },
}

#[derive(Debug)]
pub struct TypeDefinition {
    pub name: Ident,
    pub ty: Type,
    pub span: Span,
}

#[derive(Debug)]
pub struct VariableDeclaration {
    pub names: Vec<Ident>,
    pub ty: Type,
    pub storage: Option<Box<Storage>>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Storage {
    /// `absolute target`
    Absolute(Expr),
    /// `= value`
    Initialized(Initializer),
    /// `; external name 'c_name'`
    External(External),
    /// `absolute segment:offset`, or the library's `; unsupported`.
    Unsupported(Unsupported),
}

/// `external ['library'] [name 'c_name']`; also `extern`. The library is the linker's concern.
#[derive(Debug)]
pub struct External {
    pub name: Option<String>,
    /// `pure`, `startup` and `role '...'`, which only the library can write.
    pub is_pure: bool,
    pub is_startup: bool,
    pub role: Option<String>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Routine {
    pub heading: Heading,
    pub body: RoutineBody,
    /// From the heading's first token to the `;` after the body.
    pub span: Span,
}

#[derive(Debug)]
pub enum RoutineBody {
    Block(Block),
    Forward,
    /// A heading in a unit's interface.
    Interface,
    External(External),
    /// `inline(...)` machine code, or the library's `unsupported`.
    Unsupported(Unsupported),
}

#[derive(Debug)]
pub struct Heading {
    pub kind: RoutineKind,
    /// The object type in `procedure TShape.Draw`.
    pub owner: Option<Ident>,
    pub name: Ident,
    pub signature: Signature,
    pub directives: Vec<Directive>,
    /// From the first token to the end of the signature.
    pub span: Span,
}

impl Heading {
    pub fn has(&self, kind: DirectiveKind) -> bool {
        self.directives.iter().any(|it| it.kind == kind)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineKind {
    Procedure,
    Function,
    Constructor,
    Destructor,
}

#[derive(Debug)]
pub struct Signature {
    pub parameters: Vec<ParameterSection>,
    /// The parentheses and what is between them; `()`, an extension, has no sections.
    pub parameter_list: Option<Span>,
    /// A function may leave it out after `forward`. Any type parses; ISO allows only a name.
    pub result: Option<Type>,
}

#[derive(Clone, Copy, Debug)]
pub struct Directive {
    pub kind: DirectiveKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DirectiveKind {
    /// `virtual`, with or without a dynamic method index; also `override`.
    Virtual,
    Abstract,
    Interrupt,
    Assembler,
    /// The routine sets `IOResult`.
    IoCheck,
    Overload,
    /// No meaning in C: `far`, `near`, `export`, `inline`, calling conventions, and `overlay` or
    /// `segment` before the heading.
    Ignored,
}

#[derive(Debug)]
pub enum ParameterSection {
    Data(DataParameters),
    /// A procedural or functional parameter (6.6.3.4, 6.6.3.5).
    Routine(Box<Heading>),
}

#[derive(Debug)]
pub struct DataParameters {
    pub mode: ParameterMode,
    pub names: Vec<Ident>,
    pub ty: ParameterType,
    /// `= value`
    pub default: Option<Box<Expr>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParameterMode {
    Value,
    /// `var`, and Free Pascal's `out`.
    Var,
    Const,
}

#[derive(Debug)]
pub enum ParameterType {
    Untyped,
    /// Any type but an array parses; ISO allows only a name.
    Type(Type),
    /// `array of element`
    OpenArray {
        element: QualifiedName,
        span: Span,
    },
    Conformant(ConformantArray),
}

/// `[packed] array [low..high: index; ...] of element` (6.6.3.7.1).
#[derive(Debug)]
pub struct ConformantArray {
    /// The grammar lets it stand before any schema; ISO allows one index and a named element.
    pub packed: bool,
    pub indexes: Vec<ConformantIndex>,
    /// `Type` or `Conformant`.
    pub element: Box<ParameterType>,
    pub span: Span,
}

#[derive(Debug)]
pub struct ConformantIndex {
    pub low: Ident,
    pub high: Ident,
    pub ty: QualifiedName,
}
