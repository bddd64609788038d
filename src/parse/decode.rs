//! Bytes to text, in the encodings that editors and spreadsheets save.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Text and, where the encoding was a guess that could matter, a note saying so.
pub(crate) fn decode(bytes: Vec<u8>) -> (String, Option<&'static str>) {
    if let Some(encoding) =
        Encoding::for_bom(&bytes).map(|(encoding, _)| encoding).or_else(|| bare_utf16(&bytes))
    {
        return (encoding.decode_with_bom_removal(&bytes).0.into_owned(), None);
    }
    match String::from_utf8(bytes) {
        Ok(text) => (text, None),
        Err(error) => {
            let text = WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into_owned();
            (text, Some("this is not UTF-8, so it was read as Windows-1252"))
        }
    }
}

/// Digits and signs in UTF-16 leave every second byte zero, which no other text does.
fn bare_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(512)];
    let mostly_zero =
        |skip| 4 * start.iter().skip(skip).step_by(2).filter(|&&byte| byte == 0).count() > start.len();
    match (mostly_zero(0), mostly_zero(1)) {
        _ if !bytes.len().is_multiple_of(2) => None,
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => None,
    }
}
