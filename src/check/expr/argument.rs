//! Actual parameters (6.6.3).

use super::{Context, Designator, literal, node};
use crate::check::{Checker, Kind, problem};
use crate::dialect::RoutineValues;
use crate::program::{
    Body, Expr, ExprKind, Layout, Passing, Role, RoutineId, TypeId, TypeKind, Value,
};
use crate::source::Span;
use crate::syntax::ast;

impl Checker<'_> {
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
            let Some(formal) = self.signature(signature).map(|it| &it.parameters[position]) else {
                break;
            };
            let (passing, declared) = (formal.passing, formal.ty);
            let ty = self.usable(declared, actual.span);
            let argument = match *self.kind(ty) {
                TypeKind::Invalid => self.expression_for(actual, ty),
                TypeKind::Untyped => {
                    let argument = self.untyped_argument(actual, passing);
                    self.note_untyped_argument(routine, &argument);
                    argument
                }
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
            position == 2 && routine.and_then(|id| self.program.role(id)) == Some(Role::Fill);
        if is_filler && self.is_ordinal(value.ty) && !self.same_type(value.ty, ty) {
            let span = value.span;
            return self.scalar_cast(value, ty, span);
        } else if self.is_file(ty) && self.same_type(value.ty, ty) {
            return value;
        } else if routine.is_some_and(|id| matches!(self.program[id].body, Body::External { .. })) {
            self.require_plain_routine(&value);
        }
        self.convert(value, ty)
    }

    /// C takes a plain function pointer, which cannot carry the variables of enclosing routines.
    fn require_plain_routine(&mut self, value: &Expr) {
        let is_outermost = matches!(value.kind, ExprKind::Routine(id) if !self.is_nested(id));
        if self.program.rules.routine_values == RoutineValues::Closures
            && self.signature(value.ty).is_some()
            && !is_outermost
        {
            self.error(
                value.span,
                problem::RoutineForExternal(self.quote(value.span)),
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
        let takes_any_file = routine.is_some_and(|id| self.is_library_routine(id))
            && matches!(self.kind(ty), TypeKind::File { component: None });
        let role = routine.and_then(|id| self.program.role(id));
        if matches!(self.kind(access.ty), TypeKind::Text) && role.is_some_and(Role::counts_records)
        {
            let wanted = "a typed or an untyped file".into();
            self.error(
                access.span,
                problem::Mismatch(wanted, self.describe(access.ty)),
            );
            return access;
        } else if takes_any_file && self.is_file(access.ty) || self.can_stand_for(&access, ty) {
            self.note_pointer_conversion(&access, ty);
            return access;
        }
        // Free Pascal takes an ordinal of the same size, and what an untyped pointer points to.
        let is_alike = self.compatible_ordinals(access.ty, ty)
            && self.program.size_of(access.ty) == self.program.size_of(ty);
        let is_untyped = self.is_untyped(access.ty) && matches!(access.kind, ExprKind::Deref(_));
        if self.matches_by_structure() && (is_alike || is_untyped) {
            let span = access.span;
            self.observe_overlay(access.ty, ty, span);
            return node(ExprKind::Reinterpret(Box::new(access)), ty, span);
        }
        let mut report =
            problem::VarArgumentType(self.describe(ty), self.describe(access.ty)).at(access.span);
        if self.is_string(ty) && self.is_string(access.ty) {
            report =
                report.advise("`{$V-}`, or `--switches V-`, allows a string of another length");
        }
        self.report(self.with_distinction(report, ty, access.ty));
        access
    }

    fn referenced_variable(&mut self, actual: &ast::Expr) -> Expr {
        let access = self.changed_variable(actual);
        let is_packed = match &access.kind {
            ExprKind::Field { field, .. } if self.program[*field].is_tag => {
                self.report_lax(problem::TagArgument().at(access.span));
                false
            }
            ExprKind::Field { record, .. } => {
                self.record(record.ty).is_some_and(|record| record.packed)
            }
            ExprKind::Index { array, .. } => {
                matches!(self.array_parts(array.ty), Some((_, _, true)))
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
        match (self.kind(actual), self.kind(formal)) {
            _ if self.interchangeable(actual, formal) => true,
            _ if !self.matches_by_structure() => false,
            (TypeKind::String { .. }, TypeKind::String { .. }) => {
                self.program.is_open_string(formal)
                    || !self.rules.var_strings_may_be_strict
                    || !self
                        .parsed
                        .sources
                        .switches_at(access.span.start)
                        .strict_var_strings
            }
            (TypeKind::Pointer(_), TypeKind::Pointer(_)) => {
                self.assignable_pointers(actual, formal)
            }
            (TypeKind::Record(_), _) => self.descends_from(actual, formal),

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
        if self.is_invalid(ty) {
            return argument;
        } else if !self.conformable(ty, schema) {
            self.error(
                span,
                problem::NotConformable(self.describe(ty), self.describe(schema)),
            );
            return self.invalid(span);
        } else if let Some(sibling) = sibling.filter(|sibling| !self.same_type(sibling.ty, ty)) {
            let report = problem::SectionTypesDiffer()
                .at(span)
                .labelled(self.describe(ty));
            self.report(report.see(sibling.span, self.describe(sibling.ty)));
        } else if passing == Passing::Value && matches!(self.kind(ty), TypeKind::Conformant { .. })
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
        self.note_full_reals(&argument, span);
        let component = self
            .array_parts(argument.ty)
            .map(|(_, component, _)| component);
        if self.is_invalid(argument.ty)
            || component.is_some_and(|it| self.interchangeable(it, element))
        {
            argument
        } else if self.is_variable(&argument) && self.interchangeable(argument.ty, element) {
            node(
                ExprKind::Reinterpret(Box::new(argument)),
                self.array_of(1, element, span),
                span,
            )
        } else if let Some(characters) = self
            .bare_characters(&argument)
            .filter(|_| self.is_char(element))
        {
            characters
        } else {
            self.error(
                span,
                problem::NotConformable(self.describe(argument.ty), self.describe(formal)),
            );
            self.invalid(span)
        }
    }

    /// Free Pascal's `[a, b]` for an open array.
    fn listed_elements(&mut self, list: &[ast::Range], element: TypeId, span: Span) -> Expr {
        if list.is_empty() {
            self.note_unsupported("an empty list for an open array", span);
            return self.invalid(span);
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
        let index = self.subrange_of(self.signed_type(32), 0, count as i128 - 1, span);
        self.add_type(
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
        let bytes = self.constant_bytes(constant)?;
        let ty = self.char_string(bytes.len() as u32);
        Some(literal(Value::String(bytes), ty, constant.span))
    }

    pub fn untyped_argument(&mut self, actual: &ast::Expr, passing: Passing) -> Expr {
        if passing == Passing::Var {
            return self.changed_variable(actual);
        }
        let value = match self.designator(actual, Context::Variable) {
            Designator::Value(value) => self.cast_as_variable(value),
            other => self.value_of(other),
        };
        if self.is_invalid(value.ty) || self.is_variable(&value) {
            return value;
        }
        self.bare_characters(&value).unwrap_or_else(|| {
            self.error(actual.span, problem::NotVariable(self.quote(actual.span)));
            self.invalid(actual.span)
        })
    }
}
