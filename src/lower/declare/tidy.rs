//! The last look at each function and file: local names that would hide something, and
//! declarations that C compilers would call unused.

#![expect(
    clippy::mutable_key_type,
    reason = "respelling a name does not change its hash"
)]

use rustc_hash::{FxHashMap, FxHashSet};

use super::FileWriter;
use crate::c::build::name;
use crate::c::visit::{Use, Visitor};
use crate::c::{self, Name, Noted};
use crate::lower::comments::{alone, has_comments};
use crate::program::RoutineId;

#[derive(Default)]
pub struct Mentions {
    /// The strongest use of each name.
    pub names: FxHashMap<Name, Use>,
    pub builtins: FxHashSet<&'static str>,
}

/// What a function's body knows about its own names.
#[derive(Default)]
pub struct OwnNames {
    pub temporaries: Vec<Name>,
    /// Local arrays and records, as opposed to pointers.
    pub aggregates: FxHashSet<Name>,
}

impl Visitor for Mentions {
    fn name(&mut self, name: &Name, how: Use) {
        match self.names.get_mut(name) {
            Some(known) => *known = how.max(*known),
            None => _ = self.names.insert(name.clone(), how),
        }
    }

    fn builtin(&mut self, name: &'static str) {
        self.builtins.insert(name);
    }
}

impl Mentions {
    pub fn in_block(block: &c::Block) -> Mentions {
        let mut mentions = Mentions::default();
        mentions.block(block);
        mentions
    }

    pub fn in_expr(expr: &c::Expr) -> Mentions {
        let mut mentions = Mentions::default();
        mentions.expr(expr, Use::Read);
        mentions
    }

    pub fn has(&self, name: &Name) -> bool {
        self.names.contains_key(name)
    }

    fn uses(&self, name: &Name, at_least: Use) -> bool {
        self.names.get(name).is_some_and(|&how| how >= at_least)
    }
}

impl FileWriter<'_> {
    /// Writes a function of the current routine.
    pub fn add_function(&mut self, mut function: Noted<c::Function>, own: OwnNames) {
        let mut mentions = Mentions::default();
        mentions.function(&function.node);
        self.rename_hiding_locals(self.routine, &own.temporaries, &mentions);
        let aggregates = &own.aggregates;
        let is_read = |name: &Name| {
            mentions.uses(
                name,
                if aggregates.contains(name) {
                    Use::Read
                } else {
                    Use::ElementAssigned
                },
            )
        };
        mark_unused_locals(&mut function.node.body, &is_read);
        raise_temporaries(&mut function.node.body, &own.temporaries.iter().collect());
        let parameters = function
            .node
            .parameters
            .iter()
            .map(|parameter| &parameter.node.name);
        let unused = parameters.filter(|parameter| !is_read(parameter));
        let discards: c::Block = unused
            .map(|it| c::Stmt::Expr(name(it).discarded()).into())
            .collect();
        let body = &mut function.node.body;
        let is_declaration = |stmt: &&Noted<c::Stmt>| matches!(stmt.node, c::Stmt::Declaration(_));
        let start = body.iter().take_while(is_declaration).count();
        body.splice(start..start, discards);
        let Noted {
            node,
            notes,
            origin,
        } = function;
        self.output.items.push(Noted {
            node: c::Item::Function(node),
            notes,
            origin,
        });
    }

    /// Renames each local that is spelled like something from outside that the function needs.
    pub fn rename_hiding_locals(
        &mut self,
        routine: RoutineId,
        extra: &[Name],
        mentions: &Mentions,
    ) {
        let mut locals = self.scope(routine).names.clone();
        locals.extend_from_slice(extra);
        let is_local: FxHashSet<&Name> = locals.iter().collect();
        let outer = mentions
            .names
            .keys()
            .filter(|name| !is_local.contains(name))
            .map(Name::to_string);
        let builtins = mentions.builtins.iter().map(|name| name.to_string());
        let mut taken: FxHashSet<String> = outer.chain(builtins).collect();
        let hides = |name: &&Name| {
            let spelling = name.spelling();
            taken.contains(&*spelling) || self.names.in_macros.contains(&*spelling)
        };
        let hiding: Vec<&Name> = locals.iter().filter(hides).collect();
        if !hiding.is_empty() {
            taken.extend(
                locals
                    .iter()
                    .map(Name::to_string)
                    .chain(self.names.in_macros.iter().cloned()),
            );
            // Temporaries of different blocks may share a spelling, and go on doing so.
            let mut respelled = FxHashMap::default();
            for name in hiding {
                let spelling = respelled.entry(name.to_string()).or_insert_with_key(|old| {
                    let new = self.inner_spelling(old, true, &taken);
                    taken.insert(new.clone());
                    new
                });
                name.respell(spelling.clone());
            }
        }
    }
}

