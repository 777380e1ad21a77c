//! Links the items of all files by name, and prints the tables of `src/runtime/index.rs`.

use std::collections::{BTreeMap, BTreeSet};
use std::str::SplitWhitespace;

use crate::callables::Arity;
use crate::items::{self, Item};
use crate::kind::Kind;

/// The headers that a slice includes by the names that it mentions, with their macros and types.
const STANDARD_NAMES: &str = include_str!("standard-names.txt");
const LIBRARY_FUNCTIONS: &str = include_str!("../library-functions.txt");

pub struct SourceFile {
    path: String,
    text: String,
    items: Vec<Item>,
}

impl SourceFile {
    pub fn new(path: &str, text: &str) -> Self {
        Self {
            path: path.to_owned(),
            text: text.to_owned(),
            items: items::split(text),
        }
    }

    /// `base` comes first, and the layers that build on the others last. A header precedes its `.c`.
    pub fn rank(&self) -> (Option<usize>, bool, String, bool) {
        let upper_layers = ["sanitizer/", "turbo/"];
        let layer = upper_layers.iter().position(|it| self.path.starts_with(it));
        let name = self.topic().rsplit('/').next().unwrap_or_default();
        (
            layer,
            name != "base",
            name.to_owned(),
            self.path.ends_with(".c"),
        )
    }

    /// The functions and function-like macros that this file makes known to others.
    pub fn public_callables(&self) -> impl Iterator<Item = &(String, Arity)> {
        let items = self.items.iter().filter(|_| self.path.ends_with(".h"));
        items.flat_map(|item| &item.callables)
    }

    fn topic(&self) -> &str {
        &self.path[..self.path.len() - 2]
    }

    /// The paths, from the runtime's root, of the runtime headers that this file includes.
    fn local_includes(&self) -> impl Iterator<Item = String> {
        let operands = self.items.iter().flat_map(|item| &item.includes);
        operands
            .filter(|operand| operand.starts_with('"'))
            .map(|operand| {
                let mut parts: Vec<_> = self.path.split('/').collect();
                parts.pop();
                for part in operand.trim_matches('"').split('/') {
                    if part == ".." {
                        parts.pop();
                    } else {
                        parts.push(part);
                    }
                }
                parts.join("/")
            })
    }
}

/// An item that a slice can hold.
struct Node {
    item: Item,
    file: usize,
    kind: Kind,
}

/// What a header says of a function or a variable that is defined elsewhere.
struct Promise {
    header: usize,
    comment: String,
    remark: String,
    prototype: Option<String>,
}

pub struct Graph {
    files: Vec<SourceFile>,
    /// For each file, the runtime headers that it includes.
    includes: Vec<BTreeSet<usize>>,
    nodes: Vec<Node>,
    names: BTreeMap<String, BTreeSet<usize>>,
    promises: BTreeMap<String, Promise>,
}

impl Graph {
    pub fn new(files: Vec<SourceFile>) -> Self {
        let find = |path| files.iter().position(|file| file.path == path);
        let includes = files
            .iter()
            .map(|f| f.local_includes().filter_map(find).collect())
            .collect();
        let mut graph = Self {
            files,
            includes,
            nodes: Vec::new(),
            names: BTreeMap::new(),
            promises: BTreeMap::new(),
        };
        graph.add_standard_headers();
        for file in 0..graph.files.len() {
            for item in std::mem::take(&mut graph.files[file].items) {
                graph.add(item, file);
            }
        }
        graph
    }

    /// Each becomes an item that declares its names, and so is needed like any other.
    fn add_standard_headers(&mut self) {
        for (header, names) in by_header(STANDARD_NAMES) {
            let functions = by_header(LIBRARY_FUNCTIONS).filter(|(other, _)| *other == header);
            let names = names.chain(functions.flat_map(|(_, names)| names));
            let item = Item {
                code: format!("#include {header}"),
                declares: names.map(str::to_owned).collect(),
                ..Item::default()
            };
            self.push(Node {
                item,
                file: 0,
                kind: Kind::Include,
            });
        }
    }

