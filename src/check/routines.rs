//! What the checker knows about each routine beyond what the program holds, and what calls it.

use super::scope::Bindings;
use crate::program::{Expr, ModuleKind, Program, RoutineId, TypeId, VarId};
use crate::syntax::Parsed;

#[derive(Default)]
pub struct Routines {
    states: Vec<RoutineState>,
}

#[derive(Default)]
pub struct RoutineState {
    pub heading: Heading,
    pub progress: Progress,
    /// The routines that it calls or mentions.
    pub callees: Vec<RoutineId>,
    /// It is declared in the interface of a unit.
    is_exported: bool,
    /// The library may declare a function of a character again, as one of a string.
    pub for_strings: Option<RoutineId>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Progress {
    #[default]
    AwaitingBody,
    Abstract,
    Defined,
}

/// What a heading declares.
#[derive(Default)]
pub struct Heading {
    /// A [`TypeKind::Routine`].
    pub ty: TypeId,
    /// The parameters and the bound-identifiers.
    pub bindings: Bindings,
    pub variables: Vec<VarId>,
    /// The default values of the last parameters.
    pub defaults: Vec<Expr>,
}

impl Routines {
    pub fn add(&mut self) -> RoutineId {
        self.states.push(RoutineState::default());
        RoutineId(self.states.len() as u32 - 1)
    }

    pub fn state(&mut self, routine: RoutineId) -> &mut RoutineState {
        &mut self.states[routine.0 as usize]
    }

    pub fn signature_of(&self, routine: RoutineId) -> TypeId {
        self.states[routine.0 as usize].heading.ty
    }

    pub fn default_arguments(&self, routine: RoutineId) -> &[Expr] {
        &self.states[routine.0 as usize].heading.defaults
    }

    pub fn awaits_body(&self, routine: RoutineId) -> bool {
        self.states[routine.0 as usize].progress == Progress::AwaitingBody
    }

    pub fn is_abstract(&self, routine: RoutineId) -> bool {
        self.states[routine.0 as usize].progress == Progress::Abstract
    }

    /// Those from the `first` on are declared in the interface of a unit.
    pub fn export_from(&mut self, first: usize) {
        for state in &mut self.states[first..] {
            state.is_exported = true;
        }
    }

    /// For each routine, whether the program can come to call it.
    pub fn reachable(&self, program: &Program, parsed: &Parsed) -> Vec<bool> {
        let mut pending: Vec<RoutineId> = program.modules.iter().map(|m| m.body).collect();
        // A syntax error may hide a call.
        if parsed.damage.is_any() {
            let routines = program.routines.iter().zip(0..);
            pending.extend(routines.filter_map(|(routine, index)| {
                let key = parsed
                    .names
                    .get(&routine.definition.name.to_ascii_lowercase())?;
                parsed.damage.mentions(key).then_some(RoutineId(index))
            }));
        }
        // Whatever a unit that is translated alone exports may be called.
        if let Some(main) = program
            .modules
            .last()
            .filter(|m| m.kind == ModuleKind::Unit)
        {
            let routines = program.routines.iter().zip(&self.states).zip(0..);
            pending.extend(routines.filter_map(|((routine, state), index)| {
                let is_own = routine.definition.owner == Some(main.body);
                (is_own && state.is_exported).then_some(RoutineId(index))
            }));
        }
        let mut reachable = vec![false; self.states.len()];
        while let Some(routine) = pending.pop() {
            if !std::mem::replace(&mut reachable[routine.0 as usize], true) {
                pending.extend(&self.states[routine.0 as usize].callees);
            }
        }
        reachable
    }
}
