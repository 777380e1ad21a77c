//! Writes a Turbo Pascal 5.5 program, and runs each statement in a model as it writes it.
//!
//! So the generator knows every byte of every variable, and reads only what has a defined value.
//! A method that returns `Option<()>` gives up with `None` where the state does not suit it;
//! whatever it has written until then has also run.

mod assignment;
mod expression;
mod files;
mod memory;
mod objects;
mod place;
mod pointers;
mod printing;
mod real;
mod routines;
mod source;
mod statement;
mod transfers;
mod type_choice;
mod types;
mod variables;
mod views;
mod ways;
mod width;

use crate::dice::Dice;
use memory::Memory;
use place::Place;
use source::Source;
use types::{TypeId, Types};
use ways::Way;

pub struct Program {
    pub text: String,
    pub output: String,
}

struct Generator {
    dice: Dice,
    /// The few ways in which this program sees bytes.
    ways: Vec<Way>,
    /// The few types whose bytes it sees, in pairs of one size.
    twins: Vec<[TypeId; 2]>,
    types: Types,
    memory: Memory,
    globals: Vec<Place>,
    /// The parameters, and the fields that `with` has opened.
    locals: Vec<Place>,
    /// How many routines and `with` statements are under way.
    depth: usize,
    source: Source,
    output: String,
}

pub fn generate(seed: u64) -> Program {
    let mut dice = Dice::new(seed);
    let mut generator = Generator {
        ways: ways::choose(&mut dice),
        dice,
        twins: Vec::new(),
        types: Types::new(),
        memory: Memory::default(),
        globals: Vec::new(),
        locals: Vec::new(),
        depth: 0,
        source: Source::default(),
        output: String::new(),
    };
    generator.declare_globals();
    generator.statements(30);
    for global in generator.globals.clone() {
        generator.print(&global);
    }
    let remark = format!("Seed {seed}: {:?}", generator.ways);
    Program {
        text: generator.source.finish(&remark),
        output: generator.output,
    }
}
