//! Two types for the same bytes: variable casts, `absolute` and variants.

use super::Generator;
use super::place::Place;

impl Generator {
    /// Writes through each of two names for the same bytes, and reads through the other.
    pub fn interleave(&mut self, one: &Place, other: &Place) -> Option<()> {
        for (written, read) in [(one, other), (other, one)] {
            if self.dice.percent(75) {
                self.assign_leaf_of(written)?;
                self.print(read)?;
            }
        }
        Some(())
    }

    pub fn cast_variable(&mut self) -> Option<()> {
        let (place, twin) = self.seen_place()?;
        let view = place.part(
            format!("{}({})", self.types[twin].name, place.text),
            twin,
            0,
        );
        if self.can_nest() && self.dice.percent(30) {
            return self.call_with(&[view, place]);
        }
        self.interleave(&place, &view)
    }

    pub fn overlay_global(&mut self) -> Option<()> {
        let [ty, twin] = self.dice.pick(&self.twins);
        let variable = self.global_of(ty);
        let name = self.source.variable(
            "a",
            &format!("{} absolute {}", self.types[twin].name, variable.text),
        );
        let view = Place::new(name, twin, variable.address);
        self.globals.push(view.clone());
        self.interleave(&variable, &view)
    }

    pub fn use_variants(&mut self) -> Option<()> {
        let record = self.place_where(|this, place| this.overlapping_fields(place).is_some())?;
        let (one, other) = self.overlapping_fields(&record)?;
        self.interleave(&one, &other)
    }

    fn overlapping_fields(&self, record: &Place) -> Option<(Place, Place)> {
        let (last, others) = self.fields(record.ty).split_last()?;
        let last = record.field(last);
        let mut others = others.iter().map(|field| record.field(field));
        Some((others.rfind(|other| self.overlap(other, &last))?, last))
    }
}
