//! Declares the global variables, and chooses the types whose bytes the program sees.

use super::Generator;
use super::place::Place;
use super::types::{INTEGERS, Kind, TypeId};
use super::ways::Way;

impl Generator {
    pub fn declare_globals(&mut self) {
        let mut types: Vec<_> = (0..3).map(|_| self.structured_type()).collect();
        types.push(self.component_type(8));
        if self.dice.percent(35) {
            types.extend(self.object_family());
        }
        for _ in 0..1 + self.dice.below(2) {
            let seen = self.dice.pick(&types);
            let twin = self.twin_type(self.types[seen].size);
            self.twins.push([seen, twin]);
            types.extend([seen, twin]);
        }
        for way in self.ways.clone() {
            let pair = self.dice.pick(&self.twins);
            if matches!(way, Way::Variant | Way::TaggedVariant)
                && self.types.object(pair[0]).is_none()
            {
                types.push(self.variant_type(pair, way));
            }
        }
        for ty in INTEGERS.chain(types) {
            if self.typed_constant(ty).is_none() {
                let variable = self.global(ty);
                self.initialize(&variable);
            }
        }
        for global in self.globals.clone() {
            self.allocate_within(&global);
        }
    }

    /// A new variable, with no value.
    pub fn global(&mut self, ty: TypeId) -> Place {
        let name = self.source.variable("g", &self.types[ty].name);
        let place = Place::new(name, ty, self.memory.allocate(self.types[ty].size));
        self.globals.push(place.clone());
        place
    }

    /// Now and then, a variable that has its value from the start.
    fn typed_constant(&mut self, ty: TypeId) -> Option<()> {
        self.dice.percent(20).then_some(())?;
        let place = Place::new(
            self.source.fresh_name("c"),
            ty,
            self.memory.allocate(self.types[ty].size),
        );
        let value = self.constant_value(&place)?;
        self.source.constants.push(format!(
            "{}: {} = {value};",
            place.text, self.types[ty].name
        ));
        self.globals.push(place);
        Some(())
    }

    fn constant_value(&mut self, place: &Place) -> Option<String> {
        let parts = self.parts(place);
        let values: Option<Vec<_>> = parts.iter().map(|part| self.constant_value(part)).collect();
        let has_variants =
            parts.iter().map(|part| self.size_of(part)).sum::<usize>() > self.size_of(place);
        match &self.types[place.ty].kind {
            Kind::Array { .. } => Some(format!("({})", values?.join(", "))),
            Kind::Record(fields) if !has_variants => {
                let named = fields.iter().zip(values?);
                let named: Vec<_> = named
                    .map(|(field, value)| format!("{}: {value}", field.name))
                    .collect();
                Some(format!("({})", named.join("; ")))
            }
            _ => {
                let (text, bytes) = self.literal_value(place)?;
                self.memory.set_bytes(place.address, &bytes);
                Some(text)
            }
        }
    }

    /// A variable of a type; a new one if there is none.
    pub fn global_of(&mut self, ty: TypeId) -> Place {
        let mut known = self.globals.clone();
        known.retain(|place| place.ty == ty);
        self.dice
            .pick_any(&known)
            .unwrap_or_else(|| self.global(ty))
    }

    /// Gives each part a value, and sees no bytes in doing so.
    pub fn initialize(&mut self, place: &Place) {
        if self.assign_in_loop(place).is_some() {
            return;
        }
        self.construct(place);
        match self.types[place.ty].kind {
            Kind::Array { .. } | Kind::Record(_) | Kind::Object(_) => {
                for part in self.parts(place) {
                    self.initialize(&part);
                }
            }
            _ => self.assign_literal(place),
        }
    }
}
