//! What is correct Pascal but has no form in C.

use super::{Report, Severity};
use crate::source::Span;

pub enum LoweringError {
    AddressOfInnerRoutine(Box<str>),
}

impl LoweringError {
    pub fn at(self, span: Span) -> Report {
        let LoweringError::AddressOfInnerRoutine(routine) = self;
        let message = format!(
            "cannot take the address of `{routine}`, which uses the variables of an enclosing routine"
        );
        let help = "move it to the outermost level, and pass it what it needs";
        Report {
            help: Some(help.into()),
            ..Report::new(Severity::Error, "E0901", span, message)
        }
    }
}
