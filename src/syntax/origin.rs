//! Which compiler the user's modules were written for, by what only one of them accepts.

use super::ast::{
    Declaration, DirectiveKind, FieldList, Heading, Ident, LabelKey, MemberKind, Module,
    ModuleKind, ParameterSection, Radix, RoutineBody, Storage, Type, TypeKind,
};
use super::token::{Kind, Literal, Token, Tokens, Value};
use super::units::exports;
use super::{Names, Symbol};
use crate::Dialect;
use crate::dialect::{Compiler, Origin};
use crate::source::SourceMap;
use rustc_hash::FxHashSet;

// A name counts if the program mentions it, and declares it nowhere.
const FREE_PASCAL_NAMES: &str = "ansichar binstr cardinal cursoroff cursoron dword hexstr int8 \
    int16 int32 int64 lineending longword lowercase pbyte plongint ptrint ptruint pword qword \
    result setlength shortstring sizeint smallint stderr stringofchar textfile uint8 uint16 \
    uint32 uint64";
const TURBO_NAMES: &str = "cseg dseg freelist freeptr getintvec graph3 heapend heaperror heaporg \
    heapptr intr maxavail mem memavail meml memw msdos ofs overlay port portw prefixseg ptr seg \
    seg0040 sega000 segb000 segb800 setintvec sptr sseg test8086 test8087 turbo3 wincrt windos";
const COPROCESSOR_NAMES: &str = "single double extended comp";

#[derive(Default)]
pub(super) struct Evidence {
    shows_turbo: bool,
    shows_free_pascal: bool,
    mentioned: FxHashSet<Symbol>,
    /// Each `x` of an `Exit(x)`, which is UCSD's if it is a routine and otherwise Free Pascal's.
    exit_arguments: FxHashSet<Symbol>,
    declared: FxHashSet<Symbol>,
    routines: FxHashSet<Symbol>,
}

impl Evidence {
    pub fn note(&mut self, compiler: Compiler) {
        self.shows_turbo |= compiler == Compiler::Turbo;
        self.shows_free_pascal |= compiler == Compiler::FreePascal;
    }

    pub fn note_tokens(&mut self, tokens: &Tokens, names: &Names, sources: &SourceMap) {
        let exit = names.get("exit");
        for (position, token) in tokens.list.iter().enumerate() {
            match (token.kind, token.value) {
                (Kind::AsmBlock | Kind::InlineCode, _) => self.shows_turbo = true,
                (
                    Kind::PlusBecomes | Kind::MinusBecomes | Kind::StarBecomes | Kind::SlashBecomes,
                    _,
                ) => self.shows_free_pascal = true,
                (_, Value::Literal(index)) => {
                    let literal = &tokens.literals[index as usize];
                    self.shows_free_pascal |= is_foreign_number(literal, token, sources);
                }
                (kind, Value::Word(spelling)) if kind.is_name() => {
                    let key = names.key(spelling);
                    self.mentioned.insert(key);
                    if Some(key) == exit {
                        self.note_exit(&tokens.list[position + 1..], names);
                    }
                }
                _ => {}
            }
        }
    }

    fn note_exit(&mut self, rest: &[Token], names: &Names) {
        match rest {
            [open, argument, close, ..] if open.kind == Kind::OpenParen => match argument.kind {
                Kind::CloseParen | Kind::Program => {}
                kind if kind.is_name() && close.kind == Kind::CloseParen => {
                    self.exit_arguments.insert(argument.ident(names).key);
                }
                _ => self.exit_arguments.extend(names.get("exit")),
            },
            _ => {}
        }
    }

    /// `named` is the dialect that the user chose, if any.
    pub fn origin(mut self, modules: &[Module], names: &Names, named: Option<Dialect>) -> Origin {
        for module in modules.iter().filter(|it| !it.is_library) {
            self.module(module);
        }
        let is_used = |key: Symbol| self.mentioned.contains(&key) && !self.declared.contains(&key);
        let uses_any = |list: &str| list.split(' ').filter_map(|it| names.get(it)).any(is_used);
        let returns_value = names.get("exit").is_some_and(is_used)
            && !self.exit_arguments.is_subset(&self.routines);
        // Only Turbo Pascal 3 has the names of Crt and its kin without `uses`.
        let mut built_in = (modules.iter())
            .filter(|it| it.is_implicit && it.file_stem != "system")
            .flat_map(exports);
        let compiler = if named == Some(Dialect::Turbo3) {
            Compiler::Turbo3
        } else if self.shows_free_pascal || returns_value || uses_any(FREE_PASCAL_NAMES) {
            Compiler::FreePascal
        } else if named.is_some()
            || self.shows_turbo
            || uses_any(TURBO_NAMES)
            || built_in.any(|it| is_used(it.key))
        {
            Compiler::Turbo
        } else {
            Compiler::Either
        };
        Origin {
            compiler,
            needs_coprocessor: uses_any(COPROCESSOR_NAMES),
        }
    }

