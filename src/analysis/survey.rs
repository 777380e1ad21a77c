//! Facts about the whole program that choose between forms of C.

use rustc_hash::{FxHashMap, FxHashSet};

use super::result_twin::result_twin;
use super::walk::{self, Part};
use super::{Usage, io_result};
use crate::dialect::{FileModel, Habits};
use crate::program::{
    Body, DeclarationKind, Expr, ExprKind, FieldId, FieldList, Function, Layout, ModuleKind,
    Procedure, Program, Role, RoutineId, Stmt, StmtKind, TypeId, TypeKind, Value, VarId,
    VariableKind, Variant, WriteItem,
};
use crate::source::SourceMap;

#[derive(Default)]
pub struct Survey {
    /// For each routine, the variables that it owns.
    variables: Vec<Vec<VarId>>,
    /// Routines whose constants nothing at file scope needs.
    constant_keepers: FxHashSet<RoutineId>,
    /// For a function's result, the variable that takes its place.
    result_twins: FxHashMap<VarId, VarId>,
    /// Records that are components of files, or parts of such components.
    pub filed_records: FxHashSet<TypeId>,
    /// Those of them that have variant parts among the bytes that a file gets of a tagless union.
    pub records_in_unions: FxHashSet<TypeId>,
    /// The files of characters on which the program uses what only text files have.
    pub text_files: FxHashSet<TypeId>,
    /// It has a buffer-variable or a `put`.
    pub uses_buffers: bool,
    /// The tag fields that each routine assigns.
    pub assigned_tags: FxHashSet<(RoutineId, FieldId)>,
    /// Records of the library that the runtime defines, because its routines use them.
    pub runtime_records: FxHashSet<TypeId>,
    /// The program declares `external` routines.
    pub has_externals: bool,
    pub shares_pointers_with_c: bool,
    pub has_fail: bool,
    pub habits: Habits,
    /// It asks how much of the heap is free.
    pub measures_heap: bool,
    /// Writing to `output` can fail in a way that only `IOResult` knows about.
    pub output_may_fail: bool,
    /// It uses Crt, and has a `#10` that is not the end of `#13#10`.
    pub feeds_lines: bool,
    /// It only prints literals, which needs none of Turbo Pascal's larger runtime.
    pub only_prints: bool,
    /// The most bytes that the variables of one routine take.
    pub largest_activation: u64,
}

impl Survey {
    pub fn of(usage: &Usage, sources: &SourceMap) -> Survey {
        let program = usage.program;
        let variables = vec![Vec::new(); program.routines.len()];
        let mut survey = Survey {
            variables,
            ..Survey::default()
        };
        for (id, variable) in (0..).map(VarId).zip(&program.variables) {
            if let Some(owner) = variable.definition.owner {
                survey.variables[owner.0 as usize].push(id);
            }
            if let VariableKind::External(_) = &variable.kind {
                let uses = usage.variable(id);
                survey.output_may_fail |= id == program.known.output && uses.is_referenced
                    || Some(id) == program.known.io_result && uses.is_written;
                survey.note_external_type(program, variable.definition.owner, variable.ty);
            }
        }
        for ty in &program.types {
            if let TypeKind::File {
                component: Some(component),
                ..
            } = ty.kind
            {
                survey.note_filed(program, component);
            }
        }
        (0..program.routines.len() as u32).for_each(|id| survey.note_routine(usage, RoutineId(id)));
        for (routine, block) in walk::blocks(program) {
            for stmt in &block.statements {
                survey.note(program, routine, Part::Stmt(stmt));
            }
        }
        survey.output_may_fail |=
            program.rules.files == FileModel::Turbo && io_result::may_linger(program, sources);
        survey.feeds_lines &=
            (program.modules.iter()).any(|it| it.kind == ModuleKind::Library && &*it.name == "Crt");
        survey.only_prints = only_prints(program);
        survey
    }

