//! The checked AST: each name resolved, each expression typed, each conversion explicit.

mod expr;
mod extent;
mod first_format;
mod library;
mod memory;
mod stmt;
mod turbo_size;
mod types;

pub use expr::*;
pub use extent::Extent;
pub use library::{KnownVariables, Role};
pub use memory::{Kin, Memory};
pub use stmt::*;
pub use turbo_size::{
    DOS_NAME_CAPACITY, FILE_SIZE, POINTER_SIZE, REAL_SIZE, TABLE_LINK, TEXT_SIZE,
};
pub use types::*;

use crate::dialect::{ProgramRules, Rules};
use crate::options::FileFormat;
use crate::span::Span;

/// Defines an index into one of the tables of [`Program`].
macro_rules! table_index {
    ($id:ident, $table:ident, $item:ty) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $id(pub u32);

        impl std::ops::Index<$id> for Program {
            type Output = $item;
            fn index(&self, id: $id) -> &$item {
                &self.$table[id.0 as usize]
            }
        }

        impl std::ops::IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$table[id.0 as usize]
            }
        }
    };
}

table_index!(ModuleId, modules, Module);
table_index!(ConstId, constants, Constant);
table_index!(TypeId, types, Type);
table_index!(FieldId, fields, Field);
table_index!(VarId, variables, Variable);
table_index!(RoutineId, routines, Routine);
table_index!(LabelId, labels, Label);

#[derive(Debug)]
pub struct Program {
    pub rules: ProgramRules,
    /// The type `integer`.
    pub integer: TypeId,
    pub required: RequiredTypes,
    /// Turbo's `OpenString`.
    pub open_string: Option<TypeId>,
    pub known: KnownVariables,
    pub modules: Vec<Module>,
    /// Every module, in the order of initialisation. The one being translated comes last.
    pub order: Vec<ModuleId>,
    pub constants: Vec<Constant>,
    pub types: Vec<Type>,
    /// One for each type.
    pub extents: Vec<Extent>,
    pub turbo_sizes: Vec<u64>,
    pub memory: Memory,
    pub file_format: FileFormat,
    pub fields: Vec<Field>,
    pub variables: Vec<Variable>,
    pub routines: Vec<Routine>,
    pub labels: Vec<Label>,
}

/// The types of values that a translation makes although the source has no expression for them.
#[derive(Clone, Copy, Debug, Default)]
pub struct RequiredTypes {
    pub boolean: TypeId,
    pub char: TypeId,
    pub real: TypeId,
    /// That of `nil`.
    pub pointer: TypeId,
    /// Only where the dialect has strings.
    pub string: TypeId,
    /// The widest signed integer.
    pub long: TypeId,
}

/// The defining-point of a name (6.2.2).
#[derive(Clone, Debug)]
pub struct Definition {
    /// As spelled there.
    pub name: Box<str>,
    pub span: Span,
    /// The routine or module body whose block holds it; `None` for a required identifier.
    pub owner: Option<RoutineId>,
}

