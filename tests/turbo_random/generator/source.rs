//! The text of a program, whose declarations can grow until its last statement is written.

/// Turbo Pascal 5.5 reads 126 characters of a line.
const LINE_LIMIT: usize = 120;

#[derive(Default)]
pub struct Source {
    pub types: Vec<String>,
    pub constants: Vec<String>,
    pub variables: Vec<String>,
    pub routines: Vec<String>,
    /// The statements of the block that is being written.
    pub body: Vec<String>,
    names: usize,
}

impl Source {
    pub fn fresh_name(&mut self, prefix: &str) -> String {
        self.names += 1;
        format!("{prefix}{}", self.names)
    }

    pub fn statement(&mut self, text: String) {
        self.body.push(format!("{text};"));
    }

    /// Declares a global variable, and returns its name.
    pub fn variable(&mut self, prefix: &str, type_text: &str) -> String {
        let name = self.fresh_name(prefix);
        self.variables.push(format!("{name}: {type_text};"));
        name
    }

    pub fn finish(self, remark: &str) -> String {
        let mut lines = vec![
            format!("{{ {remark} }}"),
            "program Sample;".into(),
            "type".into(),
        ];
        lines.extend(indented(self.types));
        if !self.constants.is_empty() {
            lines.push("const".into());
            lines.extend(indented(self.constants));
        }
        lines.push("var".into());
        lines.extend(indented(self.variables));
        lines.push("  k: Integer;".into());
        lines.extend(self.routines);
        lines.extend(block(self.body, "."));
        lines.iter().map(|line| wrapped(line)).collect()
    }
}

pub fn block(statements: Vec<String>, terminator: &str) -> Vec<String> {
    let mut lines = vec!["begin".to_owned()];
    lines.extend(indented(statements));
    lines.push(format!("end{terminator}"));
    lines
}

fn indented(lines: Vec<String>) -> impl Iterator<Item = String> {
    lines.into_iter().map(|line| format!("  {line}"))
}

/// Breaks a line at its spaces; no string literal has one.
fn wrapped(line: &str) -> String {
    let (mut text, mut column) = (String::new(), 0);
    for word in line.split_inclusive(' ') {
        if column + word.len() > LINE_LIMIT {
            text += "\n      ";
            column = 6;
        }
        text += word;
        column += word.len();
    }
    text + "\n"
}
