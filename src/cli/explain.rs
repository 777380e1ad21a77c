//! `p2c explain`: what the manual says about a code, as plain text.
//!
//! A code's meaning is its row in `docs/diagnostics.md`, and the rest is its section in
//! `docs/explanations/`: the cause, an example and its correction as one diff, and the remedy.

use crate::driver::Failure;

const TABLES: &str = include_str!("../../docs/diagnostics.md");

const PAGES: [&str; 8] = [
    include_str!("../../docs/explanations/files.md"),
    include_str!("../../docs/explanations/syntax.md"),
    include_str!("../../docs/explanations/names.md"),
    include_str!("../../docs/explanations/types.md"),
    include_str!("../../docs/explanations/expressions.md"),
    include_str!("../../docs/explanations/routines.md"),
    include_str!("../../docs/explanations/statements.md"),
    include_str!("../../docs/explanations/dialects-and-warnings.md"),
];

/// In the tables it follows a code, and it starts the paragraph that says what it means.
const FOOTNOTE_MARK: char = '†';

const WIDTH: usize = 80;

struct Row {
    code: &'static str,
    has_footnote: bool,
    clause: Option<&'static str>,
    meaning: String,
}

fn rows() -> impl Iterator<Item = Row> {
    TABLES.lines().filter_map(|line| {
        let cells: Vec<_> = line.strip_prefix('|')?.split('|').map(str::trim).collect();
        let [first, clause @ .., meaning, ""] = &cells[..] else {
            return None;
        };
        let code = first.trim_end_matches([FOOTNOTE_MARK, ' ']);
        code.ends_with(|it: char| it.is_ascii_digit()).then(|| Row {
            code,
            has_footnote: code != *first,
            clause: clause.first().copied().filter(|it| !it.is_empty()),
            meaning: without_links(meaning),
        })
    })
}

impl Row {
    fn first_sentence(&self) -> &str {
        let end = self.meaning.find(". ");
        end.map_or(&self.meaning, |end| &self.meaning[..=end])
    }
}

pub fn brief_meaning(code: &str) -> Option<String> {
    let row = rows().find(|it| it.code == code)?;
    Some(row.first_sentence().to_owned())
}

/// A line for each code.
pub fn list() -> String {
    let lines = rows().map(|it| format!("{}  {}\n", it.code, it.first_sentence()));
    lines.collect()
}

pub fn explanation(code: &str) -> Result<String, Failure> {
    // It may have been copied with the brackets that it has in a message.
    let bare = code.trim_matches(['[', ']']);
    let row = rows().find(|it| it.code.eq_ignore_ascii_case(bare));
    let paragraphs = row.and_then(|it| paragraphs(&it)).ok_or_else(|| {
        Failure::trouble(format!(
            "`{code}` is not the code of a diagnostic; `p2c explain` lists them"
        ))
    })?;
    Ok(paragraphs.join("\n\n") + "\n")
}

fn paragraphs(row: &Row) -> Option<Vec<String>> {
    let mut sections = PAGES.iter().flat_map(|page| page.split("\n## "));
    let section = sections.find_map(|it| it.strip_prefix(row.code))?;
    let (cause, rest) = section.split_once("```diff")?;
    let (diff, remedy) = rest.split_once("```")?;

    let clause = row.clause.map(|it| format!(" See ISO 7185, {it}."));
    let title = format!("{}: {}", row.code, row.meaning) + &clause.unwrap_or_default();
    let footnote = TABLES.lines().find_map(|it| it.strip_prefix(FOOTNOTE_MARK));
    let footnote = footnote.filter(|_| row.has_footnote);
    let (example, corrected) = (listing(diff, '+'), listing(diff, '-'));

    let mut paragraphs = vec![filled(&title), filled(cause)];
    paragraphs.extend(footnote.map(filled));
    paragraphs.push(format!("Example:\n\n{example}"));
    paragraphs.push(filled(&format!("Remedy: {remedy}")));
    paragraphs.extend((corrected != example).then(|| format!("Corrected:\n\n{corrected}")));
    Some(paragraphs)
}

/// One side of a diff, indented.
fn listing(diff: &str, left_out: char) -> String {
    let lines = diff.lines().skip(1).filter(|it| !it.starts_with(left_out));
    let indented = lines.map(|it| format!("    {}", it.get(1..).unwrap_or_default()));
    let lines: Vec<_> = indented.map(|it| it.trim_end().to_owned()).collect();
    lines.join("\n")
}

/// A paragraph of Markdown in lines of at most `WIDTH`.
fn filled(paragraph: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in without_links(paragraph).split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + 1 + word.len() <= WIDTH => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines.join("\n")
}

/// Leaves `words` of each `[words](page.md)`.
fn without_links(mut markdown: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = markdown.split_once("](")
        && let Some((outside, words)) = before.rsplit_once('[')
        && let Some((_, rest)) = after.split_once(')')
    {
        text.extend([outside, words]);
        markdown = rest;
    }
    text + markdown
}
