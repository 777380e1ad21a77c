//! The dynamic allocation procedures (6.6.5.3).

use super::Invocation;
use crate::check::expr::{Need, node};
use crate::check::layout::SizeUse;
use crate::check::scope::{Entity, Found, Member};
use crate::check::{Checker, Kind, problem};
use crate::dialect::Feature;
use crate::program::{Call, Callee, Expr, ExprKind, Procedure, StmtKind, TypeId};
use crate::syntax::ast::{self, SelectorKind};

const CLAUSE: &str = "6.6.5.3";

impl Checker<'_> {
    pub fn new_procedure(&mut self, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 1..=usize::MAX)?;
        let pointer = self.target_argument(given[0], Need::Pointer, CLAUSE);
        let (tags, constructor) = self.allocation_details(pointer.ty, &given[1..], true)?;
        Some(StmtKind::New {
            pointer,
            tags,
            constructor,
        })
    }

    pub fn dispose(&mut self, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 1..=usize::MAX)?;
        let pointer = self.value_argument_of(given[0], Need::Pointer, CLAUSE);
        let (tags, destructor) = self.allocation_details(pointer.ty, &given[1..], false)?;
        Some(StmtKind::Dispose {
            pointer,
            tags,
            destructor,
        })
    }

    /// Whether this is Turbo's function `New(PointerType)`.
    pub fn starts_with_type(&self, call: &Invocation) -> bool {
        let found = match call.arguments.first().map(|first| &first.value.kind) {
            Some(ast::ExprKind::Name(name)) if self.dialect.has(Feature::NewFunction) => {
                self.peek(name.key)
            }
            _ => None,
        };
        matches!(found, Some((_, Found::Entity(Entity::Type(_)))))
    }

    pub fn new_function(&mut self, call: &Invocation) -> Option<Expr> {
        let given = self.given(call, 1..=2)?;
        let ty = self.type_or_value(given[0]).ok()?;
        let pointer = self.expect(
            node(ExprKind::Invalid, ty, given[0].span),
            Need::TypedPointer,
            "",
        );
        let (_, constructor) = self.allocation_details(pointer.ty, &given[1..], true)?;
        Some(node(ExprKind::New(constructor), pointer.ty, call.span))
    }

    /// What follows the pointer: the constants that select variants, or the call of a method.
    fn allocation_details(
        &mut self,
        pointer: TypeId,
        rest: &[&ast::Expr],
        is_new: bool,
    ) -> Option<(Vec<Expr>, Option<Box<Call>>)> {
        let Some(first) = rest.first() else {
            return Some(Default::default());
        };
        let domain = self.usable(self.domain(pointer).unwrap_or(pointer), first.span);
        match rest {
            _ if self.is_invalid(domain) => None,
            [method] if self.object(domain).is_some() => Some((
                Vec::new(),
                Some(Box::new(self.special_method(domain, method, is_new)?)),
            )),
            _ => Some((self.variant_tags(domain, rest)?, None)),
        }
    }

    fn variant_tags(&mut self, record: TypeId, given: &[&ast::Expr]) -> Option<Vec<Expr>> {
        let (mut tags, mut path) = (Vec::new(), Vec::<usize>::new());
        for expr in given {
            let tag = self.constant(expr);
            let tag = self.valid(tag)?;
            let outermost = self
                .record(record)
                .and_then(|record| record.fields.variants.as_ref());
            let part = path.iter().fold(outermost, |part, &chosen| {
                part?.variants[chosen].fields.variants.as_ref()
            });
            if let Some(part) = part.filter(|part| !self.compatible_ordinals(part.tag_type, tag.ty))
            {
                let wanted = format!("a constant of {}", self.describe(part.tag_type));
                let report = problem::Mismatch(wanted, self.describe(tag.ty)).at(tag.span);
                self.report(report.under(CLAUSE));
                return None;
            }
            let Some(chosen) = part
                .zip(tag.ordinal())
                .and_then(|(part, value)| self.selected_variant(part, value))
            else {
                let value = format!("`{}`", self.quote(tag.span));
                let report = problem::NoVariant(self.describe(record), value).at(tag.span);
                // Old compilers took a value of the tag that labels no variant for an empty one.
                if part.is_none() || tags.len() + 1 < given.len() {
                    self.report(report);
                    return None;
                }
                self.report_lax(report);
                tags.push(tag);
                break;
            };
            path.push(chosen);
            tags.push(tag);
        }
        Some(tags)
    }

    /// The constructor in `New(p, Init(...))`, or the destructor in `Dispose(p, Done)`.
    fn special_method(&mut self, object: TypeId, expr: &ast::Expr, is_new: bool) -> Option<Call> {
        let (name, arguments) = match &expr.kind {
            ast::ExprKind::Select { base, selectors } => match &selectors[..] {
                [
                    ast::Selector {
                        kind: SelectorKind::Call(arguments),
                        ..
                    },
                ] => (&**base, &arguments[..]),
                _ => (expr, &[][..]),
            },
            _ => (expr, &[][..]),
        };
        let member = match name.kind {
            ast::ExprKind::Name(name) => self.member(object, name.key),
            _ => None,
        };
        match member {
            Some(Member::Method(method)) if self.method(method)?.is_constructor == is_new => {
                let callee = Callee::Method {
                    receiver: None,
                    method,
                    qualified: false,
                };
                self.checked_call(callee, name.span, arguments, expr.span)
            }
            _ => {
                let kind = if is_new { "constructor" } else { "destructor" };
                let wanted = format!("a {kind} of {}", self.describe(object));
                self.error(
                    name.span,
                    problem::Mismatch(wanted, format!("`{}`", self.quote(name.span))),
                );
                None
            }
        }
    }

    /// `mark` and `release`.
    pub fn heap_mark(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        let pointer = self.only_argument(call)?;
        let pointer = match procedure {
            Procedure::Mark => self.target_argument(pointer, Need::Pointer, ""),
            _ => self.value_argument_of(pointer, Need::Pointer, ""),
        };
        Some(StmtKind::Procedure(procedure, vec![pointer]))
    }

    /// `GetMem` and `FreeMem`.
    pub fn memory(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        let is_get = procedure == Procedure::GetMem;
        let given = self.given(call, if is_get { 2..=2 } else { 1..=2 })?;
        let mut arguments = vec![match is_get {
            true => self.target_argument(given[0], Need::Pointer, ""),
            false => self.value_argument_of(given[0], Need::Pointer, ""),
        }];
        let size = |checker: &mut Self| given.get(1).map(|size| checker.integer_argument(size));
        let size = self.with_size_use(SizeUse::Allocation, size);
        arguments.extend(match size {
            Some(size) if is_get => Some(self.room_for(self.domain(arguments[0].ty), size)),
            size => size,
        });
        Some(StmtKind::Procedure(procedure, arguments))
    }
}
