//! Programs and units, as one file or as a project.

use std::mem::{discriminant, take};

use rustc_hash::FxHashMap;

use super::output::Output;
use super::{FileWriter, tidy};
use crate::c::build::{declaration, declarator};
use crate::c::{self, Noted};
use crate::lower::comments::{self, remark};
use crate::lower::{LoweredModule, Shape};
use crate::program::{Declaration, Module, ModuleId, ModuleKind};

/// The modules whose interfaces are done, with their headers in a project.
type Interfaces = FxHashMap<ModuleId, Output>;

impl<'p> FileWriter<'p> {
    pub fn main_module(&self) -> &'p Module {
        &self.program[self.program.order[self.program.order.len() - 1]]
    }

    pub fn modules(&mut self) -> Vec<LoweredModule> {
        let mut interfaces = Interfaces::default();
        let mut lowered = Vec::new();
        for id in self.translated(&self.program.order) {
            let module = &self.program[id];
            self.interface(id, &mut interfaces);
            for used in self.translated(&module.implementation_uses) {
                self.interface(used, &mut interfaces);
            }
            if self.shape == Shape::Project {
                lowered.push(self.project_module(id, &mut interfaces));
            } else {
                self.implementation(module);
            }
        }
        if self.shape == Shape::SingleFile {
            lowered.push(self.take_module(self.main_module(), None));
        }
        lowered
    }

    /// Those of `modules` that are written in Pascal.
    pub(super) fn translated(&self, modules: &[ModuleId]) -> Vec<ModuleId> {
        modules
            .iter()
            .copied()
            .filter(|&id| self.program[id].kind != ModuleKind::Library)
            .collect()
    }

    fn project_module(&mut self, id: ModuleId, interfaces: &mut Interfaces) -> LoweredModule {
        let module = &self.program[id];
        let mut interface = interfaces.get_mut(&id).map(take).unwrap_or_default();
        self.output.items = take(&mut interface.definitions);
        let header = if module.kind == ModuleKind::Unit {
            let mut header = interface.into_file();
            self.reveal_hidden_types(&mut header);
            Some(header)
        } else {
            self.output.opening = interface.opening;
            None
        };
        self.implementation(module);
        let mut lowered = self.take_module(module, header);
        let names = |ids: &[ModuleId]| -> Vec<String> {
            self.translated(ids)
                .into_iter()
                .map(|id| self.program[id].name.to_string())
                .collect()
        };
        if module.kind == ModuleKind::Unit {
            lowered.header_includes = names(&module.interface_uses);
            lowered.includes = names(&module.implementation_uses);
        } else {
            // The program starts every unit, whether it names it or not.
            lowered.includes = names(&self.program.order[..self.program.order.len() - 1]);
        }
        lowered
    }

    fn take_module(&mut self, module: &Module, header: Option<c::File>) -> LoweredModule {
        let declares = |item: &Noted<c::Item>| {
            matches!(item.node, c::Item::Declaration(_) | c::Item::Function(_))
        };
        if !self.output.items.iter().any(declares) {
            // C99 6.9: a file must declare something.
            let placeholder = declarator(
                &self.routine_part(module.body, "has_no_code"),
                c::Type::INT,
                None,
            );
            self.output
                .declare(declaration(c::Storage::Typedef, vec![placeholder]));
        }
        let mut source = take(&mut self.output).into_file();
        tidy::mark_unused_definitions(&mut source);
        let (includes, header_includes) = Default::default();
        LoweredModule {
            name: module.name.to_string(),
            source,
            header,
            includes,
            header_includes,
        }
    }

    fn interface(&mut self, id: ModuleId, done: &mut Interfaces) {
        if done.contains_key(&id) {
            return;
        }
        done.insert(id, Output::default());
        let module = &self.program[id];
        for used in self.translated(&module.interface_uses) {
            self.interface(used, done);
        }
        self.comments.floor = self.text_start(module);
        self.opening_comments(module, self.has_own_file(module));
        self.output.is_exporting = self.exports(module);
        self.module_declarations(
            &self.program.block_of(module.body).declarations[..module.interface_length],
        );
        if self.output.is_exporting && self.needs_starting(module) {
            self.declare_routine(module.body);
        }
        self.output.is_exporting = false;
        if self.shape == Shape::Project {
            done.insert(id, take(&mut self.output));
        }
    }

    fn has_own_file(&self, module: &Module) -> bool {
        self.shape == Shape::Project || std::ptr::eq(module, self.main_module())
    }

    /// Whether other files of C can use its interface.
    pub(super) fn exports(&self, module: &Module) -> bool {
        module.kind == ModuleKind::Unit && self.has_own_file(module)
    }

    /// Where the comments before a module's first token begin.
    fn text_start(&self, module: &Module) -> u32 {
        let ends = self.program.modules.iter().map(|other| other.span.end);
        ends.filter(|&end| end <= module.span.start)
            .max()
            .unwrap_or(0)
    }

    fn opening_comments(&mut self, module: &Module, is_top_of_file: bool) {
        let mut notes = self.comments.above(module.heading.start);
        if module.heading.start < module.heading.end {
            notes.leading.extend(self.comments.within(module.heading));
            notes.leading.extend(
                self.comments
                    .under_heading(module.heading.end, module.span.end),
            );
        }
        if !is_top_of_file {
            notes
                .leading
                .insert(0, remark(format!("Unit {}", module.name)));
        }
        notes.blank_before = true;
        let items = if is_top_of_file {
            &mut self.output.opening
        } else {
            &mut self.output.items
        };
        items.extend(comments::alone(c::Item::Empty, notes));
    }

    fn implementation(&mut self, module: &'p Module) {
        self.comments.floor = self.text_start(module);
        self.declare_jump_target(module.body);
        self.module_declarations(
            &self.program.block_of(module.body).declarations[module.interface_length..],
        );
        if module.kind == ModuleKind::Program || self.needs_starting(module) {
            self.define_module_body(module);
        }
        self.comments.floor = self.text_start(module);
        let last = self.comments.left_before(module.span.end, c::Item::Empty);
        self.output.items.extend(last);
    }

    pub(super) fn needs_starting(&self, unit: &Module) -> bool {
        self.is_library() || self.program.has_statements(unit.body)
    }

    fn module_declarations(&mut self, declarations: &'p [Declaration]) {
        let (mut previous, floor) = (None, self.comments.floor);
        for declaration in declarations {
            let first = self.output.items.len();
            self.comments.floor = floor;
            self.file_scope_declaration(declaration);
            let kind = Some(discriminant(&declaration.kind));
            if let Some(item) = self
                .output
                .items
                .get_mut(first)
                .filter(|_| kind != previous)
            {
                item.notes_mut().blank_before = true;
                previous = kind;
            }
        }
        self.comments.floor = floor;
    }
}
