//! Ends a module whose remaining text is missing, or is given up.

use super::draft::{Draft, Edit};
use super::outline::Context;
use crate::limits::MAX_NESTING;
use crate::span::Span;
use crate::syntax::token::Kind::{self, *};

/// At the start of an item, the first of these that the grammar takes leads to the module's end.
const CLOSERS: [&[Kind]; 5] = [
    &[End],
    &[Until, Name],
    &[Begin],
    &[Implementation],
    &[Semicolon],
];

/// Drops the current item and all after it, and closes what is open. Returns the place of what has
/// become doubtful, unless the module cannot be ended.
pub fn close(draft: &mut Draft) -> Option<Span> {
    let frame = draft.accepted.enclosing(draft.here(), |frame| {
        frame.takes_declarations() || frame.context == Context::Statements
    });
    // A pointer type may wait for any later definition of its part.
    let doubtful = draft.token(frame.part_start()).span.start;
    let is_finished = frame.takes_declarations() && draft.kind_before(frame.item_start(), 1) == End;
    let start = if is_finished {
        draft.here()
    } else {
        frame.item_start()
    };
    let cut = Edit::new(start, draft.end_of_text(), &[]);
    let dropped = draft.place_of(&cut);
    draft.apply(&cut);
    draft.refuel();
    // A routine takes a `begin`, an `end` and a `;`.
    for _ in 0..3 * MAX_NESTING {
        let here = draft.here();
        let dot = (draft.kind_before(here, 1) == End).then_some(&[Dot][..]);
        let closers = dot.into_iter().chain(CLOSERS);
        let mut edits = closers.map(|closer| Edit::new(here, here, closer));
        let edit = edits.find(|edit| draft.reach(edit, here).is_some())?;
        draft.apply(&edit);
        draft.move_to(draft.end_of_text());
        if edit.insert == [Dot] {
            return Some(Span::new(doubtful.min(dropped.start), dropped.end));
        }
    }
    None
}
