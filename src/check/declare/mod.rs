//! Blocks (6.2.1), with their constants, types and variables.

mod denoter;
mod initializer;
mod object;
mod parameters;
mod record;
mod routine;
mod variable;

use super::body::BodyChecker;
use super::environment::Environment;
use super::isolation::Isolate;
use super::labels;
use super::scope::Entity;
use super::types::Types;
use super::unfinished::Unfinished;
use crate::diagnostics::Report;
use crate::diagnostics::semantic::Kind;
use crate::dialect::{Feature, Rules};
use crate::program::{
    Block, ConstId, Constant, Declaration, DeclarationKind, Expr, RoutineId, Stmt, TypeId,
    TypeKind, VarId, VariableKind,
};
use crate::span::Span;
use crate::syntax::ast::{self, Ident};

/// Lives for one block.
pub struct DeclarationChecker<'e, 'a> {
    pub env: &'e mut Environment<'a>,
    pub pending: Pending,
    unfinished: Unfinished,
    /// The virtual methods of the current type-definition-part, with those that they override.
    overrides: Vec<(RoutineId, RoutineId, Span)>,
}

/// What the declarations so far leave for the rest of their block.
#[derive(Default)]
pub struct Pending {
    /// The routines and methods whose bodies must follow.
    promised: Vec<RoutineId>,
    /// What gives the initialised variables their values, in each activation.
    prologue: Vec<Stmt>,
    /// The constants that those values are copied from, until they have their declarations.
    hidden: Vec<VarId>,
}

impl<'e, 'a> DeclarationChecker<'e, 'a> {
    pub fn new(env: &'e mut Environment<'a>) -> Self {
        DeclarationChecker::resuming(env, Pending::default())
    }

    /// A unit's block goes on in its implementation.
    pub fn resuming(env: &'e mut Environment<'a>, pending: Pending) -> Self {
        DeclarationChecker {
            env,
            pending,
            unfinished: Unfinished::default(),
            overrides: Vec::new(),
        }
    }

    pub fn types(&self) -> Types<'_> {
        self.env.types()
    }

    fn rules(&self) -> &Rules {
        &self.env.source.rules
    }

    fn error(&mut self, span: Span, kind: impl Kind) {
        self.env.reports.error(span, kind);
    }

    fn report(&mut self, report: Report) {
        self.env.reports.add(report);
    }

    fn report_lax(&mut self, report: Report) {
        self.env.reports.add_lax(report);
    }

    fn body(&mut self) -> BodyChecker<'_, 'a> {
        BodyChecker::new(self.env, &self.unfinished)
    }
}

impl<'a> Isolate<'a> for DeclarationChecker<'_, 'a> {
    fn environment(&mut self) -> &mut Environment<'a> {
        self.env
    }
}

/// The names that a declaration defines, apart from the members of enumerations.
pub fn defined_names(declaration: &ast::Declaration) -> Vec<Ident> {
    match declaration {
        ast::Declaration::Constants(part) => part.items.iter().map(|item| item.name).collect(),
        ast::Declaration::Types(part) => part.items.iter().map(|item| item.name).collect(),
        ast::Declaration::Variables(part) => part
            .items
            .iter()
            .flat_map(|item| item.names.iter().copied())
            .collect(),
        ast::Declaration::Routine(routine) => vec![routine.heading.name],
        ast::Declaration::Labels(_) | ast::Declaration::Unsupported(_) => Vec::new(),
    }
}

impl DeclarationChecker<'_, '_> {
    pub fn declarations(&mut self, parts: &[ast::Declaration]) -> Vec<Declaration> {
        self.check_order(parts);
        let mut checked = Vec::new();
        for part in parts {
            match part {
                ast::Declaration::Labels(part) => {
                    part.items
                        .iter()
                        .for_each(|&label| labels::declare_label(self.env, label));
                }
                ast::Declaration::Constants(part) => {
                    checked.extend(part.items.iter().filter_map(|item| {
                        self.accounted(item.span, |it| it.constant_definition(item))
                    }));
                }
                ast::Declaration::Types(part) => self.type_definitions(&part.items, &mut checked),
                ast::Declaration::Variables(part) => {
                    for item in &part.items {
                        checked
                            .extend(self.accounted(item.span, |it| it.variable_declaration(item)));
                        checked.extend(self.pending.hidden.drain(..).map(|constant| Declaration {
                            kind: DeclarationKind::Variables(vec![constant]),
                            span: Span::new(item.span.end, item.span.end),
                        }));
                    }
                }
                ast::Declaration::Routine(routine) => {
                    let span = routine.heading.span;
                    checked.extend(self.accounted(span, |it| it.routine_declaration(routine)))
                }
                ast::Declaration::Unsupported(syntax) => {
                    self.isolated(|checker| checker.env.note_unsupported_syntax(syntax));
                }
            }
        }
        checked
    }

