//! Makes room for images where C has none: a parameter arrives as a value, and is then copied.

use super::graph::Cause;
use super::initial::{assign_first, variable};
use crate::analysis::walk;
use crate::program::{
    Body, Declaration, DeclarationKind, Definition, Initializer, IntegerType, Kin, Layout, Passing,
    Program, Record, StmtKind, TypeId, TypeKind, Value, VarId, Variable, VariableKind,
};
use crate::span::Span;

pub fn settle(program: &mut Program, obstacles: &mut Vec<Cause>) {
    let mut images = Vec::from_iter(program.memory.image_variables.iter().copied());
    images.sort_unstable();
    for id in images {
        match program[id].kind {
            VariableKind::Parameter(Passing::Value | Passing::Const) => copy_parameter(program, id),
            VariableKind::Result | VariableKind::External(_) => {
                let words = "access to the bytes of a result, or of a variable of C's";
                let span = program[id].definition.span;
                program.memory.image_variables.remove(&id);
                obstacles.push(Cause { words, span });
            }
            _ => {}
        }
    }
    if !program.memory.image_variables.is_empty() {
        find_image_counters(program, obstacles);
    }
    for (id, variable) in (0..).map(VarId).zip(&program.variables) {
        if let VariableKind::Initialized(value) = &variable.kind {
            let layout = program.variable_layout(id);
            find_huge_images(program, value, variable.ty, layout, obstacles);
        }
    }
    let misfits = program
        .type_ids()
        .filter(|&ty| has_misplaced_void(program, ty));
    obstacles.extend(misfits.map(|ty| Cause {
        words: "an empty record or object among the bytes of another",
        span: program[ty].span,
    }));
}

/// Where the byte of a Boolean can be seen, a `file of Boolean` must not change it.
pub fn transfer_booleans_as_bytes(program: &mut Program) {
    let boolean = Kin::Boolean(1);
    if !program.memory.images.contains(&boolean) {
        return;
    }
    let byte = program.add_type(TypeKind::Integer(IntegerType::unsigned(8)), Span::default());
    for ty in program.type_ids() {
        if matches!(program[ty].kind, TypeKind::File { component: Some(it) } if program.kin(it) == boolean)
        {
            program[ty].kind = TypeKind::File {
                component: Some(byte),
            };
        }
    }
}

/// Turns the parameter into a variable, which a new parameter gives its first value.
fn copy_parameter(program: &mut Program, id: VarId) {
    let Some(owner) = program[id].definition.owner else {
        return;
    };
    let incoming = VarId(program.variables.len() as u32);
    let parameter = Variable {
        definition: Definition {
            name: format!("{}_in", program[id].definition.name).into(),
            ..program[id].definition.clone()
        },
        ty: program[id].ty,
        kind: std::mem::replace(&mut program[id].kind, VariableKind::Declared),
    };
    program.variables.push(parameter);
    let formals = program[owner].parameters.iter_mut();
    formals
        .filter(|it| **it == id)
        .for_each(|it| *it = incoming);
    if let Body::Block(block) = &mut program[owner].body {
        let start = block
            .declarations
            .first()
            .map_or(block.span, |it| it.span)
            .start;
        let (kind, span) = (
            DeclarationKind::Variables(vec![id]),
            Span::new(start, start),
        );
        block.declarations.insert(0, Declaration { kind, span });
    }
    let [target, value] = [id, incoming].map(|it| variable(program, it));
    assign_first(program, owner, vec![(target, value)]);
}

fn find_image_counters(program: &Program, obstacles: &mut Vec<Cause>) {
    for stmt in walk::blocks(program).flat_map(|(_, block)| &block.statements) {
        walk::each_statement(program, stmt, &mut |inner| {
            if let StmtKind::For(looping) = &inner.kind
                && program.memory.image_variables.contains(&looping.variable)
            {
                let words = "a `for` over a Boolean whose byte is seen";
                let span = inner.span;
                obstacles.push(Cause { words, span });
            }
        });
    }
}

fn find_huge_images(
    program: &Program,
    initializer: &Initializer,
    ty: TypeId,
    layout: Layout,
    obstacles: &mut Vec<Cause>,
) {
    match initializer {
        Initializer::Value(value) => {
            if layout == Layout::Turbo && matches!(value.value, Some(Value::Extended(_))) {
                let words =
                    "a number beyond `Double` in a constant that keeps Turbo Pascal's bytes";
                let span = value.span;
                obstacles.push(Cause { words, span });
            }
        }
        Initializer::Array(elements) => elements.iter().for_each(|it| {
            let (element, layout) = (program.stored_element(ty), program.inner_layout(ty));
            find_huge_images(program, it, element, layout, obstacles);
        }),
        Initializer::Record(fields) => fields.iter().for_each(|(id, it)| {
            find_huge_images(
                program,
                it,
                program[*id].ty,
                program.inner_layout(ty),
                obstacles,
            );
        }),
    }
}

/// C has no struct without bytes, and only the fixed fields can do without a member.
fn has_misplaced_void(program: &Program, ty: TypeId) -> bool {
    let TypeKind::Record(Record {
        layout: Layout::Turbo,
        fields,
        ..
    }) = &program[ty].kind
    else {
        return false;
    };
    let is_void = |ty| program.turbo_size(ty) == 0;
    let mut all = fields.all().into_iter();
    !is_void(ty)
        && (program.parent_object(ty).is_some_and(is_void)
            || all.any(|id| is_void(program[id].ty) && program.void_offset(id).is_none()))
}
