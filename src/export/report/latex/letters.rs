//! Any text as LaTeX that prints it, and that pdfLaTeX can compile.

use crate::export::report::document::printable;

/// Those of Latin-1 and Latin Extended-A that the T1 encoding lacks.
const LACKING: &str = "ĦħĸĿŀŉŦŧſ";

pub fn escape(words: &str) -> String {
    let mut written = String::new();
    for letter in printable(words).chars() {
        // Two of these in a row would be joined into a dash or a quotation mark.
        if "-,'".contains(letter) && written.ends_with(letter) {
            written += "{}";
        }
        match letter {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => written.extend(['\\', letter]),
            // After `\\` or `\item`, these would be read as its options.
            '[' | ']' | '*' => written.extend(['{', letter, '}']),
            _ => written += &in_text(letter),
        }
    }
    written
}

fn in_text(letter: char) -> String {
    let command = match letter {
        '\\' => r"\textbackslash{}",
        '~' => r"\textasciitilde{}",
        '^' => r"\textasciicircum{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '"' => r"\textquotedbl{}",
        '`' => r"\textasciigrave{}",
        '\u{a0}' => "~",
        '\u{202f}' => r"\,",
        '⚠' => "(!)",
        ' '..='ſ' if !LACKING.contains(letter) => return letter.into(),
        '–' | '—' | '‘' | '’' | '“' | '”' | '…' | '€' | '‰' | 'ș' | 'ț' | 'Ș' | 'Ț' => {
            return letter.into();
        }
        _ => {
            return match symbol(letter) {
                Some(symbol) => format!("${symbol}$"),
                None => format!("\\saldoletter{{{:04X}}}", u32::from(letter)),
            };
        }
    };
    command.to_owned()
}

/// One of Saldo's own symbols, inside a formula.
pub fn in_math(symbols: &str) -> String {
    symbols.chars().map(|letter| symbol(letter).map_or(letter.into(), str::to_owned)).collect()
}

fn symbol(letter: char) -> Option<&'static str> {
    Some(match letter {
        '−' => "-",
        '′' => "'",
        '→' => r"\rightarrow",
        '≈' => r"\approx",
        '≤' => r"\leq",
        '≥' => r"\geq",
        '…' => r"\dots",
        '∑' => r"\sum",
        'Δ' => r"\Delta",
        'Σ' => r"\Sigma",
        'α' => r"\alpha",
        'ε' => r"\varepsilon",
        'ι' => r"\iota",
        'λ' => r"\lambda",
        'μ' => r"\mu",
        'ρ' => r"\rho",
        'τ' => r"\tau",
        _ => return None,
    })
}
