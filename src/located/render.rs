//! Diagnostics as text: for people, for editors and for programs.

use super::{Diagnostic, Place};
use crate::diagnostics::Severity;
use annotate_snippets::{AnnotationKind, Element, Level, Renderer, Snippet};
use serde_json::{Value, json};
use std::fmt;

/// Wide enough that the renderer never cuts an excerpt, which is cut already.
const UNLIMITED_WIDTH: usize = 1000;

/// Places more lines apart than this get a snippet each, which bounds the work for one.
const FARTHEST_JOINED: u32 = 500;

impl Diagnostic {
    /// Several lines that show the source with the place underlined, without a final line end.
    /// With `color` they have ANSI escape sequences.
    pub fn to_human(&self, color: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let (mut together, mut apart) = (vec![&self.place], Vec::new());
        for place in &self.related {
            match together.iter().all(|other| place.joins(other)) {
                true => together.push(place),
                false => apart.push(place),
            }
        }
        let clause = self.clause.map(|clause| format!("see ISO 7185, {clause}"));
        let report = (level.primary_title(&self.message).id(self.code))
            .element(snippet(&together, AnnotationKind::Primary))
            .elements((apart.iter()).map(|place| snippet(&[place], AnnotationKind::Context)))
            .elements(clause.map(|clause| Level::NOTE.message(clause)))
            .elements(self.help.as_ref().map(|help| Level::HELP.message(help)));
        let renderer = match color {
            true => Renderer::styled(),
            false => Renderer::plain(),
        };
        let text = renderer.term_width(UNLIMITED_WIDTH).render(&[report]);
        let places = std::iter::once(&self.place).chain(apart);
        places.fold(text, with_true_column)
    }

    /// One JSON object, on one line.
    pub fn to_json(&self) -> String {
        let mut object = self.place.to_json();
        object["severity"] = self.severity.to_string().into();
        object["code"] = self.code.into();
        object["message"] = self.message.as_str().into();
        object["related"] = self.related.iter().map(Place::to_json).collect();
        object["clause"] = self.clause.into();
        object["help"] = self.help.as_deref().into();
        object.to_string()
    }
}

/// One line in gcc's form: `prog.pas:3:5: error: message (ISO 7185, 6.4.6) [E0401]`.
impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Place {
            file, line, column, ..
        } = &self.place;
        let (severity, message) = (self.severity, &self.message);
        write!(f, "{file}:{line}:{column}: {severity}: {message}")?;
        if let Some(clause) = self.clause {
            write!(f, " (ISO 7185, {clause})")?;
        }
        write!(f, " [{}]", self.code)
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        })
    }
}

impl Place {
    /// Whether one snippet can show both. The renderer folds the lines between them away, but it
    /// would show a single one, whose text is not at hand.
    fn joins(&self, other: &Place) -> bool {
        self.file == other.file
            && match self.line.abs_diff(other.line) {
                0 => self.excerpt == other.excerpt,
                distance => distance != 2 && distance <= FARTHEST_JOINED,
            }
    }

    fn to_json(&self) -> Value {
        json!({
            "file": self.file,
            "line": self.line,
            "column": self.column,
            "end_line": self.end_line,
            "end_column": self.end_column,
            "label": self.label,
        })
    }
}

/// The lines of some places in one file. The first is annotated as `kind`, the others as context.
fn snippet<'a>(places: &[&'a Place], kind: AnnotationKind) -> Element<'a> {
    let mut order: Vec<_> = places.iter().enumerate().collect();
    order.sort_by_key(|(_, place)| place.line);
    let first_line = order[0].1.line;
    let (mut source, mut line, mut line_start) = (order[0].1.excerpt.clone(), first_line, 0);
    let mut annotations = Vec::new();
    for (index, place) in order {
        if place.line > line {
            source.extend((line..place.line).map(|_| '\n'));
            (line, line_start) = (place.line, source.len());
            source.push_str(&place.excerpt);
        }
        let kind = if index == 0 {
            kind
        } else {
            AnnotationKind::Context
        };
        let span = line_start + place.underlined.start..line_start + place.underlined.end;
        annotations.push(kind.span(span).label(place.label.as_deref()));
    }
    Snippet::source(source)
        .path(&places[0].file)
        .line_start(first_line as usize)
        .annotations(annotations)
        .into()
}

/// The renderer counts the column within the excerpt, which may start in the middle of its line.
fn with_true_column(text: String, place: &Place) -> String {
    let counted = place.excerpt[..place.underlined.start].chars().count() + 1;
    if counted == place.column as usize {
        return text;
    }
    let position = |column: usize| format!(":{}:{column}\n", place.line);
    text.replacen(&position(counted), &position(place.column as usize), 1)
}
