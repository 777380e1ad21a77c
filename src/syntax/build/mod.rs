//! Builds the syntax tree from the parse tree. A function reads the node that it is named after.

mod declaration;
mod expression;
mod routine;
mod statement;
mod types;

use super::Names;
use super::token::{Kind, Literal, Token, Value};
use super::tree::{Cursor, Rule, Tree};
use crate::Dialect;
use crate::diagnostics::{Extension, Report};
use crate::span::Span;
use crate::syntax::ast::{
    Block, Compound, Ident, Module, ModuleKind, Program, QualifiedName, Unit, UnitPart, Use,
};

pub(super) struct Builder<'a> {
    names: &'a Names,
    literals: &'a [Literal],
    dialect: Dialect,
    /// The module links an object file for DOS.
    links_object: bool,
    /// The module has defined a type with the name `class`.
    class_is_a_name: bool,
    pub reports: Vec<Report>,
    /// The extensions that leave no trace in the syntax tree, if the dialect does not have them.
    pub refused: Vec<(Extension, Span)>,
}

impl<'a> Builder<'a> {
    pub fn new(
        names: &'a Names,
        literals: &'a [Literal],
        dialect: Dialect,
        links_object: bool,
    ) -> Builder<'a> {
        Builder {
            names,
            literals,
            dialect,
            links_object,
            class_is_a_name: false,
            reports: Vec::new(),
            refused: Vec::new(),
        }
    }

    pub fn module(&mut self, tree: &Tree, file_stem: String) -> Module {
        let root = tree.root();
        let span = root.span().to(root.following_token().span);
        let (name, kind) = match root.rule() {
            Rule::unit => self.unit(root),
            _ => self.program(root),
        };
        Module {
            name,
            kind,
            file_stem,
            is_library: false,
            is_implicit: false,
            span,
        }
    }

    fn program(&mut self, mut node: Cursor) -> (Option<Ident>, ModuleKind) {
        let (mut name, mut parameters) = (None, Vec::new());
        let heading = node.node_if(Rule::program_heading).map(|mut heading| {
            heading.token();
            name = Some(self.ident(&mut heading));
            if heading.eat(Kind::OpenParen).is_some() {
                parameters = self.idents(&mut heading);
            }
            heading.span()
        });
        let uses = self.uses_clauses(&mut node);
        let block = self.block(node.node());
        (
            name,
            ModuleKind::Program(Program {
                heading,
                parameters,
                uses,
                block,
            }),
        )
    }

    fn unit(&mut self, mut node: Cursor) -> (Option<Ident>, ModuleKind) {
        let mut heading = node.node();
        heading.token();
        let name = self.ident(&mut heading);
        let unit = Unit {
            heading: heading.span(),
            interface: self.unit_part(node.node()),
            implementation: self.unit_part(node.node()),
            initialization: node
                .node_if(Rule::initialization)
                .map(|part| self.unit_statements(part)),
            finalization: node
                .node_if(Rule::finalization)
                .map(|part| self.unit_statements(part)),
        };
        (Some(name), ModuleKind::Unit(unit))
    }

    fn unit_part(&mut self, mut node: Cursor) -> UnitPart {
        UnitPart {
            uses: self.uses_clauses(&mut node),
            declarations: node.map(|child| self.declaration(child)).collect(),
        }
    }

    fn unit_statements(&mut self, mut node: Cursor) -> Compound {
        let begin = node.token().span;
        Compound {
            begin,
            statements: self.statements(&mut node),
            end: node.following_token().span,
        }
    }

    fn uses_clauses(&mut self, node: &mut Cursor) -> Vec<Use> {
        let mut uses = Vec::new();
        while let Some(mut clause) = node.node_if(Rule::uses_clause) {
            clause.token();
            uses.extend(
                self.idents(&mut clause)
                    .into_iter()
                    .map(|name| Use { name, module: None }),
            );
        }
        uses
    }

    fn block(&mut self, mut node: Cursor) -> Block {
        let mut declarations = Vec::new();
        while node.peek_node().is_some_and(|rule| rule != Rule::compound) {
            declarations.push(self.declaration(node.node()));
        }
        let body = match node.next() {
            Some(compound) => self.compound(compound),
            None => statement::asm_body(node.token()),
        };
        Block { declarations, body }
    }

    fn ident(&self, node: &mut Cursor) -> Ident {
        node.token().ident(self.names)
    }

    fn idents(&mut self, node: &mut Cursor) -> Vec<Ident> {
        self.comma_separated(node, |builder, node| builder.ident(node))
    }

    /// `name`, or `qualifier.name`.
    fn qualified_name(&self, node: &mut Cursor) -> QualifiedName {
        let first = self.ident(node);
        let second = node.eat(Kind::Dot).map(|_| self.ident(node));
        let name = second.unwrap_or(first);
        QualifiedName {
            qualifier: second.and(Some(first)),
            name,
            span: first.span.to(name.span),
        }
    }

    fn comma_separated<T>(
        &mut self,
        node: &mut Cursor,
        item: impl Fn(&mut Self, &mut Cursor) -> T,
    ) -> Vec<T> {
        let mut items = vec![item(self, node)];
        while node.eat(Kind::Comma).is_some() {
            items.push(item(self, node));
        }
        items.shrink_to_fit();
        items
    }

    fn literal(&self, token: Token) -> Option<&'a Literal> {
        match token.value {
            Value::Literal(index) => self.literals.get(index as usize),
            Value::None | Value::Word(_) => None,
        }
    }

    fn uses(&mut self, extension: Extension, span: Span) {
        extension.note_use(self.dialect, span, &mut self.refused);
    }
}
