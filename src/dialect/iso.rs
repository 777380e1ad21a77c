//! ISO 7185:1990.

use super::rules::{
    CharacterModel, ControlVariable, EnumStorage, FileModel, HeapModel, IntegerEvaluation, Modulo,
    OrdinalModel, ProgramRules, Rounding, RoutineValues, Rules, Sanitizer, SetModel,
};
use crate::options::Dialect;

pub const RULES: Rules = Rules {
    modulo: Modulo::Floored,
    integer_evaluation: IntegerEvaluation::InType,
    rounding: Rounding::AwayFromZero,
    follows_switches: false,
    case_must_match: true,
    control_variable: ControlVariable::Protected,
    new_assigns_tags: false,
    addresses_through_nil: false,
    short_arrays_stretch: false,
    widths_are_positive: true,
};

pub const PROGRAM_RULES: ProgramRules = ProgramRules {
    library: Dialect::Iso,
    ordinals: OrdinalModel::Bounded,
    enum_storage: EnumStorage::Enum,
    sets: SetModel::Ranged,
    characters: CharacterModel::Padded,
    files: FileModel::Standard,
    heap: HeapModel::Sized,
    routine_values: RoutineValues::Closures,
    sanitizer: Sanitizer::Strict,
    arguments_may_overlay: false,
    globals_start_at_zero: false,
    real_is_one_word: false,
    has_terminal_files: false,
};
