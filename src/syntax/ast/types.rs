//! Type denoters (6.4).

use super::{Expr, Heading, Ident, QualifiedName, Range, RoutineKind, Signature, Unsupported};
use crate::span::Span;

#[derive(Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum TypeKind {
    /// Plain `string` is a name too, in every dialect.
    Named(QualifiedName),
    Enumeration(Vec<Ident>),
    /// The bounds are any expressions; ISO allows only constants (6.3).
    Subrange {
        low: Box<Expr>,
        high: Box<Expr>,
    },
    Array {
        packed: bool,
        indexes: Vec<Type>,
        element: Box<Type>,
    },
    Record {
        packed: bool,
        fields: Box<FieldList>,
    },
    Set {
        packed: bool,
        base: Box<Type>,
    },
    /// An untyped `file` has no component.
    File {
        component: Option<Box<Type>>,
    },
    /// `^name`; `^file` has the name `file`.
    Pointer(QualifiedName),
    /// `string[capacity]`
    String(Box<Expr>),
    /// `procedure (...)` or `function (...): result`
    Routine {
        kind: RoutineKind,
        signature: Box<Signature>,
    },
    Object(Box<ObjectType>),
    Unsupported(Unsupported),
}

#[derive(Debug, Default)]
pub struct FieldList {
    pub fixed: Vec<FieldSection>,
    pub variant_part: Option<Box<VariantPart>>,
}

#[derive(Debug)]
pub struct FieldSection {
    pub names: Vec<Ident>,
    pub ty: Type,
    pub span: Span,
}

#[derive(Debug)]
pub struct VariantPart {
    pub tag: Option<Ident>,
    /// Any type parses; ISO allows only a name.
    pub tag_type: Type,
    pub variants: Vec<Variant>,
    /// From `case` to `of`.
    pub span: Span,
}

#[derive(Debug)]
pub struct Variant {
    /// Empty for `otherwise (...)`.
    pub labels: Vec<Range>,
    pub fields: FieldList,
    pub span: Span,
}

#[derive(Debug)]
pub struct ObjectType {
    pub parent: Option<QualifiedName>,
    pub members: Vec<Member>,
}

#[derive(Debug)]
pub struct Member {
    pub is_private: bool,
    pub kind: MemberKind,
}

#[derive(Debug)]
pub enum MemberKind {
    Fields(FieldSection),
    Method(Heading),
}
