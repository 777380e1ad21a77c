//! The compilers before Turbo Pascal: the standard, less what they did not enforce.

use super::iso;
use super::rules::{ControlVariable, ProgramRules, Rules};
use crate::options::Dialect;

pub const RULES: Rules = Rules {
    control_variable: ControlVariable::Ordinary,
    new_assigns_tags: true,
    widths_are_positive: false,
    ..iso::RULES
};

/// A standard program that `auto` reads as classic cannot count on globals that start at zero.
pub const fn program_rules(is_named: bool) -> ProgramRules {
    ProgramRules {
        library: Dialect::Classic,
        arguments_may_overlay: true,
        globals_start_at_zero: is_named,
        ..iso::PROGRAM_RULES
    }
}
