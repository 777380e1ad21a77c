//! Keeps the comments in a typed constant beside the elements that they describe.

use super::FileWriter;
use crate::c;
use crate::program::Initializer;
use crate::span::Span;

/// A comment further from an element than this many bytes is not about it.
const NEAR: u32 = 200;

impl FileWriter<'_> {
    /// Sets the elements' comments aside, before the declaration takes all that it encloses.
    /// A row takes those around it before its own elements can.
    pub(super) fn claim_table_comments(&mut self, table: &Initializer) {
        let elements: Vec<_> = match table {
            Initializer::Value(_) => return,
            Initializer::Array(elements) => elements.iter().collect(),
            Initializer::Record(fields) => fields.iter().map(|(_, value)| value).collect(),
        };
        for (index, element) in elements.iter().enumerate() {
            if let Some(span) = extent(element) {
                self.claim_around(span, elements.get(index + 1).and_then(|next| extent(next)));
                self.claim_table_comments(element);
            }
        }
    }

    fn claim_around(&mut self, span: Span, next: Option<Span>) {
        let start = self.start_of_comment_before(span.start);
        let end = self.end_of_own_comments(span.end, next);
        let comments = [
            self.comments.above(start).leading,
            self.comments.within(Span::new(start, span.start)),
            self.comments.within(Span::new(span.end, end)),
        ];
        if comments.iter().any(|list| !list.is_empty()) {
            let kept = self.table_comments.entry(span).or_default();
            kept.iter_mut()
                .zip(comments)
                .for_each(|(kept, more)| kept.extend(more));
        }
    }

    /// The C for an element or a field, with the comments that were set aside for it.
    pub(super) fn commented(&mut self, element: &Initializer, mut value: c::Expr) -> c::Expr {
        let claimed = extent(element).and_then(|span| self.table_comments.remove(&span));
        if let Some([above, before, after]) = claimed {
            value = c::Expr::Commented(Box::new(c::Commented {
                above,
                before,
                value,
                after,
            }));
        }
        value
    }

    /// Where the comment starts that stands just before `offset` on its line, as in `{1} 'a'`.
    fn start_of_comment_before(&self, offset: u32) -> u32 {
        let (sources, all) = (self.sources, self.sources.comments());
        let earlier = &all[..all.partition_point(|comment| comment.span.start < offset)];
        let start = earlier.last().map(|comment| comment.span.start);
        let on_line = start.filter(|&start| sources.line(start) == sources.line(offset));
        on_line.unwrap_or(offset)
    }

    /// The end of the comments that follow an element on its line. One after the comma is for the
    /// next element, if that shares the line, and one after the semicolon is for the whole table.
    fn end_of_own_comments(&self, mut end: u32, next: Option<Span>) -> u32 {
        let (sources, all) = (self.sources, self.sources.comments());
        let line = sources.line(end);
        let stops: &[char] = match next {
            Some(next) if sources.line(next.start) == line => &[',', ';'],
            Some(_) => &[],
            None => &[';'],
        };
        for comment in &all[all.partition_point(|comment| comment.span.start < end)..] {
            let start = comment.span.start;
            let is_own = next.is_none_or(|next| start < next.start)
                && sources.line(start) == line
                && start - end < NEAR
                && !sources.text(Span::new(end, start)).contains(stops);
            if !is_own {
                break;
            }
            end = comment.span.end;
        }
        end
    }
}

/// From the first value to the last, without the parentheses around them.
fn extent(initializer: &Initializer) -> Option<Span> {
    fn leaf(initializer: &Initializer, is_last: bool) -> Option<Span> {
        let index = |count: usize| if is_last { count.wrapping_sub(1) } else { 0 };
        match initializer {
            Initializer::Value(value) => Some(value.span),
            Initializer::Array(elements) => leaf(elements.get(index(elements.len()))?, is_last),
            Initializer::Record(fields) => leaf(&fields.get(index(fields.len()))?.1, is_last),
        }
    }
    Some(leaf(initializer, false)?.to(leaf(initializer, true)?))
}
