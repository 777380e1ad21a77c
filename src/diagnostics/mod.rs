//! What p2c has to say about a source: one typed kind for each message.

mod layout;
mod numbers;
pub(crate) mod semantic;
mod source;
mod syntax;
mod syntax_extension;

pub(crate) use layout::has_turbo_bytes;
pub(crate) use numbers::{kept_digits, kept_wide, narrow_product, order_shows};
pub(crate) use source::SourceError;
pub(crate) use syntax::{SyntaxError, quoted};
pub(crate) use syntax_extension::Extension;

use crate::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    Error,
    Warning,
    Note,
}

/// A message as the passes make it, placed by spans.
#[derive(Clone, Debug)]
pub struct Report {
    pub severity: Severity,
    /// Stable for good, and listed in `docs/diagnostics.md`.
    pub code: &'static str,
    pub message: String,
    pub span: Span,
    /// A few words under the span.
    pub label: Option<String>,
    /// Other places that explain the message, such as an earlier definition.
    pub related: Vec<(Span, String)>,
    /// The clause of ISO 7185 that is violated.
    pub clause: Option<&'static str>,
    pub help: Option<String>,
}

impl Report {
    pub fn new(severity: Severity, code: &'static str, span: Span, message: String) -> Report {
        Report {
            severity,
            code,
            message,
            span,
            label: None,
            related: Vec::new(),
            clause: None,
            help: None,
        }
    }
}
