//! What translates and what blocks the rest, as text and as JSON.

use super::blockers::{self, Blocker, Kind};
use super::checking::Checked;
use super::tree::Candidate;
use crate::cli::{explain, report};
use p2c::{Diagnostic, Severity};
use serde_json::{Value, json};

/// The text has the worst causes of each kind, and the worst of all.
const CAUSES_OF_A_KIND: usize = 3;
const CAUSES_OF_ALL: usize = 30;

pub struct Summary<'a> {
    checked: &'a [Checked<'a>],
    findings: &'a [&'a Diagnostic],
    /// Neither programs nor units, and included by none.
    skipped: &'a [&'a Candidate],
    failures: usize,
    kinds: Vec<Kind<'a>>,
}

impl<'a> Summary<'a> {
    pub fn new(
        checked: &'a [Checked<'a>],
        findings: &'a [&'a Diagnostic],
        skipped: &'a [&'a Candidate],
        failures: usize,
    ) -> Summary<'a> {
        Summary {
            checked,
            findings,
            skipped,
            failures,
            kinds: blockers::count(checked),
        }
    }

    pub fn to_text(&self) -> String {
        let translating = self.checked.iter().filter(|it| it.translates());
        let skipped = self.skipped.iter().map(|it| it.name());
        let sections = [
            (
                "Skipped, as no program or unit and included by none:",
                skipped.collect(),
            ),
            ("Translates:", translating.map(with_flags).collect()),
            ("Blocks the rest:", self.blocker_table()),
        ];
        let mut lines = Vec::new();
        for (title, rows) in sections.iter().filter(|(_, rows)| !rows.is_empty()) {
            lines.push(title.to_string());
            lines.extend(rows.iter().map(|it| format!("  {}", report::printable(it))));
            lines.push(String::new());
        }
        lines.push(self.totals());
        lines.join("\n")
    }

    fn blocker_table(&self) -> Vec<String> {
        let row = |it: &Blocker, words: String| {
            let (files, alone, places) = (it.files.len(), it.alone, it.places());
            format!("{files:5} {alone:6} {places:7}  {words}")
        };
        let causes = self.kinds.iter().flat_map(|it| &it.causes);
        let mut worst: Vec<_> = causes.map(Blocker::rank).collect();
        worst.sort();
        worst.truncate(CAUSES_OF_ALL);

        let mut rows = Vec::from_iter((!worst.is_empty()).then(|| "files  alone  places".into()));
        for Kind { total, causes } in &self.kinds {
            let meaning = explain::brief_meaning(total.name).unwrap_or_default();
            rows.push(row(total, format!("{} {meaning}", total.name)));
            let among_worst = causes.iter().filter(|it| worst.contains(&it.rank()));
            let shown = among_worst.count().max(CAUSES_OF_A_KIND);
            let listed = causes.iter().take(shown);
            rows.extend(listed.map(|it| row(it, format!("  {}", it.name))));
            if causes.len() > shown {
                rows.push(format!("{:24}and {} more", "", causes.len() - shown));
            }
        }
        rows
    }

    fn totals(&self) -> String {
        let share = |is_unit, noun| {
            let (translating, found) = self.modules(is_unit);
            format!("{translating} of {}", counted(found, noun))
        };
        let mut text = format!(
            "{} and {} translate; {}, {}",
            share(false, "program"),
            share(true, "unit"),
            counted(self.findings(Severity::Error), "error"),
            counted(self.findings(Severity::Warning), "warning"),
        );
        if self.failures > 0 {
            text += &format!("; {} could not be checked", counted(self.failures, "path"));
        }
        text + "."
    }

    pub fn to_json(&self) -> String {
        let share = |is_unit| {
            let (translating, found) = self.modules(is_unit);
            json!({ "found": found, "translating": translating })
        };
        let summary = json!({
            "programs": share(false),
            "units": share(true),
            "errors": self.findings(Severity::Error),
            "warnings": self.findings(Severity::Warning),
            "failures": self.failures,
            "files": Value::from_iter(self.checked.iter().map(file_json)),
            "skipped": Value::from_iter(self.skipped.iter().map(|it| shown_name(it))),
            "blockers": Value::from_iter(self.kinds.iter().map(|it| self.kind_json(it))),
        });
        json!({ "summary": summary }).to_string()
    }

    fn kind_json(&self, kind: &Kind) -> Value {
        let causes = kind.causes.iter().map(|cause| {
            let blocked = cause.files.iter().map(|&it| self.checked[it].candidate);
            let mut object = counts_json(cause);
            object["message"] = cause.name.into();
            object["blocked"] = blocked.map(shown_name).collect();
            object
        });
        let mut object = counts_json(&kind.total);
        object["code"] = kind.total.name.into();
        object["causes"] = causes.collect();
        object
    }

    /// How many of the programs, or of the units, translate, and how many there are.
    fn modules(&self, is_unit: bool) -> (usize, usize) {
        let all = || self.checked.iter().filter(|it| it.is_unit == is_unit);
        (all().filter(|it| it.translates()).count(), all().count())
    }

    fn findings(&self, severity: Severity) -> usize {
        let findings = self.findings.iter();
        findings.filter(|it| it.severity == severity).count()
    }
}

fn counts_json(blocker: &Blocker) -> Value {
    json!({ "files": blocker.files.len(), "alone": blocker.alone, "places": blocker.places() })
}

fn shown_name(candidate: &Candidate) -> String {
    report::printable(&candidate.name())
}

fn file_json(checked: &Checked) -> Value {
    let folders = checked.added_folders.iter();
    let folders = folders.map(|it| report::printable(&it.to_string_lossy()));
    json!({
        "file": shown_name(checked.candidate),
        "kind": if checked.is_unit { "unit" } else { "program" },
        "translates": checked.translates(),
        "include_dirs": Value::from_iter(folders),
    })
}

/// The arguments with which `p2c` translates it, as a shell takes them.
fn with_flags(checked: &Checked) -> String {
    let quoted = |word: &str| shlex::try_quote(word).map_or(word.to_owned(), Into::into);
    let folders = checked.added_folders.iter();
    let flags = folders.map(|it| format!(" -I {}", quoted(&it.to_string_lossy())));
    quoted(&checked.candidate.name()) + &flags.collect::<String>()
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
