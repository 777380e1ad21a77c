//! Formal parameters (6.6.3) and result types (6.6.2).

use super::DeclarationChecker;
use crate::check::routines::Heading;
use crate::check::scope::Entity;
use crate::diagnostics::semantic as problem;
use crate::dialect::{Feature, Scoping};
use crate::program::{
    Definition, Formal, Passing, RoutineId, Signature, TypeId, TypeKind, VariableKind,
};
use crate::span::Span;
use crate::syntax::ast::{self, Ident, ParameterMode, ParameterType};

/// A formal-parameter-list that is being checked.
struct List {
    /// The routine whose block will use the parameters, if there is one.
    owner: Option<RoutineId>,
    formals: Vec<Formal>,
    heading: Heading,
}

impl DeclarationChecker<'_, '_> {
    pub fn heading_type(
        &mut self,
        kind: ast::RoutineKind,
        signature: &ast::Signature,
        owner: Option<RoutineId>,
        span: Span,
    ) -> Heading {
        if let Some(parentheses) = signature
            .parameter_list
            .filter(|_| signature.parameters.is_empty())
        {
            self.env.require(Feature::EmptyParentheses, parentheses);
        }
        let mut list = List {
            owner,
            formals: Vec::new(),
            heading: Heading::default(),
        };
        let mut sections = Vec::new();
        self.env.open_region(false);
        for section in &signature.parameters {
            let before = list.formals.len();
            match section {
                ast::ParameterSection::Data(data) => self.data_parameters(data, &mut list),
                ast::ParameterSection::Routine(inner) => {
                    let ty = self.routine_parameter_type(inner);
                    self.add_parameter(inner.name, Passing::Value, ty, &mut list);
                }
            }
            sections.push(list.formals.len() - before);
        }
        let bindings = self.env.scopes.close_scope();
        let result =
            (kind == ast::RoutineKind::Function).then(|| self.result_type(signature, span));
        let ty = self.env.add_type(
            TypeKind::Routine(Signature {
                parameters: list.formals,
                result,
            }),
            span,
        );
        self.env.type_table.sections.insert(ty, sections);
        Heading {
            ty,
            bindings,
            ..list.heading
        }
    }

    /// 6.6.2: a simple type or a pointer type.
    fn result_type(&mut self, signature: &ast::Signature, heading: Span) -> TypeId {
        let Some(denoter) = &signature.result else {
            self.error(heading, problem::NoResultType());
            return self.env.basic.invalid;
        };
        let ty = self.named_type(denoter);
        let is_simple =
            self.types().is_ordinal(ty) || self.types().is_real(ty) || self.types().is_pointer(ty);
        if self.types().contents(ty).file {
            self.error(denoter.span, problem::FileResult(self.types().describe(ty)));
            return self.env.basic.invalid;
        } else if !is_simple && !self.types().is_invalid(ty) {
            self.env.require(Feature::StructuredResult, denoter.span);
        }
        ty
    }

    fn data_parameters(&mut self, data: &ast::DataParameters, list: &mut List) {
        let passing = match data.mode {
            ParameterMode::Value => Passing::Value,
            ParameterMode::Var => Passing::Var,
            ParameterMode::Const => {
                self.env.require(Feature::ConstParameter, data.span);
                Passing::Const
            }
        };
        let mut ty = self.parameter_type(&data.ty, data, list.owner);
        if passing == Passing::Var && self.is_open_by_switch(&data.ty) {
            ty = self.env.program.open_string.unwrap_or(ty);
        }
        if passing == Passing::Value
            && (self.types().contents(ty).file || self.types().is_untyped(ty))
        {
            self.error(
                data.span,
                problem::ValueParameterType(self.types().describe(ty)),
            );
            ty = self.env.basic.invalid;
        }
        for (index, &name) in data.names.iter().enumerate() {
            // Unlike conformant arrays, the open arrays of one section may differ in length.
            if index > 0
                && let TypeKind::Conformant {
                    low: None, element, ..
                } = *self.types().kind(ty)
            {
                ty = self.open_array(element, name, list.owner, self.env.program[ty].span);
            }
            self.add_parameter(name, passing, ty, list);
        }
        match &data.default {
            Some(default) if self.env.require(Feature::DefaultArgument, default.span) => {
                let value = self.body().constant(default);
                let value = self.body().convert(value, ty);
                list.heading.defaults.push(value);
            }
            _ => list.heading.defaults.clear(),
        }
    }

