//! Finding and reading included files.

use std::{
    env, fs,
    io::{self, Read},
    path::{self, Component, Path, PathBuf},
};

use crate::lex::decode;
use crate::{
    diagnostic::Error,
    limit,
    site::{Site, Source},
};

/// Tests put their own in place of the disk.
type Reader<'a> = &'a dyn Fn(&Path) -> io::Result<Vec<u8>>;

pub struct Files<'a> {
    /// The root of the crate that is being compiled.
    root: PathBuf,
    read: Reader<'a>,
    sources: Vec<Source>,
    includes: usize,
    bytes: usize,
}

impl<'a> Files<'a> {
    pub fn on_disk() -> Self {
        Self::new(env::var_os("CARGO_MANIFEST_DIR").unwrap_or(".".into()).into(), &read_file)
    }

    pub fn new(root: PathBuf, read: Reader<'a>) -> Self {
        Self { root, read, sources: Vec::new(), includes: 0, bytes: 0 }
    }

    pub fn sources(&self) -> &[Source] {
        &self.sources
    }

    /// The index of the file that an include at `site` names, if there is one beside the including
    /// file or in the crate's root.
    pub fn open(&mut self, name: &str, site: Site) -> Result<Option<usize>, Error> {
        self.includes += 1;
        limit::INCLUDES.check(self.includes, site)?;
        let unreadable = |why: &str| Error::new(site, format!("cannot read `{name}`: {why}"));
        let including = match site.extent {
            Some(extent) => Some(self.sources[extent.source].path.clone()),
            None => proc_macro::is_available().then(|| site.first.unwrap().local_file()).flatten(),
        };
        let beside = including.as_deref().and_then(Path::parent);
        // A layout that was written on Windows builds everywhere.
        let relative = name.replace('\\', "/");
        for folder in beside.into_iter().chain([self.root.as_path()]) {
            let Ok(path) = path::absolute(folder.join(&relative)) else { continue };
            let bytes = match (self.read)(&path) {
                Ok(bytes) => bytes,
                Err(error) if is_absent(&error) => continue,
                Err(error) => return Err(unreadable(&error.kind().to_string())),
            };
            self.bytes += bytes.len();
            limit::BYTES.check(self.bytes, site)?;
            let plain = normalize(&path);
            let known = self.sources.iter().position(|source| normalize(&source.path) == plain);
            if known.is_none() {
                let text = decode(&bytes).map_err(unreadable)?;
                let shown = self.shorten(&plain).unwrap_or(relative);
                self.sources.push(Source { path, shown, text });
            }
            return Ok(known.or(Some(self.sources.len() - 1)));
        }
        Ok(None)
    }

    /// The path as rustc would show it: from the workspace, or else from the crate.
    fn shorten(&self, path: &Path) -> Option<String> {
        let bases = [env::current_dir().ok()?, self.root.clone()];
        let relative = bases.iter().find_map(|base| path.strip_prefix(base).ok())?;
        Some(relative.to_str()?.replace('\\', "/"))
    }
}

fn is_absent(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory)
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a pipe or a device could wait for ever.
    if !fs::metadata(path)?.is_file() {
        return Err(io::ErrorKind::NotFound.into());
    }
    let mut bytes = Vec::new();
    fs::File::open(path)?.take(limit::BYTES.max as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Without `.` and `..`.
fn normalize(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for component in path.components() {
        if component != Component::ParentDir || !plain.pop() {
            plain.push(component);
        }
    }
    plain
}
