//! The values of typed constants and initialised variables.

use crate::check::scope::Member;
use crate::check::{Checker, problem};
use crate::program::{
    Expr, ExprKind, Initializer, Layout, RoutineKind, TypeId, TypeKind, Value, VariableKind,
};
use crate::source::Span;
use crate::syntax::ast::{self, Ident};

impl Checker<'_> {
    pub fn initializer(&mut self, value: &ast::Initializer, ty: TypeId) -> Initializer {
        let span = match value {
            ast::Initializer::Value(expr) => expr.span,
            ast::Initializer::Array { span, .. } | ast::Initializer::Record { span, .. } => *span,
        };
        let ty = self.usable(ty, span);
        match (value, self.kind(ty)) {
            (_, TypeKind::Invalid) => Initializer::Array(Vec::new()),
            (ast::Initializer::Value(expr), _) => self.single_initializer(expr, ty),
            (ast::Initializer::Array { items, .. }, &TypeKind::Array { element, .. }) => {
                self.check_item_count(items.len(), ty, span);
                let items = items.iter().map(|item| self.component(item, element, ty));
                Initializer::Array(items.collect())
            }
            (ast::Initializer::Array { items, .. }, TypeKind::Record(_)) if items.is_empty() => {
                Initializer::Record(Vec::new())
            }
            (ast::Initializer::Record { fields, .. }, TypeKind::Record(_)) => {
                self.record_initializer(fields, ty)
            }
            _ => {
                self.error(span, problem::InitializerShape(self.describe(ty)));
                Initializer::Array(Vec::new())
            }
        }
    }

    fn component(&mut self, value: &ast::Initializer, ty: TypeId, whole: TypeId) -> Initializer {
        let checked = self.initializer(value, ty);
        if let Initializer::Value(value) = &checked
            && matches!(value.value, Some(Value::Extended(_)))
            && self.layout_of(whole) == Layout::Disk
        {
            let what = "a number beyond `Double` in a constant that keeps Turbo Pascal's bytes";
            self.note_unsupported(what, value.span);
        }
        checked
    }

    fn check_item_count(&mut self, given: usize, array: TypeId, span: Span) {
        let index = self.array_parts(array).map(|(index, ..)| index);
        let (low, high) = index
            .and_then(|index| self.program.bounds(index))
            .unwrap_or_default();
        if given as i128 != high - low + 1 {
            self.error(span, problem::InitializerCount(high - low + 1, given));
        }
    }

    fn single_initializer(&mut self, expr: &ast::Expr, ty: TypeId) -> Initializer {
        if let (ast::ExprKind::Parenthesized(inner), Some((index, element, _))) =
            (&expr.kind, self.array_parts(ty))
            && (!self.is_char(element)
                || self
                    .program
                    .bounds(index)
                    .is_some_and(|(low, high)| low == high))
        {
            self.check_item_count(1, ty, expr.span);
            return Initializer::Array(vec![self.single_initializer(inner, element)]);
        }
        let value = self.expression_for(expr, ty);
        if let Some((bytes, length)) = self.constant_bytes(&value).zip(self.char_array_length(ty))
            && bytes.len() > length
        {
            self.check_item_count(bytes.len(), ty, expr.span);
        }
        let value = self.wrapped_constant(value, ty);
        let value = self.convert(value, ty);
        if !self.is_static(&value) && !self.is_invalid(value.ty) {
            self.report_not_constant(&value);
        }
        Initializer::Value(value)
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
                self.report_duplicate(*name, earlier);
            } else if let Some(Member::Field(field)) = self.member(ty, name.key) {
                checked.push((field, self.component(value, self.program[field].ty, ty)));
            } else {
                self.report_no_member(ty, *name);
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
                if self.is_pchar(value.ty) && self.array_parts(inner.ty).is_some() =>
            {
                self.has_static_address(inner)
            }
            ExprKind::Convert(inner) | ExprKind::Cast(inner) => {
                (self.is_pointer(value.ty) || self.signature(value.ty).is_some())
                    && self.is_static(inner)
            }
            _ => false,
        }
    }

    fn has_static_address(&self, place: &Expr) -> bool {
        match &place.kind {
            ExprKind::Variable(variable) => {
                let variable = &self.program[*variable];
                let owner = variable
                    .definition
                    .owner
                    .map(|owner| &self.program[owner].kind);
                matches!(variable.kind, VariableKind::Initialized(_))
                    || matches!(owner, None | Some(RoutineKind::ModuleBody))
            }
            ExprKind::Index { array, index } => {
                index.value.is_some()
                    && !self.is_pointer(array.ty)
                    && self.has_static_address(array)
            }
            ExprKind::Field { record, .. } => self.has_static_address(record),
            _ => false,
        }
    }
}
