//! Whose numbers a program of the Turbo dialect gets: `docs/turbo-numbers.md`.

use super::rules::{IntegerEvaluation, ProgramRules, RealArithmetic, RealDigits, Rounding, Rules};
use crate::options::IntegerBits;

/// What a program was written for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    pub compiler: Compiler,
    /// It has a type that only `{$N+}` gives, so that was on, if only in the compiler's settings.
    pub needs_coprocessor: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compiler {
    Turbo,
    /// Only the options say so.
    Turbo3,
    FreePascal,
    /// Neither the text nor the options tell.
    Either,
}

impl Rules {
    /// Varies the rules of Turbo Pascal 7.
    pub fn for_origin(self, origin: Origin, integer_bits: Option<IntegerBits>) -> Rules {
        let rules = match origin.compiler {
            Compiler::Turbo => self,
            Compiler::Turbo3 => Rules {
                long_bits: 16,
                real_digits: RealDigits::Version3,
                always_evaluates_completely: true,
                for_counts_turns: true,
                has_library_of_version_3: true,
                ..self
            },
            Compiler::Either => Rules {
                integer_evaluation: IntegerEvaluation::Mixed,
                real_digits: RealDigits::Native,
                ..self
            },
            Compiler::FreePascal => Rules {
                checks_steps: true,
                rounding: Rounding::ToEven,
                real_arithmetic: RealArithmetic::Native,
                real_digits: RealDigits::Native,
                reorders_operands: false,
                line_feed_keeps_column: false,
                ..self.with_wide_integers()
            },
        };
        let rules = rules.with_coprocessor(origin.needs_coprocessor);
        match integer_bits {
            None | Some(IntegerBits::Bits16) => rules,
            Some(_) => rules.with_wide_integers(),
        }
    }

    /// The rules at a place where `{$N}` is on or off.
    pub fn with_coprocessor(mut self, is_on: bool) -> Rules {
        if is_on && self.real_arithmetic == RealArithmetic::Software {
            self.real_arithmetic = RealArithmetic::Coprocessor;
            self.rounding = Rounding::ToEven;
            if self.real_digits == RealDigits::Software {
                self.real_digits = RealDigits::Coprocessor;
            }
        }
        self
    }

    fn with_wide_integers(self) -> Rules {
        Rules {
            integer_evaluation: IntegerEvaluation::Wide,
            long_bits: 64,
            ..self
        }
    }
}

impl ProgramRules {
    /// Free Pascal's `Real` is a `Double`. It is still six bytes in binary files, and so in the
    /// memory of a program that transfers blocks.
    pub fn for_origin(self, origin: Option<Origin>, transfers_blocks: bool) -> ProgramRules {
        match origin.map(|it| it.compiler) {
            Some(Compiler::FreePascal) => ProgramRules {
                converts_up_to_nul: true,
                has_short_reals: transfers_blocks,
                has_one_real_precision: false,
                ..self
            },
            Some(Compiler::Turbo3) => ProgramRules {
                cuts_reals: true,
                ..self
            },
            _ => self,
        }
    }
}
