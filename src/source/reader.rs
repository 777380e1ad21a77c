//! Brings the files of one compilation into its source map.

use super::config::{CONFIG_NAMES, Config};
use super::file::SourceFile;
use super::loader::normalized;
use super::map::Piece;
use super::preprocess::{self, ModuleText};
use super::search::Search;
use super::signs::{self, Signs};
use super::switches::SwitchLetters;
use super::{Encoding, FileId, Loader, SourceMap};
use crate::diagnostics::{Report, SourceError};
use crate::dialect::Compiler;
use crate::limits::MAX_SOURCE_BYTES;
use crate::span::Span;
use crate::{Dialect, Options};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// The longest name of a DOS file, without its extension.
const DOS_NAME_LENGTH: usize = 8;

pub struct Reader<'a> {
    pub sources: SourceMap,
    /// The classic dialect stands for Free Pascal's ISO mode, with its directives and comments.
    pub is_in_iso_mode: bool,
    /// What each program and unit of the user's starts with.
    pub defines: Vec<String>,
    pub(super) switches: SwitchLetters,
    pub(super) signs: Signs,
    pub(super) keeps_inactive: bool,
    include_dirs: Vec<PathBuf>,
    options: &'a Options,
    /// The options of the configuration file that are not obeyed.
    unknown_options: Vec<(FileId, Range<usize>)>,
    /// The first offset that no module has taken.
    pub(super) next_offset: u32,
    /// Of all the files read so far.
    loaded_bytes: usize,
    loader: &'a dyn Loader,
    search: Search<'a>,
    opened: FxHashMap<PathBuf, FileId>,
    stated_encoding: Option<Encoding>,
    main_folder: PathBuf,
}

