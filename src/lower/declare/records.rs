//! Records as structs (6.4.3.3). A variant part is a union named `as`. A variant with one field
//! is that field; one with more is a struct named after its first label.

use rustc_hash::FxHashSet;

use super::FileWriter;
use super::identifier;
use crate::c::build::{declaration, declarator, field};
use crate::c::{self, Name, Noted};
use crate::lower::comments::{self, noted};
use crate::program::{
    ExprKind, Field, FieldId, FieldList, Layout, Record, TypeId, TypeKind, Variant, VariantPart,
};

type Members = Vec<Noted<c::Member>>;

impl<'p> FileWriter<'p> {
    pub(super) fn define_record(&mut self, ty: TypeId, record: &'p Record, tag: &Name) {
        let parent = self.program.parent_object(ty);
        let base = parent.map(|parent| field(&Name::word("base"), self.c_type(parent)));
        let mut members = Vec::from_iter(base);
        self.add_fields(ty, &record.fields, &mut members);
        members.extend(self.method_table_member(ty));
        if !members
            .iter()
            .any(|member| matches!(member.node, c::Member::Field(_)))
        {
            members.push(field(&Name::word("empty"), c::Type::Builtin("char")));
        }
        if record.object.is_none() {
            members.extend(
                self.comments
                    .left_before(self.program[ty].span.end, c::Member::Empty),
            );
        }
        let pragma = |text: &str| {
            (record.layout != Layout::Natural).then(|| c::Item::Directive(text.into()).into())
        };
        self.output.items.extend(pragma("#pragma pack(push, 1)"));
        let specifier = c::Specifier::Struct {
            is_union: false,
            tag: Some(tag.clone()),
            members,
        };
        self.define_tagged(specifier, self.is_named(ty).then_some(tag));
        self.output.items.extend(pragma("#pragma pack(pop)"));
    }

    fn add_fields(&mut self, record: TypeId, fields: &'p FieldList, members: &mut Members) {
        let program = self.program;
        for section in fields
            .fixed
            .chunk_by(|&a, &b| program[a].span.end == program[b].span.end)
        {
            self.add_section(section, members);
        }
        let Some(part) = &fields.variants else { return };
        self.add_section(part.tag.as_slice(), members);
        if self.facts.tracks_variants(record) {
            members.push(field(
                &Name::word("p2c_state"),
                c::Type::Builtin("p2c_variant"),
            ));
        }
        let mut notes = self.comments.above(part.span.start);
        notes.leading.extend(self.comments.within(part.span));
        notes.leading.extend(self.comments.after(part.span.end));
        let mut arms = Vec::new();
        part.variants
            .iter()
            .for_each(|variant| self.add_arm(record, variant, &mut arms));
        let first = members.len();
        if self.has_union(record, part) {
            // A file must keep its state while another variant is in use.
            let holds_files = |variant: &Variant| {
                variant
                    .fields
                    .all()
                    .iter()
                    .any(|&id| program.holds_files(program[id].ty))
            };
            let is_union = !part.variants.iter().any(holds_files);
            members.push(inner_struct(is_union, arms, &Name::word("as")));
        } else {
            members.append(&mut arms);
        }
        comments::attach_from(members, first, notes, c::Member::Empty);
    }

    fn add_arm(&mut self, record: TypeId, variant: &'p Variant, arms: &mut Members) {
        let (mut notes, first) = (self.comments.above(variant.span.start), arms.len());
        match self.arm_name(record, variant) {
            Some(arm) => {
                let mut members = Vec::new();
                if self.overlays_exponent(variant) {
                    let low_half = Name::word("p2c_low_half");
                    members.push(field(&low_half, c::Type::Builtin("int32_t")));
                }
                self.add_fields(record, &variant.fields, &mut members);
                arms.push(inner_struct(false, members, &arm));
            }
            None => self.add_fields(record, &variant.fields, arms),
        }
        self.comments.finish(&mut notes, variant.span);
        if arms.len() == first && comments::has_comments(&notes) {
            notes.leading.push(comments::remark(format!(
                "{} has no fields.",
                self.arm_word(variant)
            )));
        }
        comments::attach_from(arms, first, notes, c::Member::Empty);
    }

    /// Fields declared together stay together, unless each has a comment of its own.
    fn add_section(&mut self, section: &[FieldId], members: &mut Members) {
        let program = self.program;
        let Some(&first) = section
            .first()
            .filter(|&&id| program.void_offset(id).is_none())
        else {
            return;
        };
        let Field {
            name: first_name,
            span,
            ty,
            record,
            ..
        } = &program[first];
        let layout = program.inner_layout(*record);
        let starts: Vec<_> = section.iter().map(|&id| program[id].span.start).collect();
        let groups = self.comment_groups(&starts);
        self.types.hint = format!("{first_name}_type");
        let ty = self.component_type(*ty, layout);
        let last = groups.len() - 1;
        for (position, (range, mut notes)) in groups.into_iter().enumerate() {
            if position == last {
                self.comments.finish(&mut notes, *span);
            }
            let declarators = section[range]
                .iter()
                .map(|&id| declarator(&self.field_name(id), ty.clone(), None));
            let declared = declaration(c::Storage::Plain, declarators.collect());
            members.push(noted(c::Member::Field(declared), notes, None));
        }
    }

