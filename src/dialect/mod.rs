//! What each dialect accepts, and what its programs mean. No other module asks which dialect it is.

mod classic;
mod features;
mod iso;
mod mode;
mod origin;
mod rules;
mod static_rules;
mod turbo;

pub use features::Feature;
pub use mode::Mode;
pub use origin::{Compiler, Origin};
pub use rules::*;
pub use static_rules::{
    CaseLabels, LaxBreach, OwnName, PointerModel, ProgramParameters, ResultName, RoutineVariables,
    Scoping, StringModel, TypeMatching, Vocabulary,
};

use crate::options::Dialect;

impl Dialect {
    /// The dialect in which its programs are read and checked. Their [`Origin`] has the rest.
    pub(crate) fn language(self) -> Dialect {
        match self {
            Dialect::Turbo3 => Dialect::Turbo,
            other => other,
        }
    }

    pub(crate) fn has(self, feature: Feature) -> bool {
        feature.dialects().contains(&self)
    }

    pub(crate) fn rules(self) -> Rules {
        match self {
            Dialect::Iso => iso::RULES,
            Dialect::Classic => classic::RULES,
            Dialect::Turbo | Dialect::Turbo3 => turbo::RULES,
        }
    }

    /// `is_named` says that the user chose the dialect, and not `auto`.
    pub(crate) fn program_rules(self, is_named: bool) -> ProgramRules {
        match self {
            Dialect::Iso => iso::PROGRAM_RULES,
            Dialect::Classic => classic::program_rules(is_named),
            Dialect::Turbo | Dialect::Turbo3 => turbo::PROGRAM_RULES,
        }
    }

    /// The value of `--dialect` that selects it.
    pub(crate) fn flag(self) -> &'static str {
        match self {
            Dialect::Iso => "iso",
            Dialect::Classic => "classic",
            Dialect::Turbo => "turbo",
            Dialect::Turbo3 => "turbo3",
        }
    }

    /// Its name in a message.
    pub(crate) fn words(self) -> &'static str {
        match self {
            Dialect::Iso => "ISO 7185",
            Dialect::Classic => "the classic dialect",
            Dialect::Turbo | Dialect::Turbo3 => "Turbo Pascal",
        }
    }
}
