//! A run as beamer slides.

use super::tex::{comment, escaped};
use super::{SWATCH, Words, tikz};
use crate::Result;
use crate::say;
use crate::scene::View;

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{graphicx,iftex,tikz}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  % A character that the fonts lack becomes a boxed question mark, not an error.
  \makeatletter\def\UTFviii@undefined@err#1{\fbox{?}}\makeatother
\fi
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=4mm, text margin right=4mm}

% To leave one out, write \legendfalse or \pseudocodefalse.
\newif\iflegend \legendtrue
\newif\ifpseudocode \pseudocodetrue

% \fit{width}{height}{content} shrinks what is too large.
\newsavebox\fitted
\newcommand\fit[3]{\sbox\fitted{#3}%
  \ifdim\wd\fitted>#1\sbox\fitted{\resizebox{#1}{!}{\usebox\fitted}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted>#2\sbox\fitted{\resizebox*{!}{#2}{\usebox\fitted}}\fi
  \usebox\fitted}
\newcommand\entry[2]{\par\smallskip#1~#2}
\newcommand\codeline[2]{\par\hangindent\dimexpr#1ex+1em\hspace*{#1ex}{#2}\par}
\newcommand\otherline[2]{\codeline{#1}{\color{black!55}#2}}
\newcommand\thisline[2]{\codeline{#1}{\color{polypack-accent}\bfseries#2}}
% \step{heading}{picture}{caption}{legend}{pseudocode}
\newcommand\step[5]{\begin{frame}[t]{#1}
  \begin{columns}[T,onlytextwidth]
    \column{0.63\textwidth}
    \parbox[c][0.63\textheight]{\linewidth}{\centering\fit{\linewidth}{0.62\textheight}{#2}}\par\smallskip
    \fit{\linewidth}{0.2\textheight}{\parbox{\linewidth}{\footnotesize\raggedright#3}}
    \column{0.35\textwidth}
    \fit{\linewidth}{0.82\textheight}{\parbox{\linewidth}{\scriptsize\raggedright
      \ifpseudocode{#5}\par\medskip\fi
      \iflegend{#4}\fi}}
  \end{columns}
\end{frame}}

";

pub(super) fn file(slides: &str, title: &str) -> String {
    let about = comment(&format!("{title}. {}", say!("export-credit")));
    let colours = tikz::all_colours();
    format!("{about}{PREAMBLE}{colours}\n\\begin{{document}}\n\n{slides}\\end{{document}}\n")
}

pub(super) fn slide(view: &View, words: Words) -> Result<String> {
    let picture = tikz::picture(view, false)?;
    let entries = view.figure().legend().into_iter().map(|(role, text)| {
        let swatch = tikz::swatch(&View::swatch(role, SWATCH, tikz::EXACT));
        format!("\\entry{{{swatch}}}{{{}}}\n", escaped(&text))
    });
    let legend: String = entries.collect();
    let lines = words.pseudocode.iter().enumerate().map(|(index, text)| {
        let command = if Some(index) == words.line { "thisline" } else { "otherline" };
        let indent = text.chars().take_while(|&it| it == '\t').count() * 2;
        format!("\\{command}{{{indent}}}{{{}}}\n", escaped(text))
    });
    let code: String = lines.collect();
    let (heading, caption) = (escaped(words.heading), escaped(words.caption));
    Ok(format!("\\step{{{heading}}}{{%\n{picture}}}{{{caption}}}{{%\n{legend}}}{{%\n{code}}}\n\n"))
}
