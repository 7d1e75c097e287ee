//! What is wrong with a catalogue, found once when it is added.

use super::ENGLISH;
use super::language::{Parsed, Pattern, name_referred_to, parse_over_base};
use fluent_syntax::ast::{Expression, InlineExpression, PatternElement};
use std::collections::{BTreeMap, BTreeSet};

/// The most ids that one sentence lists.
const MOST_NAMED: usize = 5;

/// Names as a catalogue writes them: `$value`, `message`, `-term` or `FUNCTION()`.
type Names = BTreeSet<String>;

/// A sentence in English for each kind of fault that a catalogue has.
pub fn faults(tag: &str, text: &str) -> Vec<String> {
    let parsed = parse_over_base(tag, text);
    let english = values_by_id(ENGLISH);
    let own = references(&parsed);
    let is_broken = |id: &&String| {
        let is_known =
            |name: &String| english[*id].contains(name) || (own.contains_key(name) && name != *id);
        own.contains_key(*id) && !reached(&own, id).iter().all(is_known)
    };
    let referred_to: BTreeSet<&String> = own.values().flatten().collect();
    let is_used = |id: &&String| english.contains_key(*id) || referred_to.contains(id);
    let junk = parsed.junk.iter().map(|line| format!("“{line}”"));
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
    let mut parsed = Parsed::default();
    parsed.add(text);
    let all = references(&parsed);
    let mut values = BTreeMap::new();
    for id in all.keys() {
        let mut names = reached(&all, id);
        names.retain(|name| name.starts_with('$'));
        values.insert(id.clone(), names);
    }
    values
}

/// The names that each message or term uses itself.
fn references(parsed: &Parsed) -> BTreeMap<String, Names> {
    let mut all = BTreeMap::new();
    for (id, pattern) in &parsed.patterns {
        let mut names = Names::new();
        add_pattern(&mut names, pattern);
        // A term's values are its own affair.
        names.retain(|name| !(id.starts_with('-') && name.starts_with('$')));
        all.insert(id.clone(), names);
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

fn add_pattern(names: &mut Names, pattern: &Pattern) {
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            add_expression(names, expression);
        }
    }
}

fn add_expression(names: &mut Names, expression: &Expression<String>) {
    let (Expression::Inline(head) | Expression::Select { selector: head, .. }) = expression;
    if let Expression::Select { variants, .. } = expression {
        variants.iter().for_each(|variant| add_pattern(names, &variant.value));
    }
    names.extend(match head {
        InlineExpression::VariableReference { id } => Some(format!("${}", id.name)),
        InlineExpression::FunctionReference { id, .. } => Some(format!("{}()", id.name)),
        InlineExpression::Placeable { expression } => return add_expression(names, expression),
        other => name_referred_to(other),
    });
}
