//! All that a figure says. The English is in `en.ftl`, and code passes only an id and values.
//!
//! Each thread speaks one language at a time, so that none has to be handed down to every label.

mod faults;
mod language;
mod mentions;
mod plurals;
mod value;

pub use faults::{faults, values_by_id};
pub use language::Language;
pub use mentions::{mentions, unmarked};
pub use value::{Value, brief, compact, rough};

use std::cell::RefCell;
use std::rc::Rc;

/// The catalogue that every other falls back on.
pub const ENGLISH: &str = include_str!("en.ftl");

thread_local! {
    static FALLBACK: Rc<Language> = Rc::new(Language::new("en", ""));
    static SPOKEN: RefCell<Rc<Language>> = RefCell::new(FALLBACK.with(Rc::clone));
}

/// Makes this the thread's language.
pub fn speak(language: Rc<Language>) {
    SPOKEN.set(language);
}

/// The thread's language.
pub fn spoken() -> Rc<Language> {
    SPOKEN.with_borrow(Rc::clone)
}

/// A message in the thread's language, or in English if it is missing or broken there.
pub fn message(id: &str, values: &[(&str, Value)]) -> String {
    let english = || FALLBACK.with(|english| english.message(id, values));
    let text = spoken().message(id, values).or_else(english);
    debug_assert!(text.is_some(), "en.ftl lacks {id}, or its caller a value");
    text.unwrap_or_else(|| id.to_owned())
}

/// A message with its values, as in `say!("stop-tally", x = edge.x)`. `x` is short for `x = x`.
#[macro_export]
#[doc(hidden)]
macro_rules! say {
    (@ $name:ident $value:expr) => { $crate::words::Value::from($value) };
    (@ $name:ident) => { $crate::words::Value::from($name) };
    ($id:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::words::message($id, &[$((stringify!($name), $crate::say!(@ $name $($value)?))),*])
    };
}
