//! Objects: inheritance, virtual methods, assignment and the size that the link gives.

use super::Generator;
use super::memory::Address;
use super::place::Place;
use super::type_choice::FieldList;
use super::types::{INTEGERS, Kind, Object, TypeId};

const VIRTUAL_METHODS: &str =
    "constructor Init; procedure Step; virtual; function Id: Integer; virtual; ";

impl Generator {
    /// A root, which may lack virtual methods, and two descendants.
    pub fn object_family(&mut self) -> Vec<TypeId> {
        let mut family = Vec::new();
        for _ in 0..3 {
            let parent = self.dice.pick_any(&family);
            family.push(self.object_type(parent));
        }
        family
    }

    fn object_type(&mut self, parent: Option<TypeId>) -> TypeId {
        let inherited = parent.and_then(|parent| self.types.object(parent)).cloned();
        let mut object = inherited.unwrap_or(Object {
            lineage: Vec::new(),
            fields: Vec::new(),
            link: None,
            counters: Vec::new(),
        });
        let mut list = FieldList {
            size: parent.map_or(0, |parent| self.types[parent].size),
            ..FieldList::default()
        };
        let counter = self.dice.below(INTEGERS.end);
        self.add_field(&mut list, counter);
        for _ in 0..self.dice.below(3) {
            let ty = self.component_type(8);
            self.add_field(&mut list, ty);
        }
        let id = self.types.next_id();
        if parent.is_some() || self.dice.percent(60) {
            let inherited_step = parent
                .filter(|_| object.link.is_some())
                .map_or(String::new(), |parent| format!("T{parent}.Step; "));
            self.source.routines.extend([
                format!("constructor T{id}.Init; begin end;"),
                format!(
                    "procedure T{id}.Step; begin {inherited_step}Inc({}) end;",
                    list.fields[0].name
                ),
                format!("function T{id}.Id: Integer; begin Id := {id} end;"),
            ]);
            list.text += VIRTUAL_METHODS;
            object.counters.push(list.fields[0].clone());
            // The link follows the fields of the first type that needs it.
            if object.link.is_none() {
                object.link = Some(list.size);
                list.size += 2;
            }
        }
        object.lineage.insert(0, id);
        object.fields.extend(list.fields);
        let heritage = parent.map_or(String::new(), |parent| format!("(T{parent})"));
        self.declare_type(
            &format!("object{heritage} {}end", list.text),
            list.size,
            Kind::Object(object),
        )
    }

    pub fn link_of(&self, place: &Place) -> Option<Address> {
        Some(place.address.plus(self.types.object(place.ty)?.link?))
    }

    /// The type that the link names, if the link is whole and suits the variable.
    pub fn actual_type(&self, place: &Place) -> Option<TypeId> {
        let actual = self.memory.link(self.link_of(place)?)?;
        let fits = self.types[actual].size <= self.memory.room(place.address);
        (fits && self.types.accepts(place.ty, actual)).then_some(actual)
    }

    /// Calls the constructor, if there is one.
    pub fn construct(&mut self, place: &Place) {
        if let Some(link) = self.link_of(place) {
            self.source.statement(format!("{}.Init", place.text));
            self.memory.set_link(link, place.ty);
        }
    }

    pub fn call_method(&mut self) -> Option<()> {
        let place = self.place_where(|this, place| this.actual_type(place).is_some())?;
        let actual = self.actual_type(&place)?;
        let counters = self.types.object(actual)?.counters.iter();
        let counters: Vec<_> = counters.map(|field| place.field(field)).collect();
        let values: Option<Vec<_>> = counters.iter().map(|it| self.integer_in(it)).collect();
        let mut items = vec![(format!("{}.Id", place.text), actual.to_string())];
        let sees_objects = self
            .twins
            .iter()
            .any(|pair| self.types.object(pair[0]).is_some());
        if sees_objects && !place.starts_with_cast() {
            items.push((
                format!("SizeOf({})", place.text),
                self.types[actual].size.to_string(),
            ));
        }
        self.write_line(items);
        for (counter, old) in counters.iter().zip(values?) {
            self.memory
                .set_integer(counter.address, old.width, old.value + 1);
        }
        self.source.statement(format!("{}.Step", place.text));
        self.print(&place)
    }

    /// Copies the fields that the target has, and leaves its link alone.
    pub fn assign_object(&mut self, from: &Place, to: &Place) -> Option<()> {
        let link = self.link_of(to);
        (link.is_none() || self.actual_type(to) == Some(to.ty)).then_some(())?;
        self.source
            .statement(format!("{} := {}", to.text, from.text));
        self.memory.copy(from.address, to.address, self.size_of(to));
        if let Some(link) = link {
            self.memory.set_link(link, to.ty);
        }
        self.print(to)
    }
}
