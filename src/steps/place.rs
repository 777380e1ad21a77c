//! Variables and their components (6.5).

use super::{BindId, Check, Kind, Value};
use crate::analysis::Root;
use crate::program::{FieldId, Layout, Program, TypeId, VarId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Variable(VarId),
    Bound(BindId),
    /// `[array, index]`. If `is_trusted`, a correct program has no index outside the array.
    Element {
        is_trusted: bool,
    },
    /// `[pointer, index]`
    Offset,
    /// `[array, index]`: as many elements from there on as a `ty` has.
    Slice,
    /// `[record]`
    Field(FieldId),
    /// `[pointer]`
    Referent,
    /// `[address]`: a block that the runtime has given, or is about to take back.
    Block,
    /// `[file]`. The check, if there is one, tells the file where it is used.
    Buffer(Buffer, Option<Check>),
    /// `[place]`: its bytes as a `ty`, perhaps under the name of an `absolute` variable.
    View(Option<VarId>),
    /// `[object]`: its part of type `ty`.
    Ancestor,
    /// `[array]`: the same characters as an array of type `ty`.
    Alike,
    /// `[value]`, in a temporary.
    Made,
    /// `[value]`, where the runtime can read it. If `may_be_shared`, that can be its own variable.
    Item {
        may_be_shared: bool,
    },
    /// A new variable, with what to call it.
    Temporary {
        hint: &'static str,
        is_zeroed: bool,
    },
    /// A new `int`, in which the runtime says where a conversion failed.
    Code,
    /// `[place]`, found now.
    Pinned,
}

/// How a buffer-variable (6.5.5) is had from its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Buffer {
    /// UCSD's, of any kind of file.
    Window,
    Character {
        is_always_open: bool,
    },
    Component,
    /// One that may be undefined.
    Tracked {
        is_read: bool,
        is_anchor: bool,
    },
}

/// A check or a note on a place. An *anchor* is what a reference stands on: a heap variable, a
/// variant part or a file's buffer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Watch {
    /// D.43
    Defined,
    /// A structured variable may be copied unless it is totally undefined.
    PartlyDefined,
    EachDefined,
    /// D.25: `new` did not make it with case-constants.
    Entire,
    /// D.2: a record, of which this field is about to be used.
    Variants(Box<Variants>),
    /// Its anchors must stay as they are until they are let go (D.2, D.5, D.6).
    Held,
    /// An object whose constructor has run.
    Constructed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variants {
    pub field: FieldId,
    /// For each variant around the field, from the outside in.
    pub levels: Vec<VariantCheck>,
    pub are_anchors: bool,
    /// The field is a tag, so a store to it selects a variant.
    pub is_tag: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariantCheck {
    /// It becomes the active one.
    Select,
    /// The hidden member must name it.
    Active,
    /// The tag must select it.
    ByTag,
    None,
}

#[derive(Clone, Copy, Default)]
pub struct Site {
    pub root: Root,
    pub alignment: Alignment,
    /// It says which form a scalar has.
    pub layout: Layout,
    /// Another variable may share some of its bytes.
    pub is_overlaid: bool,
}

/// Whether C can take the address of a place as that of its type.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Alignment {
    #[default]
    Natural,
    /// It is in a variant, which may be in use under another name too.
    Shared,
    /// It is inside a struct that has no padding.
    Packed,
    /// Its bytes belong to a variable of another type.
    Punned,
}

impl Alignment {
    /// That of the fields of a record with this layout.
    pub fn within(self, layout: Layout) -> Alignment {
        match layout {
            Layout::Natural => self,
            Layout::Turbo => self.max(Alignment::Packed),
        }
    }

    /// That of a `ty` in the bytes of another type.
    pub fn of_view(program: &Program, ty: TypeId) -> Alignment {
        match program.may_alias(ty) {
            true => Alignment::Natural,
            false => Alignment::Punned,
        }
    }
}

/// A variable-access whose indices are constants or such accesses themselves. Two that are equal,
/// with nothing between them, denote one variable.
#[derive(PartialEq, Eq)]
pub struct Path(Vec<Link>);

#[derive(PartialEq, Eq)]
enum Link {
    Place(Place),
    Constant(i128),
}

impl Value {
    /// The path of this place, or of the one whose value this is.
    pub fn path(&self) -> Option<Path> {
        let mut links = Vec::new();
        self.add_links(&mut links)?;
        Some(Path(links))
    }

    fn add_links(&self, links: &mut Vec<Link>) -> Option<()> {
        let bare = self.bare();
        let link = match (bare.ordinal(), &bare.kind) {
            (Some(constant), _) => Link::Constant(constant),
            (_, Kind::Load) => return bare.first().add_links(links),
            (_, &Kind::Place(Place::View(Some(id)))) => Link::Place(Place::Variable(id)),
            (
                _,
                &Kind::Place(
                    place @ (Place::Variable(_)
                    | Place::Bound(_)
                    | Place::Element { .. }
                    | Place::Offset
                    | Place::Field(_)
                    | Place::Referent),
                ),
            ) => {
                let mut operands = bare.operands.iter();
                operands.try_for_each(|it| it.add_links(links))?;
                Link::Place(place)
            }
            _ => return None,
        };
        links.push(link);
        Some(())
    }

    pub fn is_same_variable(&self, other: &Value) -> bool {
        self.path().is_some_and(|path| Some(path) == other.path())
    }

    /// Whether this place holds Turbo Pascal's bytes for its value, which no C type has.
    pub fn is_image(&self, program: &Program) -> bool {
        program.is_image(self.ty, self.site.layout)
    }

    /// Whether C's rules forbid using this place through a pointer to its type.
    pub fn is_misaligned(&self, program: &Program) -> bool {
        // A cast to a structure often claims more bytes than there are, so it cannot be copied.
        let is_suspect = match self.site.alignment {
            Alignment::Natural | Alignment::Shared => false,
            Alignment::Packed => true,
            Alignment::Punned => !program.is_structured(self.ty),
        };
        is_suspect && program.align_of(self.ty) > 1 && !program.holds_files(self.ty)
    }
}
