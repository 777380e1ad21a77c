//! If- and case-statements (6.8.3.4, 6.8.3.5).

use super::Scope;
use crate::analysis::Interval;
use crate::c::{self, Noted};
use crate::lower::Lowerer;
use crate::lower::comments::{attach, noted};
use crate::lower::expr::{Ordinal, Width};
use crate::lower::knowledge::Knowledge;
use crate::lower::named_checks::OrdinalCheck;
use crate::program::{Expr, ExprKind, Member};
use crate::span::Span;
use crate::steps::{Branch, Case, CaseArm, IfArm, Otherwise, Unmatched};

/// A longer range of labels becomes two comparisons.
const MOST_LISTED_LABELS: i128 = 10;

/// What is known after the branches that have been translated so far and do not jump away.
#[derive(Default)]
struct Join<'p>(Option<Knowledge<'p>>);

impl<'p> Join<'p> {
    fn add(&mut self, knowledge: Knowledge<'p>, block: &c::Block) {
        match &mut self.0 {
            _ if block.last().is_some_and(|stmt| stmt.node.jumps_away()) => {}
            Some(joined) => joined.merge(&knowledge),
            None => self.0 = Some(knowledge),
        }
    }
}

impl<'p> Lowerer<'p> {
    /// Translates one branch, and goes back to what was known before it.
    fn branch(
        &mut self,
        body: &'p Branch<'p>,
        join: &mut Join<'p>,
        condition: Option<&'p Expr>,
    ) -> super::Controlled {
        let before = self.body.knowledge.clone();
        condition
            .into_iter()
            .for_each(|condition| self.assume(condition, true));
        let branch = self.controlled(body);
        join.add(
            std::mem::replace(&mut self.body.knowledge, before),
            &branch.block,
        );
        branch
    }

    fn join(&mut self, mut join: Join<'p>, may_skip_all: bool) {
        if may_skip_all {
            join.add(std::mem::take(&mut self.body.knowledge), &Vec::new());
        }
        self.body.knowledge = join.0.unwrap_or_default();
    }

