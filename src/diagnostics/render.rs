//! Diagnostics as text: for people, for editors and for programs.

use super::{Diagnostic, Place, Severity};
use annotate_snippets::{AnnotationKind, Element, Level, Renderer, Snippet};
use serde_json::{Value, json};
use std::fmt;

/// Wide enough that the renderer never cuts an excerpt, which is cut already.
const UNLIMITED_WIDTH: usize = 1000;

impl Diagnostic {
    /// Several lines that show the source with the place underlined, without a final line end.
    /// With `color` they have ANSI escape sequences.
    pub fn to_human(&self, color: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let (beside, apart): (Vec<_>, Vec<_>) =
            (self.related.iter()).partition(|place| place.shares_excerpt(&self.place));
        let clause = self.clause.map(|clause| format!("see ISO 7185, {clause}"));
        let report = (level.primary_title(&self.message).id(self.code))
            .element(snippet(&self.place, AnnotationKind::Primary, &beside))
            .elements((apart.iter()).map(|place| snippet(place, AnnotationKind::Context, &[])))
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
    fn shares_excerpt(&self, other: &Place) -> bool {
        (&self.file, self.line, &self.excerpt) == (&other.file, other.line, &other.excerpt)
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

fn snippet<'a>(place: &'a Place, kind: AnnotationKind, beside: &[&'a Place]) -> Element<'a> {
    let annotation = |kind: AnnotationKind, place: &'a Place| {
        let span = kind.span(place.underlined.clone());
        span.label(place.label.as_deref())
    };
    Snippet::source(&place.excerpt)
        .path(&place.file)
        .line_start(place.line as usize)
        .annotation(annotation(kind, place))
        .annotations((beside.iter()).map(|place| annotation(AnnotationKind::Context, place)))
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
