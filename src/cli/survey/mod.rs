//! `p2c check FOLDER`: checks all the programs and units of a source tree, and sums up.

mod blockers;
mod checking;
mod findings;
mod summary;
mod tree;
mod wording;

use super::arguments::ErrorFormat;
use super::report::{self, Reporter, SOURCE_ERRORS};
use crate::driver::{self, Failure, Role};
use checking::{Checked, Checker};
use indicatif::{ProgressBar, ProgressStyle};
use p2c::Options;
use rustc_hash::FxHashSet;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use summary::Summary;
use tree::{Candidate, Tree};

const PROGRESS_TEMPLATE: &str = "Checking [{bar:30}] {pos}/{len} {wide_msg}";

pub fn check(
    paths: &[PathBuf],
    options: &Options,
    jobs: Option<NonZeroUsize>,
    reporter: &Reporter,
) -> Result<(), Failure> {
    let (tree, mut failures) = Tree::find(paths);
    let checker = Checker::new(&tree, options, reporter.settings.deny_warnings);
    let progress = progress_bar(reporter.settings.error_format);
    let mut check_all = |candidates: Vec<_>| {
        let results = driver::map_in_parallel(&candidates, jobs, |&candidate: &&Candidate| {
            progress.set_message(report::printable(&candidate.name()));
            let result = checker.check(candidate);
            progress.inc(1);
            result
        });
        let results = results.into_iter();
        let checked = results.filter_map(|it| it.map_err(|failure| failures.push(failure)).ok());
        checked.collect::<Vec<_>>()
    };

    // Only the files that include it tell an include file from a program without a heading.
    let candidates = tree.candidates.iter();
    let (doubtful, sure): (Vec<_>, Vec<_>) = candidates.partition(|it| it.may_be_include());
    let (mut pieces, mut doubtful): (Vec<_>, Vec<_>) =
        doubtful.into_iter().partition(|it| it.role == Role::Piece);
    progress.set_length((sure.len() + doubtful.len()) as u64);
    let mut checked = check_all(sure);
    let mut included = files_read(&checked);
    doubtful.retain(|it| !included.contains(&it.real_path));
    progress.set_length(progress.position() + doubtful.len() as u64);
    let more = check_all(doubtful);
    progress.finish_and_clear();
    included.extend(files_read(&more));
    let is_included = |it: &Candidate| included.contains(&it.real_path);
    checked.extend(more.into_iter().filter(|it| !is_included(it.candidate)));
    checked.sort_by_key(|it| &it.candidate.path);
    pieces.retain(|it| !is_included(it));

    if checked.is_empty() && failures.is_empty() {
        let names: Vec<_> = (paths.iter().map(|it| format!("`{}`", it.display()))).collect();
        let message = format!("there is no Pascal program or unit in {}", names.join(", "));
        return Err(Failure::trouble(message));
    }
    let findings = findings::distinct(checked.iter().flat_map(|it| &it.findings));
    findings.iter().for_each(|it| reporter.diagnostic(it));
    let summary = Summary::new(&checked, &findings, &pieces, failures.len());
    let trouble = failures.into_iter().map(|it| reporter.failure(it)).max();
    report::print(&match reporter.settings.error_format {
        ErrorFormat::Json => summary.to_json(),
        ErrorFormat::Human | ErrorFormat::Short => summary.to_text(),
    });
    match trouble {
        Some(status) => Err(Failure::Status(status)),
        None if checked.iter().all(Checked::translates) => Ok(()),
        None => Err(SOURCE_ERRORS),
    }
}

fn files_read(checked: &[Checked]) -> FxHashSet<PathBuf> {
    let paths = checked.iter().flat_map(|it| &it.other_sources);
    paths.cloned().collect()
}

/// It draws itself only on a terminal.
fn progress_bar(format: ErrorFormat) -> ProgressBar {
    if format == ErrorFormat::Json {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template(PROGRESS_TEMPLATE).expect("the template is valid");
    ProgressBar::no_length().with_style(style.progress_chars("=> "))
}
