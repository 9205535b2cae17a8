//! Hands a text to the browser as a file.

use gloo::{
    file::{Blob, ObjectUrl},
    timers::callback::Timeout,
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

pub fn download(title: &str, extension: &str, text: &str) {
    download_bytes(title, extension, text.as_bytes());
}

pub fn download_bytes(title: &str, extension: &str, bytes: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(bytes, Some("application/octet-stream")));
    download_from(title, extension, &url);
    // The browser reads the blob after the click has returned.
    Timeout::new(60_000, move || drop(url)).forget();
}

/// The file is named after the first words of `title`.
pub fn download_from(title: &str, extension: &str, url: &str) {
    let words: Vec<&str> =
        title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(url);
        link.set_download(&format!("{}.{extension}", words.join("-").to_lowercase()));
        link.click();
    }
}
