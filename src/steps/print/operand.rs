//! Operands as text. An operation is its name, with its operands in parentheses.

use super::Printer;
use crate::steps::{
    Action, Constant, Kind, Making, Noting, OrdinalOp, Overflow, Place, Store, Value,
};

impl Printer<'_> {
    pub(super) fn operand(&self, value: &Value) -> String {
        let operands: Vec<_> = value.operands.iter().map(|it| self.operand(it)).collect();
        match (&value.kind, &operands[..]) {
            (Kind::Load, [place]) => place.clone(),
            (Kind::Place(Place::Element { .. }), [array, index]) => format!("{array}[{index}]"),
            (Kind::Place(Place::Referent), [pointer]) => format!("{pointer}^"),
            (Kind::Place(Place::Field(id)), [record]) => {
                format!("{record}.{}", self.program[*id].name)
            }
            (Kind::Action(Action::Store(store)), [target, source]) => {
                format!("{target} := {source}{}", remarks(store))
            }
            (Kind::Action(Action::Update(id, store)), [target, source]) => {
                format!("{target} as #{} := {source}{}", id.0, remarks(store))
            }
            (Kind::Bind(binding), [bound]) => {
                format!("{bound} as #{} ({:?})", binding.id.0, binding.naming)
            }
            (_, []) => self.operation(value),
            _ => format!("{}({})", self.operation(value), operands.join(", ")),
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn operation(&self, value: &Value) -> String {
        match &value.kind {
            Kind::Literal { .. } => match &value.constant {
                Some(Constant::Ordinal(number)) => number.to_string(),
                Some(Constant::String(bytes)) => format!("'{}'", bytes.escape_ascii()),
                Some(constant) => format!("{constant:?}"),
                None => "Literal".into(),
            },
            Kind::Named(id) => self.program[*id].definition.name.to_string(),
            Kind::Place(Place::Variable(id)) => self.variable(*id).into(),
            Kind::Place(Place::Bound(id)) | Kind::Bound(id) => format!("#{}", id.0),
            Kind::Place(place) => brief(place),
            Kind::Watch(watch) => brief(watch),
            Kind::Check(check) => format!("Check{}", brief(check)),
            Kind::Compare(op) => brief(op),
            Kind::Ordinal(OrdinalOp::Arithmetic(it)) => match it.overflow {
                Overflow::Excluded => brief(&it.op),
                Overflow::Wraps => brief(&it.op) + "Wraps",
                Overflow::Stops(_) | Overflow::StopsNarrowly => brief(&it.op) + "Stops",
            },
            Kind::Ordinal(op) => brief(op),
            Kind::Real(op) => brief(op),
            Kind::Set(op) => brief(op),
            Kind::Pointer(op) => brief(op),
            Kind::Text(op) => brief(op),
            Kind::Call(call) => match call.callee.routine() {
                Some(id) => self.program[id].definition.name.to_string(),
                None => "Call".into(),
            },
            Kind::Runtime(call) => call.function.name().into(),
            Kind::Detail(detail) => format!("{detail:?}"),
            Kind::Action(action) => match action {
                Action::Store(_) | Action::Update(..) => "Store",
                Action::Append => "Append",
                Action::Pack { .. } => "Pack",
                Action::Together => "Together",
                Action::Discard | Action::Evaluate => "Discard",
                Action::TagChanged => "TagChanged",
                Action::FixVariants(_) => "FixVariants",
                Action::CheckDisposal(_) => "CheckDisposal",
            }
            .into(),
            Kind::Print(_) => "Print".into(),
            Kind::Load => "Load".into(),
            Kind::Peek => "Peek".into(),
            Kind::Convert => "Convert".into(),
            Kind::Address(_) => "Address".into(),
            Kind::Reference(_) => "Reference".into(),
            Kind::Keep => "Keep".into(),
            Kind::HeapCopy => "HeapCopy".into(),
            Kind::Bind(_) => "Bind".into(),
            Kind::Then => "Then".into(),
            Kind::Finally => "Finally".into(),
        }
    }
}

/// The name of a variant, with those of its flags that are set: `Index+ahead`.
fn brief(variant: &impl std::fmt::Debug) -> String {
    let text = format!("{variant:?}");
    let mut words = text.split([' ', '(', ')', '{', '}', ',']);
    let mut name = words.next().unwrap_or_default().to_owned();
    let words: Vec<_> = words.collect();
    for pair in words.windows(2).filter(|pair| pair[1] == "true") {
        name += "+";
        name += pair[0].trim_start_matches("is_").trim_end_matches(':');
    }
    name
}

fn remarks(store: &Store) -> String {
    let remarks = [
        (store.making != Making::Apart, " (in place)"),
        (store.may_overlap, " (may overlap)"),
        (store.noting != Noting::Never, " (noted)"),
        (store.is_last, " (last)"),
    ];
    remarks.iter().filter(|it| it.0).map(|it| it.1).collect()
}
