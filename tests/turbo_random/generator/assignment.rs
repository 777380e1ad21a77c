//! Assignments, none of which sees bytes.

use super::Generator;
use super::place::Place;
use super::real;
use super::types::Kind;
use super::width::Width;

/// An expression, and the bytes that assigning it stores.
type Value = (String, Vec<u8>);

impl Generator {
    pub fn assign_leaf_of(&mut self, place: &Place) -> Option<()> {
        self.is_current(place).then_some(())?;
        let leaf = self.random_leaf(place);
        match self.computed_value(&leaf) {
            Some(value) if self.dice.percent(70) => self.store(&leaf, value),
            _ => self.assign_literal(&leaf),
        }
        Some(())
    }

    pub fn assign_literal(&mut self, place: &Place) {
        if let Some(value) = self.literal_value(place) {
            self.store(place, value);
        }
    }

    fn store(&mut self, place: &Place, (text, bytes): Value) {
        self.source.statement(format!("{} := {text}", place.text));
        self.memory.set_bytes(place.address, &bytes);
    }

    pub fn literal_value(&mut self, place: &Place) -> Option<Value> {
        Some(match self.types[place.ty].kind {
            Kind::Integer(width) => {
                let number = self.literal(width);
                (
                    number.text,
                    number.value.to_le_bytes()[..width.size()].into(),
                )
            }
            Kind::Char => {
                let code = self.dice.pick(&[0, 1, 3, 65, 122, 200, 255]);
                (format!("#{code}"), vec![code])
            }
            Kind::Boolean => self
                .dice
                .pick(&[("False".into(), vec![0]), ("True".into(), vec![1])]),
            Kind::Enumeration { count } => {
                let value = self.dice.between(0, count - 1);
                (format!("e{}_{value}", place.ty), vec![value as u8])
            }
            Kind::Real => {
                let quarters = self.dice.between(-4000, 4000);
                (real::text(quarters), real::encode(quarters)?.into())
            }
            Kind::String { capacity } => {
                let length = self.dice.below(capacity + 1);
                let letters: String = (0..length)
                    .map(|_| self.dice.pick(&['a', 'b', 'K', 'z', '7']))
                    .collect();
                (
                    format!("'{letters}'"),
                    string_bytes(letters.into(), capacity),
                )
            }
            Kind::Set { low, high } => {
                let (mut members, mut bytes) = (Vec::new(), vec![0; self.size_of(place)]);
                for _ in 0..self.dice.below(6) {
                    let member = low + self.dice.below(high - low + 1);
                    if !members.contains(&member.to_string()) {
                        members.push(member.to_string());
                    }
                    bytes[member / 8 - low / 8] |= 1 << (member % 8);
                }
                (format!("[{}]", members.join(", ")), bytes)
            }
            Kind::Pointer(_) => ("nil".into(), vec![0; 4]),
            Kind::Array { .. } | Kind::Record(_) | Kind::Object(_) => return None,
        })
    }

    fn computed_value(&mut self, place: &Place) -> Option<Value> {
        match self.types[place.ty].kind {
            Kind::Integer(width) => {
                let number = self.number(2)?;
                Some((
                    number.text,
                    number.value.to_le_bytes()[..width.size()].into(),
                ))
            }
            Kind::Char => {
                let number = self.number(1)?;
                Some((
                    format!("Chr(Byte({}))", number.text),
                    vec![number.value as u8],
                ))
            }
            Kind::Boolean => self
                .comparison()
                .map(|(text, holds)| (text, vec![holds.into()])),
            Kind::Real => {
                let (other, factor) = (self.place_of(place.ty)?, self.dice.between(1, 3));
                let old = real::decode(&self.memory.bytes(other.address, 6)?)?;
                let new = Some(old * factor + 3).filter(|&new| new != 0)?;
                Some((
                    format!("{} * {factor} + 0.75", other.text),
                    real::encode(new)?.into(),
                ))
            }
            Kind::String { capacity } => {
                let other = self.place_of(place.ty)?;
                let letters =
                    [b"x".to_vec(), self.memory.string(other.address, capacity)?].concat();
                Some((
                    format!("'x' + {}", other.text),
                    string_bytes(letters, capacity),
                ))
            }
            Kind::Set { .. } => {
                let other = self.place_of(place.ty)?;
                let old = self.memory.bytes(other.address, self.size_of(place))?;
                let (text, bytes) = self.literal_value(place)?;
                let operator = self.dice.pick(&['+', '-', '*']);
                let combine = |(a, b): (u8, u8)| match operator {
                    '+' => a | b,
                    '-' => a & !b,
                    _ => a & b,
                };
                Some((
                    format!("{} {operator} {text}", other.text),
                    old.into_iter().zip(bytes).map(combine).collect(),
                ))
            }
            _ => None,
        }
    }

    /// Gives an array of integers a ramp of values.
    pub fn assign_in_loop(&mut self, array: &Place) -> Option<()> {
        let Kind::Array {
            low,
            count,
            element,
        } = self.types[array.ty].kind
        else {
            return None;
        };
        let Kind::Integer(width) = self.types[element].kind else {
            return None;
        };
        let (high, step) = (low + count as i64 - 1, self.dice.between(1, 99));
        self.source.statement(format!(
            "for k := {low} to {high} do {}[k] := k * {step}",
            array.text
        ));
        for (k, part) in (low..).zip(self.parts(array)) {
            self.memory.set_integer(part.address, width, k * step);
        }
        Some(())
    }

    pub fn increment(&mut self) -> Option<()> {
        let place =
            self.place_where(|this, place| matches!(this.types[place.ty].kind, Kind::Integer(_)))?;
        let (old, step) = (self.integer_in(&place)?, self.number(1)?);
        let (name, sign) = self.dice.pick(&[("Inc", 1), ("Dec", -1)]);
        self.source
            .statement(format!("{name}({}, {})", place.text, step.text));
        self.memory
            .set_integer(place.address, old.width, old.value + sign * step.value);
        self.print(&place)
    }

    /// Assigns one variable to another of its type.
    pub fn assign_whole(&mut self) -> Option<()> {
        let to = self.any_place()?;
        let from = self.place_where(|this, from| {
            this.types.accepts(to.ty, from.ty) && !this.overlap(from, &to)
        })?;
        let size = self.size_of(&to);
        let count = match self.types[to.ty].kind {
            Kind::Object(_) => return self.assign_object(&from, &to),
            Kind::String { capacity } => self.memory.string(from.address, capacity)?.len() + 1,
            Kind::Real => real::decode(&self.memory.bytes(from.address, size)?).map(|_| size)?,
            Kind::Boolean | Kind::Enumeration { .. } => self
                .memory
                .integer(from.address, Width::Byte)
                .map(|_| size)?,
            _ => size,
        };
        self.source
            .statement(format!("{} := {}", to.text, from.text));
        self.memory.copy(from.address, to.address, count);
        self.print(&to)
    }
}

/// The length and the characters that fit. The bytes after them keep their values.
fn string_bytes(mut letters: Vec<u8>, capacity: usize) -> Vec<u8> {
    letters.truncate(capacity);
    letters.insert(0, letters.len() as u8);
    letters
}
