//! Zip archives, in memory. `rawzip` knows their layout, and `miniz_oxide` inflates and deflates.

use std::io::Write;

use miniz_oxide::{deflate::compress_to_vec, inflate::decompress_to_vec_with_limit};
use rawzip::{CompressionMethod, DataDescriptorOutput, ZipArchive, ZipArchiveWriter, crc32, time::UtcDateTime};

use crate::{Error, Result, limits};

/// Code page 437 from 0x80, in which Windows writes names that are not marked as UTF-8.
const CODE_PAGE: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
                         └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

/// A file in an archive, not yet inflated.
pub struct Entry<'z> {
    /// With `/` between its parts.
    pub path: String,
    /// As the archive claims. Inflating stops there.
    pub size: usize,
    method: CompressionMethod,
    is_encrypted: bool,
    checksum: u32,
    /// `None` if it is not where the archive says.
    data: Option<&'z [u8]>,
}

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

fn damaged() -> Error {
    Error::syntax("This zip is damaged or cut off. Download it again.")
}

fn path(bytes: &[u8]) -> String {
    let letter =
        |&byte: &u8| byte.checked_sub(0x80).and_then(|at| CODE_PAGE.chars().nth(at.into())).unwrap_or(byte.into());
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(letter).collect(), String::from).replace('\\', "/")
}

/// Its files, in the archive's order and without its folders.
pub fn entries(bytes: &[u8]) -> Result<Vec<Entry<'_>>> {
    limits::ZIP_BYTES.check(bytes.len())?;
    let archive = ZipArchive::from_slice(bytes).map_err(|_| damaged())?;
    let mut entries = Vec::new();
    for (record, count) in archive.entries().zip(1..) {
        limits::ZIP_ENTRIES.check(count)?;
        let record = record.map_err(|_| damaged())?;
        let range = archive.get_entry(record.wayfinder()).ok().map(|entry| entry.compressed_data_range());
        entries.push(Entry {
            path: path(record.file_path().as_bytes()),
            size: usize::try_from(record.uncompressed_size_hint()).unwrap_or(usize::MAX),
            method: record.compression_method(),
            is_encrypted: record.flags().is_encrypted(),
            checksum: record.crc32(),
            data: range.and_then(|(start, end)| bytes.get(start as usize..end as usize)),
        });
    }
    // Entries that share their data could make a small archive take hours to read.
    let packed = entries.iter().filter_map(|entry| entry.data).fold(0, |sum, data| data.len().saturating_add(sum));
    if packed > bytes.len() || (entries.len() as u64) < archive.entries_hint() {
        return Err(damaged());
    }
    entries.retain(|entry| !entry.path.ends_with('/'));
    Ok(entries)
}

impl Entry<'_> {
    /// The caller must first see that it can afford `size`.
    pub fn read(&self) -> Result<Vec<u8>> {
        if self.is_encrypted {
            return Err(Error::invalid("It is in a zip that needs a password."));
        }
        let data = self.data.ok_or_else(damaged)?;
        let bytes = match self.method {
            CompressionMethod::STORE => data.to_vec(),
            // With one byte of room, so that an empty file has some.
            CompressionMethod::DEFLATE => {
                decompress_to_vec_with_limit(data, self.size.saturating_add(1)).map_err(|_| damaged())?
            }
            _ => return Err(Error::invalid("Its zip is not compressed by Deflate. Unzip it first.")),
        };
        if bytes.len() == self.size && crc32(&bytes) == self.checksum { Ok(bytes) } else { Err(damaged()) }
    }
}

/// An archive of these paths and contents. A script, which begins with `#!`, is marked as executable.
pub fn write<'f>(files: impl IntoIterator<Item = (&'f str, &'f [u8])>) -> Result<Vec<u8>> {
    let write = || {
        let mut archive = ZipArchiveWriter::new(Vec::new());
        for (path, bytes) in files {
            let (mut entry, _) = archive
                .new_file(path)
                .compression_method(CompressionMethod::DEFLATE)
                .unix_permissions(if bytes.starts_with(b"#!") { 0o100_755 } else { 0o100_644 })
                // Always 1 January 2020, so that the same files make the same archive.
                .last_modified(UtcDateTime::from_unix(1_577_836_800))
                .start()?;
            entry.write_all(&compress_to_vec(bytes, 6))?;
            entry.finish(DataDescriptorOutput::new(crc32(bytes), bytes.len() as u64))?;
        }
        archive.finish()
    };
    write().map_err(|error| Error::invalid(format!("The zip could not be written: {error}.")))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read_all(bytes: &[u8]) -> Result<Vec<(String, Vec<u8>)>> {
        entries(bytes)?.iter().map(|entry| Ok((entry.path.clone(), entry.read()?))).collect()
    }

    #[test]
    fn what_is_written_reads_back_and_no_damage_passes_for_content() {
        let files = [("é/a.txt".to_owned(), b"abc".repeat(99)), ("empty".to_owned(), Vec::new())];
        let bytes = write(files.iter().map(|(path, bytes)| (&**path, &bytes[..]))).unwrap();
        assert_eq!(read_all(&bytes).unwrap(), files);
        for at in 0..bytes.len() {
            assert!(read_all(&bytes[..at]).is_err());
            let mut changed = bytes.clone();
            changed[at] ^= 0x10;
            for (_, content) in read_all(&changed).into_iter().flatten() {
                assert!(files.iter().any(|(_, own)| *own == content), "byte {at}");
            }
        }
    }

    #[test]
    fn a_name_from_windows_is_read() {
        assert_eq!(CODE_PAGE.chars().count(), 128);
        assert_eq!(path(b"\x9Abung\\caf\x82.jff"), "Übung/café.jff");
    }

    #[test]
    fn inflating_stops_at_the_size_that_was_claimed() {
        let bytes = write([("a", &[0; 9999][..])]).unwrap();
        let entry = Entry { size: 10, ..entries(&bytes).unwrap().remove(0) };
        assert_eq!(entry.read(), Err(damaged()));
    }
}
