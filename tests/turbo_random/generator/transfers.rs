//! `Move`, `FillChar` and `SizeOf`.

use super::Generator;
use super::place::Place;
use super::ways::Way;

impl Generator {
    /// `SizeOf` the variable or its type. That of an object variable depends on its link.
    pub fn size_expression(&mut self, place: &Place) -> (String, usize) {
        let is_plain = self.link_of(place).is_none() || self.actual_type(place) == Some(place.ty);
        let operand = if is_plain && !place.starts_with_cast() && self.dice.percent(60) {
            &place.text
        } else {
            &self.types[place.ty].name
        };
        (format!("SizeOf({operand})"), self.size_of(place))
    }

    pub fn print_size(&mut self) -> Option<()> {
        let (place, _) = self.seen_place()?;
        let part = self.random_leaf(&place);
        let sizes = [place, part].map(|place| self.size_expression(&place));
        self.write_line(sizes.map(|(text, size)| (text, size.to_string())).into());
        Some(())
    }

    pub fn move_bytes(&mut self, way: Way) -> Option<()> {
        let (whole_from, whole_to) = self.seen_pair()?;
        let (from, to) = match way {
            Way::MoveWhole | Way::MoveLiteral => (whole_from.clone(), whole_to.clone()),
            _ => (
                self.part_or_whole(&whole_from),
                self.part_or_whole(&whole_to),
            ),
        };
        let (text, count) = match way {
            Way::MoveLiteral => self.literal_count(self.size_of(&from)),
            Way::MoveAcrossParts => {
                self.literal_count(self.rest(&whole_from, &from).min(self.rest(&whole_to, &to)))
            }
            _ if self.size_of(&from) < self.size_of(&to) => self.size_expression(&from),
            _ => self.size_expression(&to),
        };
        self.source
            .statement(format!("Move({}, {}, {text})", from.text, to.text));
        self.memory.copy(from.address, to.address, count);
        self.print(&whole_to)?;

        // On the way back, pointers and links that went through other types must work again.
        (way == Way::MoveWhole || way == Way::MoveLiteral).then_some(())?;
        let back = self.place_of(from.ty).filter(|_| self.dice.percent(60))?;
        let (text, count) = if way == Way::MoveWhole {
            self.size_expression(&back)
        } else {
            (text, count)
        };
        self.source
            .statement(format!("Move({}, {}, {text})", to.text, back.text));
        self.memory.copy(to.address, back.address, count);
        self.print(&back)
    }

    pub fn fill_bytes(&mut self, way: Way) -> Option<()> {
        let (whole, _) = self.seen_place()?;
        let start = if way == Way::FillAcrossParts {
            self.part_or_whole(&whole)
        } else {
            whole.clone()
        };
        let count = match way {
            Way::FillWhole => self.size_expression(&whole),
            _ => self.literal_count(self.rest(&whole, &start)),
        };
        let byte = self.dice.pick(&[0, 0, 1, 2, 65, 128, 255]);
        self.fill(&start, count, byte);
        self.print(&whole)
    }

    /// The use of `FillChar` that cannot tell one layout from another.
    pub fn clear(&mut self) -> Option<()> {
        let place = self.place_where(|this, place| this.types.object(place.ty).is_none())?;
        let count = self.size_expression(&place);
        self.fill(&place, count, 0);
        self.print(&place)
    }

    fn fill(&mut self, start: &Place, (text, count): (String, usize), byte: u8) {
        self.source
            .statement(format!("FillChar({}, {text}, {byte})", start.text));
        self.memory.set_bytes(start.address, &vec![byte; count]);
    }

    pub fn literal_count(&mut self, most: usize) -> (String, usize) {
        let count = if self.dice.percent(40) {
            most
        } else {
            1 + self.dice.below(most)
        };
        (count.to_string(), count)
    }

    fn part_or_whole(&mut self, place: &Place) -> Place {
        match self.random_part(place) {
            Some(part) if self.dice.percent(70) => self.part_or_whole(&part),
            _ => place.clone(),
        }
    }

    /// The bytes from the start of a part to the end of the whole.
    fn rest(&self, whole: &Place, part: &Place) -> usize {
        whole.address.offset + self.size_of(whole) - part.address.offset
    }
}
