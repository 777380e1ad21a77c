//! Chooses the edit after which the grammar gets furthest.

use super::draft::{Draft, Edit};
use super::outline::Context;
use super::{skips, slips};
use crate::source::SourceMap;
use crate::syntax::token::Kind::{self, *};
use crate::syntax::tree::Rule;
use std::cmp::Reverse;

/// How many tokens are read to judge an edit, at first.
const FIRST_HORIZON: usize = 48;

/// The grammar may stop this far before the horizon just because the text is cut there.
const SLACK: usize = 4;

/// How many edits are followed beyond the first horizon.
const MOST_RIVALS: usize = 5;

/// How many landmarks a skip may pass.
const MOST_LANDMARKS: usize = 12;

/// How far ahead `begin`s and `end`s are counted.
const LONGEST_BODY: usize = 8192;

pub struct Repair {
    pub edit: Edit,
    /// The grammar reads on well enough that the next error is another one.
    pub is_convincing: bool,
}

/// `tried` has the rules that failed at the first token that is not accepted.
pub fn repair(draft: &Draft, tried: &[Rule], sources: &SourceMap) -> Repair {
    let judge = Judge {
        draft,
        sources,
        surplus: surplus(draft),
    };
    let mut landmarks = skips::landmarks(draft).take(MOST_LANDMARKS);
    let mut slips = slips::edits(draft, tried, sources);
    // Or the edit would make up for a later error too, and hide it.
    if judge.lacks_only_semicolon(tried) {
        let respells = |edit: &Edit| edit.end > edit.start && draft.kind(edit.start) == Name;
        slips.retain(|edit| opened_by(draft, edit) == 0 || respells(edit));
    }
    let convincing = (judge.best(slips))
        .or_else(|| landmarks.find_map(|it| judge.best(skips::edits(draft, it))));
    let is_convincing = convincing.is_some();
    let edit = convincing.unwrap_or_else(|| {
        let next = skips::landmarks(draft).find(|&it| it > draft.here());
        Edit::new(draft.here(), next.unwrap_or(draft.end_of_text()), &[])
    });
    Repair {
        edit,
        is_convincing,
    }
}

/// How many more blocks are open after the edit than before.
pub fn opened_by(draft: &Draft, edit: &Edit) -> isize {
    let inserted: isize = edit.insert.iter().copied().map(nesting).sum();
    let removed = (edit.start..edit.end).map(|index| nesting(draft.kind(index)));
    inserted - removed.sum::<isize>()
}

fn nesting(kind: Kind) -> isize {
    match kind {
        Begin | Case | Repeat | Record => 1,
        End | Until => -1,
        _ => 0,
    }
}

/// How many blocks would be open at the next declaration, where none should be.
fn surplus(draft: &Draft) -> Option<isize> {
    let here = draft.here();
    let frame = (draft.accepted).enclosing(here, |it| it.context != Context::Brackets);
    if matches!(frame.context, Context::Object | Context::Foreign) {
        return Some(0);
    }
    let (mut open, mut is_in_body) = (frame.depth as isize, frame.context != Context::Record);
    for index in here..here + LONGEST_BODY {
        match draft.kind(index) {
            Object | Class | Try => break,
            // A unit's last `end` needs no `begin`.
            EndOfText if matches!(open, -1 | 0) && draft.kind(0) == Unit => return None,
            EndOfText | Implementation => return Some(open),
            kind if kind.starts_declaration() || kind.starts_routine() => return Some(open),
            // A variant part shares its record's `end`.
            Case if !is_in_body => {}
            kind => {
                is_in_body = kind == Begin || is_in_body && kind != Record;
                open += nesting(kind);
            }
        }
    }
    Some(0)
}

struct Judge<'a> {
    draft: &'a Draft,
    sources: &'a SourceMap,
    surplus: Option<isize>,
}

struct Trial {
    edit: Edit,
    reach: usize,
    /// How many blocks it leaves without their start or their end.
    imbalance: usize,
}

impl Judge<'_> {
    fn lacks_only_semicolon(&self, tried: &[Rule]) -> bool {
        let (draft, here) = (self.draft, self.draft.here());
        let edit = Edit::new(here, here, &[Semicolon]);
        tried.contains(&Rule::missing_semicolon)
            && draft.accepted.frame_before(here).is_in_body
            && (draft.reach(&edit, here + FIRST_HORIZON)).is_some_and(|it| it > here + SLACK)
    }

    /// Among equals the first wins. `None` if the best is not convincing.
    fn best(&self, edits: Vec<Edit>) -> Option<Edit> {
        let draft = self.draft;
        let start = edits.iter().map(|it| it.end).max()?.max(draft.here());
        let mut horizon = start + FIRST_HORIZON;
        let mut trials = Vec::new();
        for edit in edits {
            let Some(reach) = draft.reach(&edit, horizon) else {
                continue;
            };
            let opened = opened_by(draft, &edit);
            let is_far = reach + SLACK >= horizon || reach > draft.end_of_text();
            if is_far && opened == 0 && self.surplus == Some(0) {
                return Some(edit);
            } else if self.is_convincing(&edit, reach) {
                trials.push(Trial {
                    edit,
                    reach,
                    imbalance: (self.surplus.unwrap_or(0) + opened).unsigned_abs(),
                });
            }
        }
        loop {
            trials.sort_by_key(|it| (Reverse(it.reach), it.imbalance));
            let is_open = |it: &&Trial| it.reach + SLACK >= horizon;
            let rivals = trials.iter().take(MOST_RIVALS).filter(is_open).count();
            if rivals < 2 || horizon > draft.end_of_text() {
                return trials.into_iter().next().map(|it| it.edit);
            }
            trials.truncate(rivals);
            horizon += 3 * (horizon - start);
            for trial in &mut trials {
                trial.reach = draft.reach(&trial.edit, horizon).unwrap_or_default();
            }
        }
    }

    /// Whether the grammar gets into another statement or declaration, or to the next line's start.
    fn is_convincing(&self, edit: &Edit, reach: usize) -> bool {
        let (draft, resumed) = (self.draft, edit.end.max(self.draft.here()));
        if reach <= resumed {
            return false;
        }
        let line = |index| self.sources.line(draft.token(index).span.start);
        reach > draft.end_of_text()
            || (resumed..reach - 1).any(|index| draft.kind(index).bounds_statement())
            || line(reach - 1) != line(reach) && edit.end <= edit.start + 1
            || reach == draft.end_of_text() && draft.kind(reach - 1) != Dot
            || line(resumed) != line(reach) && reach - resumed > SLACK
    }
}
