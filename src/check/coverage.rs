//! The values that the labels of a case-statement or a variant-part have taken.

use crate::span::Span;
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Coverage {
    /// Disjoint ranges by their first value, each with its last value and a label of it.
    taken: BTreeMap<i128, (i128, Span)>,
}

pub struct Addition {
    /// The first value that was already taken, and the label that took it.
    pub clash: Option<(i128, Span)>,
    /// After a clash, the ranges that were still free.
    pub fresh: Vec<(i128, i128)>,
}

impl Coverage {
    pub fn add(&mut self, low: i128, high: i128, span: Span) -> Addition {
        let earlier = self
            .taken
            .range(..=high)
            .rev()
            .take_while(|(_, (last, _))| *last >= low);
        let overlaps: Vec<_> = earlier
            .map(|(&first, &(last, span))| (first, last, span))
            .collect();
        let Some(&(start, _, first_label)) = overlaps.last() else {
            self.taken.insert(low, (high, span));
            return Addition {
                clash: None,
                fresh: Vec::new(),
            };
        };
        let (mut fresh, mut next) = (Vec::new(), low);
        for &(first, last, _) in overlaps.iter().rev() {
            fresh.extend((next < first).then_some((next, first - 1)));
            next = last + 1;
            self.taken.remove(&first);
        }
        fresh.extend((next <= high).then_some((next, high)));
        // Merging what overlaps keeps the work linear.
        self.taken
            .insert(start.min(low), (high.max(next - 1), first_label));
        Addition {
            clash: Some((start.max(low), first_label)),
            fresh,
        }
    }

    /// The first value from `low` to `high` that no label has taken.
    pub fn first_gap(&self, low: i128, high: i128) -> Option<i128> {
        let mut next = low;
        for (&first, &(last, _)) in &self.taken {
            if first > next {
                break;
            }
            next = next.max(last + 1);
        }
        (next <= high).then_some(next)
    }
}
