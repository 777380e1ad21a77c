//! The use of undefined values (D.43), and what the runtime must hear of stores and calls.

use super::Sanitizer;
use super::places::{Anchorage, Seen};
use crate::analysis::walk::Access;
use crate::program::{Body, Function, TypeKind};
use crate::runtime::Runtime;
use crate::steps::build::{action, detail, number, runtime, then};
use crate::steps::{
    Action, Callee, Check, Constant, Detail, Kind, Naming, Noting, OrdinalOp, Place, PointerOp,
    RealOp, Store, TextOp, Touch, Value, Watch,
};

impl Sanitizer<'_, '_> {
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn value(&mut self, value: &mut Value) {
        match &value.kind {
            Kind::Load => {
                self.load(value);
                self.check_handle(value);
            }
            Kind::Call(_) => self.call(value),
            Kind::Runtime(_) => self.runtime_call(value),
            Kind::Action(Action::Store(_)) => self.store(value),
            &Kind::Action(Action::Update(id, _)) => {
                let [target, source] = value.operands_mut();
                let seen = self.place(target, Access::Update);
                self.bindings.insert(id, seen);
                self.value(source);
                self.note_store(value, seen);
            }
            Kind::Action(Action::Pack { .. }) => {
                let [source, target] = value.operands_mut();
                self.place(source, Access::Read);
                self.place(target, Access::Write);
                self.use_every_element(source, self.is_strict);
            }
            Kind::Text(TextOp::Characters { .. }) if value.first().is_place() => {
                let seen = self.place(&mut value.operands[0], Access::Read);
                self.use_every_element(&mut value.operands[0], seen.is_tracked);
            }
            Kind::Bind(_) if value.is_place() => _ = self.bind(value),
            Kind::Real(op) => {
                let may_overflow = may_overflow(*op, value);
                self.operands(value, Access::Read);
                if may_overflow {
                    value.wrap(Kind::Check(Check::Finite));
                }
            }
            Kind::Pointer(PointerOp::Fresh) if self.is_strict && !self.facts.uses_handles() => {
                let (ty, span) = (value.ty, value.span);
                let size = detail(Detail::Size, self.program.pointer_domain(ty).unwrap_or(ty));
                let undefine = |block| runtime(Runtime::Undefine, Touch::Nothing, [block, size]);
                value.operands[0].replace(|block| undefine(block).typed(ty, span));
            }
            &Kind::Address(access) => self.operands(value, access),
            Kind::Reference(reference) => self.operands(value, reference.access),
            Kind::Action(Action::Append) => self.operands(value, Access::Update),
            Kind::Pointer(PointerOp::Address | PointerOp::Start) => {
                self.operands(value, Access::Escape)
            }
            Kind::Pointer(PointerOp::TableOf) | Kind::Ordinal(OrdinalOp::DynamicSize) => {
                self.operands(value, Access::Locate);
            }
            Kind::Literal { .. }
            | Kind::Named(_)
            | Kind::Place(_)
            | Kind::Watch(_)
            | Kind::Peek
            | Kind::Check(_)
            | Kind::Convert
            | Kind::Compare(_)
            | Kind::Ordinal(_)
            | Kind::Set(_)
            | Kind::Pointer(_)
            | Kind::Text(_)
            | Kind::Print(_)
            | Kind::Detail(_)
            | Kind::Action(_)
            | Kind::Keep
            | Kind::HeapCopy
            | Kind::Bind(_)
            | Kind::Bound(_)
            | Kind::Then
            | Kind::Finally => self.operands(value, Access::Read),
        }
    }

    /// `access` is what is done to those that are places.
    fn operands(&mut self, value: &mut Value, access: Access) {
        for operand in &mut value.operands {
            match operand.is_place() {
                true => _ = self.place(operand, access),
                false => self.value(operand),
            }
        }
    }

    pub(super) fn load(&mut self, value: &mut Value) {
        let place = &mut value.operands[0];
        let seen = self.place(place, Access::Read);
        let watch = match self.program.is_structured(place.ty) {
            true => Watch::PartlyDefined,
            false => Watch::Defined,
        };
        self.refuse_partial(place);
        if seen.is_tracked && self.facts.has_data(place.ty) {
            place.wrap(Kind::Watch(watch));
        }
    }

    fn check_handle(&self, value: &mut Value) {
        if self.facts.uses_handles() && matches!(self.program.kind(value.ty), TypeKind::Pointer(_))
        {
            value.wrap(Kind::Check(Check::Live));
        }
    }

    fn use_every_element(&self, array: &mut Value, is_tracked: bool) {
        if is_tracked && self.facts.has_data(self.program.stored_element(array.ty)) {
            array.wrap(Kind::Watch(Watch::EachDefined));
        }
    }

    fn call(&mut self, value: &mut Value) {
        let outer_holds = std::mem::take(&mut self.call_holds);
        let mut tag_changes = Vec::new();
        for operand in &mut value.operands {
            match &operand.kind {
                Kind::Reference(it) if it.access == Access::Reference => {
                    let variable = &mut operand.operands[0];
                    if self.reference(variable).is_tag {
                        let tag = self.name(variable, "", Naming::Never);
                        tag_changes.push(action(Action::TagChanged, [tag], value.span));
                    }
                }
                _ if operand.is_place() => _ = self.place(operand, Access::Reference),
                _ => self.value(operand),
            }
        }
        let mut has_result = false;
        if let Kind::Call(call) = &mut value.kind {
            has_result = call.result.is_some();
            call.is_announced = match call.callee {
                Callee::Routine(id) | Callee::Substitute(id, _) => {
                    matches!(self.program[id].body, Body::Block(_))
                }
                Callee::Indirect | Callee::Method { .. } => true,
            };
        }
        let holds = std::mem::replace(&mut self.call_holds, outer_holds);
        value.finish_with(let_go(holds).into_iter().chain(tag_changes).collect());
        if has_result {
            self.check_handle(value);
        }
    }

