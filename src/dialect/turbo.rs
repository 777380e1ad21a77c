//! Turbo Pascal 3 to 7.

use super::rules::{
    CharacterModel, ControlVariable, EnumStorage, FileModel, HeapModel, IntegerEvaluation, Modulo,
    OrdinalModel, ProgramRules, Rounding, RoutineValues, Rules, Sanitizer, SetModel,
};
use crate::options::Dialect;

pub const RULES: Rules = Rules {
    modulo: Modulo::Truncated,
    integer_evaluation: IntegerEvaluation::Wide,
    rounding: Rounding::ToEven,
    follows_switches: true,
    case_must_match: false,
    control_variable: ControlVariable::Ordinary,
    new_assigns_tags: true,
    addresses_through_nil: true,
    short_arrays_stretch: true,
    widths_are_positive: false,
};

pub const PROGRAM_RULES: ProgramRules = ProgramRules {
    library: Dialect::Turbo,
    ordinals: OrdinalModel::Wrapping,
    enum_storage: EnumStorage::Narrowest,
    sets: SetModel::Bytes,
    characters: CharacterModel::Counted,
    files: FileModel::Turbo,
    heap: HeapModel::Blocks,
    routine_values: RoutineValues::Addresses,
    sanitizer: Sanitizer::Lenient,
    arguments_may_overlay: true,
    globals_start_at_zero: true,
    real_is_one_word: false,
    has_terminal_files: false,
};
