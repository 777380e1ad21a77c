//! Diagnostics as the library's users get them: placed by file, line and column.

mod render;

use crate::diagnostics::{Report, Severity};
use crate::source::{FileId, SourceMap, printable};
use crate::span::Span;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A longer source line is shown only around the place in question.
const LONGEST_EXCERPT: usize = 120;

/// How much of such a line is shown before the place.
const EXCERPT_LEAD: usize = 40;

/// A longer message, which can only be quoting a huge name or literal, loses its middle.
const LONGEST_MESSAGE: usize = 500;

/// An error, a warning or a note about the source. Its texts have no control characters.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Only an error stops the translation.
    pub severity: Severity,
    /// A code such as `E0301`, which keeps its meaning from version to version.
    pub code: &'static str,
    /// What is wrong.
    pub message: String,
    /// Where it is wrong.
    pub place: Place,
    /// Other places that explain the message, such as an earlier definition.
    pub related: Vec<Place>,
    /// The clause of ISO 7185 that is violated.
    pub clause: Option<&'static str>,
    /// What to do about it.
    pub help: Option<String>,
}

/// A stretch of source text. Lines and columns count from 1, and a column is one character.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Place {
    /// The path as it was given or found.
    pub file: String,
    /// The line of the first character.
    pub line: u32,
    /// The column of the first character.
    pub column: u32,
    /// The line of the position just after the last character.
    pub end_line: u32,
    /// The column of that position.
    pub end_column: u32,
    /// A few words on what stands there.
    pub label: Option<String>,
    /// The first line, or a part of it.
    excerpt: String,
    /// The bytes of the excerpt to underline.
    underlined: Range<usize>,
}

pub fn locate(reports: Vec<Report>, sources: &SourceMap) -> Vec<Diagnostic> {
    let mut locator = Locator {
        sources,
        lines: FxHashMap::default(),
    };
    let located = reports.into_iter().map(|report| Diagnostic {
        severity: report.severity,
        code: report.code,
        message: tidy(&report.message),
        place: locator.place(report.span, report.label.as_deref()),
        related: (report.related.iter())
            .map(|(span, label)| locator.place(*span, Some(label)))
            .collect(),
        clause: report.clause,
        help: report.help.as_deref().map(tidy),
    });
    located.collect()
}

struct Locator<'a> {
    sources: &'a SourceMap,
    /// Each line is decoded once, since a huge one may have many errors.
    lines: FxHashMap<(FileId, u32), Vec<char>>,
}

impl Locator<'_> {
    fn place(&mut self, span: Span, label: Option<&str>) -> Place {
        let sources = self.sources;
        let start = sources.locate(span.start);
        let end = Some(sources.locate(span.end))
            .filter(|end| end.file == start.file)
            .filter(|end| (end.line, end.column) >= (start.line, start.column))
            .unwrap_or(start);
        let line = (self.lines.entry((start.file, start.line)))
            .or_insert_with(|| sources.line_text(start.file, start.line).chars().collect());
        let index = |column: u32| line.len().min(column as usize - 1);
        let end_index = match end.line == start.line {
            true => index(end.column),
            false => line.len(),
        };
        let (excerpt, underlined) = excerpt(line, index(start.column)..end_index);
        Place {
            file: sources.file_name(start.file).to_owned(),
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
            label: label.map(tidy),
            excerpt,
            underlined,
        }
    }
}

/// The part of a line to show, and the bytes of it that the `marked` characters take.
fn excerpt(line: &[char], marked: Range<usize>) -> (String, Range<usize>) {
    let latest_start = line.len().saturating_sub(LONGEST_EXCERPT);
    let start = marked.start.saturating_sub(EXCERPT_LEAD).min(latest_start);
    let end = line.len().min(start + LONGEST_EXCERPT);
    let marked_end = marked.end.min(end);

    let mut text = String::from(if start > 0 { "..." } else { "" });
    text.extend(&line[start..marked.start]);
    let underline_start = text.len();
    text.extend(&line[marked.start..marked_end]);
    let underlined = underline_start..text.len();
    text.extend(&line[marked_end..end]);
    text.push_str(if end < line.len() { "..." } else { "" });
    (text, underlined)
}

/// The text on one line of bounded length, with nothing that a terminal would obey.
fn tidy(text: &str) -> String {
    let mut characters: Vec<_> = text.chars().map(printable).collect();
    if characters.len() > LONGEST_MESSAGE {
        let kept = LONGEST_MESSAGE / 2;
        characters.splice(kept..characters.len() - kept, ['.'; 3]);
    }
    characters.into_iter().collect()
}