    /// A place that the runtime writes has a value in every byte afterwards.
    fn runtime_call(&mut self, value: &mut Value) {
        let mut notes = Vec::new();
        for operand in &mut value.operands {
            let Kind::Address(Access::Write) = operand.kind else {
                self.value(operand);
                continue;
            };
            let (span, place) = (operand.span, &mut operand.operands[0]);
            let seen = self.place(place, Access::Write);
            if self.is_strict || seen.is_tracked {
                let filled = self.name(place, "target", Naming::IfComplex);
                let size = detail(Detail::Size, filled.ty);
                let arguments = [filled.clone().address(Access::Locate), size];
                notes.push(runtime(Runtime::Filled, Touch::Nothing, arguments));
                notes.extend(
                    seen.is_tag
                        .then(|| action(Action::TagChanged, [filled], span)),
                );
            }
        }
        value.finish_with(notes);
    }

    /// 6.8.2.2
    fn store(&mut self, whole: &mut Value) {
        let is_statement = matches!(whole.kind, Kind::Action(Action::Store(it)) if it.is_statement);
        let [target, source] = whole.operands_mut();
        let is_found_last = is_statement && self.is_found_last(target, source);
        let is_held = is_statement && !is_found_last && self.endangers(source, target);
        let seen = match is_held {
            true => self.held(target, Access::Write),
            false => self.place(target, Access::Write),
        };
        self.refuse_partial(target);
        self.value(source);
        let holds = if is_held { seen.anchors } else { 0 };
        if holds > 0 {
            source.wrap(Kind::Keep);
        }
        let first = is_found_last.then(|| self.set_aside(source));
        self.note_store(whole, seen);
        if let Some(first) = first {
            whole.replace(|store| then([first], store));
        } else if let Some(release) = let_go(holds) {
            whole.replace(|store| then([store], release));
        }
    }

    /// Whether the target of an assignment must be found after its value is known: the value may
    /// dispose of it, or be read from the variant that it replaces. Not if that order could be seen.
    fn is_found_last(&self, target: &Value, source: &Value) -> bool {
        let is_wanted = match self.anchorage(target) {
            Anchorage::Tagless => source.constant.is_none() && !is_made_constant(source),
            Anchorage::Heap => self.endangers(source, target),
            Anchorage::None | Anchorage::Movable => false,
        };
        let checked = |operand: &Value| operand.effects(self.facts).failing(true);
        is_wanted && !checked(target).conflicts(&checked(source))
    }

    fn note_store(&self, whole: &mut Value, target: Seen) {
        let ty = whole.first().ty;
        let noting = match self.program.kind(ty) {
            _ if target.is_tag => Noting::Always,
            TypeKind::Pointer(_) => Noting::Never,
            _ if target.is_tracked => Noting::IfPoison,
            _ => Noting::Never,
        };
        if let Kind::Action(Action::Store(store) | Action::Update(_, store)) = &mut whole.kind {
            *store = Store {
                noting,
                guards_variants: self.is_strict && self.facts.holds_variant_state(ty),
                ..*store
            };
        }
    }

    /// Binds `operand` where it stands, and gives its name.
    fn name(&mut self, operand: &mut Value, hint: &str, naming: Naming) -> Value {
        let id = self.new_binding();
        let found = std::mem::replace(operand, number(0));
        let [binding, name] = found.bind(id, hint, naming, Access::Write);
        *operand = binding;
        name
    }

    /// Replaces a value by the name of a copy, and gives the action that makes the copy.
    fn set_aside(&mut self, value: &mut Value) -> Value {
        let is_whole = value.loaded().is_some() && self.program.is_structured(value.ty);
        value.wrap(Kind::Keep);
        if is_whole {
            value.wrap(Kind::Place(Place::Made));
            value.site = Default::default();
        }
        let name = self.name(value, "", Naming::Never);
        std::mem::replace(
            value,
            if is_whole {
                name.within(Kind::Peek)
            } else {
                name
            },
        )
    }

    pub(super) fn let_go_after(&mut self, value: &mut Value, holds: usize) {
        let first = self.set_aside(value);
        value.replace(|name| {
            then(
                Vec::from_iter([first].into_iter().chain(let_go(holds))),
                name,
            )
        });
    }
}

fn let_go(holds: usize) -> Option<Value> {
    (holds > 0).then(|| runtime(Runtime::LetGo, Touch::Nothing, [number(holds)]))
}

fn is_made_constant(value: &Value) -> bool {
    let made = value
        .loaded()
        .filter(|it| matches!(it.kind, Kind::Place(Place::Made)));
    made.is_some_and(|it| it.first().constant.is_some())
}

fn may_overflow(op: RealOp, whole: &Value) -> bool {
    let is_known = matches!(whole.constant, Some(Constant::Real(known)) if known.is_finite());
    !is_known
        && match op {
            RealOp::Negate => false,
            RealOp::Arithmetic { .. } => true,
            RealOp::Function { function, .. } => matches!(function, Function::Sqr | Function::Exp),
        }
}
