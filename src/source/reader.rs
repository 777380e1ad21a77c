//! Brings the files of one compilation into its source map.

use super::file::SourceFile;
use super::loader::normalized;
use super::map::Piece;
use super::preprocess::{self, ModuleText};
use super::search::Search;
use super::{Encoding, FileId, Loader, MAX_SOURCE_BYTES, SourceMap, Span};
use crate::diagnostics::{Report, SourceError};
use crate::{Dialect, Options};
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};

/// The longest name of a DOS file, without its extension.
const DOS_NAME_LENGTH: usize = 8;

pub struct Reader<'a> {
    pub sources: SourceMap,
    pub(super) options: &'a Options,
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
            options,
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
        self.sources.pieces.push((0, Piece { file, position: 0 }));
        Err(Box::new(refusal.at(Span::default())))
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
        let mut names = [".pas", "", ".inc", ".pp", ".text"].map(|end| format!("{name}{end}"));
        if Path::new(name).extension().is_some() {
            names.swap(0, 1);
        }
        let file = self.open(&names, user)?;
        file.ok_or_else(|| SourceError::MissingInclude(name.to_owned()))
    }

    /// Gives the file, with its includes, the next range of offsets.
    pub fn preprocess(&mut self, file: FileId, dialect: Dialect) -> ModuleText {
        preprocess::run(self, file, dialect)
    }

    fn open(&mut self, names: &[String], user: FileId) -> Result<Option<FileId>, SourceError> {
        let mut folders = vec![folder_of(self.sources.path(user)), &self.main_folder];
        folders.extend(self.options.include_dirs.iter().map(PathBuf::as_path));
        let Some(path) = self.search.find(&folders, names) else {
            return Ok(None);
        };
        if let Some(&file) = self.opened.get(&normalized(&path)) {
            return Ok(Some(file));
        }
        match self.loader.read(&path) {
            Ok(bytes) if self.loaded_bytes + bytes.len() > MAX_SOURCE_BYTES => {
                Err(SourceError::TooLarge)
            }
            Ok(bytes) => Ok(Some(self.add(&path, &bytes))),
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

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}
