//! The dynamic allocation procedures (6.6.5.3).

use super::arguments::{Invocation, integer_argument, target_argument, value_argument_of};
use super::inquiry;
use crate::check::body::BodyChecker;
use crate::check::expr::node;
use crate::check::scope::{Entity, Found, Member};
use crate::check::types::Need;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::program::{Call, Callee, Expr, ExprKind, Procedure, StmtKind, TypeId};
use crate::syntax::ast::{self, SelectorKind};

const CLAUSE: &str = "6.6.5.3";

pub fn new_procedure(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 1..=usize::MAX)?;
    let pointer = target_argument(body, given[0], Need::Pointer, CLAUSE);
    let (tags, constructor) = allocation_details(body, pointer.ty, &given[1..], true)?;
    Some(StmtKind::New {
        pointer,
        tags,
        constructor,
    })
}

pub fn dispose(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 1..=usize::MAX)?;
    let pointer = value_argument_of(body, given[0], Need::Pointer, CLAUSE);
    let (tags, destructor) = allocation_details(body, pointer.ty, &given[1..], false)?;
    Some(StmtKind::Dispose {
        pointer,
        tags,
        destructor,
    })
}

/// Whether this is Turbo's function `New(PointerType)`.
pub fn starts_with_type(body: &BodyChecker, call: &Invocation) -> bool {
    let found = match call.arguments.first().map(|first| &first.value.kind) {
        Some(ast::ExprKind::Name(name)) if body.env.source.has(Feature::NewFunction) => {
            body.env.peek(name.key)
        }
        _ => None,
    };
    matches!(found, Some((_, Found::Entity(Entity::Type(_)))))
}

pub fn new_function(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let given = call.given(body, 1..=2)?;
    let ty = inquiry::type_or_value(body, given[0]).ok()?;
    let pointer = body.expect(
        node(ExprKind::Invalid, ty, given[0].span),
        Need::TypedPointer,
        "",
    );
    let (_, constructor) = allocation_details(body, pointer.ty, &given[1..], true)?;
    Some(node(ExprKind::New(constructor), pointer.ty, call.span))
}

/// What follows the pointer: the constants that select variants, or the call of a method.
fn allocation_details(
    body: &mut BodyChecker,
    pointer: TypeId,
    rest: &[&ast::Expr],
    is_new: bool,
) -> Option<(Vec<Expr>, Option<Box<Call>>)> {
    let Some(first) = rest.first() else {
        return Some(Default::default());
    };
    let domain = body
        .env
        .usable(body.types().domain(pointer).unwrap_or(pointer), first.span);
    match rest {
        _ if body.types().is_invalid(domain) => None,
        [method] if body.types().object(domain).is_some() => Some((
            Vec::new(),
            Some(Box::new(special_method(body, domain, method, is_new)?)),
        )),
        _ => Some((variant_tags(body, domain, rest)?, None)),
    }
}

fn variant_tags(body: &mut BodyChecker, record: TypeId, given: &[&ast::Expr]) -> Option<Vec<Expr>> {
    let (mut tags, mut path) = (Vec::new(), Vec::<u32>::new());
    for expr in given {
        let tag = body.constant(expr);
        let tag = body.types().valid(tag)?;
        let outermost = body
            .types()
            .record(record)
            .and_then(|record| record.fields.variants.as_ref());
        let part = path.iter().fold(outermost, |part, &chosen| {
            part?.variants[chosen as usize].fields.variants.as_ref()
        });
        if let Some(part) =
            part.filter(|part| !body.types().compatible_ordinals(part.tag_type, tag.ty))
        {
            let wanted = format!("a constant of {}", body.types().describe(part.tag_type));
            let report = problem::Mismatch(wanted, body.types().describe(tag.ty)).at(tag.span);
            body.report(report.under(CLAUSE));
            return None;
        }
        let Some(chosen) = part
            .zip(tag.ordinal())
            .and_then(|(part, value)| body.types().selected_variant(record, &path, part, value))
        else {
            let value = format!("`{}`", body.env.source.quote(tag.span));
            let report = problem::NoVariant(body.types().describe(record), value).at(tag.span);
            // Old compilers took a value of the tag that labels no variant for an empty one.
            if part.is_none() || tags.len() + 1 < given.len() {
                body.report(report);
                return None;
            }
            body.report_lax(report);
            tags.push(tag);
            break;
        };
        path.push(chosen as u32);
        tags.push(tag);
    }
    Some(tags)
}

/// The constructor in `New(p, Init(...))`, or the destructor in `Dispose(p, Done)`.
fn special_method(
    body: &mut BodyChecker,
    object: TypeId,
    expr: &ast::Expr,
    is_new: bool,
) -> Option<Call> {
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
        ast::ExprKind::Name(name) => body.types().member(object, name.key),
        _ => None,
    };
    match member {
        Some(Member::Method(method))
            if body.env.program.method(method)?.is_constructor == is_new =>
        {
            let callee = Callee::Method {
                receiver: None,
                method,
                qualified: false,
            };
            body.checked_call(callee, name.span, arguments, expr.span)
        }
        _ => {
            let kind = if is_new { "constructor" } else { "destructor" };
            let wanted = format!("a {kind} of {}", body.types().describe(object));
            body.error(
                name.span,
                problem::Mismatch(wanted, format!("`{}`", body.env.source.quote(name.span))),
            );
            None
        }
    }
}

/// `mark` and `release`.
pub fn heap_mark(
    body: &mut BodyChecker,
    procedure: Procedure,
    call: &Invocation,
) -> Option<StmtKind> {
    let pointer = call.only_argument(body)?;
    let pointer = match procedure {
        Procedure::Mark => target_argument(body, pointer, Need::Pointer, ""),
        _ => value_argument_of(body, pointer, Need::Pointer, ""),
    };
    Some(StmtKind::Procedure(procedure, vec![pointer]))
}

/// `GetMem` and `FreeMem`.
pub fn memory(body: &mut BodyChecker, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
    let is_get = procedure == Procedure::GetMem;
    let given = call.given(body, if is_get { 2..=2 } else { 1..=2 })?;
    let mut arguments = vec![match is_get {
        true => target_argument(body, given[0], Need::Pointer, ""),
        false => value_argument_of(body, given[0], Need::Pointer, ""),
    }];
    arguments.extend(given.get(1).map(|size| integer_argument(body, size)));
    Some(StmtKind::Procedure(procedure, arguments))
}
