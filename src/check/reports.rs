//! The errors and warnings, in the form that the current module's rules give them.

use crate::diagnostics::semantic::Kind;
use crate::diagnostics::{Report, Severity};
use crate::dialect::{LaxBreach, Rules};
use crate::span::Span;

pub struct Reports {
    list: Vec<Report>,
    follows_syntax_error: bool,
    cites_clauses: bool,
    lax_breach: LaxBreach,
}

impl Reports {
    pub fn new(rules: &Rules, follows_syntax_error: bool) -> Reports {
        Reports {
            list: Vec::new(),
            follows_syntax_error,
            cites_clauses: rules.cites_clauses,
            lax_breach: rules.lax_breach,
        }
    }

    pub fn follow(&mut self, rules: &Rules) {
        self.cites_clauses = rules.cites_clauses;
        self.lax_breach = rules.lax_breach;
    }

    pub fn add(&mut self, mut report: Report) {
        if !self.cites_clauses {
            report.clause = None;
        }
        self.list.push(report);
    }

    pub fn error(&mut self, span: Span, kind: impl Kind) {
        self.add(kind.at(span));
    }

    /// Reports the breach of a rule that old compilers did not enforce.
    pub fn add_lax(&mut self, mut report: Report) {
        match self.lax_breach {
            LaxBreach::Error => {}
            LaxBreach::Warning => report.severity = Severity::Warning,
            LaxBreach::Accepted => return,
        }
        self.add(report);
    }

    pub fn has_errors(&self) -> bool {
        self.follows_syntax_error || self.list.iter().any(|it| it.severity == Severity::Error)
    }

    pub fn count(&self) -> usize {
        self.list.len()
    }

    /// Those that have been added since there were `count`.
    pub fn since(&mut self, count: usize) -> &mut [Report] {
        &mut self.list[count..]
    }

    pub fn in_source_order(mut self) -> Vec<Report> {
        self.list.sort_by_key(|report| report.span.start);
        // The arguments of a listless parameter's first call are checked twice.
        self.list.dedup_by_key(|it| (it.span, it.message.clone()));
        self.list
    }
}
