//! The examples read files as people save them.

use crate::common::{decode, decode_with_stand_ins, original_bytes, read_text};

const TEXT: &str = "S → a S | ε\r\nT -> \"𝄞\"\n";

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn utf32(text: &str, unit: fn(u32) -> [u8; 4]) -> Vec<u8> {
    text.chars().map(u32::from).flat_map(unit).collect()
}

fn refusal(bytes: &[u8]) -> String {
    decode(bytes).unwrap_err().to_string()
}

#[test]
fn every_unicode_encoding_gives_the_same_text() {
    let marked = format!("\u{FEFF}{TEXT}");
    for bytes in [
        TEXT.as_bytes().to_vec(),
        marked.as_bytes().to_vec(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(TEXT, u16::to_le_bytes),
        utf16(TEXT, u16::to_be_bytes),
        utf32(&marked, u32::to_le_bytes),
        utf32(&marked, u32::to_be_bytes),
    ] {
        assert_eq!(decode(&bytes).as_deref(), Ok(TEXT), "{bytes:02X?}");
        assert_eq!(decode_with_stand_ins(&bytes).as_deref(), Ok(TEXT), "{bytes:02X?}");
    }
    assert_eq!(decode(b"").as_deref(), Ok(""));
}

#[test]
fn an_unknown_encoding_is_refused_with_the_place_the_byte_and_the_fix() {
    assert_eq!(
        refusal(b"one\r\ntwo\rcaf\xE9\n"),
        "3:4: cannot tell the file's encoding: byte 0xE9 is not UTF-8; save the file as UTF-8"
    );
    assert!(refusal(&utf32("ab", u32::to_le_bytes)).starts_with("1:2: cannot tell"));
    assert!(refusal(b"123\0").contains("byte 0x00"));
}

#[test]
fn broken_wide_text_is_refused() {
    assert!(refusal(b"\xFF\xFEa\0\n\0\0\xD8b\0").starts_with("2:1: the file begins as UTF-16"));
    assert!(refusal(b"\xFF\xFEa\0b").contains("ends inside a character, at byte 0x62"));
    assert!(refusal(b"\xFF\xFE\0\0\0\0\x11\0").contains("0x110000 is not a character"));
}

#[test]
fn stand_ins_map_back_to_the_bytes_of_the_file() {
    assert_eq!(decode_with_stand_ins(b"'\xE9\0'").as_deref(), Ok("'\u{10FFE9}\0'"));

    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let mut bytes = "s = 'é\u{10FFE9}\u{10FF41}".as_bytes().to_vec();
        bytes.extend((0..20).map(|_| random.u8(..)));
        assert_eq!(original_bytes(&decode_with_stand_ins(&bytes).unwrap()), bytes);
    }
}

#[test]
fn a_missing_file_is_named() {
    assert!(read_text("no/such/file").unwrap_err().to_string().starts_with("no/such/file: "));
}
