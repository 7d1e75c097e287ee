//! One language's catalogue, ready to format.
//!
//! `fluent-syntax` reads it. The messages are filled in here, because `fluent-bundle` holds numbers
//! as floats, where counts have 31 digits, and takes no plural rules but its own outdated ones.

use super::plurals::Plurals;
use super::{ENGLISH, Value};
use fluent_syntax::ast::{self, Entry, Expression, InlineExpression, PatternElement, VariantKey};
use fluent_syntax::unicode::unescape_unicode_to_string;
use std::collections::HashMap;
use unic_langid::{CharacterDirection, LanguageIdentifier};

/// These go round each message that reads from right to left. They keep it so in any setting,
/// even if its first word is "Q".
const RIGHT_TO_LEFT: [&str; 2] = ["\u{200f}\u{2067}", "\u{2069}"];
/// These go round each value in such a message, and keep "10¹⁵ − 12" in order.
const ISOLATED: [&str; 2] = ["\u{2068}", "\u{2069}"];
/// Messages that refer to one another more often than this do so in a circle.
const MOST_REFERENCES: usize = 100;

pub(super) type Pattern = ast::Pattern<String>;
type Values<'a> = &'a [(&'a str, Value)];

/// A Fluent catalogue, with the rules of its language.
pub struct Language {
    tag: String,
    patterns: HashMap<String, Pattern>,
    plurals: Plurals,
    is_right_to_left: bool,
}

/// What a catalogue's text holds.
#[derive(Default)]
pub(super) struct Parsed {
    /// By the names that refer to them: `message`, `message.attribute` or `-term`.
    pub patterns: HashMap<String, Pattern>,
    /// The first line of each entry that is not Fluent.
    pub junk: Vec<String>,
}

impl Language {
    /// Takes what it can of any text. Of two messages with one id, the later holds.
    pub fn new(tag: &str, text: &str) -> Self {
        Self {
            tag: tag.to_owned(),
            patterns: parse_over_base(tag, text).patterns,
            plurals: Plurals::of(&locale(tag)),
            is_right_to_left: locale(tag).character_direction() == CharacterDirection::RTL,
        }
    }

    /// Its name in HTML, such as "de".
    pub fn tag(&self) -> &str {
        &self.tag
    }

    /// Gives nothing if the message is missing or broken.
    pub(super) fn message(&self, id: &str, values: Values) -> Option<String> {
        let [start, end] = if self.is_right_to_left { RIGHT_TO_LEFT } else { [""; 2] };
        let text = self.referred(id, values, &mut 0)?;
        // The catalogue's line ends only lay out its source.
        Some([start, &text.replace('\n', " "), end].concat())
    }

    /// A number that was written with English commas and point, with this language's own.
    pub(super) fn punctuated(&self, number: &str) -> String {
        let own = |id| self.referred(id, &[], &mut 0);
        let respelled = |sign: char| match sign {
            ',' => own("number-thousands"),
            '.' => own("number-point"),
            _ => None,
        };
        number.chars().map(|sign| respelled(sign).unwrap_or_else(|| sign.into())).collect()
    }

    fn referred(&self, name: &str, values: Values, references: &mut usize) -> Option<String> {
        *references += 1;
        let pattern = self.patterns.get(name).filter(|_| *references <= MOST_REFERENCES)?;
        self.filled(pattern, values, references)
    }

    fn filled(&self, pattern: &Pattern, values: Values, references: &mut usize) -> Option<String> {
        let mut text = String::new();
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { value } => text += value,
                PatternElement::Placeable { expression } => {
                    text += &self.placed(expression, values, references)?;
                }
            }
        }
        Some(text)
    }

    fn placed(
        &self,
        expression: &Expression<String>,
        values: Values,
        references: &mut usize,
    ) -> Option<String> {
        match expression {
            Expression::Inline(inline) => {
                let text = match self.value(inline, values, references)? {
                    Value::Text(text) => text,
                    Value::Number { written, .. } => self.punctuated(&written),
                };
                let is_value = matches!(inline, InlineExpression::VariableReference { .. });
                let [start, end] =
                    if is_value && self.is_right_to_left { ISOLATED } else { [""; 2] };
                Some([start, &text, end].concat())
            }
            Expression::Select { selector, variants } => {
                // A term need not be given every value that it can choose by.
                let chosen = self.value(selector, values, references);
                let fits = |key| chosen.as_ref().is_some_and(|value| self.fits(key, value));
                let fitting = variants.iter().find(|variant| fits(&variant.key));
                let variant =
                    fitting.or_else(|| variants.iter().find(|variant| variant.default))?;
                self.filled(&variant.value, values, references)
            }
        }
    }

    fn value(
        &self,
        inline: &InlineExpression<String>,
        values: Values,
        references: &mut usize,
    ) -> Option<Value> {
        let text = match inline {
            InlineExpression::VariableReference { id } => {
                return values.iter().find(|(name, _)| *name == id.name).map(|(_, it)| it.clone());
            }
            InlineExpression::NumberLiteral { value } => {
                let whole =
                    value.parse().ok().map(|size| Value::Number { size, written: value.clone() });
                return whole.or_else(|| Some(Value::Text(value.clone())));
            }
            InlineExpression::StringLiteral { value } => unescape_unicode_to_string(value).into(),
            InlineExpression::Placeable { expression } => {
                self.placed(expression, values, references)?
            }
            InlineExpression::MessageReference { .. } => {
                self.referred(&name_referred_to(inline)?, values, references)?
            }
            InlineExpression::TermReference { arguments, .. } => {
                let mut own = Vec::new();
                for argument in arguments.iter().flat_map(|all| &all.named) {
                    own.push((&*argument.name.name, self.value(&argument.value, &[], references)?));
                }
                self.referred(&name_referred_to(inline)?, &own, references)?
            }
            InlineExpression::FunctionReference { .. } => return None,
        };
        Some(Value::Text(text))
    }

    fn fits(&self, key: &VariantKey<String>, value: &Value) -> bool {
        match (key, value) {
            (VariantKey::Identifier { name }, Value::Text(text)) => name == text,
            (VariantKey::Identifier { name }, Value::Number { size, .. }) => {
                *name == self.plurals.category(*size)
            }
            (VariantKey::NumberLiteral { value }, Value::Number { size, written }) => {
                let sign = if written.starts_with('-') { "-" } else { "" };
                *value == format!("{sign}{size}")
            }
            (VariantKey::NumberLiteral { .. }, Value::Text(_)) => false,
        }
    }
}

