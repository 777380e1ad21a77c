//! If- and case-statements (6.8.3.4, 6.8.3.5).

use super::Scope;
use super::StepWriter;
use crate::analysis::Interval;
use crate::c::{self, Noted};
use crate::lower::comments::{attach, noted};
use crate::lower::declare::OrdinalCheck;
use crate::lower::expr::{Ordinal, Width};
use crate::span::Span;
use crate::steps::{Case, CaseArm, IfArm, Kind, OrdinalOp, Otherwise, Unmatched, Value};

/// A longer range of labels becomes two comparisons.
const MOST_LISTED_LABELS: i128 = 10;

/// An `else if` whose condition needs steps nests. C99 promises only 127 levels of blocks.
const DEEPEST_ELSE: usize = 16;

impl<'s, 'p> StepWriter<'s, 'p> {
    pub(super) fn if_statement(&mut self, arms: &'s [IfArm], otherwise: Option<&'s Otherwise>) {
        let mut lowered = Vec::new();
        // The arms before each condition that needs steps, and those steps.
        let mut outer = Vec::new();
        let (mut opening, mut closing) = (Vec::new(), Vec::new());
        for (position, IfArm { condition, body }) in arms.iter().enumerate() {
            let (mut notes, mark) = (c::Notes::default(), self.values.body.mark());
            let test = if position == 0 {
                self.values.condition(condition)
            } else {
                notes.leading = self
                    .values
                    .file
                    .comments
                    .above(condition.span.start)
                    .leading;
                if outer.len() < DEEPEST_ELSE {
                    let (steps, test) = self.values.detached(|values| values.condition(condition));
                    if !steps.is_empty() {
                        outer.push((std::mem::take(&mut lowered), steps, condition.span));
                    }
                    test
                } else {
                    self.values
                        .self_contained(|values| values.condition(condition))
                }
            };
            self.values.body.release(mark);
            let mut branch = self.controlled(body);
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
        let mut last = otherwise.and_then(|Otherwise { keyword, body }| {
            let leading = self.values.file.comments.above(keyword.start).leading;
            let branch = self.controlled(body);
            closing = branch.closing;
            let notes = c::Notes {
                leading,
                trailing: branch.opening,
                ..c::Notes::default()
            };
            Some(noted(branch.block, notes, Some(*keyword)))
                .filter(|it| !it.node.is_empty() || it.notes.is_some())
        });
        while let Some((earlier, mut steps, span)) = outer.pop() {
            steps.push(chain(std::mem::replace(&mut lowered, earlier), last, span));
            last = Some(steps.into());
        }
        self.push_structured(
            c::Stmt::If {
                arms: lowered,
                otherwise: last,
            },
            opening,
            closing,
        );
    }

    pub(super) fn case_statement(&mut self, case: &'s Case) {
        let (selector, arms) = (&case.selector, &case.arms);
        let mut value = self.values.ordinal(selector);
        // C compilers warn of a label that the selector's type cannot equal.
        let possible = if value.is_constant() {
            value.width.bounds()
        } else {
            value.held
        };
        let is_listed = |arm: &CaseArm| {
            arm.labels
                .iter()
                .all(|it| it.range.count() <= MOST_LISTED_LABELS)
                && arm
                    .labels
                    .iter()
                    .any(|it| !it.range.intersection(possible).is_empty())
        };
        let is_checked = matches!(case.unmatched, Unmatched::Fail);
        if is_checked || !arms.iter().all(is_listed) {
            value = self.values.repeatable_ordinal("selector", value);
        }
        let whole = self.values.body.origin.unwrap_or(selector.span);
        let first_label = arms.first().and_then(|arm| arm.labels.first());
        let opening = self
            .values
            .file
            .comments
            .beside_code(first_label.map_or(selector.span.end, |label| label.span.start));
        let is_switch = arms.iter().any(is_listed);
        let depth = self.scopes.len();
        self.scopes.extend(is_switch.then_some(Scope::Switch));
        let (mut cases, mut tests) = (Vec::new(), Vec::new());
        for arm in arms {
            let start = arm.labels.first().map_or(arm.body.span, |label| label.span);
            let mut notes = self.values.file.comments.above(start.start);
            let mut branch = self.controlled(&arm.body);
            notes.trailing = std::mem::take(&mut branch.opening);
            let body = branch.with_closing_inside();
            if is_listed(arm) {
                let labels = self.listed_labels(&arm.labels, possible);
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
                let members = self.values.members(&arm.labels);
                tests.push(noted(
                    (self.values.is_among(&value, members), body),
                    notes,
                    Some(start),
                ));
            }
        }
        let mut last = match &case.unmatched {
            Unmatched::Run(part) => Some(self.otherwise_part(part)),
            Unmatched::Skip | Unmatched::Fail => is_checked.then(|| {
                self.nested_block(|this| {
                    let stop = this.values.file.ordinal_check(
                        OrdinalCheck::NO_CASE,
                        [value.expr.clone()],
                        selector.ty,
                        whole,
                    );
                    this.values.emit(stop);
                })
                .into()
            }),
        };
        self.scopes.truncate(depth);
        if !tests.is_empty() {
            last = Some(vec![chain(tests, last, whole)].into());
        }
        let left = self
            .values
            .file
            .comments
            .left_before(whole.end, c::Stmt::Empty);
        let closing = self.values.file.comments.after(whole.end);
        if is_switch {
            let members = self
                .program
                .interval(self.program.host(selector.ty))
                .count();
            // Without a `default`, compilers want every member of an enumeration, and any constant.
            let wants_default =
                value.is_constant() || value.width == Width::Foreign && case.covered() < members;
            self.push_switch(
                value,
                cases,
                last.or_else(|| wants_default.then(|| Vec::new().into())),
                opening,
            );
        } else {
            self.values.emit_result(value.expr);
            self.push_inline(last, opening);
        }
        self.values.body.block.extend(left);
        attach(
            self.values
                .body
                .block
                .last_mut()
                .map_or(&mut [], std::slice::from_mut),
            c::Notes {
                closing,
                ..c::Notes::default()
            },
        );
    }

    fn otherwise_part(&mut self, part: &'s Otherwise) -> Noted<c::Block> {
        let mut notes = self.values.file.comments.above(part.keyword.start);
        let mut branch = self.controlled(&part.body);
        notes.trailing = std::mem::take(&mut branch.opening);
        noted(branch.with_closing_inside(), notes, Some(part.keyword))
    }

    fn listed_labels(&mut self, labels: &[Value], possible: Interval) -> Vec<c::Expr> {
        let mut listed = Vec::new();
        for label in labels {
            let Interval { low, high } = label.range.intersection(possible);
            for value in low..=high {
                let (first, last) = label.ends();
                let written = [first]
                    .into_iter()
                    .chain(last)
                    .find(|it| it.ordinal() == Some(value));
                listed.push(match written {
                    Some(constant)
                        if !matches!(constant.kind, Kind::Ordinal(OrdinalOp::SizeOf(_))) =>
                    {
                        self.values.ordinal(constant).expr
                    }
                    _ => self.values.literal_ordinal(first, value).expr,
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
        let first = self.values.body.block.len();
        match node.as_slice() {
            []
            | [
                Noted {
                    node: c::Stmt::If { .. },
                    ..
                },
            ] => self.values.body.block.extend(node),
            _ => self.values.push(c::Stmt::Block(node)),
        }
        crate::lower::comments::attach_from(
            &mut self.values.body.block,
            first,
            c::Notes {
                leading,
                ..c::Notes::default()
            },
            c::Stmt::Empty,
        );
    }
}

fn with_break(mut block: c::Block) -> c::Block {
    if !super::exits::never_ends(&block) {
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
