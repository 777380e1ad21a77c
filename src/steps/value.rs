//! The operands of steps: values, variables and actions, as one kind of node.
//!
//! A node's operands are evaluated from left to right, and then its own operation. The comment on
//! each kind lists its operands in brackets.

use super::operations::{Check, OrdinalOp, RealOp, SetOp, TextOp};
use super::place::{Place, Site, Watch};
use super::pointer::PointerOp;
use super::text_output::Print;
use crate::analysis::walk::Access;
use crate::analysis::{Effects, Interval};
use crate::program::{self, BinaryOp, ConstId, IntegerType, Passing, RoutineId, TypeId, VarId};
use crate::runtime::Runtime;
use crate::span::Span;

pub type Constant = program::Value;

#[derive(Clone)]
pub struct Value {
    pub kind: Kind,
    pub operands: Vec<Value>,
    /// It means nothing for an action, or for a call of a procedure.
    pub ty: TypeId,
    pub span: Span,
    /// Present if it is known at translation time, even where the operators are kept.
    pub constant: Option<Constant>,
    /// From `prune` on: the values of an ordinal, or the members of a set, in a correct program.
    pub range: Interval,
    /// Where a place lies.
    pub site: Site,
}

#[derive(Clone)]
pub enum Kind {
    /// Its `constant`. If `is_written`, its span holds a literal or a required name.
    Literal {
        is_written: bool,
    },
    Named(ConstId),
    Place(Place),
    /// `[place]`: the same place, after a check or a note of the sanitizer's.
    Watch(Watch),
    /// `[place]`: its value.
    Load,
    /// `[place]`: its contents, which need not be defined.
    Peek,
    /// `[value]`: the same value, or a run-time error.
    Check(Check),
    /// `[value]`: the same ordinal or set as a `ty`, which can hold it, or the nearest real.
    Convert,
    /// `[left, right]`, of one family of types.
    Compare(BinaryOp),
    Ordinal(OrdinalOp),
    Real(RealOp),
    Set(SetOp),
    Pointer(PointerOp),
    Text(TextOp),
    /// `[routine or object, if any; arguments]`
    Call(Box<Call>),
    /// `[arguments]`
    Runtime(RuntimeCall),
    /// `[file; the operands of its pieces]`
    Print(Box<Print>),
    /// An argument that says something of `ty`, of the source or of the program.
    Detail(Detail),
    /// `[place]`, as an argument of the runtime, which uses it in this way.
    Address(Access),
    /// `[place or value]`, as the argument for a formal of type `ty` that travels by address.
    Reference(Reference),
    Action(Action),

    /// `[value]`, evaluated now into a temporary. A structured value is copied.
    Keep,
    /// `[conformant array]`: a copy on the heap, which the activation owns until it releases it.
    HeapCopy,
    /// `[place or value]`, which later nodes name.
    Bind(Box<Binding>),
    /// A value that has been bound.
    Bound(BindId),
    /// `[actions; result]`, each finished before the next begins.
    Then,
    /// `[call; actions]`: the call's result, after the actions.
    Finally,
}

/// Numbers the bindings of one routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BindId(pub u32);

#[derive(Clone)]
pub struct Binding {
    pub id: BindId,
    /// What to call its temporary.
    pub hint: Box<str>,
    pub naming: Naming,
    /// What is going to be done to a place.
    pub access: Access,
}

/// When a binding needs a temporary. Without one, its operand is written out at each use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// What it denotes may change before its last use.
    Always,
    /// If writing it twice would repeat work.
    IfComplex,
    /// If it is too long to stand before each field of a record.
    IfLong,
    /// It is used once, or must be found again at each use.
    Never,
}

#[derive(Clone)]
pub struct Call {
    pub callee: Callee,
    pub result: Option<TypeId>,
    /// What it does once its arguments are evaluated.
    pub effects: Effects,
    /// The chain of calls is told where it is made.
    pub is_announced: bool,
}

#[derive(Clone, Copy)]
pub enum Callee {
    Routine(RoutineId),
    /// A routine of the library, in a form that suits these arguments better.
    Substitute(RoutineId, Runtime),
    /// The first operand is the routine.
    Indirect,
    /// The first operand is the object. `slot` is there if its table chooses the method, and
    /// `constructs` says that it gets that table first.
    Method {
        method: RoutineId,
        slot: Option<RoutineId>,
        constructs: bool,
    },
}

#[derive(Clone, Copy)]
pub struct RuntimeCall {
    pub function: Runtime,
    /// The C type of an integer result, where that is not the one of `ty`.
    pub result: Option<IntegerType>,
    pub touch: Touch,
}

/// What a function of the runtime does, apart from using the places that it is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Touch {
    Nothing,
    /// It may stop the program, and changes no variable that exists.
    Stops,
    /// It looks at a file, and may stop the program.
    InspectsFile,
    /// It changes a file, and may stop the program.
    ChangesFile,
    /// It changes the library's state.
    Library,
    /// It ends variables on the heap, and may stop the program.
    Heap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Number(i64),
    /// A constant of C or of the runtime.
    Word(&'static str),
    /// The file and line of `span`.
    Here,
    /// The Pascal at `span`.
    Quotation,
    /// The bytes of a `ty`.
    Size,
    /// The elements of a `ty`.
    Count,
    /// The offset of the last element of a `ty`.
    LastOffset,
    /// The characters that a `ty` holds, or this open string.
    Capacity(Option<VarId>),
    Lowest,
    Highest,
    /// What turns a `ty` into its bytes in a file, and back.
    Codec,
    /// The file for messages.
    Messages,
}