/// The name of the message, term or attribute that an expression refers to, if it does.
pub(super) fn name_referred_to(inline: &InlineExpression<String>) -> Option<String> {
    let (sign, id, attribute) = match inline {
        InlineExpression::MessageReference { id, attribute } => ("", id, attribute),
        InlineExpression::TermReference { id, attribute, .. } => ("-", id, attribute),
        _ => return None,
    };
    let suffix = attribute.as_ref().map_or(String::new(), |it| format!(".{}", it.name));
    Some(format!("{sign}{}{suffix}", id.name))
}

/// An English catalogue only rewords the built-in one, and so lies over it.
pub(super) fn parse_over_base(tag: &str, text: &str) -> Parsed {
    let mut parsed = Parsed::default();
    if locale(tag).language == "en" {
        parsed.add(ENGLISH);
    }
    parsed.add(text);
    parsed
}

impl Parsed {
    pub fn add(&mut self, text: &str) {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let resource =
            fluent_syntax::parser::parse_runtime(text).unwrap_or_else(|(readable, _)| readable);
        for entry in resource.body {
            let (name, value, attributes) = match entry {
                Entry::Message(it) => (it.id.name, it.value, it.attributes),
                Entry::Term(it) => (format!("-{}", it.id.name), Some(it.value), it.attributes),
                Entry::Junk { content } => {
                    self.junk.extend(content.lines().next().map(|line| line.trim().to_owned()));
                    continue;
                }
                _ => continue,
            };
            for attribute in attributes {
                self.patterns.insert(format!("{name}.{}", attribute.id.name), attribute.value);
            }
            self.patterns.extend(value.map(|value| (name, value)));
        }
    }
}

fn locale(tag: &str) -> LanguageIdentifier {
    let language = tag.split('-').next().unwrap_or_default();
    tag.parse().or_else(|_| language.parse()).unwrap_or_default()
}
