//! Bounds the depth of the trees that later passes build, so that they may recurse.
//!
//! What is a flat list here becomes nested there: operators, selectors, an array's dimensions and
//! the records of a `with`.

use super::token::Kind;
use super::tree::{Cursor, Rule};
use crate::diagnostics::{Report, SourceError};
use crate::limits::{MAX_NESTING, MAX_OPERATORS, MAX_VARIANT_NESTING};

/// The most of each kind on any one way down from a node.
#[derive(Clone, Copy, Default)]
struct Height {
    nesting: usize,
    operators: usize,
    variant_parts: usize,
}

pub(super) fn check(root: Cursor) -> Result<(), Box<Report>> {
    height(root, 0).map(drop)
}

/// `outer` is the nesting above the node.
fn height(mut node: Cursor, outer: usize) -> Result<Height, Box<Report>> {
    let (rule, start) = (node.rule(), node.next_span());
    let own = usize::from(nests(rule));
    if outer + own > MAX_NESTING {
        return Err(Box::new(SourceError::TooDeep.at(start)));
    }
    let mut tallest = Height::default();
    // The steps are those of one operand, or of one list.
    let (mut operators, mut steps, mut most_steps) = (0, 0, 0);
    loop {
        if node.peek_node().is_some() {
            let child = node.node();
            steps += match child.rule() {
                Rule::index => child.clone().count(),
                Rule::arguments | Rule::conformant_index => 1,
                _ => 0,
            };
            let inner = height(child, outer + own + steps)?;
            tallest.nesting = tallest.nesting.max(inner.nesting);
            tallest.operators = tallest.operators.max(inner.operators);
            tallest.variant_parts = tallest.variant_parts.max(inner.variant_parts);
        } else if let Some(kind) = node.peek() {
            node.token();
            match kind {
                Kind::Dot | Kind::Caret => steps += 1,
                Kind::Comma if matches!(rule, Rule::statement | Rule::array_type) => steps += 1,
                _ if kind.is_operator() => (operators, steps) = (operators + 1, 0),
                _ => {}
            }
        } else {
            break;
        }
        most_steps = most_steps.max(steps);
    }
    let height = Height {
        nesting: own + most_steps + tallest.nesting,
        operators: operators + tallest.operators,
        variant_parts: usize::from(rule == Rule::variant_part) + tallest.variant_parts,
    };
    let excess = match () {
        () if height.nesting > MAX_NESTING => SourceError::TooDeep,
        () if height.operators > MAX_OPERATORS => SourceError::TooManyOperators,
        () if height.variant_parts > MAX_VARIANT_NESTING => SourceError::VariantsTooDeep,
        () => return Ok(height),
    };
    Err(Box::new(excess.at(start)))
}

/// Every cycle of the grammar that makes nodes passes through a selector or one of these.
fn nests(rule: Rule) -> bool {
    use Rule::*;
    let in_expression = matches!(rule, parenthesized | set_constructor | value_list);
    let in_type = matches!(
        rule,
        array_type | record_type | set_type | file_type | foreign_type | variant_part
    );
    in_expression || in_type || matches!(rule, statement | routine | parameter_list | routine_type)
}
