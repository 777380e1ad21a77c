//! Procedures. Each is written for one call, so the model knows what its parameters stand for.

use super::Generator;
use super::place::Place;
use super::types::Kind;
use super::ways::Way;

impl Generator {
    /// Passes variables that are often the same, or parts of one another.
    pub fn call(&mut self) -> Option<()> {
        let first = self.any_place()?;
        let second = match self.dice.below(4) {
            0 => first.clone(),
            1 => self.random_leaf(&first),
            2 => self.seen_place()?.0,
            _ => self.any_place()?,
        };
        self.call_with(&[first, second])
    }

    pub fn call_with(&mut self, arguments: &[Place; 2]) -> Option<()> {
        let (mut formals, mut scope, mut frame) = (Vec::new(), Vec::new(), Vec::new());
        for argument in arguments {
            let mut parameter =
                Place::new(self.source.fresh_name("v"), argument.ty, argument.address);
            let mut mode = "var ";
            match &self.types[argument.ty].kind {
                Kind::Object(object) => parameter.ty = self.dice.pick(&object.lineage),
                Kind::Record(_) | Kind::Array { .. } if self.dice.percent(25) => {
                    mode = "";
                    parameter.address = self.memory.allocate(self.size_of(argument));
                    self.memory
                        .copy(argument.address, parameter.address, self.size_of(argument));
                    frame.push(parameter.address);
                }
                _ => {}
            }
            formals.push(format!(
                "{mode}{}: {}",
                parameter.text, self.types[parameter.ty].name
            ));
            scope.push(parameter);
        }
        let ty = self.dice.pick(&self.twins)[self.dice.below(2)];
        let local = Place::new(
            self.source.fresh_name("x"),
            ty,
            self.memory.allocate(self.types[ty].size),
        );
        let mut lines = vec![format!("var {}: {};", local.text, self.types[ty].name)];
        frame.push(local.address);
        scope.push(local);
        lines.extend(self.nested(scope.clone(), |this| {
            this.initialize(&scope[2]);
            this.interleave(&scope[0], &scope[1]);
            this.statements(3);
        }));
        frame
            .into_iter()
            .for_each(|variable| self.memory.free(variable));
        self.declare_and_call(&formals.join("; "), lines, arguments);
        self.print(&arguments[0])
    }

    pub fn call_untyped(&mut self, way: Way) -> Option<()> {
        self.can_nest().then_some(())?;
        if way == Way::UntypedMove {
            return self.call_untyped_move();
        }
        let (argument, twin) = self.seen_place()?;
        let [untyped, typed, overlay] =
            ["u", "v", "a"].map(|prefix| self.source.fresh_name(prefix));
        let twin_name = &self.types[twin].name;
        let (text, mut lines) = match way {
            Way::UntypedCast => (format!("{twin_name}({untyped})"), Vec::new()),
            _ => (
                overlay.clone(),
                vec![format!("var {overlay}: {twin_name} absolute {untyped};")],
            ),
        };
        let formals = format!(
            "var {untyped}; var {typed}: {}",
            self.types[argument.ty].name
        );
        let second = self.place_of(argument.ty)?;
        let scope = [
            Place::new(text, twin, argument.address),
            Place::new(typed, second.ty, second.address),
        ];
        lines.extend(self.nested(scope.to_vec(), |this| {
            this.interleave(&scope[0], &scope[1]);
            this.statements(1);
        }));
        self.declare_and_call(&formals, lines, &[argument.clone(), second]);
        self.print(&argument)
    }

    fn call_untyped_move(&mut self) -> Option<()> {
        let (from, to) = self.seen_pair()?;
        let (size, count) = self.size_expression(&from);
        let name = self.source.fresh_name("Proc");
        self.source.routines.extend([
            format!("procedure {name}(var source, target; count: Word);"),
            "begin Move(source, target, count) end;".to_owned(),
        ]);
        self.source
            .statement(format!("{name}({}, {}, {size})", from.text, to.text));
        self.memory.copy(from.address, to.address, count);
        self.print(&to)
    }

    fn declare_and_call(
        &mut self,
        formals: &str,
        lines: Vec<String>,
        [first, second]: &[Place; 2],
    ) {
        let name = self.source.fresh_name("Proc");
        self.source
            .routines
            .push(format!("procedure {name}({formals});"));
        self.source.routines.extend(lines);
        self.source
            .statement(format!("{name}({}, {})", first.text, second.text));
    }
}
