//! The C types of sets (6.4.3.4): a plain word for members within 0..63, and otherwise a struct
//! of 64-bit words that the runtime's macros make, with its operations.

use super::Entity;
use super::FileWriter;
use super::debugging::SetStorage;
use super::integer_type;
use crate::analysis::Interval;
use crate::c::build::{call, int, name};
use crate::c::{self, Name};
use crate::lower::Shape;
use crate::program::{IntegerType, TypeId};
use crate::runtime::Runtime;
use crate::steps::Value;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SetShape {
    first_word: i64,
    /// Zero for a plain word.
    word_count: i64,
}

/// A set of `integer` has no base type to size it. One that is not assigned gets this range.
const WINDOW: Interval = Interval::new(-(1 << 15), (1 << 15) - 1);
const MOST_MEMBERS: i128 = 1 << 21;

impl SetShape {
    const WORD: SetShape = SetShape {
        first_word: 0,
        word_count: 0,
    };

    pub fn can_hold(members: Interval) -> bool {
        members.count() <= MOST_MEMBERS
    }

    pub fn holding(members: Option<Interval>) -> SetShape {
        match members {
            Some(members) if !SetShape::can_hold(members) => SetShape::holding(Some(WINDOW)),
            Some(Interval {
                low: 0..,
                high: 64..256,
            }) => SetShape {
                first_word: 0,
                word_count: 4,
            },
            None
            | Some(Interval {
                low: 0..,
                high: ..64,
            }) => SetShape::WORD,
            Some(Interval { low, high }) => {
                let (first, last) = (low.div_euclid(64), high.div_euclid(64));
                SetShape {
                    first_word: first as i64,
                    word_count: (last - first + 1) as i64,
                }
            }
        }
    }

    /// The smallest shape that holds every member of a set, as far as one can.
    pub fn of_value(set: &Value) -> SetShape {
        SetShape::holding(Some(set.range).filter(|it| !it.is_empty()))
    }

    pub fn is_word(self) -> bool {
        self == SetShape::WORD
    }

    pub fn words(self) -> usize {
        self.word_count.max(1) as usize
    }

    pub fn members(self) -> Interval {
        let first = i128::from(self.first_word) * 64;
        Interval::new(first, first + self.words() as i128 * 64 - 1)
    }

    fn spelling(self) -> String {
        match self.members() {
            Interval { low: 0, high } => format!("p2c_set{}", high + 1),
            Interval { low, high } => format!("p2c_set_{low}_to_{high}").replace('-', "minus"),
        }
    }
}

impl FileWriter<'_> {
    pub fn shape_of(&self, set: TypeId) -> SetShape {
        SetShape::holding(Some(self.program.base_interval(set)))
    }

    pub fn set_type(&mut self, set: TypeId) -> c::Type {
        let shape = self.shape_of(set);
        let (bytes, plain) = if shape.is_word() {
            let bytes = self.program.size_of(set).min(8);
            (bytes, integer_type(IntegerType::unsigned(bytes as u8 * 8)))
        } else {
            (8 * shape.words() as u64, self.shape_type(shape))
        };
        let storage = SetStorage {
            is_image: false,
            first: shape.members().low,
            bytes,
        };
        self.described_set(set, storage, plain)
    }

    pub fn shape_type(&mut self, shape: SetShape) -> c::Type {
        if shape.is_word() {
            c::Type::UINT64
        } else {
            c::Type::Typedef(self.shape_name(shape))
        }
    }

    fn shape_name(&mut self, shape: SetShape) -> Name {
        let entity = Entity::Set(shape.first_word, shape.word_count);
        let own_name = self.fixed_name(entity, || shape.spelling());
        if self.output.is_first_use(entity) {
            let arguments = [
                name(&own_name),
                int(shape.first_word.into()),
                int(shape.word_count.into()),
            ];
            let parts = [Runtime::DeclareSetMacro, Runtime::ImplementSetMacro];
            self.define_by_macro(&own_name, Runtime::DefineSetMacro, parts, &arguments);
        }
        own_name
    }

    /// Calls the macro `whole`, or its two parts where bodies belong below the program.
    fn define_by_macro(
        &mut self,
        subject: &Name,
        whole: Runtime,
        [declaration, bodies]: [Runtime; 2],
        arguments: &[c::Expr],
    ) {
        let expansion = |part| call(part, arguments.to_vec());
        if self.shape == Shape::Project || self.options.line_directives {
            return self.define_in_prelude(subject, expansion(whole));
        }
        self.define_in_prelude(subject, expansion(declaration));
        let bodies = c::Item::Macro(expansion(bodies));
        self.appendix.items.push(bodies.into());
    }

    /// The macro's own names come before the program's, which could be spelled the same.
    fn define_in_prelude(&mut self, subject: &Name, definition: c::Expr) {
        let later = self.output.prelude.split_off(self.output.set_definitions);
        self.in_prelude(subject, |this| {
            this.output.items.push(c::Item::Macro(definition).into())
        });
        self.output.set_definitions = self.output.prelude.len();
        self.output.prelude.extend(later);
    }

    /// One of the operations of a struct set, such as `union`.
    pub fn set_function(&mut self, shape: SetShape, operation: &str) -> c::Expr {
        let shape = self.shape_name(shape);
        name(&Name::word(format!("{shape}_{operation}")))
    }

    pub fn set_call(
        &mut self,
        shape: SetShape,
        operation: &str,
        arguments: impl IntoIterator<Item = c::Expr>,
    ) -> c::Expr {
        self.set_function(shape, operation).call(arguments)
    }

    /// The same members in another shape, without those that do not fit.
    pub fn reshaped(&mut self, set: c::Expr, from: SetShape, to: SetShape) -> c::Expr {
        match (from.is_word(), to.is_word()) {
            _ if from == to => set,
            (true, _) => self.set_call(to, "from_word", [set]),
            (_, true) => self.set_call(from, "to_word", [set]),
            _ => {
                let (source, target) = (self.shape_name(from), self.shape_name(to));
                let entity = Entity::SetConversion([
                    from.first_word,
                    from.word_count,
                    to.first_word,
                    to.word_count,
                ]);
                let conversion = self.fixed_name(entity, || format!("{target}_from_{source}"));
                if self.output.is_first_use(entity) {
                    let whole = Runtime::DefineSetConversionMacro;
                    let parts = [Runtime::DeclareSetConversionMacro, whole];
                    let arguments = [name(&target), name(&source)];
                    self.define_by_macro(&conversion, whole, parts, &arguments);
                }
                name(&conversion).call([set])
            }
        }
    }
}
