//! Labels, constants, types and variables.

use super::Builder;
use crate::Dialect;
use crate::syntax::ast::{
    ConstantDefinition, Declaration, Expr, ExprKind, Initializer, Label, LabelKey, Section,
    Storage, TypeDefinition, TypeKind, Unsupported, VariableDeclaration,
};
use crate::syntax::foreign;
use crate::syntax::token::{Kind, Literal};
use crate::syntax::tree::{Cursor, Rule};

impl Builder<'_> {
    pub(super) fn declaration(&mut self, mut node: Cursor) -> Declaration {
        match node.rule() {
            Rule::label_section => Declaration::Labels(Section {
                keyword: node.token().span,
                items: self.comma_separated(&mut node, |builder, node| builder.label(node)),
            }),
            Rule::constant_section => {
                Declaration::Constants(self.section(node, Self::constant_definition))
            }
            Rule::type_section => Declaration::Types(self.section(node, Self::type_definition)),
            Rule::variable_section => {
                Declaration::Variables(self.section(node, Self::variable_declaration))
            }
            Rule::foreign_section => Declaration::Unsupported(foreign_section(node)),
            _ => self.routine(node),
        }
    }

    fn section<T>(&mut self, mut node: Cursor, item: fn(&mut Self, Cursor) -> T) -> Section<T> {
        Section {
            keyword: node.token().span,
            items: node.map(|child| item(self, child)).collect(),
        }
    }

    pub(super) fn label(&self, node: &mut Cursor) -> Label {
        let token = node.token();
        let key = match self.literal(token) {
            Some(&Literal::Integer(value, _)) => LabelKey::Number(value),
            _ => LabelKey::Name(token.ident(self.names).key),
        };
        Label {
            key,
            span: token.span,
        }
    }

    fn constant_definition(&mut self, mut node: Cursor) -> ConstantDefinition {
        let name = self.ident(&mut node);
        let ty = node
            .eat(Kind::Colon)
            .map(|_| self.type_denoter(node.node()));
        ConstantDefinition {
            name,
            ty,
            value: self.initializer(node.node()),
            span: node.span(),
        }
    }

    fn initializer(&mut self, node: Cursor) -> Initializer {
        let list = node.clone().node_if(Rule::value_list);
        let is_whole = |list: &Cursor| list.span() == node.span() && !is_parenthesized_value(list);
        let Some(list) = list.filter(is_whole) else {
            return Initializer::Value(self.expression(node));
        };
        let span = list.span();
        if list.clone().node_if(Rule::field_value).is_none() {
            return Initializer::Array {
                items: list.map(|item| self.initializer(item)).collect(),
                span,
            };
        }
        let fields = list.map(|mut field| (self.ident(&mut field), self.initializer(field.node())));
        Initializer::Record {
            fields: fields.collect(),
            span,
        }
    }

    fn type_definition(&mut self, mut node: Cursor) -> TypeDefinition {
        let is_named_class = node.peek() == Some(Kind::Class);
        let name = self.ident(&mut node);
        let denoter = node.node();
        self.class_is_a_name |= is_named_class;
        let announces_class = self.dialect == Dialect::Turbo
            && !self.class_is_a_name
            && denoter.rule() == Rule::type_name
            && denoter.peek() == Some(Kind::Class);
        let ty = match announces_class {
            true => super::types::class(&denoter),
            false => self.type_denoter(denoter),
        };
        TypeDefinition {
            name,
            ty,
            span: node.span(),
        }
    }

    fn variable_declaration(&mut self, mut node: Cursor) -> VariableDeclaration {
        let names = self.idents(&mut node);
        let mut ty = self.type_denoter(node.node());
        // In ISO 10206 the initial state is a part of the type.
        if let Some(value) = node.node_if(Rule::foreign_initial_value) {
            ty.kind = TypeKind::Unsupported(Unsupported {
                what: "an initial value after `:=` or `value`",
                dialect: foreign::EXTENDED_OR_VAX,
                span: value.span(),
            });
        }
        VariableDeclaration {
            names,
            ty,
            storage: self.storage(&mut node).map(Box::new),
            span: node.span(),
        }
    }

    fn storage(&mut self, node: &mut Cursor) -> Option<Storage> {
        let start = node.next_span();
        let child = node.next()?;
        Some(match child.rule() {
            Rule::initializer => Storage::Initialized(self.initializer(child)),
            Rule::external => Storage::External(self.external(child)),
            Rule::unsupported => Storage::Unsupported(hardware(&child)),
            _ => match self.expression(child) {
                target if node.next().is_none() && !is_number(&target) => Storage::Absolute(target),
                _ => Storage::Unsupported(Unsupported {
                    what: "a variable at a fixed address",
                    dialect: foreign::TURBO,
                    span: node.span_from(start),
                }),
            },
        })
    }
}

/// Turbo Pascal 3 for CP/M has addresses with no segment.
fn is_number(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Integer { .. })
}

/// Whether a value list is one expression in parentheses, however many.
pub(super) fn is_parenthesized_value(list: &Cursor) -> bool {
    let mut items = list.clone();
    let Some(mut only) = items
        .node_if(Rule::initializer)
        .filter(|_| items.next().is_none())
    else {
        return false;
    };
    let inner = only.node_if(Rule::value_list);
    inner.is_none_or(|inner| inner.span() != only.span() || is_parenthesized_value(&inner))
}

pub(super) fn hardware(mark: &Cursor) -> Unsupported {
    Unsupported {
        what: "access to DOS or the hardware",
        dialect: foreign::TURBO,
        span: mark.span(),
    }
}

fn foreign_section(node: Cursor) -> Unsupported {
    let (what, dialect) = match node.peek() {
        Some(Kind::Import) => ("an `import` part", foreign::EXTENDED),
        Some(Kind::Exports) => ("an `exports` clause", foreign::TURBO),
        _ => ("a `value` part", foreign::VAX),
    };
    Unsupported {
        what,
        dialect,
        span: node.span(),
    }
}
