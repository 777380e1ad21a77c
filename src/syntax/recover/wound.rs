//! What an edit says about the text that it replaces.

use super::choice::opened_by;
use super::draft::{Draft, Edit};
use super::slips::inner_semicolon;
use crate::source::SourceMap;
use crate::span::Span;
use crate::syntax::token::Kind;

#[derive(Default)]
pub struct Wound {
    pub span: Span,
    /// The end of the last token before the error, which may be far from the edit.
    pub noticed: u32,
    /// A block has been opened or closed, perhaps not where its writer meant.
    pub changes_nesting: bool,
    /// The name that a declaration should declare is not there.
    pub lacks_name: bool,
    pub removes_name: bool,
}

impl Wound {
    /// Of an edit that is about to be applied.
    pub fn of(edit: &Edit, draft: &Draft, sources: &SourceMap) -> Wound {
        let here = draft.here();
        let found = draft.token(here);
        let is_in_body = draft.accepted.frame_before(here).is_in_body;
        // The statements on either side of a `;` may have been meant as one.
        let mut span = draft.place_of(edit);
        if let Some(semicolon) = inner_semicolon(draft, sources).filter(|_| is_in_body) {
            span.start = span.start.min(draft.token(semicolon).span.start);
        }
        let next = draft.token(edit.end);
        if edit.start == here && !edit.insert.is_empty() && !next.kind.starts_declaration() {
            span.end = span.end.max(next.span.end);
        }
        Wound {
            span,
            noticed: draft.token(here.saturating_sub(1)).span.end,
            changes_nesting: opened_by(draft, edit) != 0,
            lacks_name: !is_in_body && lacks_name(draft.kind_before(here, 1), found.kind),
            removes_name: (edit.start..edit.end).any(|index| draft.kind(index).is_name()),
        }
    }
}

/// Whether a declaration has no name between these tokens.
fn lacks_name(previous: Kind, found: Kind) -> bool {
    use Kind::*;
    previous.starts_routine() && matches!(found, OpenParen | Colon | Semicolon)
        || matches!(
            previous,
            Semicolon | Comma | OpenParen | Const | Type | Var | Record
        ) && matches!(found, Colon | Comma | Equal)
}
