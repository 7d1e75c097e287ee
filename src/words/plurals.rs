//! Which form a count takes, by Unicode's CLDR. A browser has that built in, and elsewhere it comes
//! from ICU4X.

use unic_langid::LanguageIdentifier;

/// No rule looks at more than a number's last six digits, and whether there are others.
const MILLION: u128 = 1_000_000;

/// One language's rules, if it has any.
pub struct Plurals(Option<rules::Rules>);

impl Plurals {
    pub fn of(locale: &LanguageIdentifier) -> Self {
        Self(rules::of(&locale.to_string()))
    }

    /// Its name in Fluent, such as "few".
    pub fn category(&self, count: u128) -> String {
        let alike = if count < MILLION { count } else { MILLION + count % MILLION };
        self.0.as_ref().map_or("other".into(), |own| rules::category(own, alike as u32))
    }
}

#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
mod rules {
    pub use js_sys::Intl::PluralRules as Rules;
    use js_sys::{Array, Object};

    pub fn of(tag: &str) -> Option<Rules> {
        let known = Rules::supported_locales_of(&Array::of1(&tag.into()), &Object::new());
        (known.length() > 0).then(|| Rules::new(&known, &Object::new()))
    }

    pub fn category(rules: &Rules, count: u32) -> String {
        rules.select(count.into()).into()
    }
}

#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
mod rules {
    pub use icu_plurals::PluralRules as Rules;

    pub fn of(tag: &str) -> Option<Rules> {
        Rules::try_new_cardinal(tag.parse::<icu_locale_core::Locale>().ok()?.into()).ok()
    }

    pub fn category(rules: &Rules, count: u32) -> String {
        format!("{:?}", rules.category_for(count)).to_lowercase()
    }
}
