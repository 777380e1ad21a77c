//! The small edits that may undo a slip, the likeliest first.

use super::draft::{Draft, Edit};
use super::outline::Context;
use crate::source::SourceMap;
use crate::syntax::token::Kind::{self, *};
use crate::syntax::token::{CONTEXTUAL_WORDS, RESERVED_WORDS};
use crate::syntax::tree::Rule;

pub fn edits(draft: &Draft, tried: &[Rule], sources: &SourceMap) -> Vec<Edit> {
    let mut list = Edits {
        draft,
        edits: Vec::new(),
    };
    list.respellings(sources);
    list.of_one_token(tried);
    list.of_first_words();
    list.of_blocks();
    list.edits
}

struct Edits<'a> {
    draft: &'a Draft,
    edits: Vec<Edit>,
}

impl Edits<'_> {
    fn add(&mut self, start: usize, length: usize, insert: &[Kind]) {
        let edit = Edit::new(start, start + length, insert);
        if edit.end <= self.draft.end_of_text() && !self.edits.contains(&edit) {
            self.edits.push(edit);
        }
    }

    fn respellings(&mut self, sources: &SourceMap) {
        let here = self.draft.here();
        for index in [here, here.saturating_sub(1), clause_start(self.draft)] {
            let token = self.draft.token(index);
            if token.kind != Name {
                continue;
            }
            let name = sources.text(token.span).to_ascii_lowercase();
            for &(word, kind) in RESERVED_WORDS.iter().chain(CONTEXTUAL_WORDS) {
                if name.len() > 2
                    && name.len().abs_diff(word.len()) < 2
                    && strsim::osa_distance(&name, word) == 1
                {
                    self.add(index, 1, &[kind]);
                }
            }
            if matches!(&*name, "elseif" | "elsif" | "elif") {
                self.add(index, 1, &[Else, If]);
            }
        }
    }

    fn of_one_token(&mut self, tried: &[Rule]) {
        let here = self.draft.here();
        let (previous, found) = (self.draft.kind_before(here, 1), self.draft.kind(here));
        match (previous, found) {
            (Semicolon, Else) => self.add(here - 1, 1, &[]),
            (_, Equal) => self.add(here, 1, &[Becomes]),
            (_, Becomes | Malformed) => self.add(here, 1, &[Equal]),
            _ => {}
        }
        let rows = WANTED.iter().filter(|(rule, _)| tried.contains(rule));
        let wanted: Vec<_> = rows.map(|&(_, kinds)| kinds).collect();
        wanted.iter().for_each(|kinds| self.add(here, 0, kinds));
        self.add(here, 1, &[Name]);
        self.add(here, 1, &[]);
        wanted.iter().for_each(|kinds| self.add(here, 1, kinds));
        for kind in [Name, Plus, OpenParen, OpenBracket] {
            self.add(here, 0, &[kind]);
        }
        if let Some(previous) = here.checked_sub(1) {
            self.add(previous, 1, &[]);
            for kind in [Semicolon, Comma, Name, Colon, Equal] {
                self.add(previous, 1, &[kind]);
            }
            for kind in [Semicolon, CloseParen] {
                self.add(previous, 0, &[kind]);
            }
        }
    }

    /// Without its key word, a statement or a declaration starts like another.
    fn of_first_words(&mut self) {
        let start = clause_start(self.draft);
        let words: &[Kind] = match self.draft.accepted.frame_before(start).is_in_body {
            true => &[If, With, For, Case, Until],
            false => &[Var, Type, Const, Procedure, Function, Label, Uses, Program],
        };
        for &word in words {
            self.add(start, 0, &[word]);
        }
        if self.draft.kind(start).is_reserved() {
            self.add(start, 1, &[Name]);
        }
    }

    /// A missing `begin` or `end` shows far from its place. These only restore the balance.
    fn of_blocks(&mut self) {
        let (draft, here) = (self.draft, self.draft.here());
        let frame = draft.accepted.frame_before(here);
        if let Some(begin) = outer_body(draft) {
            self.add(begin, 0, &[End, Semicolon]);
        }
        let start = clause_start(draft);
        for end in [here, start] {
            match [2, 1].map(|distance| draft.kind_before(end, distance)) {
                [End, Semicolon] => self.add(end - 2, 1, &[]),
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
}

/// What to insert where a rule has failed.
const WANTED: &[(Rule, &[Kind])] = &[
    (Rule::missing_then, &[Then]),
    (Rule::missing_do, &[Do]),
    (Rule::missing_of, &[Of]),
    (Rule::missing_to, &[To]),
    (Rule::missing_semicolon, &[Semicolon]),
    (Rule::missing_close_paren, &[CloseParen]),
    (Rule::missing_close_bracket, &[CloseBracket]),
    (Rule::missing_comma, &[Comma]),
    (Rule::missing_colon, &[Colon]),
    (Rule::missing_becomes, &[Becomes]),
    (Rule::missing_equals, &[Equal]),
    (Rule::missing_dots, &[Dots]),
    (Rule::missing_end, &[End]),
    (Rule::missing_until, &[Until, Name]),
    (Rule::missing_interface, &[Interface]),
    (Rule::interface, &[Interface]),
    (Rule::missing_implementation, &[Implementation]),
    (Rule::implementation, &[Implementation]),
];

/// Where the current declaration or innermost statement starts.
pub fn clause_start(draft: &Draft) -> usize {
    let (outline, here) = (&draft.accepted, draft.here());
    let frame = outline.enclosing(here, |frame| frame.context != Context::Brackets);
    let starts_statement = |&index: &usize| {
        let before = outline.frame_before(index);
        before.is_in_body
            && before.opener() == frame.opener()
            && matches!(draft.kind(index - 1), Then | Else | Do | Of | Colon)
    };
    draft.burn((here - frame.item_start()) / 32);
    let mut later = (frame.item_start()..=here).rev();
    later.find(starts_statement).unwrap_or(frame.item_start())
}

/// A routine that lacks an `end` takes the statements of the block around it for its own last
/// statement. This is their `begin`.
fn outer_body(draft: &Draft) -> Option<usize> {
    let (outline, here) = (&draft.accepted, draft.here());
    let end = (here.saturating_sub(2)..here).rfind(|&index| draft.kind(index) == End)?;
    let begin = outline.frame_before(end).opener();
    let is_last_statement = outline.frame_before(begin).depth == 1
        && (draft.kind_before(begin, 1), draft.kind(begin)) == (Semicolon, Begin);
    is_last_statement.then_some(begin)
}
