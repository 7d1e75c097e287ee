//! One language's catalogue, ready to format.

use super::{ENGLISH, Value};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use unic_langid::{CharacterDirection, LanguageIdentifier};

/// These go round each message that reads from right to left. They keep it so in any setting,
/// even if its first word is "Q".
const RIGHT_TO_LEFT: [&str; 2] = ["\u{200f}\u{2067}", "\u{2069}"];

/// A Fluent catalogue, with the rules of its language.
pub struct Language {
    tag: String,
    bundle: FluentBundle<FluentResource>,
    is_right_to_left: bool,
}

impl Language {
    /// Takes what it can of any text. Of two messages with one id, the later holds.
    pub fn new(tag: &str, text: &str) -> Self {
        let locale = locale(tag);
        let is_right_to_left = locale.character_direction() == CharacterDirection::RTL;
        let base = if is_english(tag) { ENGLISH } else { "" };
        let mut bundle = FluentBundle::new(vec![locale]);
        // Isolation keeps "10¹⁵ − 12" in order. Elsewhere its marks would only litter exports.
        bundle.set_use_isolating(is_right_to_left);
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(number) => number.options.currency.clone(),
            _ => None,
        }));
        for text in [base, text] {
            bundle.add_resource_overriding(parsed(text));
        }
        Self { tag: tag.to_owned(), bundle, is_right_to_left }
    }

    /// Its name in HTML, such as "de".
    pub fn tag(&self) -> &str {
        &self.tag
    }

    /// Gives nothing if the message is missing or broken.
    pub(super) fn message(&self, id: &str, values: &[(&str, Value)]) -> Option<String> {
        let [start, end] = if self.is_right_to_left { RIGHT_TO_LEFT } else { [""; 2] };
        Some([start, &self.formatted(id, values)?, end].concat())
    }

    fn formatted(&self, id: &str, values: &[(&str, Value)]) -> Option<String> {
        let pattern = self.bundle.get_message(id)?.value()?;
        let mut arguments = FluentArgs::new();
        for (name, value) in values {
            arguments.set(*name, value.for_fluent(self));
        }
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&arguments), &mut errors);

        // The catalogue's line ends only lay out its source.
        errors.is_empty().then(|| text.replace('\n', " "))
    }

    /// A number that was written with English commas and point, with this language's own.
    pub(super) fn punctuated(&self, number: &str) -> String {
        let own = |id| self.formatted(id, &[]);
        let respelled = |sign: char| match sign {
            ',' => own("number-thousands"),
            '.' => own("number-point"),
            _ => None,
        };
        number.chars().map(|sign| respelled(sign).unwrap_or_else(|| sign.into())).collect()
    }
}

/// An English catalogue only rewords the built-in one.
pub(super) fn is_english(tag: &str) -> bool {
    locale(tag).language == "en"
}

/// The entries that can be read. The rest are kept as junk.
pub(super) fn parsed(text: &str) -> FluentResource {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    FluentResource::try_new(text).unwrap_or_else(|(readable, _)| readable)
}

fn locale(tag: &str) -> LanguageIdentifier {
    let language = tag.split('-').next().unwrap_or_default();
    tag.parse().or_else(|_| language.parse()).unwrap_or_default()
}
