//! Scopes, types, constants and every static rule: from the syntax tree to the checked program.
//!
//! `modules` walks the program. It gives each block to a `DeclarationChecker`, which gives each
//! statement-part and constant to a `BodyChecker`. They share only the `Environment`.
//!
//! Checking goes on after an error. What could not be checked gets the invalid type, which every
//! rule accepts in silence, so that one mistake gives one message. `isolation` sees to it that
//! there is one. After a syntax error the tree is partly a guess, and `damage` keeps that quiet.

mod blocks;
mod body;
mod builtin;
mod coverage;
mod damage;
mod declare;
mod environment;
mod expr;
mod file_use;
mod isolation;
mod labels;
mod listless;
mod missing_units;
mod modules;
mod program_parameters;
mod reports;
mod required;
mod routines;
mod scope;
mod source;
mod stmt;
mod types;
mod unfinished;
mod unsupported;
mod usage;

use crate::diagnostics::Report;
use crate::options::{Dialect, Options};
use crate::program::Program;
use crate::syntax::Parsed;
use environment::Environment;
use source::Source;

/// The program is complete only if no report is an error.
pub fn check(parsed: &Parsed, dialect: Dialect, options: &Options) -> (Program, Vec<Report>) {
    let start = || {
        let mut env = Environment::new(Source::new(parsed, dialect, options));
        required::declare_required(&mut env);
        env
    };
    let mut env = start();
    modules::check_modules(&mut env);
    if let Some(lists) = listless::borrow_parameter_lists(&env) {
        env = start();
        env.listless.borrowed = lists;
        modules::check_modules(&mut env);
    }
    file_use::report_file_use(&mut env);
    usage::report_unassigned_variables(&mut env);
    isolation::report_unexplained(&mut env);
    unsupported::report_unsupported(&mut env);
    let mut reports = env.reports.in_source_order();
    reports.retain(|report| !damage::may_follow_from(&parsed.damage, report));
    (env.program, reports)
}
