//! What is wrong with a catalogue, found once when it is added.

use super::ENGLISH;
use super::language::{is_english, parsed};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};

/// The most ids that one sentence lists.
const MOST_NAMED: usize = 5;

/// Names as a catalogue writes them: `$value`, `message`, `-term` or `FUNCTION()`.
type Names = BTreeSet<String>;

/// A sentence in English for each kind of fault that a catalogue has.
pub fn faults(tag: &str, text: &str) -> Vec<String> {
    let base = if is_english(tag) { ENGLISH } else { "" };
    let (english, own) = (values_by_id(ENGLISH), references(&[base, text]));
    let is_broken = |id: &&String| {
        let is_known =
            |name: &String| english[*id].contains(name) || (own.contains_key(name) && name != *id);
        own.contains_key(*id) && !reached(&own, id).iter().all(is_known)
    };
    let is_used =
        |id: &&String| english.contains_key(*id) || own.values().any(|names| names.contains(*id));
    let resource = parsed(text);
    let junk = resource.entries().filter_map(|entry| match entry {
        Entry::Junk { content } => Some(format!("“{}”", content.lines().next()?.trim())),
        _ => None,
    });
    let kinds: [(&str, Vec<String>); 4] = [
        ("these lines are not Fluent, and are skipped", junk.collect()),
        (
            "these messages use an unknown name, and stay English",
            english.keys().filter(is_broken).cloned().collect(),
        ),
        (
            "these messages are missing, and stay English",
            english.keys().filter(|id| !own.contains_key(*id)).cloned().collect(),
        ),
        ("these messages are never shown", own.keys().filter(|id| !is_used(id)).cloned().collect()),
    ];
    let sentence = |(what, mut ids): (&str, Vec<String>)| {
        if ids.len() > MOST_NAMED {
            let more = ids.drain(MOST_NAMED..).count();
            ids.push(format!("and {more} more"));
        }
        (!ids.is_empty()).then(|| format!("in the language {tag:?}, {what}: {}", ids.join(", ")))
    };
    kinds.into_iter().filter_map(sentence).collect()
}

/// The values that each message uses, itself or through others.
pub fn values_by_id(text: &str) -> BTreeMap<String, Names> {
    let (all, mut values) = (references(&[text]), BTreeMap::new());
    for id in all.keys() {
        let mut names = reached(&all, id);
        names.retain(|name| name.starts_with('$'));
        values.insert(id.clone(), names);
    }
    values
}

/// The names that each message or term uses itself.
fn references(texts: &[&str]) -> BTreeMap<String, Names> {
    let mut all = BTreeMap::new();
    for resource in texts.iter().map(|text| parsed(text)) {
        for entry in resource.entries() {
            let mut names = Names::new();
            match entry {
                Entry::Message(message) if message.value.is_some() => {
                    message.value.iter().for_each(|value| add_pattern(&mut names, value));
                    all.insert(message.id.name.to_owned(), names)
                }
                // A term's values are its own affair.
                Entry::Term(term) => all.insert(format!("-{}", term.id.name), names),
                _ => None,
            };
        }
    }
    all
}

fn reached(all: &BTreeMap<String, Names>, id: &str) -> Names {
    let (mut names, mut ahead) = (Names::new(), vec![id]);
    while let Some(id) = ahead.pop() {
        let direct = all.get(id).into_iter().flatten();
        ahead.extend(direct.filter(|&name| names.insert(name.clone())).map(String::as_str));
    }
    names
}

fn add_pattern(names: &mut Names, pattern: &Pattern<&str>) {
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            add_expression(names, expression);
        }
    }
}

fn add_expression(names: &mut Names, expression: &Expression<&str>) {
    let (Expression::Inline(head) | Expression::Select { selector: head, .. }) = expression;
    if let Expression::Select { variants, .. } = expression {
        variants.iter().for_each(|variant| add_pattern(names, &variant.value));
    }
    names.insert(match head {
        InlineExpression::VariableReference { id } => format!("${}", id.name),
        InlineExpression::MessageReference { id, .. } => id.name.to_owned(),
        InlineExpression::TermReference { id, .. } => format!("-{}", id.name),
        InlineExpression::FunctionReference { id, .. } => format!("{}()", id.name),
        InlineExpression::Placeable { expression } => return add_expression(names, expression),
        _ => return,
    });
}
