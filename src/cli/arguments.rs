//! The command line. The doc comments are the text of `--help` and of the man page.

use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum, ValueHint};
use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

const AFTER_HELP: &str = "\
Examples:
  p2c run hello.pas                    translate, compile and run
  p2c run sort.pas -- in.txt out.txt   the same, with arguments for the program
  p2c prog.pas -o prog.c               write one C file, for `cc -O2 prog.c -lm`
  p2c build prog.pas extra.c -lz       make ./prog, with C of your own and a library
  p2c check --dialect iso *.pas        list what the standard forbids
  p2c check old-sources                say what in a folder translates, and what blocks the rest
  p2c explain E0205                    give the cause of a diagnostic, an example and the remedy
  p2c run --checks full prog.pas       stop at undefined values and dangling pointers
  p2c prog.pas --out-dir port          write a C project with a Makefile

Exit status:
  0  success
  1  errors in the Pascal source; no C is written
  2  wrong usage, or trouble with a file, memory or the C compiler";

/// Translates ISO 7185, classic and Turbo Pascal to readable, portable C99
#[derive(Parser)]
#[command(
    name = "p2c",
    version,
    after_help = AFTER_HELP,
    args_override_self = true,
    override_usage = "p2c [OPTIONS] [FILE]\n       p2c [OPTIONS] <COMMAND> ..."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub translate: Translate,
    #[command(flatten)]
    pub settings: Settings,
    #[command(flatten)]
    pub reporting: Reporting,
}

#[derive(Args, Default, PartialEq)]
pub struct Translate {
    /// The Pascal program or unit; `-`, or a pipe with no FILE, is standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// Write the C to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Write a C project: the program, its units, the runtime and a Makefile
    #[arg(long, value_name = "DIR", conflicts_with = "output", value_hint = ValueHint::DirPath)]
    pub out_dir: Option<PathBuf>,
    /// With --out-dir, also replace files that have been edited
    #[arg(long, requires = "out_dir")]
    pub force: bool,
    /// With -o or --out-dir, write the files that were read to this one, as a rule for make
    #[arg(long, value_name = "FILE")]
    pub depfile: Option<PathBuf>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report errors and warnings, and write nothing
    Check {
        /// Pascal programs or units, or folders to search for them and sum up; `-` is standard input
        #[arg(value_name = "PATH", value_hint = ValueHint::AnyPath)]
        paths: Vec<PathBuf>,
        /// With a folder, check this many files at once [default: one for each processor]
        #[arg(short, long, value_name = "COUNT")]
        jobs: Option<NonZeroUsize>,
    },
    /// Give the cause of a diagnostic, an example and the remedy
    Explain {
        /// A code such as E0205; without one, all are listed
        code: Option<String>,
    },
    /// Translate a program and compile it to an executable
    Build {
        /// The executable [default: FILE's name without its extension, in the current folder]
        #[arg(short, long, value_name = "EXE")]
        output: Option<PathBuf>,
        /// Write the files that were read to this one, as a rule for make
        #[arg(long, value_name = "FILE")]
        depfile: Option<PathBuf>,
        #[command(flatten)]
        build: Build,
    },
    /// Translate, compile and run a program, and exit with its status
    Run {
        #[command(flatten)]
        build: Build,
        /// The program's arguments
        #[arg(last = true, value_name = "ARGS")]
        arguments: Vec<OsString>,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell that is to read it
        shell: clap_complete::Shell,
    },
    /// Print the man page, in roff
    Man,
}

#[derive(Args)]
#[group(skip)]
pub struct Build {
    /// The Pascal program; `-` is standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// C files, objects and libraries that define the program's `external` routines
    #[arg(value_name = "C_FILE", value_hint = ValueHint::FilePath)]
    pub extra_files: Vec<PathBuf>,
    /// The C compiler, with any words of its own [default: $CC, or cc, gcc, clang or tcc]
    #[arg(long, value_name = "COMMAND", value_hint = ValueHint::CommandName)]
    pub cc: Option<OsString>,
    /// Flags for the C compiler; an -O among them replaces -O2
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true)]
    pub cflags: Vec<String>,
    /// Build for a debugger that steps through the Pascal: -g -O0 and --line-directives
    #[arg(short = 'g', long)]
    pub debug: bool,
    /// Link with this library
    #[arg(short = 'l', value_name = "LIBRARY")]
    pub libraries: Vec<OsString>,
    /// Look for libraries in this folder
    #[arg(short = 'L', value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub library_dirs: Vec<PathBuf>,
}

