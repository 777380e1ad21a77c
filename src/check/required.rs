//! The names that each dialect predeclares (6.2.2.10), apart from those of the library units.

use super::builtin;
use super::environment::Environment;
use super::scope::Entity;
use crate::dialect::{ProgramParameters, Vocabulary};
use crate::options::IntegerBits;
use crate::program::{
    Definition, IntegerType, Layout, Precision, RequiredTypes, TypeId, TypeKind, VarId,
    VariableKind,
};
use crate::span::Span;

const CLASSIC_NAMES: &[&str] = &["alfa", "minint", "tab", "clock", "wallclock", "argc"];
const TURBO_NAMES: &[&str] = &[
    "string",
    "pointer",
    "pchar",
    "maxlongint",
    "pi",
    "assign",
    "upcase",
    "pos",
    "fillchar",
    "move",
    "randomize",
    "clrscr",
    "ioresult",
    "paramstr",
    "paramcount",
];
const TURBO_INTEGERS: &[(&str, u8, bool)] = &[
    ("Byte", 8, false),
    ("ShortInt", 8, true),
    ("Word", 16, false),
    ("SmallInt", 16, true),
    ("LongInt", 32, true),
    ("Cardinal", 32, false),
    ("Int64", 64, true),
    ("QWord", 64, false),
    ("LongWord", 32, false),
    ("DWord", 32, false),
    ("UInt64", 64, false),
    ("Int8", 8, true),
    ("UInt8", 8, false),
    ("Int16", 16, true),
    ("UInt16", 16, false),
    ("Int32", 32, true),
    ("UInt32", 32, false),
    ("SizeInt", 64, true),
    ("PtrInt", 64, true),
    ("PtrUInt", 64, false),
];
const TURBO_REALS: &[(&str, Precision)] = &[
    ("Single", Precision::Single),
    ("Double", Precision::Double),
    ("Extended", Precision::Extended),
    ("Comp", Precision::Comp),
];

/// The first vocabulary with a name that the standard does not have.
pub fn home_of(key: &str) -> Option<Vocabulary> {
    let integers = TURBO_INTEGERS.iter().map(|row| row.0);
    let reals = TURBO_REALS.iter().map(|row| row.0);
    let mut turbo = TURBO_NAMES.iter().copied().chain(integers).chain(reals);
    if CLASSIC_NAMES.contains(&key) {
        Some(Vocabulary::Classic)
    } else if turbo.any(|name| name.eq_ignore_ascii_case(key)) {
        Some(Vocabulary::Turbo)
    } else {
        builtin::builtins()
            .find(|row| row.0.eq_ignore_ascii_case(key))
            .map(|row| row.2[0])
    }
}

/// The types that the rules refer to. Those of Turbo are invalid elsewhere.
#[derive(Default)]
pub struct BasicTypes {
    pub invalid: TypeId,
    pub integer: TypeId,
    pub real: TypeId,
    pub boolean: TypeId,
    pub char: TypeId,
    pub text: TypeId,
    pub pointer: TypeId,
    pub pchar: TypeId,
    pub nil: TypeId,
    pub empty_set: TypeId,
    pub untyped: TypeId,
    pub string: TypeId,
    pub extended: TypeId,
    /// The predeclared types of each width and sign.
    pub integers: Vec<(IntegerType, TypeId)>,
}

pub fn declare_required(env: &mut Environment) {
    let vocabulary = env.source.rules.vocabulary;
    let turbo = vocabulary == Vocabulary::Turbo;
    let spelled = |standard, borland| if turbo { borland } else { standard };
    let anonymous = |env: &mut Environment, kind| env.add_type(kind, Span::default());
    env.basic.invalid = anonymous(env, TypeKind::Invalid);
    env.basic.untyped = anonymous(env, TypeKind::Untyped);
    env.basic.nil = anonymous(env, TypeKind::Pointer(None));
    env.basic.pointer = env.basic.nil;
    let (base, packed) = (None, false);
    env.basic.empty_set = anonymous(env, TypeKind::Set { base, packed });
    let real = TypeKind::Real(Precision::Real);
    env.basic.real = required_type(env, spelled("real", "Real"), real);
    env.basic.boolean = required_type(env, "Boolean", TypeKind::Boolean);
    env.basic.char = required_type(env, spelled("char", "Char"), TypeKind::Char);
    env.basic.text = required_type(env, spelled("text", "Text"), TypeKind::Text);
    predeclare(env, "false", Entity::Ordinal(env.basic.boolean, 0));
    predeclare(env, "true", Entity::Ordinal(env.basic.boolean, 1));
    env.program.known.input = standard_file(env, "input", "input");
    env.program.known.output = standard_file(env, "output", "output");
    for (name, builtin, vocabularies) in builtin::builtins() {
        if vocabularies.contains(&vocabulary) {
            predeclare(env, name, Entity::Builtin(builtin));
        }
    }
    if turbo {
        declare_turbo_names(env);
    }
    select_integer(env);
    if vocabulary == Vocabulary::Classic {
        declare_classic_names(env);
    }
    env.program.required = RequiredTypes {
        boolean: env.basic.boolean,
        char: env.basic.char,
        real: env.basic.real,
        pointer: env.basic.nil,
        string: env.basic.string,
        long: env.types().signed_type(64),
    };
}

