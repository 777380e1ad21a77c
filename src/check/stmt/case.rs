//! The case-statement (6.8.3.5).

use super::Position;
use crate::check::body::BodyChecker;
use crate::check::coverage::Coverage;
use crate::check::expr::ordinal_literal;
use crate::check::types::Need;
use crate::diagnostics::Severity;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{CaseLabels, Feature};
use crate::program::{CaseArm, Else, Expr, Member, Stmt, StmtKind, TypeId};
use crate::syntax::ast::{self, Ident};

const CLAUSE: &str = "6.8.3.5";

impl BodyChecker<'_, '_> {
    pub fn case_statement(&mut self, case: &ast::Case) -> StmtKind {
        let selector = self.expression(&case.selector);
        let selector = self.expect(selector, Need::Ordinal, CLAUSE);
        if case.arms.is_empty() {
            self.env.require(Feature::EmptyCase, case.end);
        }
        let mut otherwise = None;
        let mut coverage = Coverage::default();
        let mut arms = Vec::with_capacity(case.arms.len());
        for arm in &case.arms {
            if case.default.is_none() && otherwise.is_none() && self.is_others(&arm.labels) {
                let keyword = arm.labels[0].low.span;
                self.env.require(Feature::Others, keyword);
                otherwise = Some(Else {
                    keyword,
                    body: Box::new(self.statement(&arm.body)),
                });
                continue;
            }
            let mut labels = Vec::with_capacity(arm.labels.len());
            for label in &arm.labels {
                self.add_label(label, selector.ty, &mut coverage, &mut labels);
            }
            let first_label = self.sited_labels.len();
            let body = self.statement(&arm.body);
            if !labels.is_empty() {
                arms.push(CaseArm { labels, body });
            } else if self.sited_labels.len() > first_label
                && self.rules().case_labels == CaseLabels::FirstMatch
            {
                self.env
                    .note_unsupported("a label in a `case` arm that is never chosen", arm.span);
            }
        }
        let otherwise = case
            .default
            .as_ref()
            .map(|default| self.default_part(default))
            .or(otherwise);
        StmtKind::Case {
            selector,
            arms,
            otherwise,
        }
    }

    /// DEC-10's `others:` is the default wherever nothing has that name.
    fn is_others(&self, labels: &[ast::Range]) -> bool {
        let [ast::Range { low, high: None }] = labels else {
            return false;
        };
        let is_free = |name: Ident| {
            self.env.source.key_text(name) == "others" && self.env.peek(name.key).is_none()
        };
        matches!(low.kind, ast::ExprKind::Name(name) if is_free(name))
    }

    fn default_part(&mut self, default: &ast::CaseDefault) -> Else {
        let keyword = default.keyword;
        self.env.require(Feature::CaseDefault, keyword);
        let ends = default.statements.first().zip(default.statements.last());
        let span = ends.map_or(keyword, |(first, last)| first.span.to(last.span));
        let body = match <[Stmt; 1]>::try_from(
            self.sequence(&default.statements, Position::InSequence(span)),
        ) {
            Ok([only]) => only,
            Err(none) if none.is_empty() => Stmt {
                kind: StmtKind::Empty,
                span,
            },
            Err(several) => Stmt {
                kind: StmtKind::Compound(several),
                span,
            },
        };
        Else {
            keyword,
            body: Box::new(body),
        }
    }

    fn add_label(
        &mut self,
        label: &ast::Range,
        ty: TypeId,
        coverage: &mut Coverage,
        labels: &mut Vec<Member>,
    ) {
        let Some((member, low, high)) = self.case_label(label, Some(ty), CLAUSE) else {
            return;
        };
        let (ty, span) = (member.low.ty, member.low.span);
        let addition = coverage.add(low, high, span);
        let Some((value, earlier)) = addition.clash else {
            return labels.push(member);
        };
        let value = self.types().ordinal_words(value, ty);
        let report = match self.rules().case_labels == CaseLabels::FirstMatch {
            true => problem::CaseNeverChosen(value).at(span),
            false => problem::DuplicateCase(value).at(span),
        };
        self.report(report.see(earlier, "its first use"));
        // Turbo Pascal takes the first arm that matches.
        let bound = |value| ordinal_literal(value, self.env.program.host(ty), span);
        let fresh = addition.fresh.into_iter();
        labels.extend(fresh.map(|(low, high)| Member {
            low: bound(low),
            high: (low < high).then(|| bound(high)),
        }));
    }

    /// A label of an arm or a variant, with its first and last values.
    pub fn case_label(
        &mut self,
        label: &ast::Range,
        expected: Option<TypeId>,
        clause: &'static str,
    ) -> Option<(Member, i128, i128)> {
        let low = self.case_constant(&label.low, expected, clause);
        let high = label.high.as_ref().map(|high| {
            self.env
                .require(Feature::CaseRange, label.low.span.to(high.span));
            self.case_constant(high, expected, clause)
        });
        let member = Member { low, high };
        let (first, last) = member.bounds()?;
        if first > last {
            let [first, last] =
                [first, last].map(|value| self.types().ordinal_words(value, member.low.ty));
            let mut report = problem::EmptySubrange(first, last).at(member.low.span);
            if self.rules().case_labels == CaseLabels::FirstMatch {
                report.severity = Severity::Warning;
            }
            self.report(report);
            return None;
        }
        Some((member, first, last))
    }

    fn case_constant(
        &mut self,
        expr: &ast::Expr,
        expected: Option<TypeId>,
        clause: &'static str,
    ) -> Expr {
        let value = self.constant(expr);
        match expected
            .filter(|&ty| !self.types().is_invalid(ty) && !self.types().is_invalid(value.ty))
        {
            Some(ty) if !self.types().compatible_ordinals(ty, value.ty) => {
                let wanted = format!("a constant of {}", self.types().describe(ty));
                let report =
                    problem::Mismatch(wanted, self.types().describe(value.ty)).at(expr.span);
                self.report(report.under(clause));
                self.types().invalid(expr.span)
            }
            _ => self.expect(value, Need::Ordinal, clause),
        }
    }
}
