//! Prints the tokens that rust_tokens.rs has found with their values, by OutsideScanner's protocol.
use Value::*;

enum Value {
    Integer(u128),
    Float(f64),
    Char(char),
    Text(&'static str),
    Bytes(&'static [u8]),
    CText(&'static std::ffi::CStr),
}

rust_tokens::tokens!();
include!("rust_escape.rs");

fn main() {
    let mut output = String::new();
    for line in std::fs::read_to_string("lines").unwrap().lines() {
        let (token, index) = line.split_once('\t').unwrap_or((line, ""));
        let value = match index.parse().map(|index: usize| &VALUES[index]) {
            Ok(Integer(number)) => number.to_string(),
            Ok(Float(number)) if number.is_finite() => format!("{:x}", number.to_bits()),
            Ok(Float(_)) => "?".to_string(),
            Ok(Char(character)) => character.to_string(),
            Ok(Text(text)) => text.to_string(),
            Ok(Bytes(bytes)) => bytes.iter().map(|&byte| byte as char).collect(),
            Ok(CText(text)) => text.to_str().unwrap_or("?").to_string(),
            Err(_) => String::new(),
        };
        output += &format!("{}{}\n", token, escape(&value));
    }

    print!("{}", output);
}
