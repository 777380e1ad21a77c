//! Type-denoters (6.4).

use super::DeclarationChecker;
use crate::check::expr::ordinal_literal;
use crate::check::isolation::Isolate;
use crate::check::scope::{Entity, Found};
use crate::check::types::Need;
use crate::check::unfinished;
use crate::diagnostics::semantic as problem;
use crate::dialect::Feature;
use crate::program::{Layout, TypeId, TypeKind};
use crate::span::Span;
use crate::syntax::ast::{self, Ident, QualifiedName};

const LARGEST_SET: i128 = 1 << 20;

impl DeclarationChecker<'_, '_> {
    /// The type of a declaration, a field or a parameter.
    pub fn declared_type(&mut self, ty: &ast::Type) -> TypeId {
        self.isolated_type(ty.span, |checker| checker.type_denoter(ty))
    }

    /// The type that `check` yields, or a stand-in if it cannot be translated.
    pub fn isolated_type(&mut self, span: Span, check: impl FnOnce(&mut Self) -> TypeId) -> TypeId {
        match self.isolated(check) {
            (_, Some(construct)) => self.env.opaque_type(construct, span),
            (ty, None) => ty,
        }
    }

    /// A type where the standard wants a type-identifier.
    pub fn named_type(&mut self, ty: &ast::Type) -> TypeId {
        match ty.kind {
            // The heading of a method may name its own object type.
            ast::TypeKind::Named(name) => {
                return self.isolated_type(ty.span, |checker| checker.type_name(name));
            }
            ast::TypeKind::Unsupported(_) => {}
            _ => drop(self.env.require(Feature::AnonymousType, ty.span)),
        }
        self.declared_type(ty)
    }

    pub fn type_name(&mut self, name: QualifiedName) -> TypeId {
        match self.env.lookup_qualified(name) {
            Found::Entity(Entity::Type(ty)) => return ty,
            Found::Entity(Entity::Invalid) => {}
            Found::Entity(Entity::Unsupported(construct)) => {
                self.env.note_construct(construct, name.span)
            }
            found => self.env.report_wrong_kind(name.name, &found, "a type"),
        }
        self.types().invalid(name.span).ty
    }

    fn type_denoter(&mut self, ty: &ast::Type) -> TypeId {
        let span = ty.span;
        let checked = match &ty.kind {
            ast::TypeKind::Named(name) => {
                let named = self.type_name(*name);
                Some(self.unfinished.completed(self.env, named, span))
            }
            ast::TypeKind::Enumeration(names) => Some(self.enumeration(names, span)),
            ast::TypeKind::Subrange { low, high } => self.subrange(low, high, span),
            ast::TypeKind::Array {
                packed,
                indexes,
                element,
            } => self.array_type(*packed, indexes, element, span),
            ast::TypeKind::Record { packed, fields, .. } => {
                Some(self.record_type(*packed, fields, span))
            }
            ast::TypeKind::Set { packed, base } => self.set_type(*packed, base, span),
            ast::TypeKind::File { component, .. } => self.file_type(component.as_deref(), span),
            ast::TypeKind::Pointer(domain) => Some(self.pointer_type(*domain, span)),
            ast::TypeKind::String(capacity) => self.string_type(capacity, span),
            ast::TypeKind::Routine { kind, signature } => self
                .env
                .require(Feature::ProceduralType, span)
                .then(|| self.heading_type(*kind, signature, None, span).ty),
            ast::TypeKind::Object(_) => {
                unreachable!("the grammar has objects only in type definitions")
            }
            ast::TypeKind::Unsupported(syntax) => {
                self.env.note_unsupported_syntax(syntax);
                None
            }
        };
        checked.unwrap_or_else(|| self.types().invalid(span).ty)
    }

    /// `ty` if it is an ordinal type, as its `role` demands.
    pub fn ordinal_type(&mut self, ty: TypeId, role: &'static str, span: Span) -> Option<TypeId> {
        let ty = self.env.usable(ty, span);
        if !self.types().is_ordinal(ty) && !self.types().is_invalid(ty) {
            self.error(
                span,
                problem::OrdinalTypeNeeded(role, self.types().describe(ty)),
            );
        }
        self.types().is_ordinal(ty).then_some(ty)
    }

    /// 6.4.2.3
    fn enumeration(&mut self, names: &[Ident], span: Span) -> TypeId {
        let ty = self.env.add_type(TypeKind::Invalid, span);
        let members = names.iter().zip(0..).map(|(&name, ordinal)| {
            self.add_constant(name, ordinal_literal(ordinal, ty, name.span), true)
        });
        let kind = TypeKind::Enum(members.collect());
        self.env.complete_type(ty, kind);
        ty
    }

