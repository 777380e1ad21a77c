//! Variable references: their text, and the bytes that they stand for at this point of the run.

use super::Generator;
use super::memory::{Address, Cell};
use super::types::{CHAR, Field, INTEGERS, Kind, TypeId};

#[derive(Clone)]
pub struct Place {
    pub text: String,
    pub ty: TypeId,
    pub address: Address,
    /// The pointers and indices in the text, with the values that make it mean `address`.
    premises: Vec<(Address, Vec<Cell>)>,
}

impl Place {
    pub fn new(text: String, ty: TypeId, address: Address) -> Self {
        Self {
            text,
            ty,
            address,
            premises: Vec::new(),
        }
    }

    pub fn part(&self, text: String, ty: TypeId, offset: usize) -> Self {
        Self {
            text,
            ty,
            address: self.address.plus(offset),
            premises: self.premises.clone(),
        }
    }

    /// `SizeOf` takes an argument that starts with a type's name for that type, and rejects the rest.
    pub fn starts_with_cast(&self) -> bool {
        self.text.starts_with('T')
    }

    pub fn field(&self, field: &Field) -> Self {
        self.part(
            format!("{}.{}", self.text, field.name),
            field.ty,
            field.offset,
        )
    }
}

impl Generator {
    pub fn size_of(&self, place: &Place) -> usize {
        self.types[place.ty].size
    }

    /// Whether the text still means the same bytes.
    pub fn is_current(&self, place: &Place) -> bool {
        let holds = |(address, cells): &(Address, Vec<Cell>)| {
            self.memory.room(*address) > 0 && self.memory.cells(*address, cells.len()) == *cells
        };
        self.memory.room(place.address) > 0 && place.premises.iter().all(holds)
    }

    pub fn overlap(&self, one: &Place, other: &Place) -> bool {
        let (a, b) = (one.address, other.address);
        a.block == b.block
            && a.offset < b.offset + self.size_of(other)
            && b.offset < a.offset + self.size_of(one)
    }

    pub fn fields(&self, ty: TypeId) -> &[Field] {
        match &self.types[ty].kind {
            Kind::Record(fields) => fields,
            Kind::Object(object) => &object.fields,
            _ => &[],
        }
    }

    /// The fields or the elements.
    pub fn parts(&self, place: &Place) -> Vec<Place> {
        let Kind::Array {
            low,
            count,
            element,
        } = self.types[place.ty].kind
        else {
            return self
                .fields(place.ty)
                .iter()
                .map(|field| place.field(field))
                .collect();
        };
        let nth = |n| {
            let text = format!("{}[{}]", place.text, low + n as i64);
            place.part(text, element, n * self.types[element].size)
        };
        (0..count).map(nth).collect()
    }

    pub fn dereference(&self, pointer: &Place) -> Option<Place> {
        let Kind::Pointer(ty) = self.types[pointer.ty].kind else {
            return None;
        };
        let target = self.memory.target(pointer.address)?;
        let mut place = pointer.part(format!("{}^", pointer.text), ty, 0);
        place.address = target.address;
        place
            .premises
            .push((pointer.address, self.memory.cells(pointer.address, 4)));
        (self.types[ty].size <= target.room).then_some(place)
    }

    /// A field, an element or a character.
    pub fn random_part(&mut self, place: &Place) -> Option<Place> {
        match self.types[place.ty].kind {
            Kind::String { capacity } if self.dice.percent(30) => {
                let index = self.dice.below(capacity + 1);
                Some(place.part(format!("{}[{index}]", place.text), CHAR, index))
            }
            Kind::Array {
                low,
                count: 2..,
                element,
            } if self.dice.percent(25) => {
                let index = self.globals[self.dice.below(INTEGERS.end)].clone();
                let odd = self.integer_in(&index)?.value as usize & 1;
                let text = format!("{}[{low} + {} and 1]", place.text, index.text);
                let mut part = place.part(text, element, odd * self.types[element].size);
                part.premises.push((
                    index.address,
                    self.memory.cells(index.address, self.size_of(&index)),
                ));
                Some(part)
            }
            _ => self.dice.pick_any(&self.parts(place)),
        }
    }

    /// A part that has no parts.
    pub fn random_leaf(&mut self, place: &Place) -> Place {
        match self.random_part(place) {
            Some(part) => self.random_leaf(&part),
            None => place.clone(),
        }
    }

    /// A place in scope that passes a test, found by random walks from the variables.
    pub fn place_where(&mut self, wanted: impl Fn(&Self, &Place) -> bool) -> Option<Place> {
        for _ in 0..40 {
            let is_local = !self.locals.is_empty() && self.dice.percent(70);
            let mut place = self.dice.pick(if is_local {
                &self.locals
            } else {
                &self.globals
            });
            let mut found = Vec::new();
            for _ in 0..6 {
                let next = self
                    .dereference(&place)
                    .or_else(|| self.random_part(&place));
                if wanted(self, &place) {
                    found.push(place);
                }
                let Some(next) = next else { break };
                place = next;
            }
            if !found.is_empty() {
                return self.dice.pick_any(&found);
            }
        }
        None
    }

    pub fn any_place(&mut self) -> Option<Place> {
        self.place_where(|_, _| true)
    }

    pub fn place_of(&mut self, ty: TypeId) -> Option<Place> {
        self.place_where(|_, place| place.ty == ty)
    }

    /// A place whose bytes the program may see, and the twin of its type, which is no object.
    pub fn seen_place(&mut self) -> Option<(Place, TypeId)> {
        let mut pair = self.dice.pick(&self.twins);
        if self.types.object(pair[0]).is_none() && self.dice.percent(35) {
            pair.reverse();
        }
        Some((self.place_of(pair[0])?, pair[1]))
    }

    /// Two places of one size whose bytes the program may see.
    pub fn seen_pair(&mut self) -> Option<(Place, Place)> {
        let (one, twin) = self.seen_place()?;
        let ty = self.dice.pick(&[twin, twin, twin, one.ty]);
        let other = self.place_of(ty)?;
        Some(if self.dice.percent(70) {
            (one, other)
        } else {
            (other, one)
        })
    }
}
