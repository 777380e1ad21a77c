//! The predeclared routines that no Pascal heading can describe.

use super::Builtin;
use super::BuiltinFunction::{self, *};
use super::BuiltinProcedure::{self, *};
use crate::dialect::Vocabulary::{self, Classic, Standard, Turbo};
use crate::program::{Function as F, Procedure as P};

const ALL: &[Vocabulary] = &[Standard, Classic, Turbo];
const EXTENDED: &[Vocabulary] = &[Classic, Turbo];
const CLASSIC: &[Vocabulary] = &[Classic];
const TURBO: &[Vocabulary] = &[Turbo];

/// A name, its meaning, and the vocabularies that have it, the one nearest to the standard first.
type Row<T> = (&'static str, T, &'static [Vocabulary]);

pub fn builtins() -> impl Iterator<Item = Row<Builtin>> {
    let functions = FUNCTIONS
        .iter()
        .map(|row| (row.0, Builtin::Function(row.1), row.2));
    functions.chain(
        PROCEDURES
            .iter()
            .map(|row| (row.0, Builtin::Procedure(row.1), row.2)),
    )
}

const FUNCTIONS: &[Row<BuiltinFunction>] = &[
    ("abs", Arithmetic(F::Abs), ALL),
    ("sqr", Arithmetic(F::Sqr), ALL),
    ("sin", Arithmetic(F::Sin), ALL),
    ("cos", Arithmetic(F::Cos), ALL),
    ("exp", Arithmetic(F::Exp), ALL),
    ("ln", Arithmetic(F::Ln), ALL),
    ("sqrt", Arithmetic(F::Sqrt), ALL),
    ("arctan", Arithmetic(F::ArcTan), ALL),
    ("trunc", Transfer(F::Trunc), ALL),
    ("round", Transfer(F::Round), ALL),
    ("ord", Ord, ALL),
    ("chr", Chr, ALL),
    ("succ", Neighbour(F::Succ), ALL),
    ("pred", Neighbour(F::Pred), ALL),
    ("odd", Odd, ALL),
    ("eof", FileTest(F::Eof), ALL),
    ("eoln", FileTest(F::Eoln), ALL),
    ("card", Card, CLASSIC),
    ("curpos", FileNumber(F::CurPos), CLASSIC),
    ("erstat", FileNumber(F::Erstat), CLASSIC),
    ("Addr", Addr, TURBO),
    ("Assigned", Assigned, TURBO),
    ("Concat", Concat, TURBO),
    ("Copy", Substring, TURBO),
    ("Frac", Arithmetic(F::Frac), TURBO),
    ("Hi", Halves(F::Hi), TURBO),
    ("High", Limit { high: true }, TURBO),
    ("Int", Arithmetic(F::Int), TURBO),
    ("Length", Length, TURBO),
    ("Lo", Halves(F::Lo), TURBO),
    ("Low", Limit { high: false }, TURBO),
    ("Random", Random, TURBO),
    ("Scan", Scan, TURBO),
    ("SeekEof", FileTest(F::SeekEof), TURBO),
    ("SeekEoln", FileTest(F::SeekEoln), TURBO),
    ("SizeOf", SizeOf, TURBO),
    ("Swap", Halves(F::Swap), TURBO),
    ("TypeOf", TypeOf, TURBO),
];

const PROCEDURES: &[Row<BuiltinProcedure>] = &[
    ("read", Read { line: false }, ALL),
    ("readln", Read { line: true }, ALL),
    ("write", Write { line: false }, ALL),
    ("writeln", Write { line: true }, ALL),
    ("reset", Open(P::Reset), ALL),
    ("rewrite", Open(P::Rewrite), ALL),
    ("get", OnFile(P::Get), ALL),
    ("put", OnFile(P::Put), ALL),
    ("page", OnOutput(P::Page), ALL),
    ("new", New, ALL),
    ("dispose", Dispose, ALL),
    ("pack", Packing(P::Pack), ALL),
    ("unpack", Packing(P::Unpack), ALL),
    ("close", Close, EXTENDED),
    ("halt", Halt, EXTENDED),
    ("mark", Heap(P::Mark), EXTENDED),
    ("release", Heap(P::Release), EXTENDED),
    ("argv", Argv, CLASSIC),
    ("break", FlushByBreak, CLASSIC),
    ("breakin", BreakIn, CLASSIC),
    ("date", OnCharacters(P::Date), CLASSIC),
    ("flush", OnOutput(P::Flush), CLASSIC),
    ("linelimit", FileSetting(P::LineLimit), CLASSIC),
    ("message", Message, CLASSIC),
    ("remove", OnCharacters(P::Remove), CLASSIC),
    ("setpos", FileSetting(P::SetPos), CLASSIC),
    ("time", OnCharacters(P::Time), CLASSIC),
    ("BlockRead", Block(P::BlockRead), TURBO),
    ("BlockWrite", Block(P::BlockWrite), TURBO),
    ("Break", Break, TURBO),
    ("Continue", Continue, TURBO),
    ("Dec", Step { up: false }, TURBO),
    ("Delete", Delete, TURBO),
    ("Exclude", Membership { add: false }, TURBO),
    ("Exit", Exit, TURBO),
    ("Fail", Fail, TURBO),
    ("FreeMem", Memory(P::FreeMem), TURBO),
    ("GetMem", Memory(P::GetMem), TURBO),
    ("Inc", Step { up: true }, TURBO),
    ("Include", Membership { add: true }, TURBO),
    ("Insert", Insert, TURBO),
    ("Str", Str, TURBO),
    ("Val", Val, TURBO),
];
