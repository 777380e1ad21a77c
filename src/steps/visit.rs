//! The parts of a step, in order. A pass that cares for a few kinds reaches the rest so.

use super::{Block, LoopKind, Routine, Step, StepKind, Unmatched, Value};

/// Defines the methods that list the parts, once to read them and once to change them.
macro_rules! parts {
    ($blocks:ident, $values:ident, $iter:ident $(, $mutable:tt)?) => {
        impl Step {
            pub fn $blocks(&$($mutable)? self) -> Vec<&$($mutable)? Block> {
                match &$($mutable)? self.kind {
                    StepKind::Group(steps) | StepKind::Compound(steps) => vec![steps],
                    StepKind::Builtin(builtin) => vec![&$($mutable)? builtin.steps],
                    StepKind::If { arms, otherwise } => {
                        let last = otherwise.$iter().map(|it| &$($mutable)? it.body.steps);
                        let arms = arms.$iter().map(|it| &$($mutable)? it.body.steps);
                        arms.chain(last).collect()
                    }
                    StepKind::Case(case) => {
                        let last = match &$($mutable)? case.unmatched {
                            Unmatched::Run(part) => Some(&$($mutable)? part.body.steps),
                            Unmatched::Skip | Unmatched::Fail => None,
                        };
                        let arms = case.arms.$iter().map(|it| &$($mutable)? it.body.steps);
                        arms.chain(last).collect()
                    }
                    StepKind::Loop(looping) => vec![&$($mutable)? looping.body.steps],
                    StepKind::With(with) => vec![&$($mutable)? with.body],
                    StepKind::Guard(guard) => {
                        vec![&$($mutable)? guard.body, &$($mutable)? guard.cleanup]
                    }
                    StepKind::Do(_)
                    | StepKind::Item { .. }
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

            /// Calls `visit` on its own operands, apart from the constants that label a case.
            pub fn $values(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Value)) {
                match &$($mutable)? self.kind {
                    StepKind::Do(action) | StepKind::Item { action, .. } => visit(action),
                    StepKind::If { arms, .. } => {
                        arms.$iter().for_each(|it| visit(&$($mutable)? it.condition));
                    }
                    StepKind::Case(case) => visit(&$($mutable)? case.selector),
                    StepKind::Loop(looping) => match &$($mutable)? looping.kind {
                        LoopKind::While(condition) | LoopKind::Until(condition) => visit(condition),
                        LoopKind::Count(count) => {
                            visit(&$($mutable)? count.first);
                            visit(&$($mutable)? count.last);
                            visit(&$($mutable)? count.place);
                        }
                    },
                    StepKind::With(with) => visit(&$($mutable)? with.binding),
                    StepKind::Builtin(_)
                    | StepKind::CheckIo
                    | StepKind::Stop(_)
                    | StepKind::Group(_)
                    | StepKind::Compound(_)
                    | StepKind::Label(_)
                    | StepKind::Guard(_)
                    | StepKind::Leave(_)
                    | StepKind::RunRestartable
                    | StepKind::Entry(_)
                    | StepKind::Release(_)
                    | StepKind::Bookkeeping(_) => {}
                }
            }
        }
    };
}

parts!(blocks, each_value, iter);
parts!(blocks_mut, each_value_mut, iter_mut, mut);

impl Routine {
    pub fn blocks_mut(&mut self) -> Vec<&mut Block> {
        let mut blocks = vec![&mut self.entry, &mut self.body];
        if let Some(part) = &mut self.restartable {
            blocks.extend([&mut part.restart, &mut part.body]);
        }
        blocks
    }

    /// Calls `visit` on every step, each before those inside it.
    pub fn each_step_mut(&mut self, mut visit: impl FnMut(&mut Step)) {
        fn walk(blocks: Vec<&mut Block>, visit: &mut impl FnMut(&mut Step)) {
            for step in blocks.into_iter().flatten() {
                visit(step);
                walk(step.blocks_mut(), visit);
            }
        }
        walk(self.blocks_mut(), &mut visit);
    }
}