/// A program or a unit.
#[derive(Debug)]
pub struct Module {
    /// From the heading, or the file's stem if there is none.
    pub name: Box<str>,
    pub kind: ModuleKind,
    pub rules: Rules,
    /// From the first token to the final `.`.
    pub span: Span,
    /// Empty, at the start of the first token, if there is no heading.
    pub heading: Span,
    /// The units named in the interface's `uses`, then those in the implementation's.
    pub interface_uses: Vec<ModuleId>,
    pub implementation_uses: Vec<ModuleId>,
    /// How many of the body's declarations stand in the interface.
    pub interface_length: usize,
    /// The program parameters other than `input` and `output`, in order (6.10).
    pub parameters: Vec<VarId>,
    /// The module's declarations and statements, as a routine of [`RoutineKind::ModuleBody`].
    pub body: RoutineId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModuleKind {
    Program,
    Unit,
    /// An interface to the C runtime, such as Crt.
    Library,
}

#[derive(Debug)]
pub struct Constant {
    pub definition: Definition,
    /// Always has a `value`. For a member of an enumeration it is a literal.
    pub expr: Expr,
    pub is_enum_member: bool,
}

#[derive(Debug)]
pub struct Variable {
    pub definition: Definition,
    pub ty: TypeId,
    pub kind: VariableKind,
}

#[derive(Debug)]
pub enum VariableKind {
    /// Declared in a variable-declaration-part; global if its owner is a module body.
    Declared,
    /// `Self` is a `Var` parameter. A procedural parameter is a `Value` of a routine type.
    Parameter(Passing),
    /// A bound-identifier (6.6.3.7.1), or the hidden high bound of an open array.
    Bound,
    /// A function's result: the target of `f := ...`, and Free Pascal's `Result`.
    Result,
    /// A typed constant or an initialised variable: set once, and kept between calls.
    Initialized(Initializer),
    /// `absolute`: another view of this variable-access.
    Absolute(Expr),
    /// Defined in C under this name: `input`, `output`, and the library's variables.
    External(Box<str>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Passing {
    Value,
    Var,
    Const,
}

#[derive(Clone, Debug)]
pub enum Initializer {
    /// Converted to the target's type: a constant, an address or a routine.
    Value(Expr),
    Array(Vec<Initializer>),
    Record(Vec<(FieldId, Initializer)>),
}

#[derive(Debug)]
pub struct Routine {
    /// A method's owner is the module body; its name is unqualified.
    pub definition: Definition,
    pub module: ModuleId,
    pub kind: RoutineKind,
    /// Without `Self` and without bounds, which the parameters' types name.
    pub parameters: Vec<VarId>,
    pub result: Option<VarId>,
    pub body: Body,
}

#[derive(Debug)]
pub enum RoutineKind {
    ModuleBody,
    Plain,
    Method(Method),
}

#[derive(Debug)]
pub struct Method {
    pub object: TypeId,
    pub this: VarId,
    pub is_constructor: bool,
    /// For a virtual method, the ancestor's method that first declared it (or itself).
    pub slot: Option<RoutineId>,
}

#[derive(Debug)]
pub enum Body {
    /// An untranslatable routine (`assembler`, ...) has one [`StmtKind::Unsupported`].
    Block(Block),
    /// Defined in C.
    External {
        c_name: Box<str>,
        /// `iocheck`: `{$I+}` looks at `IOResult` after a call.
        checks_io: bool,
        /// `pure`: it may read what lies outside the program, and changes nothing.
        is_pure: bool,
        /// `startup`: it is called before any module that uses its unit starts.
        is_startup: bool,
        role: Option<Role>,
    },
}

#[derive(Debug, Default)]
pub struct Block {
    /// In source order.
    pub declarations: Vec<Declaration>,
    pub statements: Vec<Stmt>,
    /// From `begin` to `end`; empty, at the final `end`, for a unit with no initialisation.
    pub span: Span,
}

#[derive(Debug)]
pub struct Declaration {
    pub kind: DeclarationKind,
    /// From the first name to just before the final `;`. For a routine, only its heading.
    pub span: Span,
}

#[derive(Debug)]
pub enum DeclarationKind {
    Constant(ConstId),
    Type(TypeId),
    /// Names declared together, such as `i, j: integer`, or one typed constant.
    Variables(Vec<VarId>),
    /// A heading whose body comes later: `forward`, or in a unit's interface.
    Forward(RoutineId),
    /// A routine with its body or its `external` directive.
    Routine(RoutineId),
}

#[derive(Debug)]
pub struct Label {
    /// The name is the label's value in decimal, or its identifier.
    pub definition: Definition,
}

impl Program {
    pub fn type_ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.types.len() as u32).map(TypeId)
    }

    /// Adds a type whose components have been measured.
    pub fn add_type(&mut self, kind: TypeKind, span: Span) -> TypeId {
        let ty = TypeId(self.types.len() as u32);
        let definition = None;
        self.types.push(Type {
            kind,
            definition,
            span,
        });
        self.extents.push(self.measure(ty));
        self.turbo_sizes.push(self.measure_as_turbo(ty));
        ty
    }

    pub fn is_library_type(&self, ty: TypeId) -> bool {
        let owner = self[ty].definition.as_ref().and_then(|it| it.owner);
        owner.is_some_and(|it| self.is_library_routine(it))
    }

    /// The routine that readies a unit of the library, if it needs one.
    pub fn startup_routine(&self, unit: &Module) -> Option<RoutineId> {
        let (ModuleKind::Library, Body::Block(block)) = (unit.kind, &self[unit.body].body) else {
            return None;
        };
        block.declarations.iter().find_map(|it| match it.kind {
            DeclarationKind::Routine(id) | DeclarationKind::Forward(id) => matches!(
                self[id].body,
                Body::External {
                    is_startup: true,
                    ..
                }
            )
            .then_some(id),
            _ => None,
        })
    }

    pub fn method(&self, routine: RoutineId) -> Option<&Method> {
        match &self[routine].kind {
            RoutineKind::Method(method) => Some(method),
            RoutineKind::ModuleBody | RoutineKind::Plain => None,
        }
    }

    /// Whether it is declared in the block of another routine.
    pub fn is_nested(&self, routine: RoutineId) -> bool {
        let owner = self[routine].definition.owner;
        owner.is_some_and(|owner| !matches!(self[owner].kind, RoutineKind::ModuleBody))
    }

    pub fn is_library_routine(&self, routine: RoutineId) -> bool {
        self[self[routine].module].kind == ModuleKind::Library
    }
}
