//! Many files at once, from a picker or a drop, each under its path.

use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DataTransfer, File, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};
use yew::Callback;

use super::picker::listed;
use crate::limits;

pub fn named(files: Vec<File>) -> Vec<(String, File)> {
    let path = |file: &File| {
        Reflect::get(file, &"webkitRelativePath".into()).ok()?.as_string().filter(|path| !path.is_empty())
    };
    files.into_iter().map(|file| (path(&file).unwrap_or_else(|| file.name()), file)).collect()
}

/// These must be taken while the drop's event lasts.
fn entries(data: &DataTransfer) -> Vec<FileSystemEntry> {
    let items = data.items();
    (0..items.length()).filter_map(|index| items.get(index)?.webkit_get_as_entry().ok()?).collect()
}

pub fn is_zip(file: &File) -> bool {
    file.name().to_lowercase().ends_with(".zip")
}

/// Several files, a folder or a zip.
pub fn is_many(data: &DataTransfer) -> bool {
    let files = listed(data.files());
    files.len() > 1 || files.iter().any(is_zip) || entries(data).iter().any(FileSystemEntry::is_directory)
}

async fn ask(mut call: impl FnMut(&Function, &Function)) -> Option<JsValue> {
    JsFuture::from(Promise::new(&mut |resolve, reject| call(&resolve, &reject))).await.ok()
}

/// Gives `take` every file that was dropped, with those in any folders.
pub fn dropped(data: &DataTransfer, take: Callback<Vec<(String, File)>>) {
    let mut waiting = entries(data);
    if !waiting.iter().any(FileSystemEntry::is_directory) {
        return take.emit(named(listed(data.files())));
    }
    spawn_local(async move {
        let mut files = Vec::new();
        while let Some(entry) = waiting.pop().filter(|_| files.len() <= limits::SUBMISSIONS.most) {
            if entry.name().starts_with('.') {
                continue;
            }
            if entry.is_file() {
                let file = ask(|done, failed| {
                    entry.unchecked_ref::<FileSystemFileEntry>().file_with_callback_and_callback(done, failed)
                });
                files.extend(
                    file.await
                        .map(|file| (entry.full_path().trim_start_matches('/').to_owned(), file.unchecked_into())),
                );
            } else {
                // A reader gives a hundred or so at a time, and then none.
                let reader = entry.unchecked_ref::<FileSystemDirectoryEntry>().create_reader();
                let more = || ask(|done, failed| _ = reader.read_entries_with_callback_and_callback(done, failed));
                while let Some(batch) = more().await.map(|batch| Array::from(&batch)).filter(|batch| batch.length() > 0)
                {
                    waiting.extend(batch.iter().map(JsCast::unchecked_into));
                }
            }
        }
        take.emit(files);
    });
}
