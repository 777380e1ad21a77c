//! The questions whose answers differ among dialects. Each dialect's file has its answers.

use super::static_rules::{
    CaseLabels, LaxBreach, OwnName, PointerModel, ProgramParameters, ResultName, RoutineVariables,
    Scoping, StringModel, TypeMatching, Vocabulary,
};
use crate::options::Dialect;

/// What the text of one module means, and what is demanded of it.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub modulo: Modulo,
    pub integer_evaluation: IntegerEvaluation,
    /// The width of the widest signed integer: of hexadecimal numbers, arithmetic on constants,
    /// and the results of `trunc` and `round`. `integer` serves where there is no such type.
    pub long_bits: u8,
    /// `Inc`, `Dec`, `succ` and `pred` have a range check in place of wrapping around.
    pub checks_steps: bool,
    pub rounding: Rounding,
    pub real_arithmetic: RealArithmetic,
    pub real_digits: RealDigits,
    /// Turbo Pascal's order is not from left to right, so a warning says where that shows.
    pub reorders_operands: bool,
    /// `{$R}`, `{$Q}`, `{$I}` and `{$B}` decide what is checked and evaluated.
    pub follows_switches: bool,
    /// `and` and `or` evaluate both operands, whatever `{$B}` says.
    pub always_evaluates_completely: bool,
    /// A `for` works out its number of turns first, so changing its variable does not change that.
    pub for_counts_turns: bool,
    /// `IOResult` and `Val` are those of Turbo Pascal 3.
    pub has_library_of_version_3: bool,
    /// On Crt's screen `#10` moves down, and only a line's end also moves to the left.
    pub line_feed_keeps_column: bool,
    /// A `case` whose selector matches no label is an error (6.8.3.5).
    pub case_must_match: bool,
    pub control_variable: ControlVariable,
    /// `new(p, c)` gives the tag the value `c`, unless the routine assigns that tag itself.
    pub new_assigns_tags: bool,
    /// `nil` may be followed to find an address, as long as nothing there is used.
    pub addresses_through_nil: bool,
    /// An array of one element stands for as many as were allocated.
    pub short_arrays_stretch: bool,
    /// A field width or a number of digits below one is an error (6.9.3.1).
    pub widths_are_positive: bool,

    // Only the checker asks the rest.
    pub vocabulary: Vocabulary,
    /// The classic vocabulary gains `Byte` and its kin as subranges, with `Inc` and `Dec`.
    pub has_sized_subranges: bool,
    /// The width of `integer`, unless an option sets it.
    pub integer_bits: u8,
    pub program_parameters: ProgramParameters,
    pub scoping: Scoping,
    pub type_matching: TypeMatching,
    pub strings: StringModel,
    /// Under `{$V+}`, a `var` argument has the capacity of its parameter.
    pub var_strings_may_be_strict: bool,
    pub pointers: PointerModel,
    pub routine_variables: RoutineVariables,
    pub own_name: OwnName,
    pub result_name: ResultName,
    /// A function's block holds an assignment to its result (6.6.2).
    pub result_must_be_assigned: bool,
    pub case_labels: CaseLabels,
    /// A `goto` may lead to a label of an enclosing block (6.8.2.4).
    pub goto_leaves_routines: bool,
    /// The limits of a `for` must suit its variable even if the loop is empty (6.8.3.9).
    pub for_assigns_limits: bool,
    /// An error in an ordinal operation on constants does not wait until it is executed.
    pub ordinals_fold_early: bool,
    pub lax_breach: LaxBreach,
    /// Reports name the clause of ISO 7185.
    pub cites_clauses: bool,
    /// What cannot be translated is an error even where it is never reached (5.1).
    pub refuses_foreign_constructs: bool,
}