#[derive(Args)]
#[command(next_help_heading = "Translation")]
pub struct Settings {
    /// The dialect of the source
    #[arg(long, global = true, value_enum, default_value_t)]
    dialect: Dialect,
    /// The run-time errors that the program detects
    #[arg(long, global = true, value_enum, default_value_t, value_name = "LEVEL")]
    checks: Checks,
    /// The width of `integer` [default: 32, and 16 in Turbo Pascal]
    #[arg(long, global = true, value_enum, value_name = "BITS")]
    integer_bits: Option<IntegerBits>,
    /// The size of `real`; 48 rounds every result to Turbo Pascal's six bytes
    #[arg(long, global = true, value_enum, default_value_t, value_name = "BITS")]
    real_bits: RealBits,
    /// Which types of a Turbo Pascal program have its bytes in the C
    #[arg(long, global = true, value_enum, default_value_t, value_name = "WHICH")]
    layout: Layouts,
    /// Say why each of those types has them
    #[arg(long, global = true)]
    explain_layout: bool,
    /// The layout of the data in a Turbo Pascal program's binary files
    #[arg(
        long,
        global = true,
        value_enum,
        default_value_t,
        value_name = "VERSION"
    )]
    file_format: FileFormat,
    /// What p2c 0.1.0 guessed for this program's files; it implies --file-format 1
    #[arg(
        long,
        global = true,
        value_enum,
        value_name = "LIST",
        value_delimiter = ','
    )]
    format_guess: Vec<FormatGuess>,
    /// Look for units and includes in this folder too
    #[arg(short = 'I', global = true, value_name = "DIR", value_hint = ValueHint::DirPath)]
    include_dirs: Vec<PathBuf>,
    /// Define a symbol for {$IFDEF}
    #[arg(short = 'D', global = true, value_name = "SYMBOL")]
    defines: Vec<String>,
    /// The switches that each Turbo Pascal program and unit starts with, such as V-,R+
    #[arg(long, global = true, value_name = "LIST", value_delimiter = ',', value_parser = switch)]
    switches: Vec<(char, bool)>,
    /// Ignore a TPC.CFG or BPC.CFG beside the main source
    #[arg(long, global = true)]
    no_config: bool,
    /// The code page of sources that are not Unicode, such as cp866 [default: a guess]
    #[arg(long, global = true, value_name = "NAME", value_parser = encoding)]
    encoding: Option<String>,
    /// Translate around assembler and hardware access; the program stops if it gets there
    #[arg(long, global = true)]
    allow_unsupported: bool,
    /// Emit #line, so that a debugger steps through the Pascal
    #[arg(long, global = true)]
    line_directives: bool,
    /// Keep the text that {$IFDEF} leaves out, as a comment
    #[arg(long, global = true)]
    keep_inactive: bool,
    /// Begin the C names that units export with this
    #[arg(long, global = true, value_name = "TEXT", value_parser = prefix)]
    prefix: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Diagnostics")]
