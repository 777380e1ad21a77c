//! Comments that keep their shape and cannot end early.

use super::literal::is_visible;
use super::page::Page;
use crate::c::Comment;

/// The width of `/* `.
const OPENER: usize = 3;

const TAB_STOP: usize = 8;

/// Prints a comment from the page's current column on.
pub fn print(page: &mut Page, comment: &Comment) {
    let text = harmless(&comment.text);
    let column = page.column();
    let mut lines = text.split('\n');
    let first = lines.next().unwrap_or_default();
    let further: Vec<_> = lines.map(split_indentation).collect();

    page.write_in_line("/*");
    if first.starts_with(needs_padding) || text.is_empty() {
        page.write_in_line(" ");
    }
    let Some(&(_, last)) = further.last() else {
        page.write_in_line(first);
        return close(page, first);
    };
    write_unspliced(page, first);
    let written = further.iter().filter(|(_, line)| !line.is_empty());
    let (least, leftmost) = written.min_by_key(|line| line.0).unwrap_or(&(0, ""));
    let offset = least.saturating_sub(comment.column as usize);
    // A frame stays under the opening bracket, and prose under the first word.
    let is_frame = !leftmost.starts_with(needs_padding) && !first.starts_with([' ', '\t']);
    let offset = match is_frame || leftmost.starts_with('*') {
        true => offset,
        false => offset.max(OPENER),
    };
    for (index, &(indentation, line)) in further.iter().enumerate() {
        page.new_line();
        if line.is_empty() {
            continue;
        }
        page.start_line(column + offset + indentation - least);
        match index + 1 == further.len() {
            true => page.write_in_line(line),
            false => write_unspliced(page, line),
        }
    }
    if last.is_empty() {
        page.start_line(column + 1);
    }
    close(page, last);
}

fn close(page: &mut Page, last_line: &str) {
    let is_padded = last_line.ends_with(needs_padding);
    page.write_in_line(if is_padded { " */" } else { "*/" });
}

/// Rules and frames touch the brackets, so that a box of comments keeps its straight edges.
fn needs_padding(edge: char) -> bool {
    !matches!(
        edge,
        ' ' | '\t' | '*' | '-' | '=' | '#' | '~' | '\u{2500}'..='\u{259F}'
    )
}

/// Writes a line that another follows. A final backslash would join the two, even across blanks.
fn write_unspliced(page: &mut Page, line: &str) {
    let line = line.trim_end_matches([' ', '\t']);
    page.write_in_line(line);
    if line.ends_with('\\') {
        page.write_in_line("\u{A0}");
    }
}

fn split_indentation(line: &str) -> (usize, &str) {
    let rest = line.trim_start_matches([' ', '\t']);
    let blanks = line[..line.len() - rest.len()].bytes();
    let columns = blanks.fold(0, |column, blank| match blank {
        b'\t' => column + TAB_STOP - column % TAB_STOP,
        _ => column + 1,
    });
    (columns, rest)
}

/// The text with a blank inside each `*/`, `/*` and `??/`, and with no invisible characters.
pub fn harmless(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for character in text.chars() {
        let completes_token = match character {
            '/' => result.ends_with('*') || result.ends_with("??"),
            '*' => result.ends_with('/'),
            _ => false,
        };
        if completes_token {
            result.push(' ');
        }
        let is_kept = matches!(character, ' '..='~' | '\n' | '\t') || is_visible(character);
        result.push(if is_kept { character } else { ' ' });
    }
    result
}
