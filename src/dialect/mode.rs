//! Free Pascal's `{$mode}`, which changes the rules for one module.

use super::rules::Rules;
use super::static_rules::{OwnName, ResultName, RoutineVariables};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Tp,
    Fpc,
    ObjFpc,
    Delphi,
    Iso,
}

impl Rules {
    /// The rules for a module that has this `{$mode}`.
    pub fn in_mode(self, mode: Option<Mode>) -> Rules {
        match mode {
            None | Some(Mode::Tp) => self,
            Some(Mode::Fpc) => self.with_free_pascal_routines(),
            Some(Mode::ObjFpc) => self.with_free_pascal_routines().with_delphi_names(),
            Some(Mode::Delphi) => self.with_delphi_names(),
            Some(Mode::Iso) => Rules {
                has_sized_subranges: true,
                ..self
            },
        }
    }

    /// These vary Turbo Pascal's rules, and leave the standard's alone.
    fn with_free_pascal_routines(mut self) -> Rules {
        if self.routine_variables == RoutineVariables::Called {
            self.routine_variables = RoutineVariables::Values;
            self.own_name = OwnName::Variable;
            self.var_strings_may_be_strict = false;
        }
        self
    }

    fn with_delphi_names(self) -> Rules {
        Rules {
            integer_bits: 32,
            result_name: ResultName::Declared,
            ..self
        }
    }
}
