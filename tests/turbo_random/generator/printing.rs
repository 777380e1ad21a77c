//! Prints the parts of a variable that have values.

use super::Generator;
use super::place::Place;
use super::real;
use super::types::Kind;
use super::ways::Way;
use super::width::Width;

/// An argument of `WriteLn`, and what it prints.
pub type Item = (String, String);

/// This many items keep a program within Turbo's limits on code.
const MOST_ITEMS: usize = 12;

impl Generator {
    pub fn print(&mut self, place: &Place) -> Option<()> {
        self.is_current(place).then_some(())?;
        let mut items = self.items(place);
        while items.len() > MOST_ITEMS {
            items.remove(self.dice.below(items.len()));
        }
        self.write_line(items);
        Some(())
    }

    /// Each line has a label, by which its statement can be found.
    pub fn write_line(&mut self, items: Vec<Item>) {
        if items.is_empty() {
            return;
        }
        let label = self.source.fresh_name("L");
        let (arguments, printed): (Vec<_>, Vec<_>) = items.into_iter().unzip();
        self.source.statement(format!(
            "WriteLn('{label}:', {})",
            arguments.join(", ',', ")
        ));
        self.output += &format!("{label}:{}\n", printed.join(","));
    }

    fn items(&mut self, place: &Place) -> Vec<Item> {
        match self.types[place.ty].kind {
            Kind::Array { .. } | Kind::Record(_) | Kind::Object(_) => self
                .parts(place)
                .iter()
                .flat_map(|part| self.items(part))
                .collect(),
            Kind::String { capacity } => self.string_items(place, capacity).unwrap_or_default(),
            Kind::Set { low, high } => (0..3)
                .filter_map(|_| self.membership(place, low, high))
                .collect(),
            _ => self.scalar_item(place).into_iter().collect(),
        }
    }

    fn scalar_item(&mut self, place: &Place) -> Option<Item> {
        let text = &place.text;
        match self.types[place.ty].kind {
            Kind::Boolean if self.ways.contains(&Way::VariableCast) && self.dice.percent(50) => {
                let byte = self.memory.integer(place.address, Width::Byte)?;
                Some((format!("Byte({text})"), byte.to_string()))
            }
            Kind::Boolean => Some(truth_item(text.clone(), self.truth_in(place)?)),
            Kind::Real => {
                let quarters = real::decode(&self.memory.bytes(place.address, 6)?)?;
                Some((format!("{text}:0:2"), real::text(quarters)))
            }
            Kind::Pointer(_) => {
                if let Some(target) = self.dereference(place).filter(|_| self.dice.percent(70)) {
                    let leaf = self.random_leaf(&target);
                    return self.scalar_item(&leaf);
                }
                let is_nil = self.memory.integer(place.address, Width::LongInt) == Some(0);
                let is_known = is_nil || self.memory.target(place.address).is_some();
                is_known.then(|| truth_item(format!("{text} = nil"), is_nil))
            }
            _ => self
                .integer_in(place)
                .map(|number| (number.text, number.value.to_string())),
        }
    }

    fn string_items(&self, place: &Place, capacity: usize) -> Option<Vec<Item>> {
        let (text, letters) = (&place.text, self.memory.string(place.address, capacity)?);
        if letters.iter().all(u8::is_ascii_graphic) {
            return Some(vec![(text.clone(), String::from_utf8(letters).ok()?)]);
        }
        let length = letters.len();
        Some(vec![
            (format!("Length({text})"), length.to_string()),
            (
                format!("Ord({text}[{length}])"),
                letters.last()?.to_string(),
            ),
        ])
    }

    /// Asks for a member about as often as for any value.
    fn membership(&mut self, set: &Place, low: usize, high: usize) -> Option<Item> {
        let bytes = self.memory.bytes(set.address, self.size_of(set))?;
        let has = |value: &usize| bytes[value / 8 - low / 8] >> (value % 8) & 1 == 1;
        let mut values: Vec<_> = (low..=high).filter(has).collect();
        if values.is_empty() || self.dice.percent(50) {
            values = (low..=high).collect();
        }
        let value = self.dice.pick(&values);
        Some(truth_item(format!("{value} in {}", set.text), has(&value)))
    }
}

pub fn truth_item(text: String, truth: bool) -> Item {
    (text, truth.to_string().to_uppercase())
}
