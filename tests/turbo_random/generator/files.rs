//! Typed and untyped files.

use super::Generator;
use super::place::Place;
use super::ways::Way;

impl Generator {
    /// Reads a variable back as its own type, which sees no bytes.
    pub fn file_round_trip(&mut self) -> Option<()> {
        let from = self.any_place()?;
        let to = self.place_of(from.ty)?;
        self.copy_by_file(&from, &to, [true, true])
    }

    pub fn convert_by_file(&mut self, way: Way) -> Option<()> {
        let (from, to) = self.seen_pair()?;
        let typed = match way {
            Way::TypedFile => [true, true],
            _ => self
                .dice
                .pick(&[[false, false], [true, false], [false, true]]),
        };
        self.copy_by_file(&from, &to, typed)
    }

    fn copy_by_file(&mut self, from: &Place, to: &Place, typed: [bool; 2]) -> Option<()> {
        let is_object = |place: &Place| self.types.object(place.ty).is_some();
        let typed = [typed[0] && !is_object(from), typed[1] && !is_object(to)];
        let (length, whole) = (self.size_expression(from).0, self.size_of(from));
        let file = self.open("Rewrite", from, typed[0]);
        self.source.statement(if typed[0] {
            format!("Write({file}, {})", from.text)
        } else {
            format!("BlockWrite({file}, {}, {length})", from.text)
        });
        self.source.statement(format!("Close({file})"));

        let file = self.open("Reset", to, typed[1]);
        let length = if typed[1] { 1 } else { whole };
        self.write_line(vec![(format!("FileSize({file})"), length.to_string())]);
        if typed[1] {
            self.source.statement(format!("Read({file}, {})", to.text));
            self.memory.copy(from.address, to.address, whole);
        } else {
            let (text, count) = self.literal_count(whole);
            let skipped = self.dice.below(whole - count + 1);
            self.source.statement(format!("Seek({file}, {skipped})"));
            self.source
                .statement(format!("BlockRead({file}, {}, {text})", to.text));
            self.memory
                .copy(from.address.plus(skipped), to.address, count);
        }
        self.source.statement(format!("Close({file})"));
        self.print(to)
    }

    /// Declares a file variable and opens it.
    fn open(&mut self, procedure: &str, component: &Place, is_typed: bool) -> String {
        let (ty, record_size) = if is_typed {
            (format!("file of {}", self.types[component.ty].name), "")
        } else {
            ("file".to_owned(), ", 1")
        };
        let file = self.source.variable("d", &ty);
        self.source.statement(format!("Assign({file}, 'data.bin')"));
        self.source
            .statement(format!("{procedure}({file}{record_size})"));
        file
    }
}
