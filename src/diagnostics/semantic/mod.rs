//! What the checker reports: codes E03xx to E08xx, and W03xx.

/// Defines one type for each message, from rows of: name, parts, code, clause of ISO 7185, text.
macro_rules! problems {
    ($(
        $name:ident($($part:ident: $ty:ty),*) = $code:literal, $clause:literal, $text:literal;
    )*) => {$(
        pub struct $name($(pub $ty),*);

        impl super::Kind for $name {
            fn at(self, span: crate::span::Span) -> crate::diagnostics::Report {
                let $name($($part),*) = self;
                let message = std::fmt::format(format_args!($text));
                super::report($code, span, message).under($clause)
            }
        }
    )*};
}

mod declarations;
mod statements;

pub use declarations::*;
pub use statements::*;

use super::{Report, Severity};
use crate::span::Span;

/// A message that still needs its place.
pub trait Kind {
    fn at(self, span: Span) -> Report;
}

fn report(code: &'static str, span: Span, message: String) -> Report {
    let severity = match code.starts_with('W') {
        true => Severity::Warning,
        false => Severity::Error,
    };
    Report::new(severity, code, span, message)
}

impl Report {
    /// Another dialect has what this one lacks.
    pub(crate) fn is_missing_feature(&self) -> bool {
        matches!(self.code, "E0220" | "E0801" | "E0803")
    }

    /// The construct is of the dialect, or of a vendor's, and p2c has no C for it.
    pub(crate) fn is_untranslatable(&self) -> bool {
        self.code == "E0802"
    }

    /// It holds only if all the declarations and statements of its module have been seen.
    pub(crate) fn needs_whole_module(&self) -> bool {
        let is_of_labels = matches!(self.code, "E0701" | "E0703" | "E0704");
        let is_of_routines = matches!(self.code, "E0613" | "E0614" | "E0709" | "W0302");
        is_of_labels || is_of_routines || matches!(self.code, "E0309" | "E0310")
    }

    /// The program can be translated, but cannot do what was meant.
    pub(crate) fn is_sure_failure(&self) -> bool {
        matches!(self.code, "W0304" | "W0309")
    }

    /// Names the clause that is violated; an empty one means that the standard has no such rule.
    pub(crate) fn under(mut self, clause: &'static str) -> Report {
        self.clause = Some(clause).filter(|clause| !clause.is_empty());
        self
    }

    pub(crate) fn labelled(mut self, words: impl Into<String>) -> Report {
        self.label = Some(words.into());
        self
    }

    /// Points at a second place, unless that is nowhere, as a required identifier's definition is.
    pub(crate) fn see(mut self, span: Span, words: impl Into<String>) -> Report {
        if span != Span::default() {
            self.related.push((span, words.into()));
        }
        self
    }

    pub(crate) fn advise(mut self, help: impl Into<String>) -> Report {
        self.help = Some(help.into());
        self
    }
}
