//! What evaluating an operand reads and changes, and whether it can stop the program.

use super::{
    Action, Check, Kind, OrdinalOp, Overflow, Place, PointerOp, RealOp, RuntimeCall, TextOp, Touch,
    Value,
};
use crate::analysis::walk::Access;
use crate::analysis::{Effects, Facts, Root};

impl Value {
    /// For a place, these are the effects of finding it.
    pub fn effects(&self, facts: &Facts) -> Effects {
        let mut effects = Effects::default();
        self.add_effects(facts, &mut effects);
        effects
    }

    fn add_effects(&self, facts: &Facts, effects: &mut Effects) {
        effects.add(&self.own_effects(facts));
        for operand in &self.operands {
            operand.add_effects(facts, effects);
        }
    }

    /// The effects of using this place, once it is found.
    pub fn using(&self, facts: &Facts, access: Access) -> Effects {
        facts.effects.using(&facts.usage, self.site.root, access)
    }

    /// Whether a store to this place may change which variable it denotes.
    pub fn is_moved_by_store(&self, facts: &Facts) -> bool {
        let store = self.using(facts, Access::Write);
        store.disturbs(&self.effects(facts))
    }

    /// Those of the node's own operation, after its operands have been evaluated.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn own_effects(&self, facts: &Facts) -> Effects {
        let none = Effects::default();
        let using = |position: usize, access| self.operands[position].using(facts, access);
        match &self.kind {
            _ if self.constant.is_some() => none,
            Kind::Load | Kind::Peek => using(0, Access::Read),
            Kind::Text(TextOp::Characters { .. }) if !self.first().is_place() => none,
            Kind::Text(TextOp::Characters { .. })
            | Kind::Ordinal(OrdinalOp::DynamicSize)
            | Kind::Pointer(PointerOp::TableOf) => using(0, Access::Read),
            Kind::Call(call) => call.effects,
            Kind::Runtime(call) => self.runtime_effects(*call, facts),
            Kind::Print(_) => facts.effects.on_outside().failing(true),
            Kind::Ordinal(OrdinalOp::Random) => facts.effects.on_outside().failing(false),
            Kind::Pointer(PointerOp::Undone) => facts.effects.on_heap(),
            Kind::Action(Action::Store(_) | Action::Update(..)) => using(0, Access::Write),
            Kind::Action(Action::Append) => using(0, Access::Update),
            Kind::Action(Action::Pack { .. }) => {
                let mut effects = using(0, Access::Read);
                effects.add(&using(1, Access::Write));
                effects
            }
            Kind::Check(Check::Located) => none,
            Kind::Check(_)
            | Kind::Watch(_)
            | Kind::HeapCopy
            | Kind::Place(Place::Buffer(..))
            | Kind::Action(Action::TagChanged | Action::CheckDisposal(_)) => none.failing(true),
            Kind::Ordinal(_) => none.failing(self.is_checked()),
            &Kind::Real(RealOp::Arithmetic { is_checked, .. })
            | &Kind::Real(RealOp::Function { is_checked, .. }) => none.failing(is_checked),
            Kind::Text(op) => none.failing(*op == TextOp::Name),
            Kind::Place(Place::Element { .. } | Place::Offset | Place::Referent)
            | Kind::Convert
            | Kind::Compare(_)
            | Kind::Real(RealOp::Negate)
            | Kind::Set(_) => none.failing(false),
            Kind::Literal { .. }
            | Kind::Named(_)
            | Kind::Place(_)
            | Kind::Pointer(_)
            | Kind::Detail(_)
            | Kind::Address(_)
            | Kind::Reference(_)
            | Kind::Action(
                Action::Together | Action::Discard | Action::Evaluate | Action::FixVariants(_),
            )
            | Kind::Keep
            | Kind::Bind(_)
            | Kind::Bound(_)
            | Kind::Then
            | Kind::Finally => none,
        }
    }

    /// Whether the node is a check, or an operation on ordinals that has one.
    pub fn is_checked(&self) -> bool {
        match self.kind {
            Kind::Check(_) => true,
            Kind::Ordinal(OrdinalOp::Arithmetic(it)) => {
                matches!(it.overflow, Overflow::Stops(_) | Overflow::StopsNarrowly)
            }
            Kind::Ordinal(
                OrdinalOp::Neighbour { is_checked, .. } | OrdinalOp::Whole { is_checked, .. },
            ) => is_checked,
            _ => false,
        }
    }

    fn runtime_effects(&self, call: RuntimeCall, facts: &Facts) -> Effects {
        let (all, usage) = (&facts.effects, &facts.usage);
        let mut effects = match call.touch {
            Touch::Nothing => Effects::default(),
            Touch::Stops => Effects::default().failing(true),
            Touch::InspectsFile => all.using(usage, Root::Buffer, Access::Read).failing(true),
            Touch::ChangesFile => all.on_outside().failing(true),
            Touch::Library => all.on_outside(),
            Touch::Heap => all.on_heap().failing(true),
        };
        for argument in self.operands.iter().map(Value::bare) {
            if let Kind::Address(access) = argument.kind {
                effects.add(&argument.using(facts, access));
            }
        }
        effects
    }
}