    /// 6.4.2.4
    fn subrange(&mut self, low: &ast::Expr, high: &ast::Expr, span: Span) -> Option<TypeId> {
        let (low, high) = (self.body().constant(low), self.body().constant(high));
        self.ordinal_type(low.ty, "a bound of a subrange", low.span)?;
        self.ordinal_type(high.ty, "a bound of a subrange", high.span)?;
        if !self.types().compatible_ordinals(low.ty, high.ty) {
            self.error(
                span,
                problem::BoundsDiffer(
                    self.types().describe(low.ty),
                    self.types().describe(high.ty),
                ),
            );
            return None;
        }
        let (first, last) = (low.ordinal()?, high.ordinal()?);
        if first > last {
            let word = |value| self.types().ordinal_words(value, low.ty);
            self.error(span, problem::EmptySubrange(word(first), word(last)));
            return None;
        }
        let host = match self.types().is_integer(low.ty) {
            true => self
                .types()
                .integer_holding(first, last)
                .unwrap_or(self.types().signed_type(64)),
            false => self.env.program.host(low.ty),
        };
        let (low, high) = (Box::new(low), Box::new(high));
        Some(
            self.env
                .add_type(TypeKind::Subrange { host, low, high }, span),
        )
    }

    /// 6.4.3.2
    fn array_type(
        &mut self,
        packed: bool,
        indexes: &[ast::Type],
        element: &ast::Type,
        span: Span,
    ) -> Option<TypeId> {
        let checked = indexes.iter().map(|index| {
            let ty = self.type_denoter(index);
            self.ordinal_type(ty, "an index type", index.span)
        });
        let checked: Vec<_> = checked.collect();
        let mut element = self.type_denoter(element);
        for (position, index) in checked.into_iter().enumerate().rev() {
            if self.types().is_invalid(element) {
                return None;
            }
            let span = if position == 0 {
                span
            } else {
                indexes[position].span.to(span)
            };
            let (index, layout) = (index?, Layout::Natural);
            element = self.env.add_type(
                TypeKind::Array {
                    index,
                    element,
                    packed,
                    layout,
                },
                span,
            );
        }
        Some(element)
    }

    /// 6.4.3.4
    fn set_type(&mut self, packed: bool, base: &ast::Type, span: Span) -> Option<TypeId> {
        let ty = self.type_denoter(base);
        let ty = self.ordinal_type(ty, "the base type of a set", base.span)?;
        let (low, high) = self.env.program.bounds(ty)?;
        if high - low >= LARGEST_SET {
            self.error(
                base.span,
                problem::SetTooLarge(self.types().describe(ty), LARGEST_SET),
            );
            return None;
        }
        Some(self.env.add_type(
            TypeKind::Set {
                base: Some(ty),
                packed,
            },
            span,
        ))
    }

    /// 6.4.3.5. No rule depends on whether a file is packed.
    fn file_type(&mut self, component: Option<&ast::Type>, span: Span) -> Option<TypeId> {
        let Some(denoter) = component else {
            let kind = TypeKind::File { component: None };
            return self
                .env
                .require(Feature::UntypedFile, span)
                .then(|| self.env.add_type(kind, span));
        };
        let component = self.type_denoter(denoter);
        if self.types().contents(component).file {
            self.error(
                denoter.span,
                problem::FileOfFiles(self.types().describe(component)),
            );
            return None;
        }
        let kind = TypeKind::File {
            component: Some(component),
        };
        (!self.types().is_invalid(component)).then(|| self.env.add_type(kind, span))
    }

    /// 6.4.4
    fn pointer_type(&mut self, name: QualifiedName, span: Span) -> TypeId {
        let ty = self
            .env
            .add_type(TypeKind::Pointer(Some(self.env.basic.invalid)), span);
        if let Some(pending) = &mut self.unfinished.pointers {
            pending.push((ty, name));
            self.env.scopes.note_domain_use(name.name);
            if let Some(kind) = unfinished::settled_domain(&mut self.env.scopes, name) {
                self.env.program[ty].kind = kind;
            }
        } else {
            self.env.program[ty].kind = TypeKind::Pointer(Some(self.type_name(name)));
        }
        ty
    }

    fn string_type(&mut self, capacity: &ast::Expr, span: Span) -> Option<TypeId> {
        if !self.env.require(Feature::StringType, span) {
            return None;
        }
        let written = self.body().constant(capacity);
        let written = self.body().expect(written, Need::Integer, "");
        let value = written.ordinal()?;
        let Ok(capacity @ 1..) = u8::try_from(value) else {
            self.error(written.span, problem::StringCapacity(value));
            return None;
        };
        let written = Some(Box::new(written));
        Some(
            self.env
                .add_type(TypeKind::String { capacity, written }, span),
        )
    }
}
