//! The edits that open or close a block or a routine.

use super::Edits;
use crate::syntax::recover::outline::Context;
use crate::syntax::token::Kind::*;

/// How many tokens before an error a misspelt `end` is looked for.
const FARTHEST_MISSPELLING: usize = 512;

impl Edits<'_> {
    /// A missing `begin` or `end` shows far from its place. These only restore the balance.
    pub(super) fn of_blocks(&mut self) {
        let (draft, here) = (self.draft, self.draft.here());
        let frame = draft.accepted.frame_before(here);
        if let Some(word) = self.misspelt_end() {
            self.add(word, 1, &[End]);
        }
        if let Some(begin) = self.outer_body() {
            self.add(begin, 0, &[End, Semicolon]);
        }
        let start = self.clause;
        for end in [here, start] {
            match [2, 1].map(|distance| draft.kind_before(end, distance)) {
                [End, Semicolon] => {
                    if self.is_aligned(end - 2) {
                        self.add(end, 0, &[Begin]);
                    }
                    self.add(end - 2, 1, &[]);
                }
                [AsmBlock, Semicolon] => self.add(end - 2, 0, &[Begin]),
                [_, End] if draft.kind(end) == Else => self.add(end - 1, 2, &[Semicolon]),
                _ => {}
            }
        }
        match (draft.kind(here), draft.kind(here + 1)) {
            (End, Semicolon) => self.add(here, 2, &[]),
            (End, Else) => self.add(here, 2, &[Semicolon]),
            (Until, _) => self.add(here, 0, &[Semicolon, Repeat]),
            _ => {}
        }
        for place in [start, here] {
            self.add(place, 0, &[End, Semicolon]);
            self.add(place, 0, &[Begin]);
        }
        if frame.is_in_body {
            self.add(start, 0, &[Name, Colon, Begin]);
            self.add(start, 0, &[Case, Name, Of]);
        } else if let Some(previous) = here.checked_sub(1) {
            self.add(previous, 0, &[Record]);
            self.add(here, 0, &[Record]);
            self.add(here, 0, &[Begin, End, Semicolon]);
        }
    }

    /// The statements of a routine that lacks its heading pass for the module's own.
    pub(super) fn of_headings(&mut self) {
        let (outline, here) = (&self.draft.accepted, self.draft.here());
        if outline.frame_before(here).context != Context::Module {
            return;
        }
        self.add(self.clause, 0, &[Procedure, Name, Semicolon, Begin]);
        if self.draft.kind_before(here, 1) == End {
            let begin = outline.frame_before(here - 1).opener();
            self.add(begin, 0, &[Procedure, Name, Semicolon]);
        }
    }

    /// It has passed for a call.
    fn misspelt_end(&self) -> Option<usize> {
        let (draft, here) = (self.draft, self.draft.here());
        let backwards = (here.saturating_sub(FARTHEST_MISSPELLING)..here).rev();
        let mut calls = backwards.filter(|&index| {
            draft.kind(index) == Name
                && draft.kind_before(index, 1).precedes_statement()
                && draft.kind(index + 1).bounds_statement()
                && draft.accepted.frame_before(index).is_in_body
        });
        calls.find(|&index| {
            let name = self.sources.text(draft.token(index).span);
            name.len() < 5 && strsim::osa_distance(&name.to_ascii_lowercase(), "end") == 1
        })
    }

    /// A routine that lacks an `end` takes the statements of the block around it for one of its own.
    /// This is their `begin`: the first that is not indented, or else that of the last statement.
    fn outer_body(&self) -> Option<usize> {
        let (draft, here) = (self.draft, self.draft.here());
        let end = (here.saturating_sub(2)..here).rfind(|&index| draft.kind(index) == End)?;
        let found = draft.kind(here);
        if !found.starts_declaration() && !found.starts_routine() && found != Dot {
            return None;
        }
        let outline = &draft.accepted;
        let body = outline.enclosing(end, |frame| frame.depth == 1).opener();
        let is_bare = |&index: &usize| {
            outline.frame_before(index).depth == 1
                && (draft.kind_before(index, 1), draft.kind(index)) == (Semicolon, Begin)
        };
        draft.burn((end - body) / 8);
        let mut bare = (body + 1..end).filter(is_bare);
        let last = Some(outline.frame_before(end).opener()).filter(is_bare);
        (bare.find(|&begin| self.column(begin) <= self.column(body))).or(last)
    }

    fn column(&self, index: usize) -> u32 {
        let start = self.draft.token(index).span.start;
        self.sources.locate(start).column
    }

    /// An `end` that stands right of its `begin` was probably meant for an inner one.
    fn is_aligned(&self, end: usize) -> bool {
        self.column(end) <= self.column(self.draft.accepted.frame_before(end).opener())
    }
}
