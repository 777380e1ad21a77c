//! What only the analysis of a whole program shows.

use super::{Report, Severity};
use crate::span::Span;

/// A `var` argument whose bytes have no C type, given to a routine that also uses the variable.
pub fn passed_as_copy(argument: Span) -> Report {
    let message = "this is passed as a copy, but the routine may also use the variable itself";
    Report {
        help: Some(
            "it is stored in Turbo Pascal's own bytes, so changes reach it only when the call ends"
                .into(),
        ),
        ..Report::new(Severity::Warning, "W0901", argument, message.into())
    }
}