    /// Under `{$P+}`, the word `string` makes a `var` parameter an open string.
    fn is_open_by_switch(&self, ty: &ParameterType) -> bool {
        matches!(ty, ParameterType::Type(ast::Type { kind: ast::TypeKind::Named(name), span })
            if self.env.source.key_text(name.name) == "string"
                && self.env.source.switches_at(*span).open_strings)
    }

    fn add_parameter(&mut self, name: Ident, passing: Passing, ty: TypeId, list: &mut List) {
        let entity = match list.owner {
            Some(_) => {
                let definition = Definition {
                    owner: list.owner,
                    ..self.env.definition(name)
                };
                let variable =
                    self.env
                        .add_variable(definition, ty, VariableKind::Parameter(passing));
                list.heading.variables.push(variable);
                Entity::Variable(variable)
            }
            None => Entity::Placeholder,
        };
        self.env.define_here(name, entity);
        list.formals.push(Formal {
            name: self.env.source.spelling(name).into(),
            passing,
            ty,
        });
    }

    fn parameter_type(
        &mut self,
        ty: &ParameterType,
        data: &ast::DataParameters,
        owner: Option<RoutineId>,
    ) -> TypeId {
        match ty {
            ParameterType::Type(ty) => self.outside_parameters(|checker| checker.named_type(ty)),
            ParameterType::Conformant(schema) => self.conformant_array(schema, data, owner),
            ParameterType::Untyped if self.env.require(Feature::UntypedParameter, data.span) => {
                self.env.basic.untyped
            }
            ParameterType::OpenArray { element, span }
                if self.env.require(Feature::OpenArray, *span) =>
            {
                let element = self.outside_parameters(|checker| {
                    checker.isolated_type(*span, |checker| checker.type_name(*element))
                });
                self.open_array(element, data.names[0], owner, *span)
            }
            _ => self.env.basic.invalid,
        }
    }

    /// In Turbo Pascal a parameter does not hide the name of a later parameter's type.
    fn outside_parameters(&mut self, check: impl FnOnce(&mut Self) -> TypeId) -> TypeId {
        let region = if self.rules().scoping == Scoping::FromDefinition {
            self.env.scopes.open.pop()
        } else {
            None
        };
        let ty = check(self);
        self.env.scopes.open.extend(region);
        ty
    }

    fn open_array(
        &mut self,
        element: TypeId,
        name: Ident,
        owner: Option<RoutineId>,
        span: Span,
    ) -> TypeId {
        let index = self.types().signed_type(32);
        let definition = Definition {
            name: format!("{}_high", self.env.source.spelling(name)).into(),
            span: name.span,
            owner,
        };
        let high = self
            .env
            .add_variable(definition, index, VariableKind::Bound);
        self.env.add_type(
            TypeKind::Conformant {
                index,
                low: None,
                high,
                element,
                packed: false,
            },
            span,
        )
    }

    /// 6.6.3.7.1
    fn conformant_array(
        &mut self,
        schema: &ast::ConformantArray,
        data: &ast::DataParameters,
        owner: Option<RoutineId>,
    ) -> TypeId {
        let packed = schema.packed;
        if packed
            && (schema.indexes.len() > 1 || matches!(*schema.element, ParameterType::Conformant(_)))
        {
            self.env.require(Feature::GeneralPackedSchema, schema.span);
        }
        let mut dimensions = Vec::new();
        for dimension in &schema.indexes {
            let index = self.type_name(dimension.ty);
            let index = self.ordinal_type(index, "an index type", dimension.ty.span);
            let index = index.unwrap_or(self.env.basic.invalid);
            let [low, high] = [dimension.low, dimension.high].map(|name| {
                let definition = Definition {
                    owner,
                    ..self.env.definition(name)
                };
                let bound = self
                    .env
                    .add_variable(definition, index, VariableKind::Bound);
                self.env.define_here(name, Entity::Variable(bound));
                bound
            });
            dimensions.push((index, Some(low), high));
        }
        let element = self.parameter_type(&schema.element, data, owner);
        dimensions
            .into_iter()
            .rev()
            .fold(element, |element, (index, low, high)| {
                self.env.add_type(
                    TypeKind::Conformant {
                        index,
                        low,
                        high,
                        element,
                        packed,
                    },
                    schema.span,
                )
            })
    }
}
