//! Finds the comment that ends elsewhere than its writer meant, and so causes an error later.

use crate::source::SourceMap;
use crate::span::Span;

/// How many lines above an error such a comment is still a likely cause.
const REACH: u32 = 30;

/// The opening bracket of the nearest such comment above `error`, and what is odd about it.
pub fn suspect_comment(sources: &SourceMap, error: Span) -> Option<(Span, String)> {
    let place = sources.locate(error.start);
    let comments = sources.comments();
    let above = &comments[..comments.partition_point(|comment| comment.span.end <= error.start)];
    let real = above.iter().rev().filter(|it| !it.is_inactive_text);
    let mut near = real.take_while(|comment| {
        let end = sources.locate(comment.span.end - 1);
        end.file == place.file && end.line + REACH >= place.line
    });
    near.find_map(|comment| {
        let text = sources.text(comment.span);
        let opener = ["{", "(*"].into_iter().find(|&it| text.starts_with(it))?;
        let closer = ["}", "*)"].into_iter().find(|&it| text.ends_with(it))?;
        let remark = if opener.len() != closer.len() {
            format!("this comment ends at the first `{closer}`, as the standard has it")
        } else if comment.text.contains(opener) {
            format!("this comment has another `{opener}` in it, and ends at the first `{closer}`")
        } else {
            return None;
        };
        let start = comment.span.start;
        Some((Span::new(start, start + opener.len() as u32), remark))
    })
}
