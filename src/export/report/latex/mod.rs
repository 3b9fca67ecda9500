//! A document as LaTeX, with booktabs tables and its figures as files.

mod letters;

use super::archive::zipped;
use super::document::{Block, Caption, Document, TEXT_WIDTH, picture, printed_size};
use super::math::Math;
use super::printed::{PADDING, PrintedTable};
use crate::model::{Notice, fold};
use crate::text::Language;
use letters::{escape, in_math};

pub struct Latex {
    pub source: String,
    /// Each with its path from the source's folder.
    pub figures: Vec<(String, Vec<u8>)>,
}

impl Latex {
    /// As Overleaf takes it.
    pub fn zipped(&self, name: &str) -> Result<Vec<u8>, Notice> {
        let figures = self.figures.iter().map(|(path, png)| (path.as_str(), png.as_slice()));
        zipped([(name, self.source.as_bytes())].into_iter().chain(figures)).map_err(super::failed)
    }
}

pub fn write(document: &Document, stem: &str) -> Result<Latex, Notice> {
    // TeX reads a path as code, so it has only plain letters.
    let plain = fold(stem).replace(|letter: char| !letter.is_ascii_alphanumeric(), "-");
    let folder = format!("{plain}-figures").trim_start_matches('-').to_owned();
    let mut latex = Latex { source: preamble(document), figures: Vec::new() };
    for own in &document.blocks {
        // An equation and its legend belong to the paragraph above them.
        latex.source += if matches!(own, Block::Equation(..) | Block::Legend(_)) { "\n" } else { "\n\n" };
        latex.source += &block(own, &folder);
        if let Block::Figure(caption, scene, _) = own {
            latex.figures.push((figure_path(&folder, caption), picture(caption, scene)?));
        }
    }
    latex.source += "\n\n\\end{document}\n";
    Ok(latex)
}

fn preamble(Document { title, text, .. }: &Document) -> String {
    let language = match text.language() {
        Language::English => "english",
        Language::Spanish => "spanish",
        Language::Portuguese => "brazilian",
    };
    let [table, figure] = [msg!("caption-table"), msg!("caption-figure")].map(|label| text.get(label));
    format!(
        "% {}\n{}\\babelprovide[import,main]{{{language}}}\n\\captionsetup[table]{{name={table}}}\n\
         \\captionsetup[figure]{{name={figure}}}\n\n\
         \\title{{{}}}\n\\author{{}}\n\\date{{}}\n\n\\begin{{document}}\n\\maketitle",
        text.get(msg!("latex-how")),
        include_str!("preamble.tex"),
        escape(title),
    )
}

fn figure_path(folder: &str, caption: &Caption) -> String {
    format!("{folder}/figure-{}.png", caption.number)
}

fn block(block: &Block, folder: &str) -> String {
    let items = |items: &[String]| items.iter().map(|item| format!("\\item {}\n", escape(item))).collect::<String>();
    match block {
        Block::Section(words) => format!("\\section{{{}}}", escape(words)),
        Block::Annex(words) => format!("\\clearpage\n\\section*{{{}}}", escape(words)),
        Block::Subsection(words) => format!("\\subsection{{{}}}", escape(words)),
        Block::Lead(words) => format!("\\textbf{{{}}}", escape(words)),
        Block::Paragraph(words) => escape(words),
        Block::List(list) => format!("\\begin{{itemize}}\n{}\\end{{itemize}}", items(list)),
        Block::References(list) => {
            format!("\\begin{{list}}{{}}{{\\leftmargin=2em \\itemindent=-2em}}\n{}\\end{{list}}", items(list))
        }
        Block::Equation(number, formula) => {
            format!("\\begin{{equation}}\\label{{eq:saldo-{number}}}\n{}\n\\end{{equation}}", math(formula))
        }
        Block::Legend(symbols) => {
            let each = symbols.iter().map(|(symbol, meaning)| format!("${}$: {}", in_math(symbol), escape(meaning)));
            format!("\\saldonote{{{}.}}", each.collect::<Vec<_>>().join("; "))
        }
        Block::Table(caption, own) => table(caption, own),
        Block::Figure(caption @ Caption { label, number, .. }, scene, finding) => format!(
            "{} ({label}~\\ref{{fig:saldo-{number}}}).\n\n\\begin{{figure}}[H]\n\
             \\caption{{{}}}\\label{{fig:saldo-{number}}}\n\
             \\centerline{{\\includegraphics[width={:.3}\\linewidth]{{{}}}}}\n\
             \\saldonote{{{}}}\n\\end{{figure}}",
            escape(finding),
            escape(&caption.title),
            printed_size(scene)[0] / TEXT_WIDTH,
            figure_path(folder, caption),
            escape(&caption.source),
        ),
    }
}

/// Its widths are shares of the line, so that it also fits a thesis with other margins.
fn table(caption: &Caption, table: &PrintedTable) -> String {
    let mut columns = String::new();
    for column in &table.columns {
        columns += &format!("{}{{{:.3}}}", if column.is_left { 'L' } else { 'R' }, column.width / TEXT_WIDTH - 0.0005);
    }
    let headings: Vec<String> =
        table.columns.iter().map(|own| format!("\\textbf{{{}}}", escape(&own.heading))).collect();
    let head = format!("\\toprule\n{} \\\\\n\\midrule\n", headings.join(" & "));
    let row = |row: &Vec<String>| row.iter().map(|cell| escape(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n";
    let rows: String = table.rows.iter().map(row).collect();
    let size = table.type_size;
    let look = format!("\\fontsize{{{size}}}{{{}}}\\selectfont\\setlength{{\\tabcolsep}}{{{PADDING}pt}}", size + 2.5);
    let title = format!("\\caption{{{}}}\\label{{tab:saldo-{}}}", escape(&caption.title), caption.number);
    let source = format!("\\saldonote{{{}}}", escape(&caption.source));
    if table.is_short() {
        return format!(
            "\\begin{{table}}[H]\n{title}\n{{\\centering{look}\n\\begin{{tabular}}{{{columns}}}\n{head}{rows}\
             \\bottomrule\n\\end{{tabular}}\\par}}\n{source}\n\\end{{table}}"
        );
    }
    format!(
        "{{{look}\\setlength{{\\LTpost}}{{0pt}}\n\\begin{{longtable}}{{{columns}}}\n{title} \\\\\n{head}\\endfirsthead\n\
         {head}\\endhead\n\\bottomrule\n\\endfoot\n{rows}\\end{{longtable}}}}\n{source}"
    )
}

fn math(formula: &Math) -> String {
    match formula {
        Math::Row(parts) => parts.iter().map(math).collect::<Vec<_>>().join(" "),
        Math::Letter(letter) => in_math(letter),
        Math::Number(digits) => digits.replace(',', "{,}"),
        Math::Sign(sign) => in_math(&sign.to_string()),
        Math::Name(name) => format!("\\{name}"),
        Math::Fraction(above, below) => format!("\\frac{{{}}}{{{}}}", math(above), math(below)),
        Math::Below(base, script) => format!("{}_{{{}}}", math(base), math(script)),
        Math::Above(base, script) => format!("{}^{{{}}}", math(base), math(script)),
        Math::Brackets(inner) => format!("\\left({}\\right)", math(inner)),
    }
}