#[derive(Clone, Copy)]
pub struct Reference {
    pub passing: Passing,
    pub access: Access,
    /// It is a value of which the callee makes no copy, and so must not change during the call.
    pub must_stay: bool,
}

#[derive(Clone)]
pub enum Action {
    /// `[place, value]`
    Store(Store),
    /// `[place, value]`, where the value uses the place by this name.
    Update(BindId, Store),
    /// `[string variable; strings]`, each appended before the next is evaluated.
    Append,
    /// `[source, target]`: copies the elements of one array to another (6.6.5.4).
    Pack { may_overlap: bool },
    /// `[bindings]`: the operands of one operation, which uses them later.
    Together,
    /// `[value]`
    Discard,
    /// `[value]`, for its effects alone.
    Evaluate,
    /// `[tag field]`: its value selects the active variant.
    TagChanged,
    /// `[address of a new record]`: the variants at these positions stay (D.19).
    FixVariants(Box<[usize]>),
    /// `[address of a record]`: they are the ones that `new` fixed (D.20 to D.22).
    CheckDisposal(Box<[usize]>),
}

#[derive(Clone, Copy, Default)]
pub struct Store {
    /// It is an assignment-statement, so its value may do anything.
    pub is_statement: bool,
    /// The routine does nothing more after it.
    pub is_last: bool,
    /// The value is part of a descendant, whose table of methods the target must not keep.
    pub restores_table: bool,
    pub making: Making,
    pub may_overlap: bool,
    pub noting: Noting,
    /// No variant of the target may change while something refers to it (D.2).
    pub guards_variants: bool,
}

/// Where a string or an array is made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Making {
    /// Elsewhere, and then it is copied.
    #[default]
    Apart,
    /// In the target. `is_whole` says that a function's result can be made there too, and
    /// `is_moved` that changing the target may change which variable it denotes.
    InPlace { is_whole: bool, is_moved: bool },
}

/// When the sanitizer hears of a store.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Noting {
    #[default]
    Never,
    /// The value may look undefined.
    IfPoison,
    /// The target is a tag field.
    Always,
}

impl Callee {
    /// The routine that the source names.
    pub fn routine(self) -> Option<RoutineId> {
        match self {
            Callee::Routine(id) | Callee::Substitute(id, _) | Callee::Method { method: id, .. } => {
                Some(id)
            }
            Callee::Indirect => None,
        }
    }
}

impl Value {
    /// Its operands, which must be just so many.
    pub fn operands<const N: usize>(&self) -> &[Value; N] {
        let operands = self.operands.as_slice().try_into();
        operands.expect("each kind of node has its number of operands")
    }

    pub fn operands_mut<const N: usize>(&mut self) -> &mut [Value; N] {
        let operands = self.operands.as_mut_slice().try_into();
        operands.expect("each kind of node has its number of operands")
    }

    pub fn first(&self) -> &Value {
        &self.operands[0]
    }

    pub fn ordinal(&self) -> Option<i128> {
        match self.constant {
            Some(Constant::Ordinal(ordinal)) => Some(ordinal),
            _ => None,
        }
    }

    pub fn bytes(&self) -> Option<&std::rc::Rc<[u8]>> {
        match &self.constant {
            Some(Constant::String(bytes)) => Some(bytes),
            _ => None,
        }
    }

    /// The first value of a member of a set or of a label, and the last if it is a span.
    pub fn ends(&self) -> (&Value, Option<&Value>) {
        match (&self.kind, &self.operands[..]) {
            (Kind::Set(SetOp::Span), [low, high]) => (low, Some(high)),
            _ => (self, None),
        }
    }

    pub fn is_place(&self) -> bool {
        match self.kind {
            Kind::Place(_) | Kind::Watch(_) => true,
            Kind::Bind(_) | Kind::Then => self.operands.last().is_some_and(Value::is_place),
            _ => false,
        }
    }

    /// The node under those that only check it, keep it or give it a name.
    pub fn bare(&self) -> &Value {
        match self.kind {
            Kind::Check(_)
            | Kind::Watch(_)
            | Kind::Keep
            | Kind::HeapCopy
            | Kind::Finally
            | Kind::Bind(_)
            | Kind::Place(Place::Pinned) => self.first().bare(),
            _ => self,
        }
    }

    /// The node under those that only check it, keep it or change its type.
    pub fn unconverted(&self) -> &Value {
        let bare = self.bare();
        match bare.kind {
            Kind::Convert
            | Kind::Pointer(PointerOp::Cast { is_implicit: true })
            | Kind::Place(Place::Alike | Place::Ancestor) => bare.first().unconverted(),
            _ => bare,
        }
    }

    /// The variable, if this place is an entire one.
    pub fn variable(&self) -> Option<VarId> {
        match self.bare().kind {
            Kind::Place(Place::Variable(id)) => Some(id),
            _ => None,
        }
    }

    /// The place whose value this is.
    pub fn loaded(&self) -> Option<&Value> {
        matches!(self.kind, Kind::Load | Kind::Peek).then(|| self.first())
    }

    /// Whether this place is a string with all 256 bytes, so that a result can be made in it. A
    /// `var` parameter may stand for a shorter one.
    pub fn is_whole_string(&self, program: &program::Program) -> bool {
        let is_borrowed = |id: VarId| {
            matches!(
                program[id].kind,
                program::VariableKind::Parameter(Passing::Var)
            )
        };
        matches!(
            program.kind(self.ty),
            program::TypeKind::String { capacity: 255, .. }
        ) && !self.variable().is_some_and(is_borrowed)
    }
}
