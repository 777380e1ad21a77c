//! Actual parameters (6.6.3).

use super::{Context, Designator, literal, node};
use crate::check::body::BodyChecker;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::RoutineValues;
use crate::program::{
    Body, Expr, ExprKind, Layout, Passing, Role, RoutineId, TypeId, TypeKind, Value,
};
use crate::span::Span;
use crate::syntax::ast;

impl BodyChecker<'_, '_> {
    /// Checks the arguments for the first formals of `signature`, which is that of `routine`.
    pub fn arguments(
        &mut self,
        signature: TypeId,
        routine: Option<RoutineId>,
        given: &[&ast::Expr],
    ) -> Vec<Expr> {
        let mut checked: Vec<Expr> = Vec::with_capacity(given.len());
        let mut previous_type = None;
        for (position, actual) in given.iter().enumerate() {
            let Some(formal) = self
                .types()
                .signature(signature)
                .map(|it| &it.parameters[position])
            else {
                break;
            };
            let (passing, declared) = (formal.passing, formal.ty);
            let ty = self.env.usable(declared, actual.span);
            let argument = match *self.types().kind(ty) {
                TypeKind::Invalid => self.expression_for(actual, ty),
                TypeKind::Untyped => self.untyped_argument(actual, passing),
                TypeKind::Conformant {
                    low: None, element, ..
                } => self.open_argument(actual, passing, ty, element),
                TypeKind::Conformant { .. } => {
                    let sibling = checked.last().filter(|_| previous_type == Some(ty));
                    self.conformant_argument(actual, passing, ty, sibling)
                }
                _ if passing == Passing::Var => self.variable_argument(actual, ty, routine),
                _ => self.value_argument(actual, ty, routine, position),
            };
            previous_type = Some(ty);
            checked.push(argument);
        }
        checked
    }

    /// 6.6.3.2
    fn value_argument(
        &mut self,
        actual: &ast::Expr,
        ty: TypeId,
        routine: Option<RoutineId>,
        position: usize,
    ) -> Expr {
        let value = self.expression_for(actual, ty);
        // `FillChar` fills with a value of any ordinal type.
        let is_filler =
            position == 2 && routine.and_then(|id| self.env.program.role(id)) == Some(Role::Fill);
        if is_filler && self.types().is_ordinal(value.ty) && !self.types().same_type(value.ty, ty) {
            let span = value.span;
            return self.scalar_cast(value, ty, span);
        } else if self.types().is_file(ty) && self.types().same_type(value.ty, ty) {
            return value;
        } else if routine
            .is_some_and(|id| matches!(self.env.program[id].body, Body::External { .. }))
        {
            self.require_plain_routine(&value);
        }
        self.convert(value, ty)
    }

    /// C takes a plain function pointer, which cannot carry the variables of enclosing routines.
    fn require_plain_routine(&mut self, value: &Expr) {
        let is_outermost =
            matches!(value.kind, ExprKind::Routine(id) if !self.env.program.is_nested(id));
        if self.env.program.rules.routine_values == RoutineValues::Closures
            && self.types().signature(value.ty).is_some()
            && !is_outermost
        {
            self.error(
                value.span,
                problem::RoutineForExternal(self.env.source.quote(value.span)),
            );
        }
    }

    /// 6.6.3.3
    fn variable_argument(
        &mut self,
        actual: &ast::Expr,
        ty: TypeId,
        routine: Option<RoutineId>,
    ) -> Expr {
        let access = self.referenced_variable(actual);
        let takes_any_file = routine.is_some_and(|id| self.env.program.is_library_routine(id))
            && matches!(self.types().kind(ty), TypeKind::File { component: None });
        let role = routine.and_then(|id| self.env.program.role(id));
        if matches!(self.types().kind(access.ty), TypeKind::Text)
            && role.is_some_and(Role::counts_records)
        {
            let wanted = "a typed or an untyped file".into();
            self.error(
                access.span,
                problem::Mismatch(wanted, self.types().describe(access.ty)),
            );
            return access;
        } else if takes_any_file && self.types().is_file(access.ty)
            || self.can_stand_for(&access, ty)
        {
            return access;
        }
        // Free Pascal takes an ordinal of the same size, and what an untyped pointer points to.
        let is_alike = self.types().compatible_ordinals(access.ty, ty)
            && self.env.program.turbo_size(access.ty) == self.env.program.turbo_size(ty);
        let is_untyped =
            self.types().is_untyped(access.ty) && matches!(access.kind, ExprKind::Deref(_));
        if self.types().matches_by_structure() && (is_alike || is_untyped) {
            let span = access.span;
            return node(ExprKind::Reinterpret(Box::new(access)), ty, span);
        }
        let mut report =
            problem::VarArgumentType(self.types().describe(ty), self.types().describe(access.ty))
                .at(access.span);
        if self.types().is_string(ty) && self.types().is_string(access.ty) {
            report =
                report.advise("`{$V-}`, or `--switches V-`, allows a string of another length");
        }
        self.report(self.types().with_distinction(report, ty, access.ty));
        access
    }

    fn referenced_variable(&mut self, actual: &ast::Expr) -> Expr {
        let access = self.changed_variable(actual);
        let is_packed = match &access.kind {
            ExprKind::Field { field, .. } if self.env.program[*field].is_tag => {
                self.report_lax(problem::TagArgument().at(access.span));
                false
            }
            ExprKind::Field { record, .. } => self
                .types()
                .record(record.ty)
                .is_some_and(|record| record.packed),
            ExprKind::Index { array, .. } => {
                matches!(self.types().array_parts(array.ty), Some((_, _, true)))
            }
            _ => false,
        };
        if is_packed {
            self.report_lax(problem::PackedArgument().at(access.span));
        }
        access
    }