/// Gives `integer` and `maxint` their meaning in the current module.
pub fn select_integer(env: &mut Environment) {
    let bits = match env.source.options.integer_bits {
        Some(IntegerBits::Bits16) => 16,
        Some(IntegerBits::Bits32) => 32,
        Some(IntegerBits::Bits64) => 64,
        None => env.source.rules.integer_bits,
    };
    let integer = IntegerType { bits, signed: true };
    if env.types().integer_kind(env.basic.integer) == Some(integer) {
        return;
    }
    let name = if env.source.rules.vocabulary == Vocabulary::Turbo {
        "Integer"
    } else {
        "integer"
    };
    let ty = required_type(env, name, TypeKind::Integer(integer));
    env.basic.integer = ty;
    env.program.integer = ty;
    predeclare(
        env,
        "maxint",
        Entity::Ordinal(ty, integer.bounds().1 as i64),
    );
}

fn declare_classic_names(env: &mut Environment) {
    let (integer, span) = (env.basic.integer, Span::default());
    let kind = TypeKind::Array {
        index: env.subrange_of(integer, 1, 10, span),
        element: env.basic.char,
        packed: true,
        layout: Layout::Natural,
    };
    required_type(env, "alfa", kind);
    let (least, _) = env.program.bounds(integer).unwrap_or_default();
    predeclare(env, "minint", Entity::Ordinal(integer, least as i64));
    predeclare(env, "tab", Entity::Ordinal(env.basic.char, 9));
    env.program.known.messages = Some(external_text(env, "message", "p2c_messages"));
    // The main module, whose text comes first, decides for all.
    if env.source.rules_at(0).has_sized_subranges {
        declare_sized_subranges(env);
    }
}

/// The commonest of Turbo's names, which Free Pascal keeps in its ISO mode.
fn declare_sized_subranges(env: &mut Environment) {
    let integer = env.basic.integer;
    for &(name, bits, signed) in TURBO_INTEGERS {
        let (low, high) = IntegerType { bits, signed }.bounds();
        if env.types().holds(integer, low) && env.types().holds(integer, high) {
            let ty = match env.program.bounds(integer) == Some((low, high)) {
                true => integer,
                false => env.subrange_of(integer, low, high, Span::default()),
            };
            predeclare(env, name, Entity::Type(ty));
        }
    }
    for (name, builtin, _) in builtin::builtins().filter(|row| ["Inc", "Dec"].contains(&row.0)) {
        predeclare(env, name, Entity::Builtin(builtin));
    }
}

fn declare_turbo_names(env: &mut Environment) {
    for &(name, bits, signed) in TURBO_INTEGERS {
        let integer = IntegerType { bits, signed };
        let ty = required_type(env, name, TypeKind::Integer(integer));
        env.basic.integers.push((integer, ty));
    }
    for &(name, precision) in TURBO_REALS {
        let ty = required_type(env, name, TypeKind::Real(precision));
        if precision == Precision::Extended {
            env.basic.extended = ty;
        }
    }
    let string = || TypeKind::String {
        capacity: u8::MAX,
        written: None,
    };
    env.basic.string = required_type(env, "string", string());
    env.program.open_string = Some(required_type(env, "OpenString", string()));
    env.basic.pointer = required_type(env, "Pointer", TypeKind::Pointer(None));
    env.basic.pchar = required_type(env, "PChar", TypeKind::Pointer(Some(env.basic.char)));

    required_type(env, "file", TypeKind::File { component: None });
    predeclare(env, "ShortString", Entity::Type(env.basic.string));
    predeclare(env, "AnsiChar", Entity::Type(env.basic.char));
    predeclare(env, "ByteBool", Entity::Type(env.basic.boolean));
    for (name, size) in [("WordBool", 2), ("LongBool", 4)] {
        let ty = env.subrange_of(env.basic.boolean, 0, 1, Span::default());
        if !env.program.has_first_format() {
            env.program.turbo_sizes[ty.0 as usize] = size;
        }
        required_type(env, name, TypeKind::Alias(ty));
    }
    predeclare(env, "TextFile", Entity::Type(env.basic.text));
    predeclare(env, "Interactive", Entity::Type(env.basic.text));
    predeclare(env, "Pi", Entity::Pi);
    let longest = Entity::Ordinal(env.types().signed_type(32), i32::MAX.into());
    predeclare(env, "MaxLongInt", longest);
}

fn predeclare(env: &mut Environment, spelling: &'static str, entity: Entity) {
    env.scopes.required_spellings.push(spelling);
    if let Some(key) = env.source.parsed.names.get(&spelling.to_ascii_lowercase()) {
        env.scopes.required.insert(key, entity);
    }
}

fn required_type(env: &mut Environment, name: &'static str, kind: TypeKind) -> TypeId {
    let ty = env.add_type(kind, Span::default());
    env.program[ty].definition = Some(required_definition(name));
    predeclare(env, name, Entity::Type(ty));
    ty
}

/// In the standard's family the program's heading declares these (6.10).
fn standard_file(env: &mut Environment, name: &'static str, c_name: &str) -> VarId {
    let file = external_text(env, name, c_name);
    if env.source.rules.program_parameters != ProgramParameters::Required {
        predeclare(env, name, Entity::Variable(file));
    }
    file
}

fn external_text(env: &mut Environment, name: &str, c_name: &str) -> VarId {
    let kind = VariableKind::External(c_name.into());
    env.add_variable(required_definition(name), env.basic.text, kind)
}

fn required_definition(name: &str) -> Definition {
    Definition {
        name: name.into(),
        span: Span::default(),
        owner: None,
    }
}
