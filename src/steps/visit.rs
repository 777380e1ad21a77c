//! The blocks inside a step, in order. A pass that cares for a few kinds reaches the rest so.

use super::{Block, Step, StepKind, Unmatched};

impl<'p> Step<'p> {
    pub fn blocks(&self) -> Vec<&Block<'p>> {
        match &self.kind {
            StepKind::Group(steps) | StepKind::Compound(steps) => vec![steps],
            StepKind::If { arms, otherwise } => {
                let last = otherwise.iter().map(|part| &part.body.steps);
                arms.iter().map(|arm| &arm.body.steps).chain(last).collect()
            }
            StepKind::Case(case) => {
                let last = match &case.unmatched {
                    Unmatched::Run(part) => Some(&part.body.steps),
                    Unmatched::Skip | Unmatched::Fail => None,
                };
                let arms = case.arms.iter().map(|arm| &arm.body.steps);
                arms.chain(last).collect()
            }
            StepKind::Loop(looping) => vec![&looping.body.steps],
            StepKind::With(with) => vec![&with.body],
            StepKind::Guard(guard) => vec![&guard.body, &guard.cleanup],
            StepKind::Assign { .. }
            | StepKind::Update { .. }
            | StepKind::Call(_)
            | StepKind::Discard(_)
            | StepKind::Builtin(_)
            | StepKind::CheckIo
            | StepKind::Stop(_)
            | StepKind::Label(_)
            | StepKind::Leave(_)
            | StepKind::RunRestartable
            | StepKind::Entry(_)
            | StepKind::Release(_)
            | StepKind::Bookkeeping(_) => Vec::new(),
        }
    }

    pub fn blocks_mut(&mut self) -> Vec<&mut Block<'p>> {
        match &mut self.kind {
            StepKind::Group(steps) | StepKind::Compound(steps) => vec![steps],
            StepKind::If { arms, otherwise } => {
                let last = otherwise.iter_mut().map(|part| &mut part.body.steps);
                arms.iter_mut()
                    .map(|arm| &mut arm.body.steps)
                    .chain(last)
                    .collect()
            }
            StepKind::Case(case) => {
                let last = match &mut case.unmatched {
                    Unmatched::Run(part) => Some(&mut part.body.steps),
                    Unmatched::Skip | Unmatched::Fail => None,
                };
                let arms = case.arms.iter_mut().map(|arm| &mut arm.body.steps);
                arms.chain(last).collect()
            }
            StepKind::Loop(looping) => vec![&mut looping.body.steps],
            StepKind::With(with) => vec![&mut with.body],
            StepKind::Guard(guard) => vec![&mut guard.body, &mut guard.cleanup],
            StepKind::Assign { .. }
            | StepKind::Update { .. }
            | StepKind::Call(_)
            | StepKind::Discard(_)
            | StepKind::Builtin(_)
            | StepKind::CheckIo
            | StepKind::Stop(_)
            | StepKind::Label(_)
            | StepKind::Leave(_)
            | StepKind::RunRestartable
            | StepKind::Entry(_)
            | StepKind::Release(_)
            | StepKind::Bookkeeping(_) => Vec::new(),
        }
    }
}
