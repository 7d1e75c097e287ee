//! What Python and JavaScript print, as JSON: no comments, single quotes, tuples or last commas.

use crate::Result;
use crate::formats::limits;
use crate::formats::table::brackets::CUT_OFF;
use crate::formats::text::code::{self, Token, Tokens};
use crate::formats::text::{Source, quoted};
use serde::de::IgnoredAny;

/// The source, with the value at `start` as JSON. Each line keeps its number.
pub fn as_json(source: Source, start: &str) -> Result<String> {
    let mut json = String::from(source.before(start));
    let (mut tokens, mut closers, mut previous) = (Tokens { rest: start }, Vec::new(), Token::Open);
    let mut passed = &start[..0];
    while let Some((token, text)) = tokens.next() {
        // A comment may have had line ends too.
        let skipped = source.span(&passed[passed.len()..], text);
        json.extend(skipped.matches('\n'));
        passed = text;
        let follows_value = !matches!(previous, Token::Open | Token::Colon);
        if follows_value && matches!(token, Token::Open | Token::Word | Token::Quoted) {
            json.push(',');
        }
        match token {
            Token::LineEnd => continue,
            Token::Comma if follows_value && previous != Token::Comma => {}
            Token::Colon => json.push(':'),
            Token::Open => {
                let is_object = code::starts_object(source.from(text));
                json.push(if is_object { '{' } else { '[' });
                closers.push(if is_object { '}' } else { ']' });
                limits::check_nesting(closers.len())?;
            }
            Token::Close => json.extend(closers.pop()),
            Token::Word if text == "None" => json.push_str("null"),
            Token::Word if is_value(text, &tokens) => json.push_str(text),
            Token::Word | Token::Quoted => {
                json.extend(["\"", &text.replace(['"', '\\', '\t'], "'"), "\""])
            }
            Token::Comma | Token::Semicolon => {
                return Err(source
                    .fault(text, &format!("expected a value at {}", quoted(source.from(text)))));
            }
        }
        if closers.is_empty() {
            return Ok(json + tokens.rest);
        }
        previous = token;
    }
    Err(source.fault(start, CUT_OFF))
}

/// Whether the word is a number or a constant of JSON, and not a key.
fn is_value(word: &str, ahead: &Tokens) -> bool {
    !ahead.rest.starts_with(':') && serde_json::from_str::<IgnoredAny>(word).is_ok()
}
