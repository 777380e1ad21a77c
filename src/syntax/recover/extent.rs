//! Widens each edit to the statement or the declaration whose meaning it may have changed.

use super::outline::Outline;
use crate::span::Span;
use crate::syntax::Names;
use crate::syntax::damage::Damage;
use crate::syntax::token::{Kind, Token};
use std::ops::Range;

#[derive(Default)]
pub struct Wound {
    pub span: Span,
    /// A block has been opened or closed, perhaps not where its writer meant.
    pub changes_nesting: bool,
    /// The name that a declaration should declare is not there.
    pub lacks_name: bool,
    pub removes_name: bool,
}

pub struct Surveyor<'a> {
    /// As they were written.
    pub original: &'a [Token],
    pub repaired: &'a Outline,
    pub names: &'a Names,
}

impl Surveyor<'_> {
    pub fn note(&self, wound: &Wound, damage: &mut Damage) {
        let tokens = &self.repaired.tokens;
        let touched = touching(tokens, wound.span);
        let item = self.widen(touched.clone(), |index| self.ends_item(index));
        let span = self.span(item.clone(), wound.span);
        damage.items.add(span);
        damage.nameless.extend(wound.lacks_name.then_some(span));

        let written = &self.original[touching(self.original, span)];
        let has = |test: fn(Kind) -> bool| written.iter().any(|it| test(it.kind));
        let is_in_body = |index| self.repaired.frame_before(index).is_in_body;
        let declares = !is_in_body(item.start) || has(Kind::starts_declaration);
        for (index, word) in written.iter().enumerate() {
            if word.kind.is_name() {
                let key = word.ident(self.names).key;
                damage.mentioned.insert(key);
                (damage.declared).extend((declares && !is_applied(written, index)).then_some(key));
            }
        }
        let has_uses = tokens[item].iter().any(|it| it.kind == Kind::Uses);
        if has(|kind| kind == Kind::Uses) && (wound.removes_name || !has_uses) {
            damage.uses_clauses.add(span);
        }
        if wound.changes_nesting && !damage.bodies.touch(wound.span) {
            let body = self.widen(touched, |index| !is_in_body(index));
            let span = self.span(body.clone(), wound.span);
            damage.bodies.add(span);
            if tokens[body].iter().any(|it| it.kind == Kind::With) {
                damage.bodies_with_records.add(span);
            }
        }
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
