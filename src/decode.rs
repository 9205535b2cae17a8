//! The one place where bytes become text.

use crate::{Error, Result, limits, prose::quote};

/// Windows-1252's characters from 0x80, where it differs from Unicode's numbering. It has none at the question marks.
const WINDOWS: &str = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

/// `None` if any of it is UTF-8 beyond ASCII, and so more likely damaged than in a code page.
fn windows_1252(bytes: &[u8]) -> Option<String> {
    let one = |&byte: &u8| match byte {
        0 => None,
        0x80..0xA0 => WINDOWS.chars().nth(usize::from(byte - 0x80)).filter(|&c| c != '?'),
        _ => Some(char::from(byte)),
    };
    bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii()).then(|| bytes.iter().map(one).collect())?
}

/// Reads UTF-8, UTF-16 that begins with a byte-order mark, or else Windows-1252. The mark is dropped.
pub fn decode(bytes: &[u8]) -> Result<String> {
    limits::INPUT_BYTES.check(bytes.len())?;
    let utf16 = |body: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = body.as_chunks();
        let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<std::result::Result<String, _>>();
        text.ok()
            .filter(|_| odd.is_empty())
            .ok_or_else(|| Error::syntax("This file begins as UTF-16, but is damaged or cut off."))
    };
    match bytes {
        [0xFF, 0xFE, body @ ..] => utf16(body, u16::from_le_bytes),
        [0xFE, 0xFF, body @ ..] => utf16(body, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, body @ ..] | body => {
            let text = body.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            // UTF-16 without its mark passes for UTF-8 that is full of zeros.
            match text.find('\0').or((text.len() < body.len()).then_some(text.len())) {
                Some(at) => windows_1252(bytes)
                    .ok_or_else(|| Error::syntax("This is not UTF-8 text. Save the file as UTF-8.").at(text, at..at)),
                None => Ok(text.to_owned()),
            }
        }
    }
}

/// Whether `bytes` may be text, but are not Unicode.
pub fn is_code_page(bytes: &[u8]) -> bool {
    !matches!(bytes, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]) && str::from_utf8(bytes).is_err() && !bytes.contains(&0)
}

/// What `decode` assumes of `bytes`, if anything. It shows the first letter that other code pages would change.
pub fn assumption(bytes: &[u8]) -> Option<String> {
    let text = is_code_page(bytes).then(|| windows_1252(bytes))??;
    // Greek and Cyrillic letters are in Unicode's order there.
    let letter = text.chars().find(|&c| ('Á'..='þ').contains(&c) && c != 'Ò');
    let others = letter.and_then(|c| {
        let [greek, cyrillic] = [0x2D0, 0x350].map(|offset| char::from_u32(u32::from(c) + offset).map(quote));
        Some(format!(
            " Its {} would be {} in Windows-1253 (Greek), or {} in Windows-1251 (Cyrillic).",
            quote(c),
            greek?,
            cyrillic?
        ))
    });
    Some(format!(
        "This file is not Unicode, so it is read as Windows-1252 (Western).{} If that is wrong, choose another encoding \
         or save it as UTF-8.",
        others.unwrap_or_default()
    ))
}

/// Reads the text in `bytes`, and gives any `assumption` too. If the reading fails, that may be why, so the fault tells it.
pub fn read_decoded<T>(bytes: &[u8], read: impl FnOnce(String) -> Result<T>) -> Result<(T, Option<String>)> {
    match (read(decode(bytes)?), assumption(bytes)) {
        (Err(error), Some(assumed)) => Err(error.adding(&assumed)),
        (read, assumed) => Ok((read?, assumed)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_are_followed_and_other_encodings_are_refused_at_their_place() {
        for bytes in [&b"\xCE\xB5"[..], b"\xEF\xBB\xBF\xCE\xB5", b"\xFF\xFE\xB5\x03", b"\xFE\xFF\x03\xB5"] {
            assert_eq!(decode(bytes).unwrap(), "ε");
        }
        assert_eq!(decode(b"\x93caf\xE9\x94").unwrap(), "“café”");
        assert_eq!(decode(b"\xCE\xB5\ncaf\xE9").unwrap_err().column(), Some(4));
        assert!(decode(b"a\0b\0").is_err() && decode(b"\xFF\xFEa").is_err());
    }

    #[test]
    fn an_assumed_encoding_is_told_with_what_others_would_give() {
        let said = assumption(b"S -> \xE5").unwrap();
        assert!(said.contains("Windows-1252") && said.contains("“å” would be “ε” in Windows-1253"), "{said}");
        assert!(assumption(b"\x93a\x94").is_some());
        for bytes in [&b"a"[..], b"\xCE\xB5", b"\xFF\xFE\xB5\x03"] {
            assert_eq!(assumption(bytes), None);
        }
        let fault = read_decoded(b"\xE5", |_| Err::<(), _>(Error::syntax("No."))).unwrap_err();
        assert!(fault.message().starts_with("No. This file is not Unicode"));
    }
}
