//! What the choice of layouts has to say.

use super::{Report, Severity};
use crate::span::Span;

/// `reason` is about the use at `span`, of this type or of one that leads to it.
pub fn has_turbo_bytes(
    name: Option<&str>,
    declaration: Option<Span>,
    reason: &str,
    span: Span,
) -> Report {
    let subject = name.map_or("a type without a name".into(), |it| format!("`{it}`"));
    let message = format!("{subject} has Turbo Pascal's bytes");
    let declared = declaration.filter(|&it| it != span);
    Report {
        label: Some(format!("it is reached from this, and {reason}")),
        related: Vec::from_iter(declared.map(|it| (it, "the type".into()))),
        ..Report::new(Severity::Note, "N0901", span, message)
    }
}
