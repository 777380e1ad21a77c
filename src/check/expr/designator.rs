//! A name and the selectors after it: what they denote depends on the name.

use super::{literal, node, ordinal_literal};
use crate::check::body::BodyChecker;
use crate::check::builtin::Builtin;
use crate::check::scope::{Entity, Found, Member};
use crate::diagnostics::semantic as problem;
use crate::dialect::{Feature, OwnName, RoutineVariables};
use crate::program::{Callee, Expr, ExprKind, ModuleId, RoutineId, StmtKind, TypeId, Value, VarId};
use crate::span::Span;
use crate::syntax::ast::{self, Ident, SelectorKind};

pub enum Designator {
    Value(Expr),
    /// A routine or a method that has not been called yet.
    Routine(Callee, Span),
    Builtin(Builtin, Ident),
    Type(TypeId, Span),
    Unit(ModuleId, Span),
    /// A complete call of a procedure.
    Statement(StmtKind, Span),
}

/// Decides whether a function's name, inside the function, is its result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    Value,
    Variable,
    /// Before `:=`.
    Target,
    Routine,
}

impl BodyChecker<'_, '_> {
    pub fn designator(&mut self, expr: &ast::Expr, context: Context) -> Designator {
        match &expr.kind {
            ast::ExprKind::Name(name) => {
                let found = self.env.lookup(*name);
                self.denotation(found, *name, expr.span, context)
            }
            ast::ExprKind::Inherited(name) => self.inherited(*name, expr.span),
            ast::ExprKind::Select { base, selectors } => {
                let context = match (&selectors[0].kind, context) {
                    (SelectorKind::Call(_), _) => Context::Routine,
                    (_, Context::Routine) => Context::Value,
                    _ if self.rules().own_name == OwnName::WholeTarget => Context::Value,
                    _ => context,
                };
                let mut designator = self.designator(base, context);
                for (position, selector) in selectors.iter().enumerate() {
                    let context = if position + 1 == selectors.len() {
                        context
                    } else {
                        Context::Routine
                    };
                    designator =
                        self.select(designator, selector, base.span.to(selector.span), context);
                }
                designator
            }
            _ => Designator::Value(self.expression(expr)),
        }
    }

    fn denotation(
        &mut self,
        found: Found,
        name: Ident,
        span: Span,
        context: Context,
    ) -> Designator {
        if let Found::Entity(Entity::Routine(id)) | Found::Member(_, Member::Method(id)) = found
            && let Some(result) = self.own_result(id, context)
        {
            return Designator::Value(self.variable(result, span));
        }
        let entity = match found {
            Found::Member(record, member) => {
                return self.member_of(Expr { span, ..record }, member, span);
            }
            Found::Entity(entity) => entity,
        };
        Designator::Value(match entity {
            Entity::Constant(id) => {
                let Expr { ty, value, .. } = &self.env.program[id].expr;
                Expr {
                    kind: ExprKind::Constant(id),
                    ty: *ty,
                    span,
                    value: value.clone(),
                }
            }
            Entity::Ordinal(ty, value) => ordinal_literal(value.into(), ty, span),
            Entity::Pi => literal(Value::Real(std::f64::consts::PI), self.env.basic.real, span),
            Entity::Variable(id) => self.variable(id, span),
            Entity::Type(ty) => {
                let ty = self.unfinished.completed(self.env, ty, span);
                return Designator::Type(self.env.usable(ty, span), span);
            }
            Entity::Routine(id) => return Designator::Routine(Callee::Routine(id), span),
            Entity::Builtin(builtin) => return Designator::Builtin(builtin, name),
            Entity::Unit(unit) => return Designator::Unit(unit, span),
            Entity::Placeholder => {
                self.env
                    .report_wrong_kind(name, &Found::Entity(entity), "a constant");
                self.types().invalid(span)
            }
            Entity::Unsupported(construct) => {
                self.env.note_construct(construct, span);
                self.types().invalid(span)
            }
            Entity::Invalid => self.types().invalid(span),
        })
    }

    /// 6.8.2.2. Free Pascal also reads the result through the name, where that cannot be a call.
    fn own_result(&self, function: RoutineId, context: Context) -> Option<VarId> {
        let result = self.env.program[function].result?;
        let is_result = match context {
            Context::Routine => false,
            Context::Target => true,
            _ if !self.rules().own_name.is_variable() => false,
            Context::Variable => true,
            Context::Value => {
                !self.env.program[function].parameters.is_empty()
                    || self.rules().own_name == OwnName::Variable
            }
        };
        (is_result && self.env.blocks.is_inside(function)).then_some(result)
    }

