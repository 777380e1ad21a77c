//! Where a program's numbers depend on the compiler.

use super::{Report, Severity};
use crate::span::Span;

pub fn narrow_product(product: Span) -> Report {
    let message = "this product wraps around in 16 bits, before it is made wider";
    Report::new(Severity::Warning, "W0910", product, message.into())
        .advise("for the whole product, cast an operand, as in `LongInt(a) * b`")
}

pub fn order_shows(left: Span, right: Span) -> Report {
    let message = "the result may depend on which operand is evaluated first";
    Report::new(Severity::Warning, "W0911", left.to(right), message.into()).advise(
        "p2c starts on the left, and Turbo Pascal mostly on the right: assign one of them to a \
         variable first",
    )
}

/// An operation that Turbo Pascal carries out in so many bits, in a program for either compiler.
pub fn kept_wide(operation: Span, bits: u8) -> Report {
    let message = format!("this has its full value, where Turbo Pascal would keep {bits} bits");
    could_be_either(operation, message)
}

pub fn kept_digits(real: Span) -> Report {
    let message = "this is written with Free Pascal's digits, where Turbo Pascal's would differ";
    could_be_either(real, message.into())
}

fn could_be_either(span: Span, message: String) -> Report {
    let message = format!("{message}; `--dialect turbo` gives Turbo Pascal's numbers");
    Report::new(Severity::Note, "N0102", span, message)
        .advise("nothing shows which compiler the program is for; `{$mode tp}` says Free Pascal")
}