    fn module(&mut self, module: &Module) {
        self.declare(&module.name);
        self.routines.extend(module.name.map(|it| it.key));
        match &module.kind {
            ModuleKind::Program(program) => self.declarations(&program.block.declarations),
            ModuleKind::Unit(unit) => {
                self.declarations(&unit.interface.declarations);
                self.declarations(&unit.implementation.declarations);
            }
        }
    }

    fn declare<'i>(&mut self, names: impl IntoIterator<Item = &'i Ident>) {
        self.declared.extend(names.into_iter().map(|it| it.key));
    }

    fn declarations(&mut self, declarations: &[Declaration]) {
        for declaration in declarations {
            match declaration {
                Declaration::Constants(section) => {
                    for item in &section.items {
                        self.declare([&item.name]);
                        item.ty.iter().for_each(|ty| self.denoter(ty));
                    }
                }
                Declaration::Types(section) => {
                    for item in &section.items {
                        self.declare([&item.name]);
                        self.denoter(&item.ty);
                    }
                }
                Declaration::Variables(section) => {
                    for item in &section.items {
                        self.declare(&item.names);
                        self.denoter(&item.ty);
                        match item.storage.as_deref() {
                            Some(Storage::Initialized(_)) => self.shows_free_pascal = true,
                            Some(Storage::Unsupported(_)) => self.shows_turbo = true,
                            _ => {}
                        }
                    }
                }
                Declaration::Routine(routine) => {
                    self.heading(&routine.heading);
                    if let RoutineBody::Block(block) = &routine.body {
                        self.declarations(&block.declarations);
                    }
                }
                Declaration::Labels(section) => {
                    let keys = section.items.iter().filter_map(|it| match it.key {
                        LabelKey::Name(key) => Some(key),
                        LabelKey::Number(_) => None,
                    });
                    self.declared.extend(keys);
                }
                Declaration::Unsupported(_) => {}
            }
        }
    }

    fn heading(&mut self, heading: &Heading) {
        self.declare([&heading.name]);
        self.routines.insert(heading.name.key);
        self.shows_turbo |= heading.has(DirectiveKind::Interrupt);
        self.shows_free_pascal |= heading.has(DirectiveKind::Overload);
        self.parameters(&heading.signature.parameters);
    }

    fn parameters(&mut self, sections: &[ParameterSection]) {
        for section in sections {
            match section {
                ParameterSection::Data(data) => {
                    self.declare(&data.names);
                    self.shows_free_pascal |= data.default.is_some();
                }
                ParameterSection::Routine(heading) => self.heading(heading),
            }
        }
    }

    fn denoter(&mut self, ty: &Type) {
        match &ty.kind {
            TypeKind::Enumeration(members) => self.declare(members),
            TypeKind::Array {
                indexes, element, ..
            } => {
                indexes.iter().for_each(|index| self.denoter(index));
                self.denoter(element);
            }
            TypeKind::Record { fields, .. } => self.fields(fields),
            TypeKind::Set { base: inner, .. }
            | TypeKind::File {
                component: Some(inner),
            } => self.denoter(inner),
            TypeKind::Routine { signature, .. } => self.parameters(&signature.parameters),
            TypeKind::Object(object) => {
                for member in &object.members {
                    match &member.kind {
                        MemberKind::Fields(section) => {
                            self.declare(&section.names);
                            self.denoter(&section.ty);
                        }
                        MemberKind::Method(heading) => self.heading(heading),
                    }
                }
            }
            _ => {}
        }
    }

    fn fields(&mut self, fields: &FieldList) {
        for section in &fields.fixed {
            self.declare(&section.names);
            self.denoter(&section.ty);
        }
        if let Some(part) = &fields.variant_part {
            self.declare(&part.tag);
            self.denoter(&part.tag_type);
            part.variants.iter().for_each(|it| self.fields(&it.fields));
        }
    }
}

/// Whether it is a number that Turbo Pascal refuses: binary, octal, or beyond 32 bits.
fn is_foreign_number(literal: &Literal, token: &Token, sources: &SourceMap) -> bool {
    match *literal {
        Literal::Integer(value, Radix::Decimal) => value > i32::MAX as u64,
        Literal::Integer(value, _) => {
            value > u32::MAX.into() || sources.text(token.span).starts_with(['%', '&'])
        }
        _ => false,
    }
}
