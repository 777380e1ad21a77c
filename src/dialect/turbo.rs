//! Turbo Pascal 3 to 7.

use super::rules::{
    CharacterModel, ControlVariable, EnumStorage, FileModel, HeapModel, IntegerEvaluation, Modulo,
    OrdinalModel, ProgramRules, RealArithmetic, RealDigits, Rounding, RoutineValues, Rules,
    Sanitizer, SetModel,
};
use super::static_rules::{
    CaseLabels, LaxBreach, OwnName, PointerModel, ProgramParameters, ResultName, RoutineVariables,
    Scoping, StringModel, TypeMatching, Vocabulary,
};
use crate::options::Dialect;

pub const RULES: Rules = Rules {
    modulo: Modulo::Truncated,
    integer_evaluation: IntegerEvaluation::Common,
    long_bits: 32,
    checks_steps: false,
    rounding: Rounding::AwayFromZero,
    real_arithmetic: RealArithmetic::Software,
    real_digits: RealDigits::Software,
    reorders_operands: true,
    follows_switches: true,
    case_must_match: false,
    control_variable: ControlVariable::Ordinary,
    new_assigns_tags: true,
    addresses_through_nil: true,
    short_arrays_stretch: true,
    widths_are_positive: false,
    vocabulary: Vocabulary::Turbo,
    has_sized_subranges: false,
    integer_bits: 16,
    program_parameters: ProgramParameters::Ignored,
    scoping: Scoping::FromDefinition,
    type_matching: TypeMatching::ByStructure,
    strings: StringModel::Short,
    var_strings_may_be_strict: true,
    pointers: PointerModel::Addresses,
    routine_variables: RoutineVariables::Called,
    own_name: OwnName::VariableUnlessCallable,
    result_name: ResultName::Fallback,
    result_must_be_assigned: false,
    case_labels: CaseLabels::FirstMatch,
    goto_leaves_routines: false,
    for_assigns_limits: true,
    ordinals_fold_early: true,
    lax_breach: LaxBreach::Accepted,
    cites_clauses: false,
    refuses_foreign_constructs: false,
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
    keeps_turbo_layouts: true,
    globals_start_at_zero: true,
    rounds_reals: false,
    real_is_one_word: false,
    has_terminal_files: false,
};
