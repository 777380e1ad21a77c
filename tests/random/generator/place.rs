//! Variable accesses.

use super::Generator;
use super::integer::Range;
use super::types::{Type, TypeId};

#[derive(Clone)]
pub struct Place {
    pub text: String,
    pub of: TypeId,
    /// The depth of the block that alone can see changes to it; zero if others may.
    pub owner: usize,
    /// For a control variable, which cannot be assigned: its values.
    pub counts: Option<Range>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Write,
}

impl Place {
    pub fn new(text: String, of: TypeId, owner: usize) -> Self {
        Self {
            text,
            of,
            owner,
            counts: None,
        }
    }
}

impl Generator<'_> {
    /// A variable or component whose type is `wanted`, if there is one.
    pub fn place(
        &mut self,
        access: Access,
        depth: usize,
        wanted: &dyn Fn(TypeId, &Type) -> bool,
    ) -> Option<Place> {
        let locals_only = access == Access::Write && self.block().pure;
        let roots: Vec<_> = (self.variables.iter())
            .filter(|root| access == Access::Read || root.counts.is_none())
            .filter(|root| !locals_only || root.owner == self.blocks.len())
            .filter(|root| self.leads_to(root.of, wanted, locals_only))
            .cloned()
            .collect();
        // Few variables, used often, make reads and writes meet.
        let near = self.dice.percent(40);
        let skipped = if near { roots.len() / 2 } else { 0 };
        let mut place = self.dice.pick_any(&roots[skipped..])?;
        loop {
            let onward: Vec<_> = (self.components(place.of, locals_only).into_iter())
                .enumerate()
                .filter(|&(_, of)| self.leads_to(of, wanted, locals_only))
                .collect();
            let arrived = wanted(place.of, &self.kind(place.of));
            if onward.is_empty() || arrived && self.dice.percent(40) {
                return Some(place);
            }
            let (index, of) = self.dice.pick(&onward);
            place.text = self.select(&place, index, depth);
            if let Type::Pointer(_) = self.kind(place.of) {
                place.owner = 0;
            }
            place.of = of;
        }
    }

    /// A place of exactly this type; the program has a global variable of each.
    pub fn place_of(&mut self, access: Access, depth: usize, of: TypeId) -> Option<Place> {
        self.place(access, depth, &|id, _| id == of)
    }

    /// The value that a place has now.
    pub fn read(&mut self, place: Place) -> String {
        self.settle(place.of, place.text)
    }

    fn select(&mut self, whole: &Place, component: usize, depth: usize) -> String {
        match self.kind(whole.of) {
            Type::Array(bounds, _) => {
                let index = match depth {
                    0 => self.dice.between(bounds.low, bounds.high).to_string(),
                    _ => self.integer_in(bounds, depth - 1).text,
                };
                format!("{}[{index}]", whole.text)
            }
            Type::Pointer(_) => format!("{}^", self.read(whole.clone())),
            _ => format!("{}.{}", whole.text, whole.of.field(component)),
        }
    }

    /// Variants are left out, since a call might change the tag while one is referred to.
    fn components(&self, of: TypeId, avoid_heap: bool) -> Vec<TypeId> {
        match self.kind(of) {
            Type::Array(_, component) => vec![component],
            Type::Pointer(to) if !avoid_heap => vec![to],
            Type::Record(fields) => fields,
            _ => Vec::new(),
        }
    }

    fn leads_to(
        &self,
        of: TypeId,
        wanted: &dyn Fn(TypeId, &Type) -> bool,
        avoid_heap: bool,
    ) -> bool {
        let inside = |component| self.leads_to(component, wanted, avoid_heap);
        wanted(of, &self.kind(of)) || self.components(of, avoid_heap).into_iter().any(inside)
    }
}
