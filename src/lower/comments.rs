//! Hands each Pascal comment, once, to the piece of C that is made from its neighbour.

use crate::c::{self, Notes};
use crate::source::{Comment, SourceMap};
use crate::span::Span;

pub struct Comments<'p> {
    sources: &'p SourceMap,
    /// For each comment, itself if it is free, or else a later one to look at.
    next_free: Vec<usize>,
    /// Comments before this offset belong to some enclosing construct.
    pub floor: u32,
}

impl<'p> Comments<'p> {
    pub fn new(sources: &'p SourceMap) -> Comments<'p> {
        Comments {
            sources,
            next_free: (0..=sources.comments().len()).collect(),
            floor: 0,
        }
    }

    /// The comments and the blank line above the token at `offset`.
    pub fn above(&mut self, offset: u32) -> Notes {
        let taken = self.take(self.floor, |comment| comment.span.start < offset);
        Notes {
            blank_before: match taken.first() {
                Some(first) => first.blank_before,
                None => self.sources.blank_line_before(offset),
            },
            leading: converted(taken),
            ..Notes::default()
        }
    }

    /// Adds what is left inside `span`, and what follows it on its last line.
    pub fn finish(&mut self, notes: &mut Notes, span: Span) {
        for comment in self.take(span.start, |comment| comment.span.start < span.end) {
            let list = if comment.starts_line {
                &mut notes.leading
            } else {
                &mut notes.trailing
            };
            list.extend(converted(vec![comment]));
        }
        notes.trailing.extend(self.after(span.end));
    }

    /// The comments that share a line with the token that ends at `end`.
    pub fn after(&mut self, end: u32) -> Vec<c::Comment> {
        converted(self.take(end, |comment| {
            comment.follows.is_some_and(|token| token <= end)
        }))
    }

    /// The comments on the rest of the line in which the token before `end` stands.
    pub fn rest_of_line(&mut self, end: u32) -> Vec<c::Comment> {
        let sources = self.sources;
        let line = |offset| (sources.file(offset), sources.line(offset));
        converted(self.take(end, |comment| {
            line(comment.span.start) == line(end.saturating_sub(1))
        }))
    }

    /// The comments before `offset` that end a line of code, such as one after `begin`.
    pub fn beside_code(&mut self, offset: u32) -> Vec<c::Comment> {
        let is_beside =
            |comment: &Comment| comment.span.start < offset && comment.follows.is_some();
        converted(self.take(self.floor, is_beside))
    }

    /// The comments after a heading that ends at `end`, up to the next word of Pascal.
    pub fn under_heading(&mut self, mut end: u32, limit: u32) -> Vec<c::Comment> {
        let sources = self.sources;
        converted(self.take(end, |comment| {
            let gap = Span::new(
                std::mem::replace(&mut end, comment.span.end),
                comment.span.start,
            );
            let is_filler = |c: char| c.is_whitespace() || c == ';';
            gap.end < limit && sources.text(gap).chars().all(is_filler) && !comment.blank_before
        }))
    }

    pub fn within(&mut self, span: Span) -> Vec<c::Comment> {
        converted(self.take(span.start, |comment| comment.span.start < span.end))
    }

    /// A node for nothing but the comments that are left before `offset`, if there are any.
    pub fn left_before<T>(&mut self, offset: u32, empty: T) -> Option<c::Noted<T>> {
        let notes = self.above(offset);
        (!notes.leading.is_empty()).then(|| noted(empty, notes, None))
    }

    fn take(&mut self, from: u32, mut wanted: impl FnMut(&Comment) -> bool) -> Vec<&'p Comment> {
        let all = self.sources.comments();
        let mut taken = Vec::new();
        let mut index = self.first_free(all.partition_point(|comment| comment.span.start < from));
        while let Some(comment) = all.get(index).filter(|comment| wanted(comment)) {
            taken.push(comment);
            self.next_free[index] = index + 1;
            index = self.first_free(index);
        }
        taken
    }

    fn first_free(&mut self, mut index: usize) -> usize {
        while self.next_free[index] != index {
            self.next_free[index] = self.next_free[self.next_free[index]];
            index = self.next_free[index];
        }
        index
    }
}

fn converted(comments: Vec<&Comment>) -> Vec<c::Comment> {
    let convert = |comment: &Comment| c::Comment {
        text: comment.text.clone(),
        column: comment.column - 1,
        blank_after: comment.blank_after,
    };
    comments.into_iter().map(convert).collect()
}

/// A comment of p2c's own.
pub fn remark(text: impl Into<String>) -> c::Comment {
    c::Comment {
        text: text.into(),
        column: 0,
        blank_after: false,
    }
}

pub fn has_comments(notes: &Notes) -> bool {
    !(notes.leading.is_empty() && notes.trailing.is_empty() && notes.closing.is_empty())
}

pub fn noted<T>(node: T, notes: Notes, origin: Option<Span>) -> c::Noted<T> {
    let notes = (notes.blank_before || has_comments(&notes)).then(|| Box::new(notes));
    c::Noted {
        node,
        notes,
        origin,
    }
}

/// A node for nothing but the comments of `notes`, if it has any.
pub fn alone<T>(empty: T, mut notes: Notes) -> Option<c::Noted<T>> {
    notes.leading.append(&mut notes.trailing);
    notes.leading.append(&mut notes.closing);
    has_comments(&notes).then(|| noted(empty, notes, None))
}

/// Spreads the notes of one piece of Pascal over the nodes that were made from it.
pub fn attach<T>(nodes: &mut [c::Noted<T>], mut notes: Notes) {
    if let Some(first) = nodes
        .first_mut()
        .filter(|_| notes.blank_before || !notes.leading.is_empty())
    {
        let own = first.notes_mut();
        own.blank_before |= notes.blank_before;
        notes.leading.append(&mut own.leading);
        own.leading = std::mem::take(&mut notes.leading);
    }
    if let Some(last) = nodes.last_mut().filter(|_| has_comments(&notes)) {
        last.notes_mut().trailing.append(&mut notes.trailing);
        last.notes_mut().closing.append(&mut notes.closing);
    }
}

/// Like [`attach`] for the nodes from `first` on, but keeps the comments if there is none.
pub fn attach_from<T>(nodes: &mut Vec<c::Noted<T>>, first: usize, notes: Notes, empty: T) {
    if nodes.len() > first {
        attach(&mut nodes[first..], notes);
    } else {
        nodes.extend(alone(empty, notes));
    }
}