    fn select(
        &mut self,
        base: Designator,
        selector: &ast::Selector,
        span: Span,
        context: Context,
    ) -> Designator {
        match (base, &selector.kind) {
            (base, SelectorKind::Call(arguments)) => {
                if arguments.is_empty() {
                    self.env.require(Feature::EmptyParentheses, selector.span);
                }
                self.apply(base, arguments, span)
            }
            (Designator::Unit(unit, _), &SelectorKind::Field(name)) => {
                let entity = self.env.lookup_in_unit(unit, name);
                self.denotation(Found::Entity(entity), name, span, context)
            }
            (Designator::Type(ty, _), &SelectorKind::Field(name))
                if self.types().object(ty).is_some() =>
            {
                self.qualified_member(ty, name, span)
            }
            (base, &SelectorKind::Field(name)) => {
                let record = self.selected_value(base);
                self.field(record, name, span)
            }
            (base, SelectorKind::Index(indexes)) => {
                let array = self.selected_value(base);
                let index = |array, index| {
                    let element = self.index(array, index, span);
                    self.addressed(element)
                };
                Designator::Value(indexes.iter().fold(array, index))
            }
            (base, SelectorKind::Dereference) => {
                let pointer = self.selected_value(base);
                Designator::Value(self.dereference(pointer, span))
            }
        }
    }

    /// 6.5.1: the standard selects only from variables.
    fn selected_value(&mut self, base: Designator) -> Expr {
        let value = self.value_of(base);
        let is_value = matches!(value.kind, ExprKind::Call(_) | ExprKind::Constant(_));
        if is_value
            && !self.types().is_invalid(value.ty)
            && !self.env.require(Feature::SelectedValue, value.span)
        {
            return self.types().invalid(value.span);
        }
        value
    }

    /// The value of a designator; a function is called.
    pub fn value_of(&mut self, designator: Designator) -> Expr {
        let (span, is) = match designator {
            Designator::Value(value) if !self.is_implicit_call(&value) => return value,
            Designator::Type(ty, span) if self.types().is_invalid(ty) => {
                return self.types().invalid(span);
            }
            Designator::Type(_, span) => (span, "a type"),
            Designator::Unit(_, span) => (span, "a unit"),
            Designator::Statement(_, span) => (span, "a call of a procedure"),
            ref callable if !self.has_result(callable) => (callable.span(), "a procedure"),
            callable => {
                let span = callable.span();
                return match self.apply(callable, &[], span) {
                    Designator::Value(value) => value,
                    _ => self.types().invalid(span),
                };
            }
        };
        self.error(
            span,
            problem::WrongKind(self.env.source.quote(span), is, "a value"),
        );
        self.types().invalid(span)
    }

    /// In Turbo Pascal a procedural variable is a value wherever it cannot be a call.
    fn is_implicit_call(&self, value: &Expr) -> bool {
        self.types().signature(value.ty).is_some_and(|signature| {
            match self.rules().routine_variables {
                RoutineVariables::Parameters => true,
                RoutineVariables::Called => {
                    signature.result.is_some() && signature.parameters.is_empty()
                }
                RoutineVariables::Values => false,
            }
        })
    }

    /// `inherited name`
    fn inherited(&mut self, name: Ident, span: Span) -> Designator {
        match self
            .env
            .blocks
            .enclosing_method(&self.env.program)
            .and_then(|method| self.types().parent(method.object))
        {
            Some(parent) => self.qualified_member(parent, name, span),
            None => {
                self.error(span, problem::NoAncestor());
                Designator::Value(self.types().invalid(span))
            }
        }
    }

    /// A member of `Self`, as the ancestor `ty` has it.
    fn qualified_member(&mut self, ty: TypeId, name: Ident, span: Span) -> Designator {
        let method = self
            .env
            .blocks
            .enclosing_method(&self.env.program)
            .filter(|method| self.types().descends_from(method.object, ty));
        let this = method.map(|method| node(ExprKind::Variable(method.this), method.object, span));
        match (self.types().member(ty, name.key), this) {
            (None, _) => self.env.report_no_member(ty, name),
            (Some(_), None) => self
                .env
                .note_unsupported("a method or a field without its object", span),
            (Some(Member::Method(method)), receiver) => {
                return Designator::Routine(
                    Callee::Method {
                        receiver,
                        method,
                        qualified: true,
                    },
                    span,
                );
            }
            (Some(field), Some(this)) => return self.member_of(this, field, span),
        }
        Designator::Value(self.types().invalid(span))
    }
}

impl Designator {
    pub fn span(&self) -> Span {
        match self {
            Designator::Value(value) => value.span,
            Designator::Builtin(_, name) => name.span,
            Designator::Routine(_, span)
            | Designator::Type(_, span)
            | Designator::Unit(_, span)
            | Designator::Statement(_, span) => *span,
        }
    }
}
