//! The small edits that may undo a slip, the likeliest first.

mod nesting;

use super::draft::{Draft, Edit};
use super::outline::Context;
use crate::source::SourceMap;
use crate::syntax::token::Kind::{self, *};
use crate::syntax::token::{CONTEXTUAL_WORDS, RESERVED_WORDS};
use crate::syntax::tree::Rule;

/// In tokens.
const LONGEST_HEADING: usize = 256;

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
    list.of_open_parameters();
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

    /// Without its `)`, a heading takes the headings and variables after it for parameters.
    fn of_open_parameters(&mut self) {
        let (draft, here) = (self.draft, self.draft.here());
        let (outline, mut list) = (&draft.accepted, draft.accepted.frame_before(here));
        if list.context != Context::Brackets || list.is_in_body {
            return;
        }
        while outline.frame_before(list.opener()).context == Context::Brackets {
            list = outline.frame_before(list.opener());
        }
        let line = |index| self.sources.line(draft.token(index).span.start);
        let within = list.opener() + 1..here.min(list.opener() + LONGEST_HEADING);
        let ends = within.filter(|&index| {
            let next = draft.kind(index + 1);
            draft.kind(index) == Semicolon
                && (next.starts_declaration() || next.starts_routine() || next == Implementation)
                && line(index) != line(index + 1)
        });
        let ends: Vec<_> = ends.take(3).collect();
        for end in ends {
            self.add(end, 0, &[CloseParen]);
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
    (Rule::missing_type, &[Name]),
    (Rule::missing_expression, &[Name]),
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
