//! The settings of one translation.

use std::path::PathBuf;

/// How to read the Pascal and what C to make of it. Start from [`Options::default`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The dialect to read the source in; `None` picks the one that fits.
    pub dialect: Option<Dialect>,
    pub checks: Checks,
    /// The width of `integer`; `None` leaves it to the dialect.
    pub integer_bits: Option<IntegerBits>,
    /// The precision of `real`.
    pub real_bits: RealBits,
    /// Folders searched for units and includes, after the source's own.
    pub include_dirs: Vec<PathBuf>,
    /// Symbols defined for `{$IFDEF}`.
    pub defines: Vec<String>,
    /// The Turbo Pascal switches that each program and unit starts with: `('V', false)` is `{$V-}`.
    /// They override those of a configuration file.
    pub switches: Vec<(char, bool)>,
    /// Do not read a `TPC.CFG` or `BPC.CFG` beside the main source.
    pub ignore_config: bool,
    /// The code page of sources that are not Unicode, such as `cp866`.
    pub encoding: Option<String>,
    /// Translate around what cannot be translated; such a place stops the program when reached.
    pub allow_unsupported: bool,
    /// Emit `#line`, so that a debugger steps through the Pascal.
    pub line_directives: bool,
    /// Keep the text that a conditional directive leaves out, as a comment.
    pub keep_inactive: bool,
    /// What the C names that units export begin with. It should be a C identifier that starts with
    /// neither `_` nor `p2c`; any other is respelled as Pascal names are.
    pub prefix: Option<String>,
    /// Which types of a Turbo Pascal program get its bytes.
    pub layouts: Layouts,
    /// Add a note for each of those that says why.
    pub explain_layouts: bool,
    /// The layout of the data in a Turbo Pascal program's binary files.
    pub file_format: FileFormat,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// That of p2c 0.1.0, with the guesses that it made for the program.
    One {
        /// Reals outside records have C's sizes, as where it warned of them.
        full_reals: bool,
        /// Records that hold pointers have C's layout, as where it did not warn of them.
        padded_records: bool,
    },
    /// Turbo Pascal's own.
    #[default]
    Two,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layouts {
    /// Those whose bytes the program can see.
    #[default]
    Auto,
    /// All of them, so that units which are translated apart agree.
    Turbo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// ISO 7185:1990, level 1, with no extension.
    Iso,
    /// ISO 7185 with the extensions of the compilers that came before Turbo Pascal.
    Classic,
    /// Turbo Pascal 3 to 7, with the rules of version 7.
    Turbo,
    /// The same language, with the numbers, loops and `IOResult` of version 3.
    Turbo3,
}

/// Which run-time errors the translated program detects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Checks {
    None,
    /// The errors that are cheap to detect.
    #[default]
    Standard,
    /// Every error of ISO 7185, Annex D.
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IntegerBits {
    Bits16,
    Bits32,
    Bits64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RealBits {
    /// Turbo Pascal's six bytes: each result is rounded to 40 binary digits.
    Bits48,
    /// C's `double`.
    #[default]
    Bits64,
}