    fn can_stand_for(&self, access: &Expr, formal: TypeId) -> bool {
        let actual = access.ty;
        match (self.types().kind(actual), self.types().kind(formal)) {
            _ if self.types().interchangeable(actual, formal) => true,
            _ if !self.types().matches_by_structure() => false,
            (TypeKind::String { .. }, TypeKind::String { .. }) => {
                self.env.program.is_open_string(formal)
                    || !self.rules().var_strings_may_be_strict
                    || !self.env.source.switches_at(access.span).strict_var_strings
            }
            (TypeKind::Pointer(_), TypeKind::Pointer(_)) => {
                self.types().assignable_pointers(actual, formal)
            }
            (TypeKind::Record(_), _) => self.types().descends_from(actual, formal),

            _ => false,
        }
    }

    /// 6.6.3.7.2, 6.6.3.7.3. `sibling` is the argument before, if it is for the same schema.
    fn conformant_argument(
        &mut self,
        actual: &ast::Expr,
        passing: Passing,
        schema: TypeId,
        sibling: Option<&Expr>,
    ) -> Expr {
        let argument = match passing {
            Passing::Var => self.referenced_variable(actual),
            _ => self.expression(actual),
        };
        let (ty, span) = (argument.ty, argument.span);
        if self.types().is_invalid(ty) {
            return argument;
        } else if !self.types().conformable(ty, schema) {
            self.error(
                span,
                problem::NotConformable(self.types().describe(ty), self.types().describe(schema)),
            );
            return self.types().invalid(span);
        } else if let Some(sibling) =
            sibling.filter(|sibling| !self.types().same_type(sibling.ty, ty))
        {
            let report = problem::SectionTypesDiffer()
                .at(span)
                .labelled(self.types().describe(ty));
            self.report(report.see(sibling.span, self.types().describe(sibling.ty)));
        } else if passing == Passing::Value
            && matches!(self.types().kind(ty), TypeKind::Conformant { .. })
        {
            self.report_lax(problem::ConformantByValue().at(span));
        }
        argument
    }

    fn open_argument(
        &mut self,
        actual: &ast::Expr,
        passing: Passing,
        formal: TypeId,
        element: TypeId,
    ) -> Expr {
        let span = actual.span;
        if let ast::ExprKind::Set(list) = &actual.kind
            && passing != Passing::Var
            && list.iter().all(|item| item.high.is_none())
        {
            return self.listed_elements(list, element, span);
        }
        let argument = match passing {
            Passing::Var => self.changed_variable(actual),
            _ => self.expression(actual),
        };
        let component = self
            .types()
            .array_parts(argument.ty)
            .map(|(_, component, _)| component);
        if self.types().is_invalid(argument.ty)
            || component.is_some_and(|it| self.types().interchangeable(it, element))
        {
            argument
        } else if self.types().is_variable(&argument)
            && self.types().interchangeable(argument.ty, element)
        {
            node(
                ExprKind::Reinterpret(Box::new(argument)),
                self.array_of(1, element, span),
                span,
            )
        } else if let Some(characters) = self
            .bare_characters(&argument)
            .filter(|_| self.types().is_char(element))
        {
            characters
        } else {
            self.error(
                span,
                problem::NotConformable(
                    self.types().describe(argument.ty),
                    self.types().describe(formal),
                ),
            );
            self.types().invalid(span)
        }
    }

    /// Free Pascal's `[a, b]` for an open array.
    fn listed_elements(&mut self, list: &[ast::Range], element: TypeId, span: Span) -> Expr {
        if list.is_empty() {
            self.env
                .note_unsupported("an empty list for an open array", span);
            return self.types().invalid(span);
        }
        let elements = list.iter().map(|item| {
            let value = self.expression_for(&item.low, element);
            self.convert(value, element)
        });
        node(
            ExprKind::Array(elements.collect()),
            self.array_of(list.len(), element, span),
            span,
        )
    }

    fn array_of(&mut self, count: usize, element: TypeId, span: Span) -> TypeId {
        let index = self
            .env
            .subrange_of(self.types().signed_type(32), 0, count as i128 - 1, span);
        self.env.add_type(
            TypeKind::Array {
                index,
                element,
                packed: false,
                layout: Layout::Natural,
            },
            span,
        )
    }

    /// The characters of a constant, with no length before them.
    pub fn bare_characters(&mut self, constant: &Expr) -> Option<Expr> {
        let bytes = self.types().constant_bytes(constant)?;
        let ty = self.env.char_string(bytes.len() as u32);
        Some(literal(Value::String(bytes), ty, constant.span))
    }

    pub fn untyped_argument(&mut self, actual: &ast::Expr, passing: Passing) -> Expr {
        if passing == Passing::Var {
            return self.changed_variable(actual);
        }
        let value = match self.designator(actual, Context::Variable) {
            Designator::Value(value) => self.cast_as_variable(value),
            Designator::Routine(..) => {
                self.env
                    .note_unsupported("the bytes of a routine", actual.span);
                return self.types().invalid(actual.span);
            }
            other => self.value_of(other),
        };
        if self.types().is_invalid(value.ty) || self.types().is_variable(&value) {
            return value;
        }
        self.bare_characters(&value).unwrap_or_else(|| {
            self.error(
                actual.span,
                problem::NotVariable(self.env.source.quote(actual.span)),
            );
            self.types().invalid(actual.span)
        })
    }
}
