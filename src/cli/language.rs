//! `--lang`: the language of the figures.

use super::{Fallible, files};
use polypack::formats::{MAX_INPUT_BYTES, decode};
use polypack::words::{Language, faults, speak};
use std::path::Path;

const BUILT_IN: [(&str, &str); 2] = [("en", ""), ("de", include_str!("../words/de.ftl"))];

/// Speaks the language with this tag, or that of a file such as `fr.ftl` or `course.fr.ftl`.
pub fn choose(name: &Path) -> Fallible<()> {
    let stem = name.file_stem().unwrap_or_default().to_string_lossy();
    let tag = stem.rsplit('.').next().unwrap_or_default();
    let language = name.to_str().and_then(|name| name.split('-').next()).unwrap_or_default();
    let text = match BUILT_IN.iter().find(|(tag, _)| tag.eq_ignore_ascii_case(language)) {
        Some((_, text)) if name.extension().is_none() => text.to_string(),
        _ if name.extension().is_none() && !name.exists() => {
            Err(format!("--lang takes en, de or a Fluent file, not {name:?}"))?
        }
        _ => decode(&files::read(name, MAX_INPUT_BYTES)?)?.to_string(),
    };
    faults(tag, &text).iter().for_each(|fault| eprintln!("polypack: {fault}"));
    speak(Language::new(tag, &text).into());
    Ok(())
}
