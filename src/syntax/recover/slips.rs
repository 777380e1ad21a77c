//! The small edits that may undo a slip, the likeliest first.

use super::draft::{Draft, Edit};
use super::outline::Context;
use crate::source::SourceMap;
use crate::syntax::token::Kind::{self, *};
use crate::syntax::token::{CONTEXTUAL_WORDS, RESERVED_WORDS};
use crate::syntax::tree::Rule;

/// How many tokens before an error a misspelt `end` is looked for.
const FARTHEST_MISSPELLING: usize = 512;

pub fn edits(draft: &Draft, tried: &[Rule], sources: &SourceMap) -> Vec<Edit> {
    let mut list = Edits {
        draft,
        sources,
        clause: clause_start(draft),
        edits: Vec::new(),
    };
    list.respellings();
    list.by_found_token();
    list.of_one_token(tried);
    list.of_open_bracket();
    list.of_inner_semicolon();
    list.of_first_words();
    list.of_blocks();
    list.of_headings();
    list.edits
}

struct Edits<'a> {
    draft: &'a Draft,
    sources: &'a SourceMap,
    clause: usize,
    edits: Vec<Edit>,
}

impl Edits<'_> {
    fn add(&mut self, start: usize, length: usize, insert: &[Kind]) {
        let edit = Edit::new(start, start + length, insert);
        // Without its key word a heading may pass for a call, and two routines for one.
        let removes_heading = length > 0
            && self.draft.kind_before(start, 1) == Semicolon
            && self.draft.kind(start).starts_routine()
            && self.draft.kind(start + 1).is_name();
        if edit.end <= self.draft.end_of_text() && !removes_heading && !self.edits.contains(&edit) {
            self.edits.push(edit);
        }
    }

    fn respellings(&mut self) {
        let here = self.draft.here();
        for index in [here, here.saturating_sub(1), self.clause] {
            let token = self.draft.token(index);
            if token.kind != Name {
                continue;
            }
            let name = self.sources.text(token.span).to_ascii_lowercase();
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

    fn by_found_token(&mut self) {
        let here = self.draft.here();
        let (previous, found) = (self.draft.kind_before(here, 1), self.draft.kind(here));
        match (previous, found) {
            (Semicolon, Else) => self.add(here - 1, 1, &[]),
            (_, Equal) => self.add(here, 1, &[Becomes]),
            (_, Becomes | Malformed) => self.add(here, 1, &[Equal]),
            (_, Do) => self.add(self.clause, 0, &[With]),
            (_, Then) => self.add(self.clause, 0, &[If]),
            _ => {}
        }
        if self.clause == 0 {
            self.add(0, 0, &[Program]);
            self.add(0, 0, &[Unit]);
        }
    }

    fn of_one_token(&mut self, tried: &[Rule]) {
        let here = self.draft.here();
        let rows = WANTED.iter().filter(|(rule, _)| tried.contains(rule));
        let wanted: Vec<_> = rows.map(|&(_, kinds)| kinds).collect();
        wanted.iter().for_each(|kinds| self.add(here, 0, kinds));
        self.add(here, 1, &[Name]);
        self.add(here, 1, &[]);
        wanted.iter().for_each(|kinds| self.add(here, 1, kinds));
        for kind in [Name, Colon, Plus, OpenParen, OpenBracket] {
            self.add(here, 0, &[kind]);
        }
        for kind in [OpenParen, OpenBracket] {
            self.add(here, 1, &[kind]);
        }
        let opens = |&index: &usize| matches!(self.draft.kind(index), Begin | Repeat | Record);
        if let Some(previous) = here.checked_sub(1).filter(|it| !opens(it)) {
            self.add(previous, 1, &[]);
            for kind in [Semicolon, Comma, Name, Colon, Equal, OpenParen, CloseParen] {
                self.add(previous, 1, &[kind]);
            }
            for kind in [Semicolon, CloseParen] {
                self.add(previous, 0, &[kind]);
            }
        }
    }

    /// A bracket that was not meant shows only where it should be closed.
    fn of_open_bracket(&mut self) {
        let frame = self.draft.accepted.frame_before(self.draft.here());
        if frame.context == Context::Brackets {
            for instead in [&[][..], &[Semicolon], &[Comma], &[Colon]] {
                self.add(frame.opener(), 1, instead);
            }
        }
    }

    /// A `;` that was not meant leaves a whole statement, and the rest of one after it.
    fn of_inner_semicolon(&mut self) {
        if let Some(semicolon) = inner_semicolon(self.draft, self.sources) {
            for instead in [&[OpenParen][..], &[OpenBracket], &[Comma], &[Colon], &[]] {
                self.add(semicolon, 1, instead);
            }
        }
    }

    /// Without its key word, a statement or a declaration starts like another.
    fn of_first_words(&mut self) {
        let start = self.clause;
        let words: &[Kind] = match self.draft.accepted.frame_before(start).is_in_body {
            true => &[If, With, For, Case, Until],
            false => &[Var, Type, Const, Procedure, Function, Label, Uses],
        };
        for &word in words {
            self.add(start, 0, &[word]);
        }
        if self.draft.kind(start).is_reserved()
            && matches!(self.draft.kind(start + 1), Colon | Comma)
        {
            self.add(start, 1, &[Name]);
        }
    }

    /// A missing `begin` or `end` shows far from its place. These only restore the balance.
    fn of_blocks(&mut self) {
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
    fn of_headings(&mut self) {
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
    (Rule::missing_name, &[Name]),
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
    let mut later = (frame.item_start()..=here).rev();
    let start = (frame.is_in_body.then(|| later.find(starts_statement))).flatten();
    draft.burn(start.map_or(0, |start| here - start) / 8);
    start.unwrap_or(frame.item_start())
}

/// The `;` before the current statement or declaration, if it is on the line of the error.
pub fn inner_semicolon(draft: &Draft, sources: &SourceMap) -> Option<usize> {
    let line = |index| sources.line(draft.token(index).span.start);
    let before = clause_start(draft).checked_sub(1)?;
    (draft.kind(before) == Semicolon && line(before) == line(draft.here())).then_some(before)
}
