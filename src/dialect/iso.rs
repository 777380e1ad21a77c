//! ISO 7185:1990.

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
    modulo: Modulo::Floored,
    integer_evaluation: IntegerEvaluation::InType,
    long_bits: 64,
    checks_steps: true,
    rounding: Rounding::AwayFromZero,
    real_arithmetic: RealArithmetic::Native,
    real_digits: RealDigits::Native,
    reorders_operands: false,
    follows_switches: false,
    case_must_match: true,
    control_variable: ControlVariable::Protected,
    new_assigns_tags: false,
    addresses_through_nil: false,
    short_arrays_stretch: false,
    widths_are_positive: true,
    vocabulary: Vocabulary::Standard,
    has_sized_subranges: false,
    integer_bits: 32,
    program_parameters: ProgramParameters::Required,
    scoping: Scoping::WholeRegion,
    type_matching: TypeMatching::Exact,
    strings: StringModel::Fixed,
    var_strings_may_be_strict: true,
    pointers: PointerModel::Opaque,
    routine_variables: RoutineVariables::Parameters,
    own_name: OwnName::WholeTarget,
    result_name: ResultName::Absent,
    result_must_be_assigned: true,
    case_labels: CaseLabels::Distinct,
    goto_leaves_routines: true,
    for_assigns_limits: false,
    ordinals_fold_early: false,
    lax_breach: LaxBreach::Error,
    cites_clauses: true,
    refuses_foreign_constructs: true,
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
    keeps_turbo_layouts: false,
    globals_start_at_zero: false,
    rounds_reals: false,
    real_is_one_word: false,
    has_terminal_files: false,
};