pub struct Reporting {
    /// Print no warnings or notes
    #[arg(short = 'w', long, global = true)]
    pub no_warnings: bool,
    /// Treat warnings as errors
    #[arg(long, global = true)]
    pub deny_warnings: bool,
    /// The form of diagnostics
    #[arg(
        long,
        global = true,
        value_enum,
        default_value_t,
        value_name = "FORMAT"
    )]
    pub error_format: ErrorFormat,
    /// When to use colour; auto means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_enum, default_value_t, value_name = "WHEN")]
    pub color: ColorChoice,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Dialect {
    /// Classic or Turbo, by the {$mode}, the heading, and which of them has no errors
    #[default]
    Auto,
    /// ISO 7185, level 1, with no extension
    Iso,
    /// ISO 7185 with the extensions of Pascal-P4, DEC-10 and Berkeley Pascal
    Classic,
    /// Turbo Pascal 3 to 7, with the rules of version 7
    Turbo,
    /// The same, with the numbers, loops and IOResult of version 3
    Turbo3,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Checks {
    /// No checks
    None,
    /// The cheap ones: nil, case labels, file state, and ranges and overflow; in Turbo Pascal,
    /// which auto takes for a plain `program p;`, the last two only under {$R+} and {$Q+}
    #[default]
    Standard,
    /// Every error of ISO 7185, with undefined values and dangling pointers
    Full,
}

#[derive(Clone, Copy, ValueEnum)]
enum IntegerBits {
    #[value(name = "16")]
    Bits16,
    #[value(name = "32")]
    Bits32,
    #[value(name = "64")]
    Bits64,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum RealBits {
    #[value(name = "48")]
    Bits48,
    #[default]
    #[value(name = "64")]
    Bits64,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Layouts {
    /// Those whose bytes the program can see
    #[default]
    Auto,
    /// All of them, so that units which are translated apart agree
    Turbo,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum FileFormat {
    /// That of p2c 0.1.0, with its one-byte WordBool and its eight-byte pointers
    #[value(name = "1")]
    One,
    /// Turbo Pascal's own
    #[default]
    #[value(name = "2")]
    Two,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum FormatGuess {
    /// Reals outside records have C's sizes, as where it warned of them
    FullReals,
    /// Records that hold pointers have C's layout, as where it did not warn of them
    PaddedRecords,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum ErrorFormat {
    /// With the source line, underlined
    #[default]
    Human,
    /// One line each, in gcc's form
    Short,
    /// One JSON object on each line
    Json,
}

impl Settings {
    pub fn options(self) -> p2c::Options {
        let mut options = p2c::Options::default();
        options.dialect = match self.dialect {
            Dialect::Auto => None,
            Dialect::Iso => Some(p2c::Dialect::Iso),
            Dialect::Classic => Some(p2c::Dialect::Classic),
            Dialect::Turbo => Some(p2c::Dialect::Turbo),
            Dialect::Turbo3 => Some(p2c::Dialect::Turbo3),
        };
        options.checks = match self.checks {
            Checks::None => p2c::Checks::None,
            Checks::Standard => p2c::Checks::Standard,
            Checks::Full => p2c::Checks::Full,
        };
        options.integer_bits = self.integer_bits.map(|bits| match bits {
            IntegerBits::Bits16 => p2c::IntegerBits::Bits16,
            IntegerBits::Bits32 => p2c::IntegerBits::Bits32,
            IntegerBits::Bits64 => p2c::IntegerBits::Bits64,
        });
        options.real_bits = match self.real_bits {
            RealBits::Bits48 => p2c::RealBits::Bits48,
            RealBits::Bits64 => p2c::RealBits::Bits64,
        };
        options.layouts = match self.layout {
            Layouts::Auto => p2c::Layouts::Auto,
            Layouts::Turbo => p2c::Layouts::Turbo,
        };
        options.explain_layouts = self.explain_layout;
        options.file_format = match self.file_format {
            FileFormat::Two if self.format_guess.is_empty() => p2c::FileFormat::Two,
            FileFormat::One | FileFormat::Two => p2c::FileFormat::One {
                full_reals: self.format_guess.contains(&FormatGuess::FullReals),
                padded_records: self.format_guess.contains(&FormatGuess::PaddedRecords),
            },
        };
        options.include_dirs = self.include_dirs;
        options.defines = self.defines;
        options.switches = self.switches;
        options.ignore_config = self.no_config;
        options.encoding = self.encoding;
        options.allow_unsupported = self.allow_unsupported;
        options.line_directives = self.line_directives;
        options.keep_inactive = self.keep_inactive;
        options.prefix = self.prefix;
        options
    }
}

fn switch(text: &str) -> Result<(char, bool), &'static str> {
    match *text.trim().trim_start_matches('$').as_bytes() {
        [letter, sign @ (b'+' | b'-')] if p2c::is_known_switch(letter.into()) => {
            Ok((letter.into(), sign == b'+'))
        }
        _ => Err("a switch is one of Turbo Pascal's letters and a sign, as in V-,R+"),
    }
}

fn prefix(text: &str) -> Result<String, &'static str> {
    let is_identifier = text.starts_with(|it: char| !it.is_ascii_digit())
        && text
            .chars()
            .all(|it| it.is_ascii_alphanumeric() || it == '_');
    if !is_identifier {
        Err("expected a C identifier, such as `geo_`")
    } else if text.starts_with('_') || text.to_ascii_lowercase().starts_with("p2c") {
        Err("names that begin with `_` or `p2c` belong to C and to the runtime")
    } else {
        Ok(text.to_owned())
    }
}

fn encoding(name: &str) -> Result<String, &'static str> {
    match p2c::is_known_encoding(name) {
        true => Ok(name.to_owned()),
        false => Err("name a DOS or Windows code page, such as cp437, cp850, cp866 or cp1252"),
    }
}
