//! The text being printed. It indents each line, so the templates need not know their depth.

/// The column at which lines wrap.
const WIDTH: usize = 100;

/// The room that a line keeps however deeply it is indented.
const LEAST_ROOM: usize = 60;

/// Deeper blocks are not indented further, which keeps the output linear in the input.
const DEEPEST_INDENT: usize = 160;

pub const INDENT: usize = 4;

#[derive(Default)]
pub struct Page {
    text: String,
    line_start: usize,
    /// Where the current line started, before it was wrapped.
    unwrapped_start: usize,
    depth: usize,
    /// A blank line is to precede the next line, unless that closes a block.
    wants_blank: bool,
    /// Where the current block's first line starts.
    block_start: usize,
}

impl Page {
    pub fn into_text(self) -> String {
        self.text
    }

    /// Where the current line starts in the text.
    pub fn line_start(&self) -> usize {
        self.line_start
    }

    /// Prints whole lines above the current one.
    pub fn insert_above(&mut self, print: impl FnOnce(&mut Page)) {
        let last_line = self.text.len() - self.line_start;
        let current = self.text.split_off(self.unwrapped_start);
        self.line_start = self.text.len();
        print(self);
        self.unwrapped_start = self.text.len();
        self.text.push_str(&current);
        self.line_start = self.text.len() - last_line;
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn write(&mut self, mut text: &str) {
        while let Some(end) = text.bytes().position(|byte| byte == b'\n') {
            self.write_in_line(&text[..end]);
            self.new_line();
            text = &text[end + 1..];
        }
        self.write_in_line(text);
    }

    /// Writes text that has no line end.
    pub fn write_in_line(&mut self, text: &str) {
        if !text.is_empty() {
            if self.is_line_empty() {
                self.start_line(self.indentation());
                self.unwrapped_start = self.line_start;
            }
            self.text.push_str(text);
        }
    }

    pub fn write_unindented(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Indents an empty line by `column` instead of by its depth.
    pub fn start_line(&mut self, column: usize) {
        if std::mem::take(&mut self.wants_blank) {
            self.new_line();
        }
        self.text.extend(std::iter::repeat_n(' ', column));
    }

    pub fn new_line(&mut self) {
        self.text.push('\n');
        self.line_start = self.text.len();
    }

    /// Ends the line, if anything is on it.
    pub fn finish_line(&mut self) {
        if !self.is_line_empty() {
            self.new_line();
        }
    }

    /// Asks for a blank line before the next one. A block neither starts nor ends with one.
    pub fn separate(&mut self) {
        self.wants_blank = self.text.len() > self.block_start;
    }

    /// Makes the next line the first of a block.
    pub fn start_block(&mut self) {
        self.block_start = self.text.len();
    }

    pub fn indent(&mut self) {
        self.depth += 1;
        self.start_block();
    }

    pub fn outdent(&mut self) {
        self.depth -= 1;
        self.wants_blank = false;
    }

    pub fn is_line_empty(&self) -> bool {
        self.line_start == self.text.len()
    }

    pub fn indentation(&self) -> usize {
        (self.depth * INDENT).min(DEEPEST_INDENT)
    }

    /// Where the next character will stand, from 0.
    pub fn column(&self) -> usize {
        match self.is_line_empty() {
            true => self.indentation(),
            false => width(&self.text[self.line_start..]),
        }
    }

    /// The column that lines at this depth should not pass.
    pub fn margin(&self) -> usize {
        WIDTH.max(self.indentation() + LEAST_ROOM)
    }
}

/// The columns that a text takes, or just more than any line has.
pub fn width(text: &str) -> usize {
    const PAST_ANY_MARGIN: usize = DEEPEST_INDENT + WIDTH;
    match text.len() {
        length if length > 4 * PAST_ANY_MARGIN => PAST_ANY_MARGIN,
        length if text.is_ascii() => length,
        _ => text.chars().count(),
    }
}