    fn add(&mut self, item: Item, file: usize) {
        for name in &item.promises {
            self.promises.entry(name.clone()).or_insert(Promise {
                header: file,
                comment: item.comment.clone(),
                remark: item.remark.clone(),
                prototype: item.prototype.clone(),
            });
        }
        let is_standard = |operand: &String| STANDARD_NAMES.contains(operand.as_str());
        let kind = if !item.defines.is_empty() {
            Kind::Definition
        } else if !item.declares.is_empty() && item.declares.iter().all(|n| n.starts_with('_')) {
            Kind::Feature
        } else if !item.declares.is_empty() {
            Kind::Declaration
        } else if item
            .includes
            .iter()
            .all(|o| o.starts_with('"') || is_standard(o))
        {
            return;
        } else if item.code.starts_with("#include") {
            Kind::Include
        } else {
            Kind::ConditionalInclude
        };
        self.push(Node { item, file, kind });
    }

    fn push(&mut self, node: Node) {
        let defined = node.item.defines.iter().map(|(name, _)| name);
        for name in node
            .item
            .declares
            .iter()
            .chain(defined)
            .filter(|_| node.kind != Kind::Feature)
        {
            self.names
                .entry(name.clone())
                .or_default()
                .insert(self.nodes.len());
        }
        self.nodes.push(node);
    }

    fn mentioned(&self, node: usize) -> impl Iterator<Item = usize> {
        self.named(self.nodes[node].item.mentions.iter().map(String::as_str))
    }

    fn named<'a>(&self, names: impl Iterator<Item = &'a str>) -> impl Iterator<Item = usize> {
        let nodes = names.filter_map(|name| self.names.get(name));
        nodes.flatten().copied()
    }

    /// What must precede a node. A macro's or a type's needs are its user's too.
    fn needs(&self, node: usize) -> BTreeSet<usize> {
        let through_declarations = |&next: &usize| match self.nodes[next].kind {
            Kind::Declaration => self.mentioned(next).collect(),
            _ => Vec::new(),
        };
        let mut needs = closure(self.mentioned(node), through_declarations);
        if matches!(self.nodes[node].kind, Kind::Declaration | Kind::Definition) {
            needs.extend(self.preamble(self.nodes[node].file));
        }
        needs.remove(&node);
        needs
    }

    /// The feature macros and the system headers that no name leads to, as `file` sees them.
    fn preamble(&self, file: usize) -> impl Iterator<Item = usize> {
        let seen = closure([file], |&file| {
            self.includes[file].iter().copied().collect()
        });
        (0..self.nodes.len()).filter(move |&i| {
            let Node { item, file, kind } = &self.nodes[i];
            let is_nameless = item.declares.is_empty() && item.defines.is_empty();
            (is_nameless || *kind == Kind::Feature) && seen.contains(file)
        })
    }

    /// The system's headers that a header of the runtime includes, and that no name leads to.
    fn system_headers(&self, header: usize) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(move |&i| {
            let Node { item, file, kind } = &self.nodes[i];
            *file == header && *kind == Kind::Include && item.declares.is_empty()
        })
    }

    fn promise(&self, node: &Node) -> Option<&Promise> {
        node.item
            .defines
            .first()
            .and_then(|(name, _)| self.promises.get(name))
    }

    /// What declares a definition to the program. There is none if it could not stand for the whole
    /// item, or would only repeat it.
    fn heading<'a>(&'a self, node: &'a Node) -> Option<&'a str> {
        let Item {
            code,
            defines,
            declares,
            ..
        } = &node.item;
        let [(_, forward), others @ ..] = &defines[..] else {
            return None;
        };
        let is_alone = others.is_empty() && declares.is_empty() && !code.starts_with('#');
        let prototype = self.promise(node).and_then(|it| it.prototype.as_deref());
        (is_alone && !code.starts_with(forward)).then(|| prototype.unwrap_or(forward))
    }

    fn node_row(&self, index: usize) -> String {
        let node = &self.nodes[index];
        let Node { item, file, kind } = node;
        let (promise, heading) = (self.promise(node), self.heading(node));
        let header = promise.map_or(*file, |promise| promise.header);
        let (comment, text) = match promise {
            Some(promise) => (&promise.comment, lines(&[&item.comment, &item.code])),
            None if self.files[*file].path.ends_with(".h") => (&item.comment, lines(&[&item.code])),
            None => (&String::new(), lines(&[&item.comment, &item.code])),
        };
        let (interface, mut interface_needs): (_, BTreeSet<_>) = match heading {
            Some(heading) => (
                commented(heading, comment, promise.map_or("", |it| &it.remark)),
                self.named(items::words(heading)).collect(),
            ),
            None => (String::new(), self.mentioned(index).collect()),
        };
        interface_needs.extend(
            self.system_headers(header)
                .filter(|_| *kind != Kind::Include),
        );
        interface_needs.remove(&index);
        let (comment, interface_needs) = (lines(&[comment]), Vec::from_iter(interface_needs));
        let forward: BTreeSet<_> = item
            .defines
            .iter()
            .map(|(_, line)| format!("{line}\n"))
            .collect();
        let forward: String = forward.into_iter().collect();
        let needs = Vec::from_iter(self.needs(index));
        format!(
            "Item {{ kind: Kind::{kind:?}, comment: {comment:?}, text: {text:?}, \
             forward: {forward:?}, interface: {interface:?}, \
             interface_needs: &{interface_needs:?}, \
             file: {file}, header: {header}, needs: &{needs:?} }},\n"
        )
    }

    /// A file needs the headers that it includes, and the files that define what it mentions.
    fn file_row(&self, index: usize) -> String {
        let mut needs = self.includes[index].clone();
        for node in (0..self.nodes.len()).filter(|&node| self.nodes[node].file == index) {
            let mentioned = self.mentioned(node).map(|other| &self.nodes[other]);
            needs.extend(
                mentioned
                    .filter(|other| other.kind != Kind::Include)
                    .map(|other| other.file),
            );
        }
        let file = &self.files[index];
        needs.extend((0..self.files.len()).filter(|&i| self.files[i].topic() == file.topic()));
        let needs = Vec::from_iter(needs);
        format!(
            "File {{ path: {:?}, text: {:?}, needs: &{needs:?} }},\n",
            file.path, file.text
        )
    }

    pub fn to_rust(&self) -> String {
        let items: String = (0..self.nodes.len())
            .map(|node| self.node_row(node))
            .collect();
        let files: String = (0..self.files.len())
            .map(|file| self.file_row(file))
            .collect();
        let name_row = |(name, nodes)| format!("({name:?}, &{:?}),\n", Vec::from_iter(nodes));
        let names: String = self.names.iter().map(name_row).collect();
        format!(
            "pub static ITEMS: &[Item] = &[\n{items}];\n\
             pub static FILES: &[File] = &[\n{files}];\n\
             pub static NAMES: &[(&str, &[usize])] = &[\n{names}];\n"
        )
    }
}

