//! The values of typed constants and initialised variables.

use super::DeclarationChecker;
use crate::check::scope::Member;
use crate::diagnostics::semantic as problem;
use crate::program::{
    Callee, Expr, ExprKind, Initializer, Role, RoutineKind, TypeId, TypeKind, VariableKind,
};
use crate::span::Span;
use crate::syntax::ast::{self, Ident};

impl DeclarationChecker<'_, '_> {
    pub fn initializer(&mut self, value: &ast::Initializer, ty: TypeId) -> Initializer {
        let span = match value {
            ast::Initializer::Value(expr) => expr.span,
            ast::Initializer::Array { span, .. } | ast::Initializer::Record { span, .. } => *span,
        };
        let ty = self.env.usable(ty, span);
        match (value, self.types().kind(ty)) {
            (_, TypeKind::Invalid) => Initializer::Array(Vec::new()),
            (ast::Initializer::Value(expr), _) => self.single_initializer(expr, ty),
            (ast::Initializer::Array { items, .. }, &TypeKind::Array { element, .. }) => {
                self.check_item_count(items.len(), ty, span);
                let items = items.iter().map(|item| self.initializer(item, element));
                Initializer::Array(items.collect())
            }
            (ast::Initializer::Array { items, .. }, TypeKind::Record(_)) if items.is_empty() => {
                Initializer::Record(Vec::new())
            }
            (ast::Initializer::Record { fields, .. }, TypeKind::Record(_)) => {
                self.record_initializer(fields, ty)
            }
            _ => {
                self.error(span, problem::InitializerShape(self.types().describe(ty)));
                Initializer::Array(Vec::new())
            }
        }
    }

    fn check_item_count(&mut self, given: usize, array: TypeId, span: Span) {
        let index = self.types().array_parts(array).map(|(index, ..)| index);
        let (low, high) = index
            .and_then(|index| self.env.program.bounds(index))
            .unwrap_or_default();
        if given as i128 != high - low + 1 {
            self.error(span, problem::InitializerCount(high - low + 1, given));
        }
    }

    fn single_initializer(&mut self, expr: &ast::Expr, ty: TypeId) -> Initializer {
        if let (ast::ExprKind::Parenthesized(inner), Some((index, element, _))) =
            (&expr.kind, self.types().array_parts(ty))
            && (!self.types().is_char(element)
                || self
                    .env
                    .program
                    .bounds(index)
                    .is_some_and(|(low, high)| low == high))
        {
            self.check_item_count(1, ty, expr.span);
            return Initializer::Array(vec![self.single_initializer(inner, element)]);
        }
        let value = self.body().expression_for(expr, ty);
        if let Some((bytes, length)) = self
            .types()
            .constant_bytes(&value)
            .zip(self.types().char_array_length(ty))
            && bytes.len() > length
        {
            self.check_item_count(bytes.len(), ty, expr.span);
        }
        let value = self.body().wrapped_constant(value, ty);
        let value = self.body().convert(value, ty);
        if self.names_address_by_parts(&value) {
            let what = "a segment or an offset in a constant";
            self.env.note_unsupported(what, value.span);
            return Initializer::Array(Vec::new());
        } else if !self.is_static(&value) && !self.types().is_invalid(value.ty) {
            self.body().report_not_constant(&value);
        }
        Initializer::Value(value)
    }

    fn names_address_by_parts(&self, value: &Expr) -> bool {
        match &value.kind {
            ExprKind::Convert(operand) | ExprKind::Cast(operand) => {
                self.names_address_by_parts(operand)
            }
            ExprKind::Call(call) => matches!(call.callee, Callee::Routine(id) if matches!(
                self.env.program.role(id),
                Some(Role::MakesPointer | Role::Segment | Role::Offset)
            )),
            _ => false,
        }
    }

    fn record_initializer(
        &mut self,
        fields: &[(Ident, ast::Initializer)],
        ty: TypeId,
    ) -> Initializer {
        let mut seen = rustc_hash::FxHashMap::default();
        let mut checked = Vec::new();
        for (name, value) in fields {
            if let Some(earlier) = seen.insert(name.key, name.span) {
                self.env.report_duplicate(*name, earlier);
            } else if let Some(Member::Field(field)) = self.types().member(ty, name.key) {
                checked.push((field, self.initializer(value, self.env.program[field].ty)));
            } else {
                self.env.report_no_member(ty, *name);
            }
        }
        Initializer::Record(checked)
    }

    /// Whether the value is known before the program starts.
    fn is_static(&self, value: &Expr) -> bool {
        match &value.kind {
            _ if value.value.is_some() => true,
            ExprKind::Routine(_) | ExprKind::TypeOf(_) => true,
            ExprKind::Address(place) => self.has_static_address(place),
            ExprKind::Convert(inner)
                if self.types().is_pchar(value.ty)
                    && self.types().array_parts(inner.ty).is_some() =>
            {
                self.has_static_address(inner)
            }
            ExprKind::Convert(inner) | ExprKind::Cast(inner) => {
                (self.types().is_pointer(value.ty) || self.types().signature(value.ty).is_some())
                    && self.is_static(inner)
            }
            _ => false,
        }
    }

    fn has_static_address(&self, place: &Expr) -> bool {
        match &place.kind {
            ExprKind::Variable(variable) => {
                let variable = &self.env.program[*variable];
                let owner = variable
                    .definition
                    .owner
                    .map(|owner| &self.env.program[owner].kind);
                matches!(variable.kind, VariableKind::Initialized(_))
                    || matches!(owner, None | Some(RoutineKind::ModuleBody))
            }
            ExprKind::Index { array, index } => {
                index.value.is_some()
                    && !self.types().is_pointer(array.ty)
                    && self.has_static_address(array)
            }
            ExprKind::Field { record, .. } => self.has_static_address(record),
            _ => false,
        }
    }
}