    pub(super) fn if_statement(
        &mut self,
        arms: &'p [IfArm<'p>],
        otherwise: Option<&'p Otherwise<'p>>,
    ) {
        let (mut join, mut lowered) = (Join::default(), Vec::new());
        let (mut opening, mut closing) = (Vec::new(), Vec::new());
        for (position, IfArm { condition, body }) in arms.iter().enumerate() {
            let (mut notes, mark) = (c::Notes::default(), self.body.mark());
            let test = if position == 0 {
                self.condition(condition)
            } else {
                notes.leading = self.comments.above(condition.span.start).leading;
                self.self_contained(|this| this.condition(condition))
            };
            self.body.release(mark);
            let mut branch = self.branch(body, &mut join, Some(condition));
            self.assume(condition, false);
            std::mem::swap(
                if position == 0 {
                    &mut opening
                } else {
                    &mut notes.trailing
                },
                &mut branch.opening,
            );
            if position + 1 == arms.len() && otherwise.is_none() {
                std::mem::swap(&mut closing, &mut branch.closing);
            }
            lowered.push(noted(
                (test, branch.with_closing_inside()),
                notes,
                Some(condition.span),
            ));
        }
        let last = otherwise.and_then(|Otherwise { keyword, body }| {
            let leading = self.comments.above(keyword.start).leading;
            let branch = self.branch(body, &mut join, None);
            closing = branch.closing;
            let notes = c::Notes {
                leading,
                trailing: branch.opening,
                ..c::Notes::default()
            };
            Some(noted(branch.block, notes, Some(*keyword)))
                .filter(|it| !it.node.is_empty() || it.notes.is_some())
        });
        self.join(join, otherwise.is_none());
        self.push_structured(
            c::Stmt::If {
                arms: lowered,
                otherwise: last,
            },
            opening,
            closing,
        );
    }

    pub(super) fn case_statement(&mut self, case: &'p Case<'p>) {
        let (selector, arms) = (case.selector, &case.arms);
        let mut value = self.ordinal(selector);
        // C compilers warn of a label that the selector's type cannot equal.
        let possible = if value.is_constant() {
            value.width.bounds()
        } else {
            value.held
        };
        let is_listed = |arm: &CaseArm| {
            arm.labels
                .iter()
                .all(|it| values(it).count() <= MOST_LISTED_LABELS)
                && arm
                    .labels
                    .iter()
                    .any(|it| !values(it).intersection(possible).is_empty())
        };
        let covered: i128 = arms
            .iter()
            .flat_map(|arm| arm.labels)
            .map(|it| values(it).intersection(value.range).count().max(0))
            .sum();
        let is_checked = matches!(case.unmatched, Unmatched::Fail) && covered < value.range.count();
        if is_checked || !arms.iter().all(is_listed) {
            value = self.repeatable_ordinal("selector", value);
        }
        let whole = self.body.origin.unwrap_or(selector.span);
        let first_label = arms.first().and_then(|arm| arm.labels.first());
        let opening = self
            .comments
            .beside_code(first_label.map_or(selector.span.end, |label| label.low.span.start));
        let is_switch = arms.iter().any(is_listed);
        let depth = self.body.scopes.len();
        self.body.scopes.extend(is_switch.then_some(Scope::Switch));
        let (mut join, mut cases, mut tests) = (Join::default(), Vec::new(), Vec::new());
        for arm in arms {
            let start = arm
                .labels
                .first()
                .map_or(arm.body.span, |label| label.low.span);
            let mut notes = self.comments.above(start.start);
            let mut branch = self.branch(&arm.body, &mut join, None);
            notes.trailing = std::mem::take(&mut branch.opening);
            let body = branch.with_closing_inside();
            if is_listed(arm) {
                let labels = self.listed_labels(arm.labels, possible);
                cases.push(noted(
                    c::Case {
                        labels,
                        is_default: false,
                        body: with_break(body),
                    },
                    notes,
                    Some(start),
                ));
            } else {
                let members = self.listed_members(arm.labels);
                tests.push(noted(
                    (self.is_among(&value, members), body),
                    notes,
                    Some(start),
                ));
            }
        }
        let mut last = match &case.unmatched {
            Unmatched::Run(part) => Some(self.otherwise_part(part, &mut join)),
            Unmatched::Skip | Unmatched::Fail => is_checked.then(|| {
                self.inner_block(|this| {
                    let stop = this.ordinal_check(
                        OrdinalCheck::NO_CASE,
                        [value.expr.clone()],
                        selector.ty,
                        whole,
                    );
                    this.emit(stop);
                })
                .into()
            }),
        };
        self.body.scopes.truncate(depth);
        self.join(join, !matches!(case.unmatched, Unmatched::Run(_)));
        if !tests.is_empty() {
            last = Some(vec![chain(tests, last, whole)].into());
        }
        let left = self.comments.left_before(whole.end, c::Stmt::Empty);
        let closing = self.comments.after(whole.end);
        if is_switch {
            let members = self
                .program
                .interval(self.program.host(selector.ty))
                .count();
            // Without a `default`, compilers want every member of an enumeration, and any constant.
            let wants_default =
                value.is_constant() || value.width == Width::Foreign && covered < members;
            self.push_switch(
                value,
                cases,
                last.or_else(|| wants_default.then(|| Vec::new().into())),
                opening,
            );
        } else {
            self.emit_result(value.expr);
            self.push_inline(last, opening);
        }
        self.body.block.extend(left);
        attach(
            self.body
                .block
                .last_mut()
                .map_or(&mut [], std::slice::from_mut),
            c::Notes {
                closing,
                ..c::Notes::default()
            },
        );
    }

    fn otherwise_part(&mut self, part: &'p Otherwise<'p>, join: &mut Join<'p>) -> Noted<c::Block> {
        let mut notes = self.comments.above(part.keyword.start);
        let mut branch = self.branch(&part.body, join, None);
        notes.trailing = std::mem::take(&mut branch.opening);
        noted(branch.with_closing_inside(), notes, Some(part.keyword))
    }

    fn listed_labels(&mut self, labels: &'p [Member], possible: Interval) -> Vec<c::Expr> {
        let mut listed = Vec::new();
        for label in labels {
            let Interval { low, high } = values(label).intersection(possible);
            for value in low..=high {
                let written = [&label.low]
                    .into_iter()
                    .chain(&label.high)
                    .find(|it| it.ordinal() == Some(value));
                listed.push(match written {
                    Some(constant) if !matches!(constant.kind, ExprKind::SizeOf(_)) => {
                        self.ordinal(constant).expr
                    }
                    _ => self.literal_ordinal(&label.low, value).expr,
                });
            }
        }
        listed
    }

    fn push_switch(
        &mut self,
        selector: Ordinal,
        mut cases: Vec<Noted<c::Case>>,
        last: Option<Noted<c::Block>>,
        opening: Vec<c::Comment>,
    ) {
        if let Some(Noted {
            node,
            notes,
            origin,
        }) = last
        {
            cases.push(Noted {
                node: c::Case {
                    labels: Vec::new(),
                    is_default: true,
                    body: with_break(node),
                },
                notes,
                origin,
            });
        }
        // Compilers would hold the labels to the type of a Boolean, or of a constant's `enum`.
        let selector = if (selector.held.is_within(Interval::BOOLEAN) || selector.is_constant())
            && !matches!(
                selector.expr,
                c::Expr::Int(_) | c::Expr::Binary(c::BinaryOp::Remainder, ..)
            ) {
            selector.expr.cast(c::Type::INT)
        } else {
            selector.expr
        };
        self.push_structured(c::Stmt::Switch { selector, cases }, opening, Vec::new());
    }

    /// Adds the statements of a case-statement that needs no `switch`.
    fn push_inline(&mut self, block: Option<Noted<c::Block>>, mut leading: Vec<c::Comment>) {
        let Noted { node, notes, .. } = block.unwrap_or_else(|| Vec::new().into());
        leading.extend(
            notes
                .into_iter()
                .flat_map(|notes| notes.leading.into_iter().chain(notes.trailing)),
        );
        let first = self.body.block.len();
        match node.as_slice() {
            []
            | [
                Noted {
                    node: c::Stmt::If { .. },
                    ..
                },
            ] => self.body.block.extend(node),
            _ => self.push(c::Stmt::Block(node)),
        }
        crate::lower::comments::attach_from(
            &mut self.body.block,
            first,
            c::Notes {
                leading,
                ..c::Notes::default()
            },
            c::Stmt::Empty,
        );
    }
}

fn values(label: &Member) -> Interval {
    let value = |constant: &Expr| constant.ordinal().unwrap_or_default();
    Interval::new(
        value(&label.low),
        value(label.high.as_ref().unwrap_or(&label.low)),
    )
}

fn with_break(mut block: c::Block) -> c::Block {
    if !super::jumps::never_ends(&block) {
        block.push(c::Stmt::Break.into());
    }
    block
}

/// An `if` with these arms. The notes of the first belong to the whole.
fn chain(
    mut arms: Vec<Noted<(c::Expr, c::Block)>>,
    otherwise: Option<Noted<c::Block>>,
    origin: Span,
) -> Noted<c::Stmt> {
    let notes = arms.first_mut().and_then(|arm| arm.notes.take());
    Noted {
        node: c::Stmt::If { arms, otherwise },
        notes,
        origin: Some(origin),
    }
}
