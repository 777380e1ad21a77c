//! The bytes that a component has in a file, as a C type in which each field has its name.

use super::records::inner_struct;
use super::{Entity, FileWriter};
use crate::c::build::{field, int, structure};
use crate::c::{self, Name, Noted};
use crate::program::{FieldList, Layout, TypeId, TypeKind};

/// It is made of nothing but arrays of bytes, and so has no padding.
pub fn image_type(file: &mut FileWriter, ty: TypeId, layout: Layout) -> c::Type {
    let (program, ty) = (file.program, file.program.canonical(ty));
    match program.kind(ty) {
        _ if !has_named_parts(file, ty, layout) => bytes(file.facts.file_size(ty)),
        &TypeKind::Array {
            index,
            element,
            layout,
            ..
        } => image_type(file, element, layout).array(file.element_count(index)),
        _ => record_image(file, ty),
    }
}

/// Whether it is an array or a record whose parts are converted one by one.
pub fn has_named_parts(file: &FileWriter, ty: TypeId, layout: Layout) -> bool {
    matches!(
        file.program.kind(ty),
        TypeKind::Array { .. } | TypeKind::Record(_)
    ) && !file.facts.is_flat(ty, layout)
        && file.facts.file_size(ty) > 0
}

fn record_image(file: &mut FileWriter, ty: TypeId) -> c::Type {
    let (program, tag) = (file.program, file.type_part(ty, "image"));
    if let Some(record) = program.as_record(ty)
        && file.output.is_first_use(Entity::OfType(ty, "image"))
    {
        let parent = program
            .parent_object(ty)
            .filter(|&it| file.facts.file_size(it) > 0);
        let base =
            parent.map(|it| field(&Name::word("base"), image_type(file, it, Layout::Natural)));
        let mut members = Vec::from_iter(base);
        add_fields(file, ty, &record.fields, &mut members);
        let used = parent.map_or(0, |it| file.facts.file_size(it))
            + file.facts.fields_size(&record.fields);
        let spare = file.facts.file_size(ty) - used;
        members.extend((spare > 0).then(|| field(&Name::word("p2c_spare"), bytes(spare))));
        file.output.declare(structure(&tag, members));
    }
    c::Type::Struct(tag)
}

/// They have the names that they have in the record's own struct.
fn add_fields(
    file: &mut FileWriter,
    record: TypeId,
    fields: &FieldList,
    members: &mut Vec<Noted<c::Member>>,
) {
    let (program, facts) = (file.program, file.facts);
    let tag = fields.variants.as_ref().and_then(|part| part.tag);
    for id in fields.fixed.iter().copied().chain(tag) {
        if facts.file_size(program[id].ty) > 0 {
            let image = image_type(file, program[id].ty, program.inner_layout(record));
            members.push(field(&file.field_name(id), image));
        }
    }
    let Some(part) = fields
        .variants
        .as_ref()
        .filter(|it| facts.variants_size(it) > 0)
    else {
        return;
    };
    if facts.is_stored_as_union(part) || facts.has_file_bytes(part) {
        return members.push(field(&Name::word("as"), bytes(facts.variants_size(part))));
    }
    let mut arms = Vec::new();
    for variant in part
        .variants
        .iter()
        .filter(|it| facts.fields_size(&it.fields) > 0)
    {
        let mut own = Vec::new();
        add_fields(file, record, &variant.fields, &mut own);
        match file.arm_name(record, variant) {
            Some(arm) => arms.push(inner_struct(false, own, &arm)),
            None => arms.append(&mut own),
        }
    }
    members.push(inner_struct(true, arms, &Name::word("as")));
}

fn bytes(count: u64) -> c::Type {
    c::Type::BYTE.array(int(count.into()))
}
