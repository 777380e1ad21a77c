//! The arguments of a call of a predeclared routine.

use crate::check::body::BodyChecker;
use crate::check::expr::node;
use crate::check::types::Need;
use crate::program::{Expr, ExprKind, Function, TypeId};
use crate::span::Span;
use crate::syntax::ast::{self, Ident};
use std::ops::RangeInclusive;

pub struct Invocation<'s> {
    pub name: Ident,
    pub arguments: &'s [ast::Argument],
    pub span: Span,
}

impl<'s> Invocation<'s> {
    /// The arguments, if there is an allowed number of them.
    pub fn given(
        &self,
        body: &mut BodyChecker,
        allowed: RangeInclusive<usize>,
    ) -> Option<Vec<&'s ast::Expr>> {
        let heading = Span::default();
        body.plain_arguments(self.name.span, heading, self.arguments, allowed, self.span)
    }

    pub fn only_argument(&self, body: &mut BodyChecker) -> Option<&'s ast::Expr> {
        self.given(body, 1..=1)?.pop()
    }

    /// The one argument of a function, if it is in order.
    pub fn only_value(
        &self,
        body: &mut BodyChecker,
        need: Need,
        clause: &'static str,
    ) -> Option<Expr> {
        let argument = self.only_argument(body)?;
        let value = value_argument_of(body, argument, need, clause);
        body.types().valid(value)
    }

    pub fn yielding(&self, function: Function, arguments: Vec<Expr>, ty: TypeId) -> Expr {
        node(ExprKind::Function(function, arguments), ty, self.span)
    }
}

pub fn value_argument_of(
    body: &mut BodyChecker,
    expr: &ast::Expr,
    need: Need,
    clause: &'static str,
) -> Expr {
    let value = body.expression(expr);
    body.expect(value, need, clause)
}

pub fn integer_argument(body: &mut BodyChecker, expr: &ast::Expr) -> Expr {
    value_argument_of(body, expr, Need::Integer, "")
}

/// A variable that the routine changes.
pub fn target_argument(
    body: &mut BodyChecker,
    expr: &ast::Expr,
    need: Need,
    clause: &'static str,
) -> Expr {
    let access = body.changed_variable(expr);
    body.expect(access, need, clause)
}
