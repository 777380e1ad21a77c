//! The compilers before Turbo Pascal: the standard, less what they did not enforce.

use super::iso;
use super::rules::{ControlVariable, ProgramRules, Rules};
use super::static_rules::{
    LaxBreach, OwnName, ProgramParameters, Scoping, TypeMatching, Vocabulary,
};
use crate::options::Dialect;

pub const RULES: Rules = Rules {
    control_variable: ControlVariable::Ordinary,
    new_assigns_tags: true,
    widths_are_positive: false,
    vocabulary: Vocabulary::Classic,
    program_parameters: ProgramParameters::Optional,
    scoping: Scoping::WholeRegionButFields,
    type_matching: TypeMatching::ByName,
    own_name: OwnName::Target,
    lax_breach: LaxBreach::Warning,
    refuses_foreign_constructs: false,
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
