//! Any text as LaTeX that prints it, and does nothing else.

/// Symbols that pdflatex has only in mathematics, each followed by its command's name.
const SYMBOLS: &str = "×times ·cdot ÷div ±pm ←leftarrow →rightarrow ↔leftrightarrow ↑uparrow \
    ↓downarrow ⇐Leftarrow ⇒Rightarrow ⇔Leftrightarrow ↦mapsto ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil \
    ⟨langle ⟩rangle ≤le ≥ge ≠ne ≈approx ≡equiv ∈in ∉notin ⊂subset ⊆subseteq ⊃supset ⊇supseteq \
    ∪cup ∩cap ∖setminus ∅emptyset ∀forall ∃exists ¬neg ∧wedge ∨vee ⊕oplus ∞infty ∑sum ∂partial \
    √surd ∗ast ℓell αalpha βbeta γgamma δdelta εvarepsilon θtheta λlambda μmu νnu πpi ρrho σsigma \
    τtau φvarphi ωomega ΓGamma ΔDelta ΘTheta ΣSigma ΩOmega";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱᵏⁿ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ᵢₖₙ";
const LEVEL: &str = "0123456789+−()ikn";
const COMMENT_WIDTH: usize = 96;

/// The text, on one line.
pub(super) fn escaped(text: &str) -> String {
    let mut tex = String::new();
    let characters: Vec<char> = words(text).collect::<Vec<_>>().join(" ").chars().collect();
    for run in characters.chunk_by(|&a, &b| script(a).is_some_and(|it| script(b) == Some(it))) {
        match script(run[0]) {
            Some((command, forms)) => {
                let level = |&c: &char| forms.chars().zip(LEVEL.chars()).find(|pair| pair.0 == c);
                let inner: String = run.iter().filter_map(level).map(|pair| pair.1).collect();
                tex += &format!("\\{command}{{{}}}", escaped(&inner));
            }
            None => tex += &spelled(run[0], &tex),
        }
    }
    tex
}

/// The text as lines of comment.
pub(super) fn comment(text: &str) -> String {
    let (mut tex, mut line) = (String::new(), String::from("%"));
    for word in words(text) {
        if line.len() + word.len() >= COMMENT_WIDTH {
            tex += &(std::mem::replace(&mut line, "%".into()) + "\n");
        }
        line += &format!(" {word}");
    }
    tex + &line + "\n"
}

/// A line break would end a comment, and TeX refuses other control characters.
fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c == ' ' || c.is_control()).filter(|word| !word.is_empty())
}

/// The command that raises or lowers a character, and all those of its kind.
fn script(character: char) -> Option<(&'static str, &'static str)> {
    let scripts = [("textsuperscript", RAISED), ("textsubscript", LOWERED)];
    scripts.into_iter().find(|(_, forms)| forms.contains(character))
}

fn spelled(character: char, tex_so_far: &str) -> String {
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '`' => r"\textasciigrave{}".into(),
        '<' | '>' | '|' => format!("${character}$"),
        // A command before the text could take this for its option.
        '[' => "{[}".into(),
        // Fonts join pairs of these into another character.
        '-' | ',' | '\'' if tex_so_far.ends_with(character) => format!("{{}}{character}"),
        ',' | '.' if ends_in_many_digits(tex_so_far, character) => {
            format!("{character}\\allowbreak{{}}")
        }
        '−' => "$-$".into(),
        '′' => "$'$".into(),
        '\u{a0}' => "~".into(),
        '\u{2009}' | '\u{202f}' => r"\,".into(),
        _ => match SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(character)) {
            Some(name) => format!("$\\{name}$"),
            None => character.into(),
        },
    }
}

/// An area may have 31 digits, which is more than a narrow column holds.
fn ends_in_many_digits(tex: &str, separator: char) -> bool {
    tex.chars().rev().take_while(|&c| c.is_ascii_digit() || c == separator).count() > 12
}