    pub fn variables_of(&self, routine: RoutineId) -> &[VarId] {
        &self.variables[routine.0 as usize]
    }

    /// The variable that stands for a function's result, which may be the result itself.
    pub fn twin_of(&self, result: VarId) -> VarId {
        self.result_twins.get(&result).copied().unwrap_or(result)
    }

    pub fn keeps_constants(&self, routine: RoutineId) -> bool {
        self.constant_keepers.contains(&routine)
    }

    fn note_routine(&mut self, usage: &Usage, id: RoutineId) {
        let program = usage.program;
        let routine = &program[id];
        if let Body::External { .. } = routine.body {
            self.has_externals |= program[routine.module].kind != ModuleKind::Library;
            for &variable in routine.parameters.iter().chain(&routine.result) {
                self.note_external_type(program, Some(id), program[variable].ty);
            }
        } else if !usage.is_module_body(id) {
            let sizes = self
                .variables_of(id)
                .iter()
                .map(|&v| program.size_of(program[v].ty));
            self.largest_activation = self.largest_activation.max(sizes.sum());
            self.constant_keepers
                .extend(declares_nothing_outside(usage, id).then_some(id));
        }
        self.result_twins
            .extend(routine.result.zip(result_twin(usage, id)));
        let mut callees = usage.routine(id).mentions.iter();
        self.measures_heap |= callees.any(|&it| program.role(it) == Some(Role::MeasuresHeap));
    }

    fn note_external_type(&mut self, program: &Program, owner: Option<RoutineId>, ty: TypeId) {
        let is_library =
            |owner: RoutineId| program[program[owner].module].kind == ModuleKind::Library;
        if !owner.is_none_or(is_library) {
            self.shares_pointers_with_c |= program.contains(ty, &mut |part| {
                matches!(program.kind(part), TypeKind::Pointer(_))
            });
        } else if program
            .as_record(ty)
            .is_some_and(|it| it.layout == Layout::Natural)
        {
            self.runtime_records.insert(program.canonical(ty));
        }
    }

    fn note_filed(&mut self, program: &Program, component: TypeId) {
        program.contains(component, &mut |part| {
            if let TypeKind::Record(record) = program.kind(part)
                && self.filed_records.insert(part)
            {
                self.note_unions(program, part, &record.fields);
            }
            false
        });
    }

    fn note_unions(&mut self, program: &Program, record: TypeId, fields: &FieldList) {
        let Some(part) = &fields.variants else { return };
        for Variant { fields, .. } in &part.variants {
            if part.tag.is_some() {
                self.note_unions(program, record, fields);
                continue;
            }
            self.records_in_unions
                .extend(fields.variants.as_ref().map(|_| record));
            for id in fields.all() {
                program.contains(program[id].ty, &mut |inner| {
                    self.records_in_unions.insert(inner);
                    false
                });
            }
        }
    }

    fn note(&mut self, program: &Program, routine: RoutineId, part: Part) {
        match part {
            Part::Stmt(stmt) => {
                self.note_statement(program, stmt);

                walk::statement_parts(program, stmt, &mut |part| self.note(program, routine, part));
            }
            Part::Expr(expr, access) => {
                self.feeds_lines |= has_bare_line_feed(program, expr);
                match &expr.kind {
                    ExprKind::Buffer(_) => self.uses_buffers = true,
                    ExprKind::Field { field, .. }
                        if program[*field].is_tag && access.may_write() =>
                    {
                        self.assigned_tags.insert((routine, *field));
                    }
                    ExprKind::Function(Function::Erstat, _) => self.habits.calls_erstat = true,
                    ExprKind::Function(Function::Eoln, arguments) => {
                        self.note_text(program, &arguments[0])
                    }
                    _ => {}
                }
                walk::expression_parts(program, expr, access, &mut |part| {
                    self.note(program, routine, part)
                });
            }
            Part::Call(_) => {}
        }
    }

