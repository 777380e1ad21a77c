//! Variable-declarations (6.5.1), with Turbo Pascal's initial values and `absolute`.

use super::DeclarationChecker;
use super::routine::declared_role;
use crate::check::expr::node;
use crate::check::isolation::Isolate;
use crate::check::scope::Entity;
use crate::dialect::Feature;
use crate::program::{
    Declaration, DeclarationKind, Definition, ExprKind, Initializer, Role, Stmt, StmtKind, TypeId,
    VarId, VariableKind,
};
use crate::span::Span;
use crate::syntax::ast::{self, Ident};

impl DeclarationChecker<'_, '_> {
    pub(super) fn variable_declaration(
        &mut self,
        item: &ast::VariableDeclaration,
    ) -> Option<Declaration> {
        let ty = self.declared_type(&item.ty);
        let names = &item.names;
        let kind = match item.storage.as_deref() {
            None => self.variables(names, ty, |_, _| VariableKind::Declared),
            Some(ast::Storage::Initialized(value)) => {
                let value = self.initial_value(names, ty, value, item.span)?;
                self.initialized_variables(names, ty, value, item.span)
            }
            Some(ast::Storage::Absolute(target)) => self.absolute_variables(names, ty, target)?,
            Some(ast::Storage::External(external)) => self.external_variables(names, ty, external),
            Some(ast::Storage::Unsupported(syntax)) if !syntax.is_from_turbo() => {
                self.isolated(|checker| checker.env.note_unsupported_syntax(syntax));
                self.variables(names, ty, |_, _| VariableKind::Declared)
            }
            Some(ast::Storage::Unsupported(syntax)) => {
                self.env.require(Feature::Absolute, syntax.span);
                for &name in names {
                    let what = match self.env.source.in_library() {
                        true => format!("`{}`", self.env.source.spelling(name)),
                        false => {
                            format!(
                                "`{}`, a variable at a fixed address,",
                                self.env.source.spelling(name)
                            )
                        }
                    };
                    let construct = self.env.unsupported.construct(what, None);
                    self.env.define(name, Entity::Unsupported(construct));
                }
                return None;
            }
        };
        Some(Declaration {
            kind,
            span: item.span,
        })
    }

    pub(super) fn variables(
        &mut self,
        names: &[Ident],
        ty: TypeId,
        mut kind: impl FnMut(&mut Self, Ident) -> VariableKind,
    ) -> DeclarationKind {
        let variables = names.iter().map(|&name| {
            let kind = kind(self, name);
            let variable = self.env.add_variable(self.env.definition(name), ty, kind);
            self.env.define(name, Entity::Variable(variable));
            variable
        });
        DeclarationKind::Variables(variables.collect())
    }

    fn external_variables(
        &mut self,
        names: &[Ident],
        ty: TypeId,
        external: &ast::External,
    ) -> DeclarationKind {
        self.env.require(Feature::External, external.span);
        let declared = self.variables(names, ty, |checker, name| {
            VariableKind::External(checker.external_name(name, external).unwrap_or_default())
        });
        if let DeclarationKind::Variables(variables) = &declared {
            let (known, first) = (&mut self.env.program.known, variables.first().copied());
            match declared_role(external) {
                Some(Role::IoResult) => known.io_result = first,
                Some(Role::ExitProcedure) => known.exit_procedure = first,
                _ => {}
            }
        }
        declared
    }

    /// `None`, with the names defined as such, if the value cannot be translated.
    pub(super) fn initial_value(
        &mut self,
        names: &[Ident],
        ty: TypeId,
        value: &ast::Initializer,
        span: Span,
    ) -> Option<Initializer> {
        self.env.require(Feature::TypedConstant, span);
        let (initializer, unsupported): (Initializer, _) =
            self.isolated(|checker| checker.initializer(value, ty));
        if let Some(construct) = unsupported {
            names
                .iter()
                .for_each(|&name| self.env.define(name, Entity::Unsupported(construct)));
            return None;
        }
        Some(initializer)
    }

    /// Unlike a typed constant, an initialised variable of a routine starts afresh at each call.
    fn initialized_variables(
        &mut self,
        names: &[Ident],
        ty: TypeId,
        value: Initializer,
        span: Span,
    ) -> DeclarationKind {
        if self.env.blocks.open.len() == 1 {
            return self.variables(names, ty, |_, _| VariableKind::Initialized(value.clone()));
        }
        let value = match value {
            Initializer::Value(value) => value,
            structured => {
                let constant = self.hidden_constant(names[0], ty, structured);
                self.body().variable(constant, span)
            }
        };
        let declared = self.variables(names, ty, |_, _| VariableKind::Declared);
        if let DeclarationKind::Variables(variables) = &declared {
            for &variable in variables {
                let target = node(ExprKind::Variable(variable), ty, span);
                self.env.usage.note_assigned(&self.env.program, &target);
                let value = value.clone();
                let kind = StmtKind::Assign { target, value };
                self.pending.prologue.push(Stmt { kind, span });
            }
        }
        declared
    }

    /// A typed constant that holds the initial value of the variable `name`.
    fn hidden_constant(&mut self, name: Ident, ty: TypeId, value: Initializer) -> VarId {
        let definition = Definition {
            name: format!("initial_{}", self.env.source.spelling(name)).into(),
            ..self.env.definition(name)
        };
        let constant = self
            .env
            .add_variable(definition, ty, VariableKind::Initialized(value));
        self.pending.hidden.push(constant);
        constant
    }

    fn absolute_variables(
        &mut self,
        names: &[Ident],
        ty: TypeId,
        target: &ast::Expr,
    ) -> Option<DeclarationKind> {
        self.env.require(Feature::Absolute, target.span);
        let (target, unsupported) = self.isolated(|checker| {
            let target = checker.body().variable_access(target);
            checker.body().check_overlay(target.ty, ty, target.span);
            target
        });
        if let Some(construct) = unsupported {
            names
                .iter()
                .for_each(|&name| self.env.define(name, Entity::Unsupported(construct)));
            return None;
        }
        self.env.usage.note_assigned(&self.env.program, &target);
        Some(self.variables(names, ty, |_, _| VariableKind::Absolute(target.clone())))
    }
}
