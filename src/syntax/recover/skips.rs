//! The larger edits, which give up a part of a statement or a declaration.

use super::draft::{Draft, Edit};
use super::slips::clause_start;
use crate::syntax::token::Kind::{self, *};

/// The tokens, from the first that is not accepted on, at which the grammar may find its way again.
pub fn landmarks(draft: &Draft) -> impl Iterator<Item = usize> {
    (draft.here()..=draft.end_of_text()).filter(|&index| {
        let kind = draft.kind(index);
        kind.bounds_statement()
            || kind.starts_structured_statement()
            || kind.starts_declaration()
            || kind.starts_routine()
            || matches!(kind, Program | Unit | Uses | Implementation | EndOfText)
    })
}

/// Those that end at this landmark, the smallest first.
pub fn edits(draft: &Draft, landmark: usize) -> Vec<Edit> {
    let (here, clause) = (draft.here(), clause_start(draft));
    let frame = draft.accepted.frame_before(clause);
    let fillers: &[&[Kind]] = match draft.kind(landmark) {
        Then => &[&[], &[If, Name]],
        // The statement after it may use the fields of a record, or leave a loop.
        Do => &[&[], &[While, Name, Do, With, Name]],
        Of => &[&[], &[Case, Name], &[Name, Colon, Set]],
        _ if frame.is_in_body => &[&[], &[Name], &[Name, Colon]],
        Semicolon => &[&[], &[Name], &[Name, Colon, Name], &[Name, Equal, Name]],
        _ => &[&[], &[Semicolon]],
    };
    let mut starts = vec![here];
    let first = draft.kind(clause);
    if first.starts_declaration() || first.starts_routine() || matches!(first, Program | Unit) {
        starts.extend([clause + 2, clause + 1].into_iter().filter(|&it| it < here));
    }
    starts.extend([clause, frame.item_start().min(clause)]);
    starts.dedup();
    let mut edits = Vec::new();
    for start in starts {
        edits.extend(fillers.iter().map(|it| Edit::new(start, landmark, it)));
        if draft.kind(landmark) == Semicolon {
            edits.push(Edit::new(start, landmark + 1, &[]));
        }
    }
    edits
}
