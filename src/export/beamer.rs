//! A run as beamer slides.

use super::tex::{comment, escaped};
use super::{SWATCH, tikz};
use crate::Result;
use crate::say;
use crate::scene::View;

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{iftex,tikz}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  % A character that the fonts lack becomes a boxed question mark, not an error.
  \makeatletter\def\UTFviii@undefined@err#1{\fbox{?}}\makeatother
\fi
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=4mm, text margin right=4mm}
";

/// A longer caption is set smaller, to leave room for the legend.
const LONGEST_ROOMY_CAPTION: usize = 280;

pub(super) fn file(slides: &str, title: &str) -> String {
    let about = comment(&format!("{title}. {}", say!("export-credit")));
    let colours = tikz::all_colours();
    format!("{about}{PREAMBLE}{colours}\n\\begin{{document}}\n\n{slides}\\end{{document}}\n")
}

pub(super) fn slide(view: &View, heading: &str, caption: &str) -> Result<String> {
    let picture = tikz::picture(view, false)?;
    let entries = view.figure().legend().into_iter().map(|(role, text)| {
        let swatch = tikz::swatch(&View::swatch(role, SWATCH, tikz::EXACT));
        format!("\\par\\smallskip{swatch}~{}\n", escaped(&text))
    });
    let legend: String = entries.collect();
    let is_long = caption.chars().count() > LONGEST_ROOMY_CAPTION;
    let size = if is_long { "scriptsize" } else { "footnotesize" };
    let (heading, caption) = (escaped(heading), escaped(caption));
    Ok(format!(
        r"\begin{{frame}}{{{heading}}}
\begin{{columns}}[onlytextwidth]
\column{{0.7\textwidth}}\centering
{picture}\column{{0.29\textwidth}}\{size}
{caption}\par\medskip\scriptsize
{legend}\end{{columns}}
\end{{frame}}

"
    ))
}
