//! A document in a link's fragment: `#/view?step=3&doc=…`, where `doc` is its JSON, zlib-compressed, in URL-safe
//! Base64.

use std::rc::Rc;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{
    deflate::compress_to_vec_zlib,
    inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit},
};

use super::{Arrangement, Document};
use crate::{Error, Result, decode::decode, limits};

/// Where in its run a document was shared.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub step: usize,
    /// The step is of a fair search.
    pub fair: bool,
    /// The step is of the construction of this name.
    pub show: Option<String>,
}

impl Place {
    pub fn at(step: usize) -> Self {
        Self { step, ..Self::default() }
    }
}

/// What follows the route. The document comes last, so that a link that is cut off is always found out.
pub fn write(json: &str, Place { step, fair, show }: &Place) -> String {
    let packed = pack(&compact(json));
    let show = show.as_ref().map(|name| format!("&show={name}")).unwrap_or_default();
    format!("?step={step}{}{show}&doc={packed}", if *fair { "&fair=1" } else { "" })
}

/// No string in JSON spans lines, so this takes out only the layout.
pub fn compact(json: &str) -> String {
    json.lines().map(str::trim_start).collect()
}

pub fn pack(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9))
}

/// The document less its hint and whatever of its drawing can be worked out again. A shorter link scans from further
/// off.
pub fn slimmed(mut document: Document) -> Document {
    document.about.hint.clear();
    if let Some(bench) = document.work.workbench_mut() {
        for tab in &mut bench.tabs {
            Rc::make_mut(&mut tab.layout).routes.clear();
            if tab.arrangement == Arrangement::Automatic {
                tab.arrangement = Arrangement::Pending;
            }
        }
    }
    document
}

pub fn field<'f>(fragment: &'f str, name: &str) -> Option<&'f str> {
    fragment.split_once('?')?.1.split('&').find_map(|field| field.strip_prefix(name)?.strip_prefix('='))
}

/// `None` if the fragment is only a route.
pub fn read(fragment: &str) -> Option<Result<(Document, Place)>> {
    read_with(fragment, Document::read)
}

/// The same, with the caller's reader of the document's JSON.
pub fn read_with(fragment: &str, read_json: fn(&str) -> Result<Document>) -> Option<Result<(Document, Place)>> {
    let field = |name| field(fragment, name);
    let step = field("step").and_then(|step| step.parse().ok()).unwrap_or(0);
    let place = Place { step, fair: field("fair") == Some("1"), show: field("show").map(String::from) };
    field("step").or(field("doc")).map(|_| Ok((read_json(&unpack(field("doc").unwrap_or_default())?)?, place)))
}

pub fn unpack(packed: &str) -> Result<String> {
    let cut_off = || Error::syntax("It is cut off or damaged. Ask for the whole link, or for a saved file.");
    // A link at the end of a sentence may bring its punctuation along.
    let bytes = URL_SAFE_NO_PAD.decode(packed.trim_end_matches(['.', ',', ')'])).map_err(|_| cut_off())?;
    let json = decompress_to_vec_zlib_with_limit(&bytes, limits::INPUT_BYTES.most);
    let json = json.map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput { limits::INPUT_BYTES.refusal() } else { cut_off() }
    })?;
    decode(&json)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ErrorKind;

    #[test]
    fn version_1_links_open_whole_and_every_cut_is_named() {
        for line in include_str!("../../tests/frozen/v1-links.txt").lines() {
            let (name, link) = line.split_once(' ').unwrap();
            let file = std::fs::read_to_string(format!("{}/tests/frozen/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
            let expected =
                (Document::read(&file).unwrap(), Place { step: 2, fair: name.contains("eilenberg"), show: None });
            assert_eq!(read(link).unwrap().unwrap(), expected);
            assert_eq!(read(&write(&expected.0.write(), &expected.1)).unwrap().unwrap(), expected);
            for length in link.find("=2").unwrap() + 1..link.len() {
                assert!(read(&link[..length]).unwrap().unwrap_err().message().contains("cut off"));
            }
        }
    }

    #[test]
    fn inflation_stops_at_the_limit() {
        let bomb = URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&vec![b' '; limits::INPUT_BYTES.most + 1], 1));
        assert_eq!(unpack(&bomb).unwrap_err().kind(), ErrorKind::Limit);
    }
}
