//! Widens each edit to the statement or the declaration whose meaning it may have changed.

use super::outline::Outline;
use super::wound::Wound;
use crate::span::Span;
use crate::syntax::Names;
use crate::syntax::damage::Damage;
use crate::syntax::token::{Kind, Token};
use std::ops::Range;

pub struct Surveyor<'a> {
    /// As they were written.
    pub original: &'a [Token],
    pub repaired: &'a Outline,
    pub names: &'a Names,
}

impl Surveyor<'_> {
    pub fn note(&self, wound: &Wound, damage: &mut Damage) {
        let tokens = &self.repaired.tokens;
        let mut touched = touching(tokens, wound.span);
        // Where the wound ends with what was removed, the next token takes its place.
        let next = tokens.partition_point(|it| it.span.end < wound.span.end);
        touched.end = touched.end.max(tokens.len().min(next + 1));
        damage
            .nameless
            .extend(wound.lacks_name.then_some(wound.span));
        if !damage.items.cover(wound.span) {
            self.note_item(touched, wound, damage);
        }
        let doubtful = Span::new(wound.span.start, wound.span.end.max(wound.noticed));
        if wound.changes_nesting && !damage.bodies.cover(doubtful) {
            let body = self.widen(touching(tokens, doubtful), |index| !self.is_in_body(index));
            let span = self.span(body.clone(), doubtful);
            damage.bodies.add(span);
            if self.has(body, Kind::With) {
                damage.bodies_with_records.add(span);
            }
        }
    }

    fn note_item(&self, touched: Range<usize>, wound: &Wound, damage: &mut Damage) {
        let item = self.widen(touched, |index| self.ends_item(index));
        let span = self.span(item.clone(), wound.span);
        damage.items.add(span);

        let written = &self.original[touching(self.original, span)];
        let declares =
            !self.is_in_body(item.start) || written.iter().any(|it| it.kind.starts_declaration());
        for (index, word) in written.iter().enumerate() {
            if word.kind.is_name() {
                let key = word.ident(self.names).key;
                damage.mentioned.insert(key);
                if declares && !is_applied(written, index) {
                    damage.declared.insert(key);
                }
            }
        }
        let was_uses = written.iter().any(|it| it.kind == Kind::Uses);
        if was_uses && (wound.removes_name || !self.has(item, Kind::Uses)) {
            damage.uses_clauses.add(span);
        }
    }

    fn is_in_body(&self, index: usize) -> bool {
        self.repaired.frame_before(index).is_in_body
    }

    fn has(&self, range: Range<usize>, kind: Kind) -> bool {
        self.repaired.tokens[range].iter().any(|it| it.kind == kind)
    }

    /// Up to the nearest bounds, and without them.
    fn widen(&self, inner: Range<usize>, is_bound: impl Fn(usize) -> bool) -> Range<usize> {
        let count = self.repaired.tokens.len();
        let start = (0..inner.start).rfind(|&index| is_bound(index));
        let last = inner.end.saturating_sub(1).max(inner.start);
        let end = (last..count).find(|&index| is_bound(index));
        start.map_or(0, |bound| bound + 1)..end.unwrap_or(count)
    }

    fn ends_item(&self, index: usize) -> bool {
        let kind = self.repaired.tokens[index].kind;
        let [before, after] = [index, index + 1].map(|it| self.repaired.frame_before(it));
        match before.is_in_body || after.is_in_body {
            true => kind.bounds_statement(),
            false => kind == Kind::Semicolon && after.takes_declarations(),
        }
    }

    fn span(&self, range: Range<usize>, least: Span) -> Span {
        let tokens = &self.repaired.tokens[range];
        let start = tokens.first().map_or(least.start, |it| it.span.start);
        let end = tokens.last().map_or(least.end, |it| it.span.end);
        Span::new(start.min(least.start), end.max(least.end))
    }
}

/// Whether the name stands where a type or an operand does, and so is not being declared.
fn is_applied(tokens: &[Token], index: usize) -> bool {
    use Kind::*;
    let kind = |index: usize| tokens.get(index).map_or(Semicolon, |it| it.kind);
    let (previous, next) = (kind(index.wrapping_sub(1)), kind(index + 1));
    (matches!(previous, Colon | Of | Caret) || previous.is_operator())
        && matches!(next, Semicolon | CloseParen)
}

fn touching(tokens: &[Token], span: Span) -> Range<usize> {
    let start = tokens.partition_point(|it| it.span.end < span.start);
    start..tokens.partition_point(|it| it.span.start <= span.end)
}
