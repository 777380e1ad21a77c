//! Programs that hardly anyone writes, whose C must compile all the same.

use crate::{accepted, output_of, translate, translate_with};
use p2c::{Checks, Options};

#[test]
fn the_bitwise_not_of_a_comparison() {
    let source = "var a: integer; begin a := 1; write(not ord(a > 0)) end.";
    assert_eq!(output_of(translate(source)), b"-2");
}

#[test]
fn a_parameter_of_an_untranslated_type() {
    let mut options = Options::default();
    (options.checks, options.allow_unsupported) = (Checks::Full, true);
    let source = "procedure p(i: integer[9]); begin end; begin write(1) end.";
    assert_eq!(output_of(translate_with(source, &[], &options)), b"1");
}

/// C does not allow an empty translation unit.
#[test]
fn a_unit_with_nothing_in_it() {
    let c = accepted(translate("unit Bare; interface implementation end."));
    assert!(
        c.lines()
            .any(|line| line.starts_with("#include") || line.ends_with(';')),
        "{c}"
    );
}
