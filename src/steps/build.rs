//! Short ways to build operands.

use super::{
    Action, BindId, Binding, Constant, Detail, Kind, Naming, Place, RuntimeCall, Site, Store,
    Touch, Value,
};
use crate::analysis::Interval;
use crate::analysis::walk::Access;
use crate::program::TypeId;
use crate::runtime::Runtime;
use crate::span::Span;

pub fn node(kind: Kind, operands: impl Into<Vec<Value>>, ty: TypeId, span: Span) -> Value {
    Value {
        kind,
        operands: operands.into(),
        ty,
        span,
        constant: None,
        range: Interval::INT64,
        site: Site::default(),
    }
}

pub fn literal(constant: Constant, ty: TypeId, span: Span) -> Value {
    Value {
        constant: Some(constant),
        ..node(Kind::Literal { is_written: false }, [], ty, span)
    }
}

/// A C string.
pub fn text(text: &str) -> Value {
    let constant = Constant::String(text.as_bytes().into());
    literal(constant, TypeId::default(), Span::default())
}

/// What the detail says of the type `ty`.
pub fn detail(detail: Detail, ty: TypeId) -> Value {
    node(Kind::Detail(detail), [], ty, Span::default())
}

pub fn number(number: impl TryInto<i64>) -> Value {
    let number = number.try_into().unwrap_or(i64::MAX);
    detail(Detail::Number(number), TypeId::default())
}

pub fn word(word: &'static str) -> Value {
    detail(Detail::Word(word), TypeId::default())
}

pub fn flag(is_set: bool) -> Value {
    word(if is_set { "true" } else { "false" })
}

pub fn here(span: Span) -> Value {
    node(Kind::Detail(Detail::Here), [], TypeId::default(), span)
}

pub fn quotation(span: Span) -> Value {
    node(Kind::Detail(Detail::Quotation), [], TypeId::default(), span)
}

/// The size of a buffer-variable with this component type, where zero stands for text.
pub fn buffer_size(component: Option<TypeId>) -> Value {
    component.map_or(number(0), |ty| detail(Detail::Size, ty))
}

pub fn runtime(function: Runtime, touch: Touch, arguments: impl Into<Vec<Value>>) -> Value {
    let call = RuntimeCall {
        function,
        result: None,
        touch,
    };
    node(
        Kind::Runtime(call),
        arguments,
        TypeId::default(),
        Span::default(),
    )
}

/// A call of the runtime that may stop the program, and whose last argument says where.
pub fn check(function: Runtime, arguments: impl Into<Vec<Value>>, span: Span) -> Value {
    let mut arguments = arguments.into();
    arguments.push(here(span));
    runtime(function, Touch::Stops, arguments)
}

pub fn action(action: Action, operands: impl Into<Vec<Value>>, span: Span) -> Value {
    node(Kind::Action(action), operands, TypeId::default(), span)
}

pub fn store(target: Value, value: Value, span: Span) -> Value {
    action(Action::Store(Store::default()), [target, value], span)
}

/// `result`, after the actions.
pub fn then(actions: impl Into<Vec<Value>>, result: Value) -> Value {
    let mut whole = result.within(Kind::Then);
    whole.operands.splice(..0, actions.into());
    whole
}

pub fn temporary(hint: &'static str, ty: TypeId, span: Span) -> Value {
    let is_zeroed = false;
    node(
        Kind::Place(Place::Temporary { hint, is_zeroed }),
        [],
        ty,
        span,
    )
}

impl Value {
    /// A node of the same type, place and range that has this one as its operand.
    pub fn within(self, kind: Kind) -> Value {
        Value {
            kind,
            constant: None,
            ty: self.ty,
            span: self.span,
            range: self.range,
            site: self.site,
            operands: vec![self],
        }
    }

    /// The same, for a node that gives a `ty` at `span`.
    pub fn giving(self, kind: Kind, ty: TypeId, span: Span) -> Value {
        Value {
            ty,
            span,
            ..self.within(kind)
        }
    }

    /// The part of this array at `index`, which is a `ty`.
    pub fn selecting(self, kind: Kind, index: Value, ty: TypeId, span: Span) -> Value {
        Value {
            site: self.site,
            ..node(kind, [self, index], ty, span)
        }
    }

    pub fn typed(self, ty: TypeId, span: Span) -> Value {
        Value { ty, span, ..self }
    }

    pub fn load(self) -> Value {
        self.within(Kind::Load)
    }

    pub fn address(self, access: Access) -> Value {
        self.within(Kind::Address(access))
    }

    /// The node that binds it, and one that names it afterwards.
    pub fn bind(self, id: BindId, hint: &str, naming: Naming, access: Access) -> [Value; 2] {
        let name = match self.is_place() {
            true => Kind::Place(Place::Bound(id)),
            false => Kind::Bound(id),
        };
        let bound = Value {
            site: self.site,
            ..node(name, [], self.ty, self.span)
        };
        let binding = Binding {
            id,
            hint: hint.into(),
            naming,
            access,
        };
        [self.within(Kind::Bind(Box::new(binding))), bound]
    }

    /// Replaces it by what `change` makes of it.
    pub fn replace(&mut self, change: impl FnOnce(Value) -> Value) {
        *self = change(std::mem::replace(self, number(0)));
    }

    /// Puts it inside a node of this kind.
    pub fn wrap(&mut self, kind: Kind) {
        self.replace(|it| it.within(kind));
    }

    /// Replaces it by its first operand.
    pub fn unwrap_first(&mut self) {
        *self = self.operands.swap_remove(0);
    }

    /// Has the actions run after this call.
    pub fn finish_with(&mut self, actions: Vec<Value>) {
        if !actions.is_empty() {
            self.wrap(Kind::Finally);
            self.operands.extend(actions);
        }
    }
}