    /// 6.2.1: labels, constants, types, variables, routines.
    fn check_order(&mut self, parts: &[ast::Declaration]) {
        const ROUTINES: u8 = 5;
        let mut previous = 0;
        for part in parts {
            let (rank, keyword) = match part {
                ast::Declaration::Labels(part) => (1, part.keyword),
                ast::Declaration::Constants(part) => (2, part.keyword),
                ast::Declaration::Types(part) => (3, part.keyword),
                ast::Declaration::Variables(part) => (4, part.keyword),
                ast::Declaration::Routine(routine) => (ROUTINES, routine.heading.span),
                ast::Declaration::Unsupported(_) => continue,
            };
            if rank <= previous && rank != ROUTINES {
                self.env.require(Feature::AnyDeclarationOrder, keyword);
            }
            previous = rank;
        }
    }

    /// Checks the statement-part, and the rules that need the whole block.
    pub fn block_body(
        &mut self,
        declarations: Vec<Declaration>,
        body: Option<&ast::Compound>,
    ) -> Block {
        self.env.scopes.end_definitions();
        self.check_promised_bodies();
        let span = body.map_or(Span::default(), |body| body.begin.to(body.end));
        let mut statements = std::mem::take(&mut self.pending.prologue);
        if let Some(body) = body {
            statements.extend(self.body().statement_part(&body.statements, span));
        }
        labels::check_labels(self.env);
        Block {
            declarations,
            statements,
            span,
        }
    }

    pub fn add_constant(&mut self, name: Ident, expr: Expr, is_enum_member: bool) -> ConstId {
        let id = ConstId(self.env.program.constants.len() as u32);
        let definition = self.env.definition(name);
        self.env.program.constants.push(Constant {
            definition,
            expr,
            is_enum_member,
        });
        self.env.define(name, Entity::Constant(id));
        id
    }

    /// 6.3
    fn constant_definition(&mut self, item: &ast::ConstantDefinition) -> Option<Declaration> {
        let kind = match (&item.ty, &item.value) {
            (None, ast::Initializer::Value(value)) => {
                self.env.scopes.being_defined = Some(item.name.key);
                let (expr, unsupported) = self.isolated(|checker| checker.body().constant(value));
                self.env.scopes.being_defined = None;
                if expr.value.is_none() {
                    self.env.define(
                        item.name,
                        unsupported.map_or(Entity::Invalid, Entity::Unsupported),
                    );
                    return None;
                }
                DeclarationKind::Constant(self.add_constant(item.name, expr, false))
            }
            (Some(ty), value) => {
                let ty = self.declared_type(ty);
                let value = self.initial_value(&[item.name], ty, value, item.span)?;
                self.variables(&[item.name], ty, |_, _| {
                    VariableKind::Initialized(value.clone())
                })
            }
            (None, _) => return None,
        };
        Some(Declaration {
            kind,
            span: item.span,
        })
    }

    /// 6.4.1
    fn type_definitions(&mut self, items: &[ast::TypeDefinition], checked: &mut Vec<Declaration>) {
        self.unfinished.pointers = Some(Vec::new());
        for item in items {
            let ty = self.accounted(item.span, |checker| match &item.ty.kind {
                ast::TypeKind::Object(object) => checker.object_definition(item, object),
                _ => checker.type_definition(item),
            });
            let kind = DeclarationKind::Type(ty);
            checked.push(Declaration {
                kind,
                span: item.span,
            });
            checked.extend(self.abstract_methods(ty));
        }
        let pointers = self.unfinished.pointers.take().unwrap_or_default();
        for &(pointer, name) in &pointers {
            let domain = self.isolated_type(name.span, |checker| checker.type_name(name));
            self.env.program[pointer].kind = TypeKind::Pointer(Some(domain));
        }
        self.env
            .limit_pointer_chains(pointers.iter().map(|entry| entry.0));
        self.check_overrides();
    }

    fn type_definition(&mut self, item: &ast::TypeDefinition) -> TypeId {
        let first_new = TypeId(self.env.program.types.len() as u32);
        self.env.scopes.being_defined = Some(item.name.key);
        let mut ty = self.declared_type(&item.ty);
        self.env.scopes.being_defined = None;
        if ty < first_new {
            // A long chain of aliases would make every use of the last one slow.
            let target = match self.env.program[ty].kind {
                TypeKind::Alias(next)
                    if matches!(self.env.program[next].kind, TypeKind::Alias(_)) =>
                {
                    self.env.program.canonical(next)
                }
                _ => ty,
            };
            ty = self.env.add_type(TypeKind::Alias(target), item.ty.span);
        }
        self.env.program[ty].definition = Some(self.env.definition(item.name));
        self.env.define(item.name, Entity::Type(ty));
        ty
    }
}
