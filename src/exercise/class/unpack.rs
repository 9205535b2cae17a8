//! From whatever was dropped to a flat list of texts: zips are opened, and what systems leave behind is thrown out.

use super::paths;
use crate::{
    Error, Result,
    decode::{assumption, decode},
    formats::zip,
    limits::{self, Limit},
};

/// These are never answers, and may be large, so they are not inflated. Some of them are zips underneath.
const NOT_TEXT: [&str; 19] = [
    "pdf", "doc", "docx", "odt", "pages", "ppt", "pptx", "xls", "xlsx", "png", "jpg", "jpeg", "gif", "heic", "mp4",
    "mov", "jar", "rar", "7z",
];

pub struct File {
    /// A zip stands in it as a folder.
    pub path: String,
    pub text: Result<String>,
    /// Which encoding was assumed, if it is not Unicode.
    pub encoding_warning: Option<String>,
}

#[derive(Default)]
pub struct Unpacker {
    files: Vec<File>,
    /// Bytes so far.
    inflated: usize,
    kept: usize,
}

fn is_litter(part: &str) -> bool {
    let is_hidden = part.starts_with('.') && !matches!(part, "." | "..");
    is_hidden || part.starts_with("~$") || matches!(part, "__MACOSX" | "Thumbs.db" | "desktop.ini")
}

/// Refuses a file by its name and size alone.
pub fn admit(path: &str, size: usize) -> Result<()> {
    match paths::extension(path).as_str() {
        "zip" => limits::ZIP_BYTES.check(size),
        kind if NOT_TEXT.contains(&kind) => Err(Error::invalid(format!(
            "A .{kind} file cannot be marked. An answer is a saved file, a JFLAP file or a text."
        ))),
        _ => limits::SUBMISSION_BYTES.check(size),
    }
}

impl Unpacker {
    /// A fault in one file is kept in its place. Only a class that is too large as a whole is refused.
    pub fn add(&mut self, path: &str, bytes: Result<Vec<u8>>) -> Result<()> {
        let parts: Vec<&str> = path.split('/').filter(|part| !matches!(*part, "" | "." | "..")).collect();
        // A folder that was asked for by name may be hidden.
        if parts.iter().skip(usize::from(parts.len() > 1)).any(|part| is_litter(part)) {
            return Ok(());
        }
        self.take(parts.join("/"), bytes, 0)
    }

    fn take(&mut self, path: String, bytes: Result<Vec<u8>>, depth: usize) -> Result<()> {
        let mut encoding_warning = None;
        let text = match bytes {
            Ok(bytes) if zip::is_zip(&bytes) && admit(&path, 0).is_ok() => match self.list(&path, &bytes, depth) {
                Ok(entries) => return self.open(&path, &entries, depth),
                Err(error) => Err(error),
            },
            Ok(bytes) => admit(&path, bytes.len()).and_then(|()| {
                encoding_warning = assumption(&bytes);
                decode(&bytes)
            }),
            Err(error) => Err(error),
        };
        self.kept += text.as_ref().map_or(0, String::len);
        limits::CLASS_BYTES.check(self.kept)?;
        self.files.push(File { path, text, encoding_warning });
        limits::SUBMISSIONS.check(self.files.len())
    }

    /// The entries of a zip, if it is within the limits.
    fn list<'z>(&self, path: &str, bytes: &'z [u8], depth: usize) -> Result<Vec<zip::Entry<'z>>> {
        limits::ZIP_NESTING.check(depth + 1)?;
        let mut entries = zip::entries(bytes)?;
        entries.retain(|entry| !entry.path.split('/').any(is_litter));
        if entries.is_empty() {
            return Err(Error::invalid("This zip has no files in it."));
        }
        let holds_a_class = entries.iter().any(|entry| paths::tag(&entry.path, true).is_some());
        let is_a_students = !holds_a_class && (depth > 0 || paths::tag(path, false).is_some());
        let [files, size]: [Limit; 2] = match is_a_students {
            true => [limits::OWN_ZIP_FILES, limits::OWN_ZIP_BYTES],
            false => [limits::SUBMISSIONS, limits::INFLATED_BYTES],
        };
        let wanted = entries.iter().filter(|entry| admit(&entry.path, entry.size).is_ok());
        files.check(entries.len())?;
        size.check(wanted.fold(0, |sum, entry| entry.size.saturating_add(sum)))?;
        Ok(entries)
    }

    fn open(&mut self, path: &str, entries: &[zip::Entry], depth: usize) -> Result<()> {
        for entry in entries {
            let admitted = admit(&entry.path, entry.size);
            if admitted.is_ok() {
                self.inflated += entry.size;
                limits::INFLATED_BYTES.check(self.inflated)?;
            }
            let inside = entry.path.trim_start_matches("./").trim_start_matches('/');
            self.take(format!("{path}/{inside}"), admitted.and_then(|()| entry.read()), depth + 1)?;
        }
        Ok(())
    }

    /// In order of path. If all that came was one zip that did not open, that is the error.
    pub fn finish(mut self) -> Result<Vec<File>> {
        match &self.files[..] {
            [] => return Err(Error::invalid("There are no files to mark.")),
            [File { path, text: Err(error), .. }] if paths::extension(path) == "zip" => return Err(error.clone()),
            _ => self.files.sort_by(|a, b| a.path.cmp(&b.path)),
        }
        Ok(self.files)
    }
}