    fn note_statement(&mut self, program: &Program, stmt: &Stmt) {
        let is_char = |expr: &Expr| matches!(program.kind(program.host(expr.ty)), TypeKind::Char);
        match &stmt.kind {
            StmtKind::Fail => self.has_fail = true,
            StmtKind::Read {
                file,
                targets,
                line,
            } if *line || !targets.iter().all(is_char) => self.note_text(program, file),
            StmtKind::Write { file, items, line }
                if *line
                    || items
                        .iter()
                        .any(|it| it.width.is_some() || !is_char(&it.value)) =>
            {
                self.note_text(program, file);
            }
            StmtKind::Procedure(procedure, arguments) => {
                self.habits.flushes |= *procedure == Procedure::Flush;
                self.uses_buffers |= *procedure == Procedure::Put;
                self.output_may_fail |= *procedure != Procedure::Flush
                    && arguments.first().is_some_and(|it| is_output(program, it));
                if *procedure == Procedure::Page {
                    self.note_text(program, &arguments[0]);
                }
            }
            _ => {}
        }
    }

    fn note_text(&mut self, program: &Program, file: &Expr) {
        if matches!(*program.kind(file.ty), TypeKind::File { component: Some(it), .. } if matches!(program.kind(it), TypeKind::Char))
        {
            self.text_files.insert(program.canonical(file.ty));
        }
    }
}

/// Whether `file` is the required file `output`.
pub fn is_output(program: &Program, file: &Expr) -> bool {
    matches!(file.kind, ExprKind::Variable(id) if id == program.known.output)
}

/// Whether all that a routine declares can stand inside its C function.
fn declares_nothing_outside(usage: &Usage, routine: RoutineId) -> bool {
    let program = usage.program;
    let is_plain = |&id: &VarId| {
        let variable = &program[id];
        match variable.kind {
            VariableKind::Initialized(_) if usage.variable(id).escapes => false,
            VariableKind::Absolute(_) => false,
            _ => needs_no_declaration(program, variable.ty),
        }
    };
    let Body::Block(block) = &program[routine].body else {
        return false;
    };
    block
        .declarations
        .iter()
        .all(|declaration| match &declaration.kind {
            DeclarationKind::Constant(id) => program.is_enumerator(*id),
            DeclarationKind::Variables(ids) => ids.iter().all(is_plain),
            _ => false,
        })
}

fn needs_no_declaration(program: &Program, ty: TypeId) -> bool {
    program[ty].definition.is_some()
        || match &program[ty].kind {
            TypeKind::Array { element, .. } => needs_no_declaration(program, *element),
            kind => !matches!(kind, TypeKind::Record(_) | TypeKind::File { .. }),
        }
}

fn only_prints(program: &Program) -> bool {
    let is_literal = |item: &WriteItem| {
        let is_char = matches!(program.kind(item.value.ty), TypeKind::Char);
        item.width.is_none()
            && (is_char && item.value.value.is_some()
                || matches!(&item.value.value, Some(Value::String(it)) if !it.contains(&0)))
    };
    let prints = |stmt: &Stmt| match &stmt.kind {
        StmtKind::Write { file, items, .. } => {
            is_output(program, file) && items.iter().all(is_literal)
        }
        kind => matches!(kind, StmtKind::Empty),
    };
    program.modules.iter().all(|module| {
        module.kind != ModuleKind::Unit
            && module.interface_uses.len() + module.implementation_uses.len() == 0
    }) && walk::blocks(program).all(|(_, block)| block.statements.iter().all(prints))
}

fn has_bare_line_feed(program: &Program, expr: &Expr) -> bool {
    match &expr.value {
        Some(Value::Ordinal(10)) => program.is_character(expr.ty),
        Some(Value::String(bytes)) => {
            (0..bytes.len()).any(|at| bytes[at] == b'\n' && bytes[..at].last() != Some(&b'\r'))
        }
        _ => false,
    }
}
