fn escape(text: &str) -> String {
    let is_plain = |each: char| (' '..='~').contains(&each) && each != '\\' && each != '|';
    text.chars().map(|each| if is_plain(each) { each.to_string() } else { format!("\\{:x};", each as u32) }).collect()
}
