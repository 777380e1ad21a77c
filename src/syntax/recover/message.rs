//! Says what is wrong where the grammar is stuck.

use super::draft::Draft;
use super::outline::Frame;
use crate::diagnostics::Report;
use crate::source::SourceMap;
use crate::span::Span;
use crate::syntax::explain::{explain, suspect_comment};
use crate::syntax::lexer::Lexed;
use crate::syntax::token::{Kind, Token};
use crate::syntax::tree::Rule;

/// How many tokens before and after an error its explanation may look at.
const CONTEXT: usize = 1024;

/// How many tokens before an error an explanation takes for granted.
const NEIGHBOURS: usize = 4;

/// Nothing if the `last` error of the module has said it already.
pub fn error(
    draft: &Draft,
    tried: &[Rule],
    last: Option<&Report>,
    lexed: &Lexed,
    sources: &SourceMap,
) -> Option<Report> {
    let last = last.map(|it| it.span);
    let mut report = match malformed_token(draft.token(draft.here()), last, lexed, sources) {
        Some(malformed) => malformed.clone(),
        None => explanation(draft, tried, last.is_none(), sources),
    };
    // A comment is the cause of the first error after it, if of any.
    let comment = suspect_comment(sources, report.span);
    let is_new = |(comment, _): &(Span, _)| last.is_none_or(|last| last < *comment);
    report.related.extend(comment.filter(is_new));
    (last != Some(report.span)).then_some(report)
}

/// A malformed token explains an error on its line better than the grammar does.
fn malformed_token<'a>(
    found: Token,
    last: Option<Span>,
    lexed: &'a Lexed,
    sources: &SourceMap,
) -> Option<&'a Report> {
    let line = |span: Span| (sources.file(span.start), sources.line(span.start));
    let is_on_line = |it: &&Report| line(it.span) == line(found.span);
    let next = (lexed.malformed).partition_point(|it| it.span.end <= found.span.start);
    let (before, after) = lexed.malformed.split_at(next);
    let reported = before.last().filter(|it| Some(it.span) == last);
    let cut = lexed.failure.as_deref();
    (reported.into_iter().chain(after.first()).find(is_on_line))
        .or(cut.filter(|it| found.kind == Kind::EndOfText || is_on_line(it)))
}

fn explanation(draft: &Draft, tried: &[Rule], is_first: bool, sources: &SourceMap) -> Report {
    let (outline, here) = (&draft.accepted, draft.here());
    // The skeleton has all that is open, and only the indentation of closed blocks is lost.
    let block = outline.enclosing(here.saturating_sub(NEIGHBOURS), Frame::takes_declarations);
    let start = match is_first {
        true => 0,
        false => block.item_start().max(here.saturating_sub(CONTEXT)),
    };
    let mut tokens = outline.skeleton_before(start, |token| token);
    tokens.extend((start..here + CONTEXT).map(|index| draft.token(index)));
    explain(&tokens, tokens.len() - CONTEXT, tried, sources)
}
