//! A macro that has the compiler's own lexer cut the sources in the file `sources`.
//! It expands to the tokens, and to each distinct literal as an expression, so that the compiler gives the values too.
extern crate proc_macro;

use proc_macro::{Delimiter, TokenStream, TokenTree};
use std::collections::HashMap;

const INTEGER_TYPES: [&str; 12] = ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

#[derive(Default)]
struct Output {
    /// A line for each token. That of a literal ends in the index of its value, after a tab.
    lines: String,
    indexes: HashMap<String, usize>,
    values: String,
}

impl Output {
    fn add(&mut self, sort: &str, text: &str) {
        self.lines += &format!("{}|{}|\n", sort, escape(text));
    }

    fn add_literal(&mut self, text: String) {
        let (sort, value) = describe(&text);
        let is_doc = self.lines.ends_with("name|doc|\nsymbol|=|\n");
        self.lines += &format!("{}|{}|", sort, if is_doc { String::new() } else { escape(&text) });
        let (count, values) = (self.indexes.len(), &mut self.values);
        let index = self.indexes.entry(text).or_insert_with(|| {
            *values += &format!("{},", value);
            count
        });
        self.lines += &format!("\t{}\n", index);
    }

    fn add_all(&mut self, tokens: TokenStream) {
        let mut tokens = tokens.into_iter();
        while let Some(token) = tokens.next() {
            match token {
                TokenTree::Ident(name) => self.add("name", &name.to_string()),
                TokenTree::Punct(mark) if mark.as_char() == '\'' => self.add("lifetime", &format!("'{}", tokens.next().unwrap())),
                TokenTree::Punct(mark) => self.add("symbol", &mark.to_string()),
                TokenTree::Literal(literal) => self.add_literal(literal.to_string()),
                TokenTree::Group(group) => {
                    let ends = match group.delimiter() {
                        Delimiter::Parenthesis => "()",
                        Delimiter::Bracket => "[]",
                        _ => "{}",
                    };
                    self.add("symbol", &ends[..1]);
                    self.add_all(group.stream());
                    self.add("symbol", &ends[1..]);
                }
            }
        }
    }
}

include!("rust_escape.rs");

/// A literal's sort, and an expression for its value.
fn describe(text: &str) -> (&'static str, String) {
    let has_radix = ["0x", "0o", "0b"].iter().any(|prefix| text.starts_with(prefix));
    let digits = INTEGER_TYPES.iter().find_map(|suffix| text.strip_suffix(suffix)).unwrap_or(text);
    match text.as_bytes() {
        [b'0'..=b'9', ..] if has_radix || !digits.contains(['.', 'e', 'E', 'f']) => ("number", format!("Integer({})", digits)),
        [b'0'..=b'9', ..] => ("number", format!("Float({} as f64)", text)),
        [b'\'', ..] => ("Char", format!("Char({})", text)),
        [b'b', b'\'', ..] => ("Byte", format!("Char({} as char)", text)),
        [b'b', ..] => ("ByteString", format!("Bytes({})", text)),
        [b'c', ..] => ("CString", format!("CText({})", text)),
        _ => ("String", format!("Text({})", text)),
    }
}

#[proc_macro]
pub fn tokens(_: TokenStream) -> TokenStream {
    let mut output = Output::default();
    for source in std::fs::read_to_string("sources").unwrap().split("\0\x1e") {
        output.add_all(source.parse().unwrap());
        output.lines += "end\n";
    }

    std::fs::write("lines", output.lines).unwrap();
    format!("static VALUES: &[Value] = &[{}];", output.values).parse().unwrap()
}
