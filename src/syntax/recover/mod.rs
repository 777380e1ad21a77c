//! Finds every independent syntax error of a module, and edits its tokens until they parse.
//!
//! At each error the grammar judges a few small edits (`slips`), then larger ones (`skips`). What
//! an edit may have changed is noted as [`Damage`]. None of this runs for a correct module.

mod choice;
mod draft;
mod ending;
mod extent;
mod message;
mod outline;
mod skips;
mod slips;
mod wound;

use super::damage::Damage;
use super::lexer::Lexed;
use super::token::{Kind, Token};
use super::tree::Rule;
use super::{Names, Symbol};
use crate::diagnostics::{Report, SourceError};
use crate::limits::MAX_SYNTAX_ERRORS;
use crate::source::SourceMap;
use draft::{Draft, Edit, Progress};
use extent::Surveyor;
use outline::{Context, Outline};
use wound::Wound;

/// After an edit that did not convince, errors count again once so many tokens have been right.
const TOKENS_TO_SETTLE: usize = 8;

/// After so many such edits in a row, the rest is not Pascal.
const MOST_FAILURES: usize = 24;

pub(super) struct Recovered {
    /// Tokens that the grammar accepts, unless nothing could be made of the module.
    pub tokens: Option<Vec<Token>>,
    pub reports: Vec<Report>,
    /// The end of the module has been made up.
    pub is_partial: bool,
}

pub(super) fn recover(
    lexed: &Lexed,
    names: &mut Names,
    sources: &SourceMap,
    damage: &mut Damage,
) -> Recovered {
    let mut recovery = Recovery::new(lexed, names.intern("?"), sources);
    let is_partial = !recovery.run();
    let has_ended = !is_partial || recovery.close();
    let is_pascal = recovery.is_pascal();
    if !is_pascal {
        recovery.reports.truncate(1);
    }
    let (outline, wounds) = (recovery.draft.accepted, recovery.wounds);
    let tokens = (has_ended && is_pascal).then(|| {
        let surveyor = Surveyor {
            original: &lexed.tokens.list,
            repaired: &outline,
            names,
        };
        wounds.iter().for_each(|it| surveyor.note(it, damage));
        let mut tokens = outline.tokens;
        tokens.extend(lexed.tokens.list.last());
        tokens
    });
    Recovered {
        tokens,
        reports: recovery.reports,
        is_partial,
    }
}

/// Notes the damage of errors that the grammar has let pass.
pub(super) fn note_errors(tokens: &[Token], errors: &[Report], names: &Names, damage: &mut Damage) {
    let mut outline = Outline::default();
    for (index, &token) in tokens.iter().enumerate() {
        let ahead = |distance| tokens.get(index + distance).unwrap_or(&token).kind;
        outline.push(token, ahead);
    }
    let surveyor = Surveyor {
        original: tokens,
        repaired: &outline,
        names,
    };
    for error in errors {
        let wound = Wound {
            span: error.span,
            ..Wound::default()
        };
        surveyor.note(&wound, damage);
    }
}

struct Recovery<'a> {
    lexed: &'a Lexed,
    sources: &'a SourceMap,
    draft: Draft,
    reports: Vec<Report>,
    wounds: Vec<Wound>,
    /// Where it starts.
    last_edit: Option<usize>,
    /// How many tokens were left after the last edit.
    left_after_edit: usize,
    /// How many edits in a row have not convinced.
    failures: usize,
    removed_tokens: usize,
    /// An edit has changed which routine the later ones are nested in.
    has_guessed_routines: bool,
    /// The `begin` of the last statement-part in which a declaration was met.
    last_declaration_in_body: Option<usize>,
}