    /// Splits a list of names, given by their offsets, wherever comments stand between them.
    pub(super) fn comment_groups(
        &mut self,
        starts: &[u32],
    ) -> Vec<(std::ops::Range<usize>, c::Notes)> {
        let mut groups: Vec<(std::ops::Range<usize>, c::Notes)> = Vec::new();
        for (position, &start) in starts.iter().enumerate() {
            let beside = if position > 0 {
                self.comments.beside_code(start)
            } else {
                Vec::new()
            };
            let notes = self.comments.above(start);
            match groups.last_mut() {
                Some((range, _)) if beside.is_empty() && notes.leading.is_empty() => range.end += 1,
                previous => {
                    previous
                        .into_iter()
                        .for_each(|(_, notes)| notes.trailing.clone_from(&beside));
                    groups.push((position..position + 1, notes));
                }
            }
        }
        groups
    }

    pub fn field_name(&mut self, id: FieldId) -> Name {
        if !self.types.fields.contains_key(&id) {
            self.name_members(self.program[id].record);
        }
        self.types.fields[&id].clone()
    }

    /// The name of the struct that holds a variant's fields, if it needs one.
    pub fn arm_name(&mut self, record: TypeId, variant: &Variant) -> Option<Name> {
        if !self.needs_struct(record, &variant.fields) && !self.overlays_exponent(variant) {
            return None;
        }
        let key = std::ptr::from_ref(variant);
        if !self.types.arms.contains_key(&key) {
            self.name_members(record);
        }
        self.types.arms.get(&key).cloned()
    }

    /// The members that lead from a record to one of its own fields.
    pub fn field_path(&mut self, id: FieldId) -> Vec<Name> {
        let mut path = Vec::new();
        for (part, index) in self.program.variants_around(id) {
            path.push(Name::word("as"));
            path.extend(self.arm_name(self.program[id].record, &part.variants[index]));
        }
        path.push(self.field_name(id));
        path
    }

    pub fn has_union(&self, record: TypeId, part: &VariantPart) -> bool {
        let is_used =
            |fields: &FieldList| !fields.fixed.is_empty() || self.needs_struct(record, fields);
        part.variants.iter().any(|variant| is_used(&variant.fields))
    }

    fn needs_struct(&self, record: TypeId, fields: &FieldList) -> bool {
        let has_members = |part: &VariantPart| {
            part.tag.is_some() || self.facts.tracks_variants(record) || self.has_union(record, part)
        };
        fields.fixed.len() > 1 || fields.variants.as_ref().is_some_and(has_members)
    }

    /// On the DEC-10, an integer that shared its word with a real saw the real's sign and exponent.
    /// TeX tests glue ratios that way, so such an integer lies over the high half of the `double`.
    fn overlays_exponent(&self, variant: &Variant) -> bool {
        let program = self.program;
        let lone_field = |variant: &Variant| match variant.fields.fixed[..] {
            [id] if variant.fields.variants.is_none() => Some(id),
            _ => None,
        };
        let kind = |id: FieldId| program.kind(program[id].ty);
        let is_word = |&id: &FieldId| {
            matches!(kind(id), TypeKind::Integer(_)) && program.size_of(program[id].ty) == 4
        };
        let integer = lone_field(variant).filter(|_| self.facts.rules.real_is_one_word);
        let part = integer
            .filter(is_word)
            .and_then(|id| self.program.variants_around(id).pop());
        part.is_some_and(|(part, _)| {
            let mut others = part.variants.iter().filter_map(lone_field);
            part.tag.is_none() && others.any(|id| matches!(kind(id), TypeKind::Real(_)))
        })
    }

    fn name_members(&mut self, ty: TypeId) {
        let program = self.program;
        let Some(record) = program.as_record(ty) else {
            return;
        };
        let own_words = [
            ("as", record.fields.variants.is_some()),
            ("base", record.object.is_some()),
            ("methods", record.object.is_some()),
        ];
        let mut taken: FxHashSet<String> = own_words
            .iter()
            .filter(|it| it.1)
            .map(|it| it.0.into())
            .collect();
        let fields = record.fields.all();
        let wanted = fields.iter().map(|&id| {
            (
                identifier(&program[id].name),
                matches!(program.kind(program[id].ty), TypeKind::Routine(_)),
            )
        });
        let names = self.distinct_names(wanted.collect(), &mut taken);
        self.types.fields.extend(fields.into_iter().zip(names));
        let mut lists = vec![&record.fields];
        while let Some(list) = lists.pop() {
            for variant in list.variants.iter().flat_map(|part| &part.variants) {
                lists.push(&variant.fields);
                let arm = Name::new(self.inner_spelling(&self.arm_word(variant), false, &taken));
                taken.insert(arm.to_string());
                self.protect_from_macros(&arm);
                self.types.arms.insert(variant, arm);
            }
        }
    }

    fn arm_word(&self, variant: &Variant) -> String {
        let Some(label) = variant.labels.first().map(|label| &label.low) else {
            return "otherwise".into();
        };
        let value = label.ordinal().unwrap_or_default();
        match (&label.kind, self.program.kind(self.program.host(label.ty))) {
            (ExprKind::Constant(id), _) if self.program[*id].definition.owner.is_some() => {
                self.program[*id].definition.name.to_string()
            }
            (_, TypeKind::Boolean) => format!("if_{}", value != 0),
            (_, TypeKind::Char) if (value as u8).is_ascii_alphabetic() => {
                format!("case_{}", char::from(value as u8))
            }
            _ => format!("case_{value}").replace('-', "minus_"),
        }
    }
}

pub fn inner_struct(is_union: bool, members: Members, name: &Name) -> Noted<c::Member> {
    let declared = declaration(
        c::Storage::Plain,
        vec![declarator(name, c::Type::Defined, None)],
    );
    let specifier = c::Specifier::Struct {
        is_union,
        tag: None,
        members,
    };
    c::Member::Field(c::Declaration {
        specifier,
        ..declared
    })
    .into()
}
