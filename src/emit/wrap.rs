//! Breaks an expression or a declarator that is too long for its line.

use super::page::{INDENT, Page, width};
use std::ops::Range;

/// Alignment gives way to a hanging indent when it would leave less room than this.
const LEAST_ALIGNED_ROOM: usize = 40;

/// A line is not broken early to gain fewer columns than this.
const LEAST_GAIN: usize = 8;

/// Text for one line, with the places where it may be broken.
#[derive(Default)]
pub struct Phrase {
    text: String,
    marks: Vec<(usize, Mark)>,
    must_break: bool,
}

#[derive(Clone, Copy)]
enum Mark {
    Open(Style),
    /// A space that may become a line end.
    Gap,
    /// A space that becomes a line end, unless the phrase is printed unbroken.
    Break,
    Close,
}

/// How a group of items is laid out when it does not fit on its line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// Lines are filled, and aligned with the first item.
    Operands,
    /// Like operands if they fit that way, and otherwise with a hanging indent.
    Arguments,
    /// A target and a value, which moves to the next line if that keeps it whole.
    Assignment,
    /// Filled lines, indented between the lines of the braces.
    Table,
    /// One item on each line, indented between the lines of the braces.
    Rows,
    /// Like a table that never fits on one line. The last item brings its own comma.
    Annotated,
}

impl Style {
    /// What stands between the group and its brackets while they share a line.
    fn padding(self) -> &'static str {
        match self {
            Style::Table | Style::Rows | Style::Annotated => " ",
            _ => "",
        }
    }
}

impl Phrase {
    pub fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub fn text_mut(&mut self) -> &mut String {
        &mut self.text
    }

    pub fn open(&mut self, style: Style) {
        self.must_break |= style == Style::Annotated;
        self.text.push_str(style.padding());
        self.marks.push((self.text.len(), Mark::Open(style)));
    }

    /// Separates two items of the open group.
    pub fn gap(&mut self) {
        self.marks.push((self.text.len(), Mark::Gap));
        self.text.push(' ');
    }

    /// Separates two items of the open group, which is [`Style::Annotated`], by a line end.
    pub fn line_break(&mut self) {
        self.marks.push((self.text.len(), Mark::Break));
        self.text.push(' ');
    }

    pub fn close(&mut self, style: Style) {
        self.marks.push((self.text.len(), Mark::Close));
        self.text.push_str(style.padding());
    }

    pub fn position(&self) -> usize {
        self.marks.len()
    }

    /// Keeps what has been added since `position` on one line.
    pub fn join_from(&mut self, position: usize) {
        self.marks.truncate(position);
    }

    /// Moves the phrase to the page, on one line.
    pub fn print_unbroken(&mut self, page: &mut Page) {
        page.write_in_line(&self.text);
        self.clear();
    }

    /// Moves the phrase to the page, leaving room for `tail` more columns after it.
    pub fn print(&mut self, page: &mut Page, tail: usize) {
        if !self.must_break && page.column() + width(&self.text) + tail <= page.margin() {
            return self.print_unbroken(page);
        }
        let whole = self.item(0, &mut 0);
        let indent = page.indentation();
        let mut layout = Layout {
            text: &self.text,
            line_indent: indent,
            lines: 0,
            page,
        };
        layout.item(&whole, indent, tail);
        self.clear();
    }

    fn clear(&mut self) {
        self.text.clear();
        self.marks.clear();
        self.must_break = false;
    }

    /// Reads marks from `next` on, up to the one that ends the item.
    fn item(&self, start: usize, next: &mut usize) -> Item {
        let mut groups = Vec::new();
        while let Some(&(at, Mark::Open(style))) = self.marks.get(*next) {
            *next += 1;
            groups.push(self.group(at, style, next));
        }
        let end = self.marks.get(*next).map_or(self.text.len(), |mark| mark.0);
        Item {
            range: start..end,
            ends_line: matches!(self.marks.get(*next), Some((_, Mark::Break))),
            groups,
        }
    }

    fn group(&self, start: usize, style: Style, next: &mut usize) -> Group {
        let mut items = vec![self.item(start, next)];
        loop {
            let (at, mark) = self.marks[*next];
            *next += 1;
            match mark {
                Mark::Gap | Mark::Break => items.push(self.item(at + 1, next)),
                _ => {
                    let mut inner = items.iter().flat_map(|item| &item.groups);
                    return Group {
                        must_break: style == Style::Annotated || inner.any(|it| it.must_break),
                        range: start - style.padding().len()..at + style.padding().len(),
                        style,
                        items,
                    };
                }
            }
        }
    }
}

