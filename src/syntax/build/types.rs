//! Type denoters.

use super::Builder;
use super::routine::routine_kind;
use crate::Dialect;
use crate::syntax::ast::{
    FieldList, FieldSection, Member, MemberKind, ObjectType, QualifiedName, Type, TypeKind,
    Unsupported, Variant, VariantPart,
};
use crate::syntax::foreign;
use crate::syntax::token::Kind;
use crate::syntax::tree::{Cursor, Rule};

impl Builder<'_> {
    pub(super) fn type_denoter(&mut self, mut node: Cursor) -> Type {
        let span = node.span();
        let packed = node.eat(Kind::Packed).is_some();
        let kind = match node.rule() {
            Rule::type_name => TypeKind::Named(self.qualified_name(&mut node)),
            Rule::enumerated_type => {
                node.token();
                TypeKind::Enumeration(self.idents(&mut node))
            }
            Rule::subrange_type => TypeKind::Subrange {
                low: self.next_boxed(&mut node),
                high: self.next_boxed(&mut node),
            },
            Rule::string_type => TypeKind::String(self.next_boxed(&mut node)),
            Rule::pointer_type => TypeKind::Pointer(self.pointer_domain(node)),
            Rule::array_type => {
                let indexes = self
                    .comma_separated(&mut node, |builder, node| builder.type_denoter(node.node()));
                TypeKind::Array {
                    packed,
                    indexes,
                    element: Box::new(self.type_denoter(node.node())),
                }
            }
            Rule::record_type => TypeKind::Record {
                packed,
                fields: Box::new(self.field_list(node)),
            },
            Rule::set_type => TypeKind::Set {
                packed,
                base: Box::new(self.type_denoter(node.node())),
            },
            Rule::file_type => {
                let component = node.next().map(|child| Box::new(self.type_denoter(child)));
                TypeKind::File { component }
            }
            Rule::routine_type => self.routine_type(node),
            Rule::object_type => TypeKind::Object(Box::new(self.object_type(node))),
            Rule::foreign_class => return class(&node),
            _ if self.is_buffered_text(node.clone()) => {
                TypeKind::Named(self.qualified_name(&mut node))
            }
            _ => TypeKind::Unsupported(foreign_type(node)),
        };
        Type { kind, span }
    }

    /// Turbo Pascal 3's `text[size]`, where the size is only that of the buffer.
    fn is_buffered_text(&self, mut node: Cursor) -> bool {
        self.dialect == Dialect::Turbo
            && node.peek().is_some_and(Kind::is_name)
            && self.names.text(self.ident(&mut node).key) == "text"
            && node.peek_node() == Some(Rule::index)
    }

    fn pointer_domain(&self, mut node: Cursor) -> QualifiedName {
        if let Some(mut name) = node.next() {
            return self.qualified_name(&mut name);
        }
        // `^file`, or a `^T` that is one token.
        let mut name = node.last_token().ident(self.names);
        name.span.start = name.span.end - self.names.text(name.spelling).len() as u32;
        QualifiedName {
            qualifier: None,
            name,
            span: name.span,
        }
    }

    fn routine_type(&mut self, mut node: Cursor) -> TypeKind {
        let kind = routine_kind(&mut node);
        let signature = Box::new(self.signature(&mut node));
        if node.eat(Kind::Of).is_none() {
            return TypeKind::Routine { kind, signature };
        }
        let what = "a method pointer (`of object`)";
        TypeKind::Unsupported(Unsupported {
            what,
            dialect: foreign::DELPHI,
            span: node.span(),
        })
    }

    fn field_list(&mut self, node: Cursor) -> FieldList {
        let mut fields = FieldList::default();
        for child in node {
            match child.rule() {
                Rule::field_section => fields.fixed.push(self.field_section(child)),
                _ => fields.variant_part = Some(Box::new(self.variant_part(child))),
            }
        }
        fields
    }

    fn field_section(&mut self, mut node: Cursor) -> FieldSection {
        let names = self.idents(&mut node);
        FieldSection {
            names,
            ty: self.type_denoter(node.node()),
            span: node.span(),
        }
    }

    fn variant_part(&mut self, mut node: Cursor) -> VariantPart {
        let case = node.token().span;
        let tag = node.peek().map(|_| self.ident(&mut node));
        let tag_type = self.type_denoter(node.node());
        let span = case.to(node.token().span);
        VariantPart {
            tag,
            tag_type,
            variants: node.map(|child| self.variant(child)).collect(),
            span,
        }
    }

    fn variant(&mut self, mut node: Cursor) -> Variant {
        let labels = match node.peek() {
            Some(_) => Vec::new(),
            None => self.ranges(&mut node),
        };
        Variant {
            labels,
            span: node.span(),
            fields: self.field_list(node),
        }
    }

    fn object_type(&mut self, mut node: Cursor) -> ObjectType {
        let parent = node
            .node_if(Rule::type_name)
            .map(|mut name| self.qualified_name(&mut name));
        let mut is_private = false;
        let mut members = Vec::new();
        for child in node {
            let kind = match child.rule() {
                Rule::heading => MemberKind::Method(self.heading(child)),
                Rule::field_section => MemberKind::Fields(self.field_section(child)),
                _ => {
                    is_private = child.peek() == Some(Kind::Private);
                    continue;
                }
            };
            members.push(Member { is_private, kind });
        }
        ObjectType { parent, members }
    }
}

pub(super) fn class(node: &Cursor) -> Type {
    let what = match node.peek() {
        Some(Kind::Interface | Kind::DispInterface) => "an interface type",
        _ => "a class",
    };
    let span = node.span();
    Type {
        kind: TypeKind::Unsupported(Unsupported {
            what,
            dialect: foreign::DELPHI,
            span,
        }),
        span,
    }
}

fn foreign_type(mut node: Cursor) -> Unsupported {
    let last = node.last_token().kind;
    let (what, dialect) = match node.peek() {
        _ if node.rule() == Rule::foreign_schema => ("a schema", foreign::EXTENDED),
        None => ("a type with attributes in brackets", foreign::VAX),
        Some(Kind::OpenParen) => ("an enumeration with values", foreign::FREE_PASCAL),
        Some(Kind::Varying) => ("a `varying` string", foreign::VAX),
        Some(Kind::Array) if last == Kind::Const => ("`array of const`", foreign::DELPHI),
        Some(Kind::Array) => ("a dynamic array", foreign::DELPHI),
        _ if node.node_if(Rule::index).is_some() => {
            ("a type with a length in brackets", foreign::UCSD)
        }
        _ => (
            "a type with discriminants in parentheses",
            foreign::EXTENDED,
        ),
    };
    Unsupported {
        what,
        dialect,
        span: node.span(),
    }
}