/// Moves the temporaries that start without a value from between the statements to the top of
/// their block.
fn raise_temporaries(block: &mut c::Block, temporaries: &FxHashSet<&Name>) {
    let is_bare = |stmt: &Noted<c::Stmt>| matches!(&stmt.node, c::Stmt::Declaration(it) if !it.declarators.is_empty() && it.declarators.iter().all(|it| it.initializer.is_none() && temporaries.contains(&it.name)));
    let top = block
        .iter()
        .take_while(|it| matches!(it.node, c::Stmt::Declaration(_)) && !is_bare(it))
        .count();
    let (mut raised, mut rest) = (c::Block::new(), c::Block::new());
    let mut notes = None;
    for mut stmt in block.drain(top..) {
        if !is_bare(&stmt) {
            stmt.node
                .blocks_mut()
                .into_iter()
                .for_each(|it| raise_temporaries(it, temporaries));
            // The comments of a statement have gone to its first line.
            if let Some(earlier) = notes.take() {
                precede(stmt.notes_mut(), earlier);
            }
            rest.push(stmt);
            continue;
        }
        if let Some(mut own) = stmt.notes.take() {
            notes
                .take()
                .into_iter()
                .for_each(|earlier| precede(&mut own, earlier));
            notes = Some(*own);
        }
        let last = raised.last_mut().map(|it| &mut it.node);
        match (last, stmt.node) {
            (Some(c::Stmt::Declaration(last)), c::Stmt::Declaration(mut own))
                if (last.storage, last.unused, &last.declarators[0].ty)
                    == (own.storage, own.unused, &own.declarators[0].ty) =>
            {
                last.declarators.append(&mut own.declarators)
            }
            (_, node) => raised.push(node.into()),
        }
    }
    rest.extend(notes.and_then(|it| alone(c::Stmt::Empty, it)));
    if let Some(first) = rest.first_mut().filter(|_| !raised.is_empty()) {
        first.notes_mut().blank_before = true;
    }
    block.extend(raised.into_iter().chain(rest));
}

fn precede(notes: &mut c::Notes, earlier: c::Notes) {
    notes.blank_before |= earlier.blank_before;
    let comments = earlier
        .leading
        .into_iter()
        .chain(earlier.trailing)
        .chain(earlier.closing);
    notes.leading.splice(..0, comments);
}

/// Marks the static definitions that nothing uses.
pub fn mark_unused_definitions(file: &mut c::File) {
    let mut mentions = Mentions::default();
    for item in &file.items {
        let own = match &item.node {
            c::Item::Function(function) if !mentions.has(&function.name) => Some(&function.name),
            _ => None,
        };
        mentions.item(&item.node);
        // A call of itself does not make a function used.
        own.into_iter()
            .for_each(|own| _ = mentions.names.remove(own));
    }
    let is_unused = |name: &Name| !mentions.uses(name, Use::Assigned);
    for item in &mut file.items {
        match &mut item.node {
            c::Item::Function(function) if function.storage != c::Storage::Plain => {
                function.unused = is_unused(&function.name);
            }
            c::Item::Declaration(declaration) if declaration.storage == c::Storage::Static => {
                let is_variable = |it: &&c::Declarator| !matches!(it.ty, c::Type::Function { .. });
                let mut variables = declaration.declarators.iter().filter(is_variable);
                declaration.unused = variables.any(|it| is_unused(&it.name));
            }
            _ => {}
        }
    }
}

fn mark_unused_locals(block: &mut c::Block, is_read: &impl Fn(&Name) -> bool) {
    for stmt in block {
        if let c::Stmt::Declaration(declaration) = &mut stmt.node {
            declaration.unused = declaration.declarators.iter().any(|it| !is_read(&it.name));
        }
        stmt.node
            .blocks_mut()
            .into_iter()
            .for_each(|inner| mark_unused_locals(inner, is_read));
    }
}

/// Moves a function's first statements into its declarations, while each gives a local variable
/// a value that depends on no other.
pub fn initialize_in_declarations(declarations: &mut c::Block, statements: &mut c::Block) {
    let mut locals: FxHashMap<Name, Option<&mut c::Declarator>> = FxHashMap::default();
    for stmt in declarations {
        if let c::Stmt::Declaration(c::Declaration {
            storage,
            specifier,
            declarators,
            ..
        }) = &mut stmt.node
        {
            let is_automatic = *storage == c::Storage::Plain;
            locals.extend(
                declarators
                    .iter_mut()
                    .map(|it| (it.name.clone(), is_automatic.then_some(it))),
            );
            if let c::Specifier::Enum { members, .. } = specifier {
                locals.extend(
                    members
                        .iter()
                        .map(|member| (member.node.name.clone(), None)),
                );
            }
        }
    }
    let moves = |stmt: &&Noted<c::Stmt>| {
        let c::Stmt::Expr(c::Expr::Assign(None, target, value)) = &stmt.node else {
            return false;
        };
        let is_movable = !stmt.notes.as_deref().is_some_and(has_comments)
            && !value.has_call()
            && !Mentions::in_expr(value)
                .names
                .keys()
                .any(|name| locals.contains_key(name));
        let declarator = match &**target {
            c::Expr::Name(name) if is_movable => locals.get_mut(name).and_then(Option::take),
            _ => None,
        };
        declarator
            .map(|it| it.initializer = Some((**value).clone()))
            .is_some()
    };
    let moved = statements.iter().take_while(moves).count();
    statements.drain(..moved);
}