struct Group {
    range: Range<usize>,
    style: Style,
    must_break: bool,
    items: Vec<Item>,
}

struct Item {
    range: Range<usize>,
    groups: Vec<Group>,
    ends_line: bool,
}

/// In its methods, `outer` is the column at which the enclosing group continues, and `tail` is
/// the width of what must follow on the same line.
struct Layout<'a> {
    text: &'a str,
    page: &'a mut Page,
    line_indent: usize,
    lines: usize,
}

impl Layout<'_> {
    fn item(&mut self, item: &Item, outer: usize, tail: usize) {
        let mut position = item.range.start;
        for (index, group) in item.groups.iter().enumerate() {
            self.write(position..group.range.start);
            position = group.range.end;
            let tail = match item.groups.get(index + 1) {
                Some(next) => self.width(&(position..next.range.start)),
                None => self.width(&(position..item.range.end)) + tail,
            };
            self.group(group, outer, tail);
        }
        self.write(position..item.range.end);
    }

    fn group(&mut self, group: &Group, outer: usize, tail: usize) {
        let column = self.page.column();
        if !group.must_break && self.fits(column, self.width(&group.range) + tail) {
            return self.write(group.range.clone());
        }
        match group.style {
            Style::Operands => self.fill(group, column, tail),
            Style::Arguments => self.arguments(group, outer + INDENT, tail),
            Style::Assignment => self.assignment(group, outer, tail),
            Style::Table | Style::Rows | Style::Annotated => {
                let indent = self.line_indent;
                self.new_line(indent + INDENT);
                self.fill(group, indent + INDENT, 1);
                if group.style != Style::Annotated {
                    self.page.write_in_line(",");
                }
                self.new_line(indent);
            }
        }
    }

    fn fill(&mut self, group: &Group, indent: usize, tail: usize) {
        let mut must_break = false;
        for (index, item) in group.items.iter().enumerate() {
            let is_last = index + 1 == group.items.len();
            let tail = if is_last { tail } else { 0 };
            if index > 0 {
                let needed = 1 + self.width(&item.range) + tail;
                match must_break || !self.fits(self.page.column(), needed) {
                    true => self.new_line(indent),
                    false => self.page.write_in_line(" "),
                }
            }
            let first_line = self.lines;
            self.item(item, indent, tail);
            // An item would be easy to miss at the end of a broken one.
            must_break = item.ends_line || group.style == Style::Rows || self.lines > first_line;
        }
    }

    fn arguments(&mut self, group: &Group, hanging: usize, tail: usize) {
        let column = self.page.column();
        let last = group.items.len() - 1;
        let needed = |index: usize| {
            self.width(&group.items[index].range) + if index == last { tail } else { 0 }
        };
        let (first, widest) = (needed(0), (0..=last).map(needed).max().unwrap_or(0));
        let hangs = !self.fits(column, widest)
            && column > hanging + LEAST_GAIN
            && (self.fits(hanging, widest) || !self.fits(column, LEAST_ALIGNED_ROOM));
        if hangs && !self.fits(column, first) {
            self.new_line(hanging);
        }
        self.fill(group, if hangs { hanging } else { column }, tail);
    }

    fn assignment(&mut self, group: &Group, outer: usize, tail: usize) {
        let [target, value] = &group.items[..] else {
            return self.fill(group, outer, tail);
        };
        self.item(target, outer, 0);
        let (column, hanging) = (self.page.column() + 1, outer + INDENT);
        let needed = self.width(&value.range) + tail;
        let hangs = !self.fits(column, needed)
            && column > hanging + LEAST_GAIN
            && (self.fits(hanging, needed) || !self.fits(column, LEAST_ALIGNED_ROOM + LEAST_GAIN));
        if hangs {
            self.new_line(hanging);
            self.item(value, hanging, tail);
        } else {
            self.page.write_in_line(" ");
            self.item(value, outer, tail);
        }
    }

    fn new_line(&mut self, indent: usize) {
        self.line_indent = indent.min(self.page.margin() - LEAST_ALIGNED_ROOM / 2);
        self.lines += 1;
        self.page.new_line();
        self.page.start_line(self.line_indent);
    }

    fn fits(&self, column: usize, width: usize) -> bool {
        column + width <= self.page.margin()
    }

    fn width(&self, range: &Range<usize>) -> usize {
        width(&self.text[range.clone()])
    }

    fn write(&mut self, range: Range<usize>) {
        self.page.write_in_line(&self.text[range]);
    }
}
