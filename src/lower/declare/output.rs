//! The file being written, and the declarations that are made on first use.

use rustc_hash::FxHashSet;

use super::FileWriter;
use super::names::Entity;
use crate::c::build::{declaration, declarator};
use crate::c::{self, Name, Noted};
use crate::lower::Shape;

#[derive(Default)]
pub struct Output {
    /// The comments at the top of the Pascal.
    pub opening: Vec<Noted<c::Item>>,
    /// What the program needs but does not declare: set types, names from library units, ...
    pub prelude: Vec<Noted<c::Item>>,
    pub items: Vec<Noted<c::Item>>,
    /// Whether what is being declared now is visible to other files.
    pub is_exporting: bool,
    /// Definitions for the source file, of what its header declares.
    pub definitions: Vec<Noted<c::Item>>,
    /// How many items at the start of the prelude define sets.
    pub set_definitions: usize,
    used: FxHashSet<Entity>,
}

impl Output {
    pub fn is_first_use(&mut self, entity: Entity) -> bool {
        self.used.insert(entity)
    }

    pub fn declare(&mut self, declaration: c::Declaration) {
        self.items.push(c::Item::Declaration(declaration).into());
    }

    pub fn into_file(self) -> c::File {
        let mut items = self.opening;
        for mut part in [self.prelude, self.items] {
            if let Some(first) = part.first_mut() {
                first.notes_mut().blank_before = true;
            }
            items.append(&mut part);
        }
        // A pragma or a macro of p2c's own stands apart from the declarations around it.
        let is_line = |item: &Noted<c::Item>, starts: &[&str]| matches!(&item.node, c::Item::Directive(line) if starts.iter().any(|it| line.starts_with(it)));
        for position in 1..items.len() {
            let [before, item] = [&items[position - 1], &items[position]];
            let are_alike = is_line(before, &["#define AT"]) && is_line(item, &["#define AT"]);
            if !are_alike
                && (is_line(before, &["#pragma pack(pop", "#define AT"])
                    || is_line(item, &["#pragma pack(push", "#define AT"]))
            {
                items[position].notes_mut().blank_before = true;
            }
        }
        c::File { items }
    }
}

impl FileWriter<'_> {
    /// Moves what `declare` writes to the prelude. Once a header has `subject`, it needs a guard.
    pub fn in_prelude(&mut self, subject: &Name, declare: impl FnOnce(&mut Self)) {
        let own_items = std::mem::take(&mut self.output.items);
        declare(self);
        let mut items = std::mem::replace(&mut self.output.items, own_items);
        if self.shape == Shape::Project && self.output.is_exporting {
            self.types.in_headers.insert(subject.clone());
        }
        if self.types.in_headers.contains(subject) {
            let guard = format!("P2C_HAS_{subject}");
            let opening = [format!("#ifndef {guard}"), format!("#define {guard}")];
            items.splice(..0, opening.map(|line| c::Item::Directive(line).into()));
            items.push(c::Item::Directive("#endif".into()).into());
        }
        self.output.prelude.append(&mut items);
    }

    /// Declares a variable at file scope. In a header, its definition goes to the source file.
    pub fn define_variables(&mut self, declarators: Vec<c::Declarator>) {
        if self.output.is_exporting && self.shape == Shape::Project {
            let declared = declarators
                .iter()
                .map(|it| declarator(&it.name, it.ty.clone(), None));
            self.output
                .declare(declaration(c::Storage::Extern, declared.collect()));
            let definition = declaration(c::Storage::Plain, declarators);
            self.output
                .definitions
                .push(c::Item::Declaration(definition).into());
        } else {
            self.output
                .declare(declaration(self.linkage(), declarators));
        }
    }

    pub fn linkage(&self) -> c::Storage {
        if self.output.is_exporting {
            c::Storage::Plain
        } else {
            c::Storage::Static
        }
    }
}
