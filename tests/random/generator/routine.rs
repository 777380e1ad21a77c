//! The program, its routines, and calls of them.

use super::place::{Access, Place};
use super::types::{INTEGER, Type, TypeId};
use super::{Generator, Order, indent};

const DEEPEST_BLOCK: usize = 4;

#[derive(Clone)]
pub struct Routine {
    name: String,
    parameters: Vec<Parameter>,
    result: Option<TypeId>,
    /// A leaf uses no fuel, leaves the checksum alone and calls nothing, so that p2c can tell
    /// exactly what it changes.
    leaf: bool,
    /// Whether it can be the argument of a [`Parameter::Callback`].
    passable: bool,
}

#[derive(Clone, Copy)]
enum Parameter {
    Value(TypeId),
    Var(TypeId),
    /// A function from integer to integer.
    Callback,
}

#[derive(Default)]
pub struct Block {
    pub leaf: bool,
    /// It changes only its own variables.
    pub pure: bool,
    /// The function's name and result type.
    pub result: Option<(String, TypeId)>,
    /// The label that nested routines may go to.
    pub landing: Option<usize>,
    pub labels: Vec<usize>,
    /// The labels, further down, that the statement being written may go to.
    pub ahead: Vec<usize>,
    pub in_for_loop: bool,
    declarations: Vec<String>,
}

impl Routine {
    fn callback(name: String) -> Self {
        Self {
            name,
            parameters: vec![Parameter::Value(INTEGER)],
            result: Some(INTEGER),
            leaf: false,
            passable: true,
        }
    }
}

