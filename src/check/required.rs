//! The names that each dialect predeclares (6.2.2.10), apart from those of the library units.

use super::Checker;
use super::builtin;
use super::scope::Entity;
use crate::dialect::{ProgramParameters, Vocabulary};
use crate::options::IntegerBits;
use crate::program::{
    Definition, IntegerType, Layout, Precision, TypeId, TypeKind, VarId, VariableKind,
};
use crate::source::Span;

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
    integers: Vec<(IntegerType, TypeId)>,
}

impl Checker<'_> {
    pub fn declare_required(&mut self) {
        let vocabulary = self.rules.vocabulary;
        let turbo = vocabulary == Vocabulary::Turbo;
        let spelled = |standard, borland| if turbo { borland } else { standard };
        let anonymous = |checker: &mut Self, kind| checker.add_type(kind, Span::default());
        self.basic.invalid = anonymous(self, TypeKind::Invalid);
        self.basic.untyped = anonymous(self, TypeKind::Untyped);
        self.basic.nil = anonymous(self, TypeKind::Pointer(None));
        self.basic.pointer = self.basic.nil;
        let (base, packed) = (None, false);
        self.basic.empty_set = anonymous(self, TypeKind::Set { base, packed });
        let real = TypeKind::Real(Precision::Real);
        self.basic.real = self.required_type(spelled("real", "Real"), real);
        self.basic.boolean = self.required_type("Boolean", TypeKind::Boolean);
        self.basic.char = self.required_type(spelled("char", "Char"), TypeKind::Char);
        self.basic.text = self.required_type(spelled("text", "Text"), TypeKind::Text);
        self.predeclare("false", Entity::Ordinal(self.basic.boolean, 0));
        self.predeclare("true", Entity::Ordinal(self.basic.boolean, 1));
        self.program.known.input = self.standard_file("input", "input");
        self.program.known.output = self.standard_file("output", "output");
        for (name, builtin, vocabularies) in builtin::builtins() {
            if vocabularies.contains(&vocabulary) {
                self.predeclare(name, Entity::Builtin(builtin));
            }
        }
        if turbo {
            self.declare_turbo_names();
        }
        self.select_integer();
        if vocabulary == Vocabulary::Classic {
            self.declare_classic_names();
        }
    }

    /// Gives `integer` and `maxint` their meaning in the current module.
    pub fn select_integer(&mut self) {
        let bits = match self.options.integer_bits {
            Some(IntegerBits::Bits16) => 16,
            Some(IntegerBits::Bits32) => 32,
            Some(IntegerBits::Bits64) => 64,
            None => self.rules.integer_bits,
        };
        let integer = IntegerType { bits, signed: true };
        if self.integer_kind(self.basic.integer) == Some(integer) {
            return;
        }
        let name = if self.rules.vocabulary == Vocabulary::Turbo {
            "Integer"
        } else {
            "integer"
        };
        let ty = self.required_type(name, TypeKind::Integer(integer));
        self.basic.integer = ty;
        self.program.integer = ty;
        self.predeclare("maxint", Entity::Ordinal(ty, integer.bounds().1 as i64));
    }

    /// The predeclared type of this width and sign; outside Turbo there is only `integer`.
    pub fn integer_type(&self, wanted: IntegerType) -> TypeId {
        let mut integers = self.basic.integers.iter();
        let found = integers.find(|(integer, _)| *integer == wanted);
        found.map_or(self.basic.integer, |&(_, ty)| ty)
    }

    pub fn signed_type(&self, bits: u8) -> TypeId {
        self.integer_type(IntegerType { bits, signed: true })
    }

    pub fn unsigned_type(&self, bits: u8) -> TypeId {
        let signed = false;
        self.integer_type(IntegerType { bits, signed })
    }

    /// `integer` if it holds the range; otherwise the first of Turbo's wider types that does.
    pub fn integer_holding(&self, low: i128, high: i128) -> Option<TypeId> {
        let wider = [
            self.signed_type(32),
            self.signed_type(64),
            self.unsigned_type(64),
        ];
        let mut candidates = std::iter::once(self.basic.integer).chain(wider);
        candidates.find(|&ty| self.holds(ty, low) && self.holds(ty, high))
    }

    fn declare_classic_names(&mut self) {
        let (integer, span) = (self.basic.integer, Span::default());
        let kind = TypeKind::Array {
            index: self.subrange_of(integer, 1, 10, span),
            element: self.basic.char,
            packed: true,
            layout: Layout::Natural,
        };
        self.required_type("alfa", kind);
        let (least, _) = self.program.bounds(integer).unwrap_or_default();
        self.predeclare("minint", Entity::Ordinal(integer, least as i64));
        self.predeclare("tab", Entity::Ordinal(self.basic.char, 9));
        self.program.known.messages = Some(self.external_text("message", "p2c_messages"));
        let main_rules = self.rules.in_mode(self.parsed.sources.mode_at(0));
        if main_rules.has_sized_subranges {
            self.declare_sized_subranges();
        }
    }

    /// The commonest of Turbo's names, which Free Pascal keeps in its ISO mode.
    fn declare_sized_subranges(&mut self) {
        let integer = self.basic.integer;
        for &(name, bits, signed) in TURBO_INTEGERS {
            let (low, high) = IntegerType { bits, signed }.bounds();
            if self.holds(integer, low) && self.holds(integer, high) {
                let ty = match self.program.bounds(integer) == Some((low, high)) {
                    true => integer,
                    false => self.subrange_of(integer, low, high, Span::default()),
                };
                self.predeclare(name, Entity::Type(ty));
            }
        }
        for (name, builtin, _) in builtin::builtins().filter(|row| ["Inc", "Dec"].contains(&row.0))
        {
            self.predeclare(name, Entity::Builtin(builtin));
        }
    }

    fn declare_turbo_names(&mut self) {
        for &(name, bits, signed) in TURBO_INTEGERS {
            let integer = IntegerType { bits, signed };
            let ty = self.required_type(name, TypeKind::Integer(integer));
            self.basic.integers.push((integer, ty));
        }
        for &(name, precision) in TURBO_REALS {
            let ty = self.required_type(name, TypeKind::Real(precision));
            if precision == Precision::Extended {
                self.basic.extended = ty;
            }
        }
        let string = || TypeKind::String {
            capacity: u8::MAX,
            written: None,
        };
        self.basic.string = self.required_type("string", string());
        self.program.open_string = Some(self.required_type("OpenString", string()));
        self.basic.pointer = self.required_type("Pointer", TypeKind::Pointer(None));
        self.basic.pchar = self.required_type("PChar", TypeKind::Pointer(Some(self.basic.char)));

        self.required_type("file", TypeKind::File { component: None });
        self.predeclare("ShortString", Entity::Type(self.basic.string));
        self.predeclare("AnsiChar", Entity::Type(self.basic.char));
        for name in ["ByteBool", "WordBool", "LongBool"] {
            self.predeclare(name, Entity::Type(self.basic.boolean));
        }
        self.predeclare("TextFile", Entity::Type(self.basic.text));
        self.predeclare("Interactive", Entity::Type(self.basic.text));
        self.predeclare("Pi", Entity::Pi);
        let longest = Entity::Ordinal(self.signed_type(32), i32::MAX.into());
        self.predeclare("MaxLongInt", longest);
    }

    fn predeclare(&mut self, spelling: &'static str, entity: Entity) {
        self.scopes.required_spellings.push(spelling);
        if let Some(key) = self.parsed.names.get(&spelling.to_ascii_lowercase()) {
            self.scopes.required.insert(key, entity);
        }
    }

    fn required_type(&mut self, name: &'static str, kind: TypeKind) -> TypeId {
        let ty = self.add_type(kind, Span::default());
        self.program[ty].definition = Some(required_definition(name));
        self.predeclare(name, Entity::Type(ty));
        ty
    }

    /// In the standard's family the program's heading declares these (6.10).
    fn standard_file(&mut self, name: &'static str, c_name: &str) -> VarId {
        let file = self.external_text(name, c_name);
        if self.rules.program_parameters != ProgramParameters::Required {
            self.predeclare(name, Entity::Variable(file));
        }
        file
    }

    fn external_text(&mut self, name: &str, c_name: &str) -> VarId {
        let kind = VariableKind::External(c_name.into());
        self.add_variable(required_definition(name), self.basic.text, kind)
    }
}

fn required_definition(name: &str) -> Definition {
    Definition {
        name: name.into(),
        span: Span::default(),
        owner: None,
    }
}
