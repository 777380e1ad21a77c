//! The checker of statements and expressions. Its rules are in `stmt`, `expr` and `builtin`.

use super::environment::Environment;
use super::isolation::Isolate;
use super::types::Types;
use super::unfinished::Unfinished;
use crate::diagnostics::Report;
use crate::diagnostics::semantic::Kind;
use crate::dialect::Rules;
use crate::program::LabelId;
use crate::span::Span;

/// Lives for one statement-part, or for one expression of a declaration.
pub struct BodyChecker<'e, 'a> {
    pub env: &'e mut Environment<'a>,
    /// The types whose definitions hold the expression.
    pub unfinished: &'e Unfinished,
    /// The labels met on statements so far, in order.
    pub sited_labels: Vec<LabelId>,
    pub loop_depth: u32,
    /// The expression that is being checked must have a value now.
    pub in_constant: bool,
    /// Only the types of the variables that are mentioned now matter.
    pub is_unevaluated: bool,
}

impl<'e, 'a> BodyChecker<'e, 'a> {
    pub fn new(env: &'e mut Environment<'a>, unfinished: &'e Unfinished) -> Self {
        BodyChecker {
            env,
            unfinished,
            sited_labels: Vec::new(),
            loop_depth: 0,
            in_constant: false,
            is_unevaluated: false,
        }
    }

    pub fn types(&self) -> Types<'_> {
        self.env.types()
    }

    pub fn rules(&self) -> &Rules {
        &self.env.source.rules
    }

    pub fn error(&mut self, span: Span, kind: impl Kind) {
        self.env.reports.error(span, kind);
    }

    pub fn report(&mut self, report: Report) {
        self.env.reports.add(report);
    }

    pub fn report_lax(&mut self, report: Report) {
        self.env.reports.add_lax(report);
    }
}

impl<'a> Isolate<'a> for BodyChecker<'_, 'a> {
    fn environment(&mut self) -> &mut Environment<'a> {
        self.env
    }
}
