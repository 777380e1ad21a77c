//! Decides how variables lie in memory. A type has Turbo Pascal's bytes unless the program cannot
//! tell, and C is kept from assuming anything of a variable that can be reached under two types.
//!
//! `uses` turns each use of a variable into implications among facts, `graph` draws the
//! conclusions, and `apply` writes them into the checked AST. Each takes linear time.

mod apply;
mod counts;
mod explain;
mod first_format;
mod graph;
mod images;
mod initial;
mod places;
mod pointers;
mod signatures;
mod structure;
mod uses;
mod views;

pub use counts::{Measure, measured_buffers};

use crate::diagnostics::Report;
use crate::options::Options;
use crate::program::Program;

/// Gives what could not be laid out as it must, and the explanations if they are asked for.
pub fn lay_out(program: &mut Program, options: &Options) -> Vec<Report> {
    if !program.rules.arguments_may_overlay && !program.rules.keeps_turbo_layouts {
        return Vec::new();
    }
    let mut survey = uses::Survey::of(program);
    survey.draw_conclusions(options);
    let changed = structure::changed_types(program, &survey.graph);
    survey.find_old_conflicts(&changed);
    survey.find_views(&changed);
    let mut reports = explain::explanations(program, &survey.graph, &changed, options);
    let decision = survey.into_decision(changed);
    reports.extend(apply::apply(program, decision, options));
    reports
}