/// The parts that are not empty, each with a line end.
fn lines(parts: &[&str]) -> String {
    let parts = parts.iter().filter(|part| !part.is_empty());
    parts.flat_map(|part| [*part, "\n"]).collect()
}

/// A declaration with its comment, or else its remark: beside it if that fits, and otherwise above.
fn commented(declaration: &str, comment: &str, remark: &str) -> String {
    const WIDTH: usize = 100;
    let comment = if comment.is_empty() { remark } else { comment };
    let beside = format!("{declaration} {comment}");
    match beside.len() <= WIDTH && !beside.contains('\n') {
        true => lines(&[beside.trim_end()]),
        false => lines(&[comment, declaration]),
    }
}

/// Reads a list in which each header is followed by its names.
fn by_header(list: &str) -> impl Iterator<Item = (&str, SplitWhitespace<'_>)> {
    let starts = list.match_indices('<').map(|(start, _)| start);
    starts.filter_map(|start| {
        let length = list[start + 1..]
            .find('<')
            .map_or(list.len() - start, |n| n + 1);
        let mut words = list[start..start + length].split_whitespace();
        Some((words.next()?, words))
    })
}

fn closure(
    roots: impl IntoIterator<Item = usize>,
    next: impl Fn(&usize) -> Vec<usize>,
) -> BTreeSet<usize> {
    let mut found = BTreeSet::new();
    let mut pending: Vec<_> = roots.into_iter().collect();
    while let Some(node) = pending.pop() {
        if found.insert(node) {
            pending.extend(next(&node));
        }
    }
    found
}