impl<'a> Reader<'a> {
    pub fn new(options: &'a Options, loader: &'a dyn Loader) -> Reader<'a> {
        Reader {
            sources: SourceMap::default(),
            is_in_iso_mode: false,
            defines: options.defines.clone(),
            switches: SwitchLetters::default(),
            signs: Signs::default(),
            keeps_inactive: options.keep_inactive,
            include_dirs: options.include_dirs.clone(),
            options,
            unknown_options: Vec::new(),
            next_offset: 0,
            loaded_bytes: 0,
            loader,
            search: Search::new(loader),
            opened: FxHashMap::default(),
            stated_encoding: options.encoding.as_deref().and_then(Encoding::named),
            main_folder: PathBuf::new(),
        }
    }

    /// The first file to add.
    pub fn add_main(&mut self, path: &Path, bytes: &[u8]) -> Result<FileId, Box<Report>> {
        self.main_folder = folder_of(path).to_owned();
        let refusal = match &self.options.encoding {
            Some(name) if self.stated_encoding.is_none() => {
                SourceError::UnknownEncoding(name.clone())
            }
            _ if bytes.len() > MAX_SOURCE_BYTES => SourceError::TooLarge,
            _ => return Ok(self.add(path, bytes)),
        };
        let file = self.add(path, b"");
        Err(self.refuse(file, refusal))
    }

    /// Places an error that comes before any text is read at the start of the main file.
    pub fn refuse(&mut self, file: FileId, error: SourceError) -> Box<Report> {
        self.sources.pieces.push((0, Piece { file, position: 0 }));
        Box::new(error.at(Span::default()))
    }

    /// Takes Turbo Pascal's settings from the configuration file beside the main source, and then
    /// from the options.
    pub fn configure(&mut self) -> Result<(), SourceError> {
        let mut names = CONFIG_NAMES.iter().filter(|_| !self.options.ignore_config);
        if let Some(path) = names.find_map(|name| self.search.follow(&self.main_folder, name)) {
            let file = self.load(path)?;
            let config = Config::parse(&self.sources.source(file).bytes);
            self.signs.note(Compiler::Turbo, 0);
            for (letter, is_on) in config.switches {
                self.switches.set(letter, is_on);
            }
            self.defines.extend(config.defines);
            for folder in &config.folders {
                let found = self.search.find_folder(&self.main_folder, folder);
                self.include_dirs.extend(found);
            }
            self.unknown_options = config.unknown.into_iter().map(|at| (file, at)).collect();
        }
        for &(letter, is_on) in &self.options.switches {
            if letter.is_ascii_alphabetic() {
                self.switches.set(letter as u8, is_on);
                self.signs.note(signs::of_switch(letter as u8), 0);
            }
        }
        Ok(())
    }

    /// Call it after the main source is preprocessed, since that must have the first offsets.
    pub fn config_warnings(&mut self) -> Vec<Report> {
        let unknown = std::mem::take(&mut self.unknown_options).into_iter();
        let warnings = unknown.map(|(file, place)| {
            let span = Span::new(self.next_offset, self.next_offset + place.len() as u32);
            let position = place.start;
            self.sources
                .pieces
                .push((span.start, Piece { file, position }));
            self.next_offset = span.end + 1;
            SourceError::NotObeyed(self.sources.text(span).into_owned()).at(span)
        });
        warnings.collect()
    }

    pub fn add_library(&mut self, name: &str, text: &str) -> FileId {
        let path = PathBuf::from(format!("<{name}>"));
        let mut file = SourceFile::new(&path, text.as_bytes(), None);
        file.is_library = true;
        self.sources.add(file)
    }

    /// The file that would hold the unit which `user` uses, if there is one.
    pub fn open_unit(&mut self, name: &str, user: FileId) -> Result<Option<FileId>, SourceError> {
        let stems = [Some(name), name.get(..DOS_NAME_LENGTH)];
        let extensions = |stem| ["pas", "pp", "p"].map(|extension| format!("{stem}.{extension}"));
        let names: Vec<_> = stems.into_iter().flatten().flat_map(extensions).collect();
        self.open(&names, user)
    }

    pub(super) fn open_include(&mut self, name: &str, user: FileId) -> Result<FileId, SourceError> {
        let file = self.open(&include_names(name), user)?;
        file.ok_or_else(|| SourceError::MissingInclude(name.to_owned()))
    }

    pub(super) fn has_include(&mut self, name: &str, user: FileId) -> bool {
        self.find(&include_names(name), user).is_some()
    }

    /// Gives the file, with its includes, the next range of offsets.
    pub fn preprocess(&mut self, file: FileId, dialect: Dialect) -> ModuleText {
        preprocess::run(self, file, dialect)
    }

    fn find(&mut self, names: &[String], user: FileId) -> Option<PathBuf> {
        let mut folders = vec![folder_of(self.sources.path(user)), &self.main_folder];
        folders.extend(self.include_dirs.iter().map(PathBuf::as_path));
        self.search.find(&folders, names)
    }

    fn open(&mut self, names: &[String], user: FileId) -> Result<Option<FileId>, SourceError> {
        let path = self.find(names, user);
        path.map(|path| self.load(path)).transpose()
    }

    fn load(&mut self, path: PathBuf) -> Result<FileId, SourceError> {
        if let Some(&file) = self.opened.get(&normalized(&path)) {
            return Ok(file);
        }
        match self.loader.read(&path) {
            Ok(bytes) if self.loaded_bytes + bytes.len() > MAX_SOURCE_BYTES => {
                Err(SourceError::TooLarge)
            }
            Ok(bytes) => Ok(self.add(&path, &bytes)),
            Err(cause) => Err(SourceError::Unreadable(path, cause)),
        }
    }

    fn add(&mut self, path: &Path, bytes: &[u8]) -> FileId {
        self.loaded_bytes += bytes.len();
        let file = self
            .sources
            .add(SourceFile::new(path, bytes, self.stated_encoding));
        self.opened.insert(normalized(path), file);
        file
    }
}

fn include_names(name: &str) -> [String; 5] {
    let mut names = [".pas", "", ".inc", ".pp", ".text"].map(|end| format!("{name}{end}"));
    if Path::new(name).extension().is_some() {
        names.swap(0, 1);
    }
    names
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}