/// What all the modules of a program must agree on, since they share data.
#[derive(Clone, Copy, Debug)]
pub struct ProgramRules {
    /// Whose library the program is linked with, and so which names its C must keep clear of.
    pub library: Dialect,
    pub ordinals: OrdinalModel,
    pub enum_storage: EnumStorage,
    pub sets: SetModel,
    pub characters: CharacterModel,
    pub files: FileModel,
    pub heap: HeapModel,
    pub routine_values: RoutineValues,
    pub sanitizer: Sanitizer,
    /// Two `var` arguments may be different variants of one record.
    pub arguments_may_overlay: bool,
    /// A type whose bytes the program can see has the layout that Turbo Pascal gave it.
    pub keeps_turbo_layouts: bool,
    /// An array of characters that starts at zero ends at a NUL also where it becomes a string.
    pub converts_up_to_nul: bool,
    /// Where its bytes are seen, a `Real` has six of them.
    pub has_short_reals: bool,
    /// If any `Real` lies in six bytes, all are rounded to them.
    pub has_one_real_precision: bool,
    pub globals_start_at_zero: bool,
    /// Each `Real` has the precision and the range of Turbo Pascal's six bytes. It is settled after
    /// checking, so the checker must not ask.
    pub rounds_reals: bool,
    /// That is by cutting digits off.
    pub cuts_reals: bool,
    /// An integer variant over a real one holds its sign and exponent, as on the DEC-10.
    pub real_is_one_word: bool,
    /// Files with names such as `term_out` are the terminal.
    pub has_terminal_files: bool,
}

/// The calls by which a program shows that it was written for a particular compiler.
#[derive(Clone, Copy, Default)]
pub struct Habits {
    pub calls_erstat: bool,
    /// It calls DEC-10's `break`, or `flush`.
    pub flushes: bool,
}

impl ProgramRules {
    pub fn for_habits(self, habits: Habits) -> ProgramRules {
        ProgramRules {
            globals_start_at_zero: self.globals_start_at_zero
                || habits.calls_erstat
                || habits.flushes,
            real_is_one_word: self.real_is_one_word || habits.calls_erstat,
            has_terminal_files: self.has_terminal_files || habits.flushes,
            ..self
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Modulo {
    /// Never negative, and an error for a negative divisor (6.7.2.2).
    Floored,
    /// With the sign of the dividend.
    Truncated,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IntegerEvaluation {
    /// In `integer`, and a result outside it is an error (6.7.2.2).
    InType,
    /// In 64 bits, which wrap around unless overflow is checked.
    Wide,
    /// In the operands' common type, of 16 or 32 bits, which wraps around in the same way.
    Common,
    /// `Wide` for `+`, `-`, `*` and `shl`, and otherwise `Common`.
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RealArithmetic {
    /// In the operands' own type.
    Native,
    /// Turbo Pascal's under `{$N-}`: every result is a `Real`, which is below 1.7E38.
    Software,
    /// Turbo Pascal's under `{$N+}`: a result keeps its digits until it is stored.
    Coprocessor,
}

/// How Turbo Pascal's `Write` and `Str` show a real.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RealDigits {
    /// As many as its C type has, in Free Pascal's form for each type.
    Native,
    /// At most 11.
    Software,
    /// The same, with up to 24 places, and no room for a plus sign.
    Version3,
    /// At most 18, in one form for all types.
    Coprocessor,
}

/// What `round` makes of a half.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// 6.6.6.3
    AwayFromZero,
    ToEven,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ControlVariable {
    /// Nothing threatens it or jumps into its loop, and it is undefined afterwards (6.8.3.9).
    Protected,
    /// It is a variable like any other, and keeps its last value.
    Ordinary,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OrdinalModel {
    /// A variable holds a value of its type; giving it another is an error (6.4.6).
    Bounded,
    /// It holds whatever its bytes can, and other values wrap around unless ranges are checked.
    Wrapping,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EnumStorage {
    /// C's own `enum`.
    Enum,
    /// The narrowest integer that holds the members.
    Narrowest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetModel {
    /// Any range of members; one outside it is an error.
    Ranged,
    /// Members from 0 to 255, perhaps stored in a part of those bytes; others are dropped.
    Bytes,
}

/// What an array of characters is to a string of another length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CharacterModel {
    /// It is padded with blanks.
    Padded,
    /// It is converted by way of a counted string, and is written up to a NUL if it starts at zero.
    Counted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileModel {
    /// Files end with their variables and stop the program when they fail; `docs/file-format.md`.
    Standard,
    /// `Assign`, `IOResult`, exit procedures, and Turbo Pascal's bytes.
    Turbo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeapModel {
    /// `dispose` is told the size.
    Sized,
    /// `New` is `GetMem`, and the heap knows the size of each block.
    Blocks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineValues {
    /// A nested routine may be passed, with its display (6.6.3.4).
    Closures,
    /// Only the address of the code.
    Addresses,
}

/// What `--checks full` looks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sanitizer {
    /// Every error of the standard's Annex D.
    Strict,
    /// Only those that no idiom commits on purpose.
    Lenient,
}
