//! Which variables live in frames, and which frames each nested routine must reach.

use std::collections::BTreeSet;

use super::loops::Loops;
use super::usage::Usage;
use crate::program::{Program, RoutineId, VarId, VariableKind};

pub struct Nesting {
    /// For each routine, the enclosing routines whose frames it or its callees use.
    needs: Vec<BTreeSet<RoutineId>>,
    /// For each routine, the frames that the routines directly inside it need.
    displays: Vec<BTreeSet<RoutineId>>,
    in_frame: Vec<bool>,
    /// Some routine that needs a display is passed as a parameter.
    pub has_closures: bool,
}

impl Nesting {
    pub fn of(usage: &Usage, loops: &Loops) -> Nesting {
        let program = usage.program;
        let routines = || (0..program.routines.len() as u32).map(RoutineId);
        let in_frame: Vec<bool> = (0..program.variables.len() as u32)
            .map(VarId)
            .map(|id| {
                // A jump back into a routine restarts its body, which must find its variables again.
                let is_kept =
                    |owner| usage.variable(id).is_nonlocal || usage.routine(owner).is_jumped_to();
                usage.activation(id).is_some_and(is_kept)
                    && !matches!(program[id].kind, VariableKind::Absolute(_))
                    && !loops.lives_only_in_loops(usage, id)
            })
            .collect();
        let mut has_frame: Vec<bool> = routines()
            .map(|id| usage.routine(id).is_jumped_to())
            .collect();
        for id in (0..)
            .map(VarId)
            .zip(&in_frame)
            .filter_map(|(id, &kept)| kept.then_some(id))
        {
            usage
                .activation(id)
                .into_iter()
                .for_each(|owner| has_frame[owner.0 as usize] = true);
        }

        let with_frame = |id| {
            usage
                .routine(id)
                .reaches
                .iter()
                .copied()
                .filter(|r| has_frame[r.0 as usize])
        };
        let needs = spread(
            usage,
            routines().map(|id| with_frame(id).collect()).collect(),
        );
        let mut displays = vec![BTreeSet::new(); needs.len()];
        for id in routines() {
            if let Some(parent) = program[id].definition.owner {
                displays[parent.0 as usize].extend(&needs[id.0 as usize]);
            }
        }
        let has_closures = routines()
            .any(|id| usage.routine(id).is_called_indirectly && !needs[id.0 as usize].is_empty());
        Nesting {
            needs,
            displays,
            in_frame,
            has_closures,
        }
    }

    pub fn needs(&self, routine: RoutineId) -> &BTreeSet<RoutineId> {
        &self.needs[routine.0 as usize]
    }

    pub fn display(&self, routine: RoutineId) -> &BTreeSet<RoutineId> {
        &self.displays[routine.0 as usize]
    }

    /// The routine whose display the routines inside `routine` take: itself if they need its
    /// frame, and otherwise the one whose display it takes.
    pub fn display_owner(&self, program: &Program, routine: RoutineId) -> Option<RoutineId> {
        let mut outwards = std::iter::successors(Some(routine), |&id| program[id].definition.owner);
        outwards.find(|id| self.display(*id).contains(id))
    }

    pub fn is_in_frame(&self, variable: VarId) -> bool {
        self.in_frame[variable.0 as usize]
    }
}

/// A routine needs what its callees and inner routines need, apart from its own frame.
fn spread(usage: &Usage, mut needs: Vec<BTreeSet<RoutineId>>) -> Vec<BTreeSet<RoutineId>> {
    let program = usage.program;
    let mut dependants = vec![Vec::new(); needs.len()];
    for (id, routine) in (0..).map(RoutineId).zip(&program.routines) {
        usage
            .routine(id)
            .mentions
            .iter()
            .for_each(|callee| dependants[callee.0 as usize].push(id));
        dependants[id.0 as usize].extend(routine.definition.owner);
    }
    let pairs = needs.iter().enumerate();
    let mut pending: Vec<_> = pairs
        .flat_map(|(routine, frames)| frames.iter().map(move |&frame| (routine, frame)))
        .collect();
    while let Some((routine, frame)) = pending.pop() {
        for &dependant in &dependants[routine] {
            if dependant != frame && needs[dependant.0 as usize].insert(frame) {
                pending.push((dependant.0 as usize, frame));
            }
        }
    }
    needs
}
