//! Places the comments that follow code on its line.

use super::comment;
use super::page::{INDENT, Page, width};
use crate::c::Comment;

/// A comment moves no further than this to line up with its neighbours.
const MOST_PADDING: usize = 24;

/// The width of ` /*` and `*/`, with their blanks.
const BRACKETS: usize = " /*  */".len();

#[derive(Default)]
pub struct TrailingComments {
    movable: Vec<Movable>,
}

/// A comment of one line, which can move to the right.
struct Movable {
    /// Offsets in the page's text.
    line_start: usize,
    start: usize,
    end: usize,
    indentation: usize,
    column: usize,
    /// The furthest column at which it stays near its code and within the margin.
    furthest: usize,
}

impl TrailingComments {
    /// Comments that would pass the margin go above their line, or into the block that it opens.
    pub fn print(&mut self, page: &mut Page, comments: &[Comment]) {
        if comments.is_empty() {
            return;
        }
        let (line_start, start, column) = (page.line_start(), page.text().len(), page.column());
        let line = page.text()[line_start..].trim_start();
        let opens_block = line.ends_with('{');
        let stays = line.is_empty() || line.starts_with('}') && !opens_block;
        let is_label = line.ends_with(':') || line.ends_with(":;");
        let needed: usize = comments.iter().map(room_for).sum();

        if stays || column + needed <= page.margin() {
            print_in_place(page, comments);
        } else if opens_block || is_label {
            for comment in comments {
                page.new_line();
                page.start_line(page.indentation() + INDENT);
                comment::print(page, comment);
            }
        } else {
            return page.insert_above(|page| {
                for comment in comments {
                    comment::print(page, comment);
                    page.new_line();
                }
            });
        }
        if !stays && !opens_block && page.line_start() == line_start {
            self.movable.push(Movable {
                line_start,
                start,
                end: page.text().len(),
                indentation: page.indentation(),
                column,
                furthest: (page.margin() - needed).min(column + MOST_PADDING),
            });
        }
    }

    /// The page's text, with the comments of neighbouring lines in one column.
    pub fn aligned(self, text: String) -> String {
        if self.movable.len() < 2 {
            return text;
        }
        let mut result = String::with_capacity(text.len() + self.movable.len() * MOST_PADDING);
        let (mut copied, mut rest) = (0, &self.movable[..]);
        while !rest.is_empty() {
            let (count, column) = leading_run(rest);
            for comment in &rest[..count] {
                result.push_str(&text[copied..comment.start]);
                result.extend(std::iter::repeat_n(' ', column - comment.column));
                copied = comment.start;
            }
            rest = &rest[count..];
        }
        result + &text[copied..]
    }
}

pub fn print_in_place(page: &mut Page, comments: &[Comment]) {
    for (index, comment) in comments.iter().enumerate() {
        if index > 0 && page.column() + room_for(comment) > page.margin() {
            page.new_line();
        }
        if !page.is_line_empty() {
            page.write_in_line(" ");
        }
        comment::print(page, comment);
    }
}

fn room_for(comment: &Comment) -> usize {
    let widths = comment.text.lines().map(|line| width(line.trim()));
    widths.max().unwrap_or(0) + BRACKETS
}

/// How many of the first comments can share a column, and that column.
fn leading_run(comments: &[Movable]) -> (usize, usize) {
    let (mut count, mut column, mut furthest) = (1, comments[0].column, comments[0].furthest);
    for (above, next) in comments.iter().zip(&comments[1..]) {
        furthest = furthest.min(next.furthest);
        let is_neighbour =
            above.end + 1 == next.line_start && above.indentation == next.indentation;
        if !is_neighbour || column.max(next.column) > furthest {
            break;
        }
        (count, column) = (count + 1, column.max(next.column));
    }
    (count, column)
}