impl<'a> Recovery<'a> {
    fn new(lexed: &'a Lexed, placeholder: Symbol, sources: &'a SourceMap) -> Recovery<'a> {
        Recovery {
            lexed,
            sources,
            draft: Draft::new(&lexed.tokens.list, placeholder),
            reports: Vec::new(),
            wounds: Vec::new(),
            last_edit: None,
            left_after_edit: 0,
            failures: 0,
            removed_tokens: 0,
            has_guessed_routines: false,
            last_declaration_in_body: None,
        }
    }

    /// Whether it has got to the module's end.
    fn run(&mut self) -> bool {
        loop {
            let tried = match self.draft.advance() {
                Progress::Complete => return true,
                Progress::Stuck(tried) => tried,
                Progress::Lost => return false,
                Progress::OutOfFuel => return self.give_up(),
            };
            let (here, end) = (self.draft.here(), self.draft.end_of_text());
            if self.failures > 0 && self.left_after_edit >= end - here + TOKENS_TO_SETTLE {
                self.failures = 0;
            }
            if self.failures == 0 && self.reports.len() == MAX_SYNTAX_ERRORS {
                return self.give_up();
            } else if self.failures == 0 && !self.follows_from_guess() {
                let last = self.reports.last();
                let report = message::error(&self.draft, &tried, last, self.lexed, self.sources);
                self.reports.extend(report);
            }
            let has_final_dot = self.draft.has_final_dot();
            if tried.contains(&Rule::missing_dot) && !has_final_dot {
                self.apply(&Edit::new(here, end, &[Kind::Dot]));
                continue;
            } else if here == end || self.failures == MOST_FAILURES {
                return false;
            }
            let repair = choice::repair(&self.draft, &tried, self.sources);
            if !repair.is_convincing && has_final_dot && here + 1 == end {
                return false;
            }
            self.failures += usize::from(!repair.is_convincing || self.failures > 0);
            self.apply(&repair.edit);
        }
    }

    /// Whether the error is in the same statement as the last edit, or shows that an edit has opened
    /// or closed the wrong thing.
    fn follows_from_guess(&self) -> bool {
        let (draft, here) = (&self.draft, self.draft.here());
        let (frame, found) = (draft.accepted.frame_before(here), draft.kind(here));
        let Some(edit) = self.last_edit else {
            return false;
        };
        let is_in_brackets = frame.context == Context::Brackets && frame.opener() <= edit;
        let is_near = here < edit + 2 * TOKENS_TO_SETTLE;
        let is_at_end = draft.has_final_dot() && here + 2 >= draft.end_of_text();
        is_in_brackets && (is_near || found.bounds_statement() || found.starts_declaration())
            || is_near && !(edit..here).any(|index| draft.kind(index).bounds_statement())
            || body_with_declaration(draft)
                .is_some_and(|it| self.last_declaration_in_body == Some(it))
            || is_at_end && frame.depth == 0 && self.has_guessed_routines
    }

    fn give_up(&mut self) -> bool {
        let place = self.draft.token(self.draft.here()).span;
        self.reports
            .push(SourceError::TooManySyntaxErrors.at(place));
        false
    }

    fn apply(&mut self, edit: &Edit) {
        let (here, draft) = (self.draft.here(), &mut self.draft);
        let wound = Wound::of(edit, draft, self.sources);
        let is_in_body = draft.accepted.frame_before(here).is_in_body;
        let removed = (edit.start..edit.end).map(|index| draft.kind(index));
        self.has_guessed_routines |= wound.changes_nesting && !is_in_body
            || removed.chain(edit.insert.clone()).any(Kind::starts_routine);
        self.last_declaration_in_body =
            body_with_declaration(draft).or(self.last_declaration_in_body);
        self.left_after_edit = draft.end_of_text() - edit.end.max(here);
        self.removed_tokens += edit.end - edit.start;
        self.last_edit = Some(edit.start);
        self.wounds.push(wound);
        draft.apply(edit);
    }

    fn close(&mut self) -> bool {
        self.removed_tokens += self.draft.end_of_text() - self.draft.here();
        let doubtful = ending::close(&mut self.draft);
        self.wounds.extend(doubtful.map(|span| Wound {
            span,
            changes_nesting: true,
            ..Wound::default()
        }));
        doubtful.is_some()
    }

    /// Of a text in another language, all errors but the first are consequences.
    fn is_pascal(&self) -> bool {
        use Kind::*;
        let tokens = &self.lexed.tokens.list;
        let first = tokens[0].kind;
        let is_foreign = matches!(first, Module | Library | OpenBracket);
        matches!(first, Program | Unit | Uses | Begin)
            || first.starts_routine()
            || !is_foreign && self.removed_tokens * 8 < tokens.len()
    }
}

/// The `begin` of the current statement-part, if the grammar is stuck at a declaration in it.
fn body_with_declaration(draft: &Draft) -> Option<usize> {
    let found = draft.kind(draft.here());
    let body = (draft.accepted).enclosing(draft.here(), |it| {
        it.depth == 1 && it.context == Context::Statements
    });
    (body.is_in_body && (found.starts_declaration() || found.starts_routine()))
        .then(|| body.opener())
}
