//! Labels (6.1.6, 6.2.1) and the goto-statement (6.8.1).

use super::body::BodyChecker;
use super::environment::Environment;
use super::stmt::Position;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::program::{Definition, Label, LabelId, StmtKind};
use crate::span::Span;
use crate::syntax::ast::{self, LabelKey};

const LARGEST_LABEL: u64 = 9999;

#[derive(Default)]
pub struct LabelState {
    site: Option<Site>,
    gotos: Vec<Goto>,
}

#[derive(Clone, Copy)]
struct Site {
    label: Span,
    /// The text from which a goto in the same block may come.
    reach: Span,
    is_outermost: bool,
}

struct Goto {
    span: Span,
    is_local: bool,
}

impl BodyChecker<'_, '_> {
    /// Puts a label on the statement that has this position and span.
    pub fn site_label(
        &mut self,
        label: ast::Label,
        position: Position,
        span: Span,
    ) -> Option<LabelId> {
        let Some(&id) = self.env.blocks.innermost().labels.get(&label.key) else {
            self.error(
                label.span,
                problem::LabelUndeclared(self.env.source.quote(label.span)),
            );
            return None;
        };
        if let Some(earlier) = self.env.labels[id.0 as usize].site {
            let report = problem::LabelSitedTwice(self.env.source.quote(label.span)).at(label.span);
            self.report(report.see(earlier.label, "the first statement"));
            return None;
        }
        let (reach, is_outermost) = match position {
            Position::Outermost(sequence) => (sequence, true),
            Position::InSequence(sequence) => (sequence, false),
            Position::Alone => (span, false),
        };
        self.env.labels[id.0 as usize].site = Some(Site {
            label: label.span,
            reach,
            is_outermost,
        });
        self.sited_labels.push(id);
        Some(id)
    }

    pub fn goto(&mut self, label: ast::Label) -> StmtKind {
        let span = label.span;
        let mut blocks = self.env.blocks.open.iter().rev().enumerate();
        let Some((distance, &id)) =
            blocks.find_map(|(distance, block)| Some((distance, block.labels.get(&label.key)?)))
        else {
            self.error(span, problem::LabelUndeclared(self.env.source.quote(span)));
            return StmtKind::Empty;
        };
        if distance > 0 && !self.rules().goto_leaves_routines {
            self.error(span, problem::NotInTurbo("a `goto` out of a routine"));
        }
        self.env.labels[id.0 as usize].gotos.push(Goto {
            span,
            is_local: distance == 0,
        });
        StmtKind::Goto(id)
    }
}

pub fn declare_label(env: &mut Environment, label: ast::Label) {
    let name = match label.key {
        LabelKey::Number(number) => {
            if number > LARGEST_LABEL {
                env.require(Feature::LargeLabel, label.span);
            }
            number.to_string()
        }
        LabelKey::Name(_) => {
            env.require(Feature::NamedLabel, label.span);
            env.source.parsed.sources.text(label.span).into_owned()
        }
    };
    if let Some(&earlier) = env.blocks.innermost().labels.get(&label.key) {
        let report = problem::Duplicate(name).at(label.span);
        return env
            .reports
            .add(report.see(env.program[earlier].definition.span, "the first definition"));
    }
    let id = LabelId(env.labels.len() as u32);
    let definition = Definition {
        name: name.into(),
        span: label.span,
        owner: Some(env.blocks.routine()),
    };
    env.program.labels.push(Label { definition });
    env.labels.push(LabelState::default());
    env.blocks.innermost().labels.insert(label.key, id);
}

/// Checks the labels of the current block, whose statements have all been seen.
pub fn check_labels(env: &mut Environment) {
    for id in std::mem::take(&mut env.blocks.innermost().labels).into_values() {
        let LabelState { site, gotos } = std::mem::take(&mut env.labels[id.0 as usize]);
        let Definition { name, span, .. } = env.program[id].definition.clone();
        let Some(site) = site else {
            let report = problem::LabelNotSited(name.into()).at(span);
            match gotos.first() {
                Some(goto) => env.reports.add(report.see(goto.span, "this jumps to it")),
                None => env.reports.add_lax(report),
            }
            continue;
        };
        for goto in gotos {
            if site.is_outermost || goto.is_local && site.reach.contains(goto.span) {
                continue;
            }
            let report = problem::GotoIntoStatement(name.to_string()).at(goto.span);
            let report = report.see(
                site.label,
                "the label is inside a statement that does not hold the `goto`",
            );
            match goto.is_local {
                true => env.reports.add_lax(report),
                false => env.reports.add(report),
            }
        }
    }
}
