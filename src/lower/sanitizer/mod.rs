//! What `--checks full` adds: calls of `runtime-c/sanitizer/`. At the other levels nothing here
//! writes any C.

mod bookkeeping;
mod definedness;
mod references;
mod variants;

use super::Lowerer;
use crate::c;
use crate::c::build::text;
use crate::program::{Expr, TypeId, VariantPart};
use crate::runtime::Runtime;
use crate::span::Span;

/// Its kind, as the runtime names it, and its address.
pub type Anchor = (&'static str, c::Expr);

/// What the sanitizer knows about a place.
#[derive(Clone, Default)]
pub struct Watch<'p> {
    /// It may be undefined, and then shows it.
    pub is_tracked: bool,
    /// The heap variable, variant parts and file that must stay as they are while it is in use.
    pub anchors: Vec<Anchor>,
    /// For a tag field: its variant part, the record's type, and the struct that holds both.
    tag_of: Option<(&'p VariantPart, TypeId, Box<c::Expr>)>,
}

impl Watch<'_> {
    pub fn is_tag(&self) -> bool {
        self.tag_of.is_some()
    }
}

/// The longest piece of Pascal that a report quotes.
const LONGEST_NAME: usize = 60;

impl Lowerer<'_> {
    /// Whether every error of the standard's Annex D is to be found. Turbo Pascal programs break
    /// too many of its rules on purpose.
    pub(super) fn is_strict(&self) -> bool {
        self.facts.checking.is_strict()
    }

    /// A check of an index into `array`, which gives its offset.
    pub(super) fn index_check(
        &mut self,
        array: &Expr,
        index: &Expr,
        operands: [c::Expr; 3],
    ) -> c::Expr {
        if self.facts.checking.is_full() {
            let names = self
                .value_names(index.ty)
                .unwrap_or(c::Expr::Builtin("P2C_NUMBERS"));
            let operands = [self.quoted(array.span)].into_iter().chain(operands);
            self.check(Runtime::NamedIndex, operands.chain([names]), index.span)
        } else {
            self.check(Runtime::Index, operands, index.span)
        }
    }

    /// The Pascal at `span`, as a C string for a report.
    pub(super) fn quoted(&self, span: Span) -> c::Expr {
        let start = Span::new(
            span.start,
            span.end.min(span.start + 4 * LONGEST_NAME as u32),
        );
        let words = self
            .sources
            .text(start)
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        match words.char_indices().nth(LONGEST_NAME) {
            Some((end, _)) => text(&format!("{}...", &words[..end])),
            None => text(&words),
        }
    }
}