impl Generator<'_> {
    pub fn program(&mut self) -> String {
        let types: String = self.type_ids().map(|id| self.type_definition(id)).collect();
        let (heading, callback) = match self.turbo {
            true => (
                "{$mode tp}\nprogram chance;",
                "  callback = function(n: y0): y0;\n",
            ),
            false => ("program chance(output);", ""),
        };
        let mut helpers = String::from(
            "procedure mix(n: y0); begin sum := (sum * 31 + abs(n) mod 65521 + ord(n < 0)) mod 1000003 end;\n",
        );
        if self.order == Order::Sequenced {
            let correction = if self.turbo { "" } else { " + b * ord(a < 0)" };
            helpers += &format!(
                "function modulo(a, b: y0): y0; begin a := a - a div b * b; modulo := a{correction} end;\n"
            );
        }
        for id in self.type_ids() {
            helpers.extend(self.fill_procedure(id));
            helpers.extend(self.sum_procedure(id));
        }

        self.blocks.push(Block::default());
        let globals: Vec<_> = self.type_ids().chain([INTEGER]).collect();
        let fills = self.declare_variables(&globals);
        let routines = self.nested_routines(4);
        let body = self.body(4) + &self.call_routines_from(0);
        let sums = self.ending(0);
        let (labels, variables) = self.end_block();
        format!(
            "{heading}\n{labels}type\n{types}{callback}var sum, fuel: y0; {variables}\n\
             {helpers}{routines}begin\n  sum := 0; fuel := 50;\n{}  writeln(sum:1)\nend.\n",
            indent(&format!("{fills}\n{body}{sums}"))
        )
    }

    pub fn block(&mut self) -> &mut Block {
        self.blocks.last_mut().expect("a block is being written")
    }

    /// Declares a variable in the current block. Sibling blocks use the same names.
    pub fn declare(&mut self, stem: &str, of: &str) -> String {
        let prefix = format!("{stem}{}x", self.blocks.len());
        let declarations = &mut self.block().declarations;
        let same_stem = declarations.iter().filter(|d| d.starts_with(&prefix));
        let name = format!("{prefix}{}", same_stem.count());
        declarations.push(format!("{name}: {of};"));
        name
    }

    pub fn new_label(&mut self) -> usize {
        let label = 100 * self.blocks.len() + self.block().labels.len();
        self.block().labels.push(label);
        label
    }

    /// Returns the statements that define the variables.
    fn declare_variables(&mut self, types: &[TypeId]) -> String {
        let mut fills = String::new();
        for &of in types {
            let name = self.declare("v", &of.to_string());
            fills += &(self.fill(&name, of) + "; ");
            self.variables.push(Place::new(name, of, self.blocks.len()));
        }
        fills
    }

    /// Returns the label part and the variable declarations.
    fn end_block(&mut self) -> (String, String) {
        let block = self.blocks.pop().expect("a block is being written");
        let labels: Vec<_> = block.labels.iter().map(usize::to_string).collect();
        let labels = match labels.is_empty() {
            true => String::new(),
            false => format!("label {};\n", labels.join(", ")),
        };
        (labels, block.declarations.join(" "))
    }

    fn nested_routines(&mut self, count: usize) -> String {
        if count > 0 && !self.turbo && self.dice.percent(50) {
            self.block().landing = Some(self.new_label());
        }
        (0..count).map(|index| self.routine(index)).collect()
    }

    fn body(&mut self, length: usize) -> String {
        let depth = if self.block().leaf { 1 } else { 2 };
        self.sequence(length, depth)
    }

    /// The end of a block that is not a leaf: where gotos land, and its variables are summed.
    fn ending(&mut self, first_variable: usize) -> String {
        let sum = |variable: &Place| self.sum(&variable.text, variable.of) + "; ";
        let sums: String = self.variables[first_variable..].iter().map(sum).collect();
        match self.block().landing {
            Some(label) => format!("{label}: {sums}"),
            None => sums,
        }
    }

    fn invent_routine(&mut self, name: String) -> Routine {
        let leaf = self.dice.percent(30);
        if self.dice.percent(35) {
            return Routine {
                leaf,
                passable: !self.turbo || self.blocks.len() == 1,
                ..Routine::callback(name)
            };
        }
        let parameters = (0..self.dice.below(4))
            .map(|_| match self.dice.below(5) {
                0 if self.routines.iter().any(|routine| routine.passable) => Parameter::Callback,
                0..=2 => Parameter::Value(self.any_type()),
                _ => Parameter::Var(self.any_type()),
            })
            .collect();
        let result = Some(self.any_type()).filter(|&of| match self.kind(of) {
            Type::Integer(_) | Type::Boolean | Type::Char => true,
            Type::String(_) => self.turbo,
            _ => false,
        });
        Routine {
            name,
            parameters,
            result,
            leaf,
            passable: false,
        }
    }

    fn routine(&mut self, index: usize) -> String {
        let routine = self.invent_routine(format!("r{}x{index}", self.blocks.len()));
        self.routines.push(routine.clone());
        let (outer_routines, outer_variables) = (self.routines.len(), self.variables.len());
        self.blocks.push(Block {
            leaf: routine.leaf,
            pure: routine.leaf && self.dice.percent(40),
            result: routine.result.map(|of| (routine.name.clone(), of)),
            ..Block::default()
        });
        let heading = self.heading(&routine);
        let locals = [INTEGER, self.any_type(), self.any_type()];
        let mut start = self.declare_variables(&locals);
        if let Some(of) = routine.result {
            start += &(self.fill(&routine.name, of) + ";");
        }
        let room = if routine.leaf {
            1
        } else {
            DEEPEST_BLOCK + 1 - self.blocks.len()
        };
        let count = self.dice.below(room);
        let nested = self.nested_routines(count);
        let mut body = self.body(if routine.leaf { 2 } else { 3 });
        if !routine.leaf {
            body += &self.call_routines_from(outer_routines);
        }
        body += &self.result_assignment();
        if !routine.leaf {
            let sums = self.ending(outer_variables);
            body = format!(
                "fuel := fuel - 1;\nif fuel > 0 then begin\n{}end;\n{sums}",
                indent(&body)
            );
        }
        self.routines.truncate(outer_routines);
        self.variables.truncate(outer_variables);
        let (labels, variables) = self.end_block();
        format!(
            "{heading}\n{labels}var {variables}\n{}begin\n{}end;\n",
            indent(&nested),
            indent(&format!("{start}\n{body}"))
        )
    }

    /// Writes the heading, and brings the parameters into scope.
    fn heading(&mut self, routine: &Routine) -> String {
        let depth = self.blocks.len();
        let mut sections = Vec::new();
        for (index, &parameter) in routine.parameters.iter().enumerate() {
            let name = format!("a{depth}x{index}");
            sections.push(match parameter {
                Parameter::Value(of) => format!("{name}: {of}"),
                Parameter::Var(of) => format!("var {name}: {of}"),
                Parameter::Callback if self.turbo => format!("{name}: callback"),
                Parameter::Callback => format!("function {name}(n: y0): y0"),
            });
            match parameter {
                Parameter::Value(of) => self.variables.push(Place::new(name, of, depth)),
                Parameter::Var(of) => self.variables.push(Place::new(name, of, 0)),
                Parameter::Callback => self.routines.push(Routine::callback(name)),
            }
        }
        let signature = applied(&routine.name, &sections, "; ");
        match routine.result {
            Some(of) => format!("function {signature}: {of};"),
            None => format!("procedure {signature};"),
        }
    }

    /// Statements that call the routines that this block declares, so that none is dead.
    fn call_routines_from(&mut self, first: usize) -> String {
        let own = self.routines[first..].to_vec();
        // The program renews the fuel, so that one recursion cannot starve the other routines.
        let renewal = if self.blocks.len() == 1 {
            "fuel := 50; "
        } else {
            ""
        };
        let call = |routine: &Routine| {
            renewal.to_owned() + &self.numbered(|this| this.call_statement(routine))
        };
        own.iter().map(call).collect()
    }

    pub fn any_call_statement(&mut self) -> Option<String> {
        let routine = self.callable(&|_| true)?;
        Some(self.call_statement(&routine))
    }

    fn call_statement(&mut self, routine: &Routine) -> String {
        let call = self.call(routine, 2);
        match routine.result.map(|of| self.kind(of)) {
            None => call,
            Some(Type::String(_)) => format!("mix(Length({call}))"),
            Some(_) => format!("mix(ord({call}))"),
        }
    }

    pub fn function_call(
        &mut self,
        depth: usize,
        wanted: &dyn Fn(&Type) -> bool,
    ) -> Option<(String, TypeId)> {
        let types: Vec<_> = (self.type_ids())
            .filter(|&of| wanted(&self.kind(of)))
            .collect();
        let routine = self.callable(&|result| result.is_some_and(|of| types.contains(&of)))?;
        Some((self.call(&routine, depth), routine.result?))
    }

    pub fn call_returning(&mut self, of: TypeId, depth: usize) -> Option<String> {
        let routine = self.callable(&|result| result == Some(of))?;
        Some(self.call(&routine, depth))
    }

    fn callable(&mut self, wanted: &dyn Fn(Option<TypeId>) -> bool) -> Option<Routine> {
        if self.block().leaf || !self.calls_allowed {
            return None;
        }
        // Inside a function with no parameters, Free Pascal takes its name for its result.
        let is_open = |routine: &Routine| {
            let named = |(name, _): &(String, TypeId)| *name == routine.name;
            (self.blocks.iter()).any(|block| block.result.as_ref().is_some_and(named))
        };
        let candidates: Vec<_> = (self.routines.iter())
            .filter(|routine| wanted(routine.result))
            .filter(|routine| !(routine.parameters.is_empty() && is_open(routine)))
            .cloned()
            .collect();
        self.dice.pick_any(&candidates)
    }

    fn call(&mut self, routine: &Routine, depth: usize) -> String {
        let argument = |&parameter| match parameter {
            Parameter::Value(of) => self.value(of, depth),
            Parameter::Var(of) => {
                let place = self.place_of(Access::Write, depth, of);
                place.expect("each type has a global variable").text
            }
            Parameter::Callback => {
                let passable: Vec<_> = self.routines.iter().filter(|r| r.passable).collect();
                self.dice.pick(&passable).name.clone()
            }
        };
        let arguments: Vec<_> = routine.parameters.iter().map(argument).collect();
        let call = applied(&routine.name, &arguments, ", ");
        match routine.result {
            Some(of) => self.settle(of, call),
            None => call,
        }
    }
}

fn applied(name: &str, items: &[String], separator: &str) -> String {
    match items {
        [] => name.into(),
        _ => format!("{name}({})", items.join(separator)),
    }
}
