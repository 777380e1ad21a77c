//! Chooses statements.

use std::mem;

use super::Generator;
use super::place::Place;
use super::source::block;
use super::ways::Way;

const DEEPEST: usize = 2;

impl Generator {
    pub fn statements(&mut self, count: usize) {
        for _ in 0..count {
            self.statement();
        }
    }

    fn statement(&mut self) -> Option<()> {
        match self.dice.below(25) {
            0..6 => self.see_bytes(),
            6..9 => self
                .any_place()
                .and_then(|place| self.assign_leaf_of(&place)),
            9..11 => self.assign_whole(),
            11..13 => self.print_numbers(),
            13 => self.increment(),
            14 => self.branch(),
            15 => self.allocate(false),
            16 => self.point_at_variable(),
            17 if self.can_nest() => self.with(),
            18 | 19 if self.can_nest() => self.call(),
            20 | 21 => self.call_method(),
            22 if self.dice.percent(30) => self.clear(),
            22 if self.dice.percent(30) => self.file_round_trip(),
            23 => self.compare_pointers(),
            _ => self.any_place().and_then(|place| self.print(&place)),
        }
    }

    pub fn can_nest(&self) -> bool {
        self.depth < DEEPEST
    }

    fn see_bytes(&mut self) -> Option<()> {
        let way = self.dice.pick(&self.ways);
        match way {
            Way::VariableCast => self.cast_variable(),
            Way::Absolute => self.overlay_global(),
            Way::Variant | Way::TaggedVariant => self.use_variants(),
            Way::AddressOperator
            | Way::PointerCast
            | Way::PlainPointer
            | Way::PointerInLongInt
            | Way::PointerVariant => self.convert_pointer(way),
            Way::PointerArithmetic => self.offset_pointer(),
            Way::UntypedCast | Way::UntypedAbsolute | Way::UntypedMove => self.call_untyped(way),
            Way::MoveWhole | Way::MoveLiteral | Way::MoveParts | Way::MoveAcrossParts => {
                self.move_bytes(way)
            }
            Way::FillWhole | Way::FillLiteral | Way::FillAcrossParts => self.fill_bytes(way),
            Way::SizeOf => self.print_size(),
            Way::GetMemLiteral => self.allocate(true),
            Way::TypedFile | Way::UntypedFile => self.convert_by_file(way),
        }
    }

    fn print_numbers(&mut self) -> Option<()> {
        let numbers = (1..4).filter_map(|depth| self.number(depth));
        let items = numbers
            .map(|number| (number.text, number.value.to_string()))
            .collect();
        self.write_line(items);
        Some(())
    }

    fn branch(&mut self) -> Option<()> {
        let (condition, holds) = self.condition()?;
        let label = self.source.fresh_name("L");
        self.source.statement(format!(
            "if {condition} then WriteLn('{label}:true') else WriteLn('{label}:false')"
        ));
        self.output += &format!("{label}:{holds}\n");
        Some(())
    }

    fn with(&mut self) -> Option<()> {
        let record = self.place_where(|this, place| !this.fields(place.ty).is_empty())?;
        let mut scope = self.locals.clone();
        for field in self.fields(record.ty) {
            scope.retain(|hidden| hidden.text != field.name);
            scope.push(Place::new(
                field.name.clone(),
                field.ty,
                record.address.plus(field.offset),
            ));
        }
        let body = self.nested(scope, |this| this.statements(3));
        self.source.body.push(format!("with {} do", record.text));
        self.source.body.extend(body);
        self.print(&record)
    }

    /// The block of the statements that `write` makes with other local names in scope.
    pub fn nested(&mut self, scope: Vec<Place>, write: impl FnOnce(&mut Self)) -> Vec<String> {
        let outer_scope = mem::replace(&mut self.locals, scope);
        let outer_body = mem::take(&mut self.source.body);
        self.depth += 1;
        write(self);
        self.depth -= 1;
        self.locals = outer_scope;
        block(mem::replace(&mut self.source.body, outer_body), ";")
    }
}
