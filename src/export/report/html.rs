//! A document as HTML.

use super::document::{Block, Caption, Document, printable};
use super::math::Math;
use super::printed::PrintedTable;
use crate::charts::Theme;

fn escape(words: &str) -> String {
    crate::export::escape(&printable(words))
}

pub fn write(document: &Document) -> String {
    let (language, title) = (document.text.language().code(), escape(&document.title));
    let style = include_str!("report.css");
    let blocks: Vec<String> = document.blocks.iter().map(block).collect();
    format!(
        "<!doctype html>\n<html lang=\"{language}\"><head><meta charset=\"utf-8\">\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>{title}</title>\
         <style>{style}</style></head>\n<body><main>\n<h1>{title}</h1>\n{}\n</main></body></html>\n",
        blocks.join("\n")
    )
}

fn block(block: &Block) -> String {
    let items = |items: &[String]| items.iter().map(|item| format!("<li>{}</li>", escape(item))).collect::<String>();
    match block {
        Block::Section(words) => format!("<h2>{}</h2>", escape(words)),
        Block::Annex(words) => format!("<h2 class=\"annex\">{}</h2>", escape(words)),
        Block::Subsection(words) => format!("<h3>{}</h3>", escape(words)),
        Block::Lead(words) => format!("<p class=\"lead\">{}</p>", escape(words)),
        Block::Paragraph(words) => format!("<p>{}</p>", escape(words)),
        Block::List(list) => format!("<ul>{}</ul>", items(list)),
        Block::References(list) => format!("<ul class=\"references\">{}</ul>", items(list)),
        Block::Equation(number, formula) => {
            format!("<div class=\"equation\"><math display=\"block\">{}</math>({number})</div>", math(formula))
        }
        Block::Legend(symbols) => {
            let each = symbols.iter().map(|(symbol, meaning)| format!("<i>{symbol}</i>: {}", escape(meaning)));
            format!("<p class=\"muted\">{}.</p>", each.collect::<Vec<_>>().join("; "))
        }
        Block::Table(caption, own) => {
            let (heading, source) = (heading(caption), escape(&caption.source));
            format!(
                "<figure class=\"table\">{heading}<div>{}</div><p class=\"muted\">{source}</p></figure>",
                table(own)
            )
        }
        Block::Figure(caption @ Caption { label, number, .. }, scene, finding) => format!(
            "<p>{finding} (<a href=\"#figure-{number}\">{label} {number}</a>).</p>\n<figure id=\"figure-{number}\">{}\
             <div role=\"img\" aria-label=\"{finding}\">{}</div><p class=\"muted\">{}</p></figure>",
            heading(caption),
            scene.to_svg(Theme::Light),
            escape(&caption.source),
            finding = escape(finding),
        ),
    }
}

fn heading(Caption { label, number, title, .. }: &Caption) -> String {
    format!("<figcaption><b>{label} {number}.</b> {}</figcaption>", escape(title))
}

fn table(table: &PrintedTable) -> String {
    let mut html = "<table><thead><tr>".to_owned();
    let class = |at: usize| if table.columns[at].is_left { " class=\"label\"" } else { "" };
    for (at, column) in table.columns.iter().enumerate() {
        html += &format!("<th scope=\"col\"{}>{}</th>", class(at), escape(&column.heading));
    }
    html += "</tr></thead><tbody>\n";
    for row in &table.rows {
        html += "<tr>";
        for (at, cell) in row.iter().enumerate() {
            html += &format!("<td{}>{}</td>", class(at), escape(cell));
        }
        html += "</tr>\n";
    }
    html + "</tbody></table>"
}

fn math(formula: &Math) -> String {
    match formula {
        Math::Row(parts) => format!("<mrow>{}</mrow>", parts.iter().map(math).collect::<String>()),
        Math::Letter(letter) => match letter.strip_suffix('′') {
            Some(letter) => format!("<mrow><mi>{letter}</mi><mo lspace=\"0\" rspace=\"0\">′</mo></mrow>"),
            None => format!("<mi>{letter}</mi>"),
        },
        Math::Name(name) => format!("<mo rspace=\"0\">{name}</mo>"),
        Math::Number(digits) => format!("<mn>{digits}</mn>"),
        Math::Sign(sign) => format!("<mo>{sign}</mo>"),
        Math::Fraction(above, below) => format!("<mfrac>{}{}</mfrac>", math(above), math(below)),
        Math::Below(base, script) => format!("<msub>{}{}</msub>", math(base), math(script)),
        Math::Above(base, script) => format!("<msup>{}{}</msup>", math(base), math(script)),
        Math::Brackets(inner) => format!("<mrow><mo>(</mo>{}<mo>)</mo></mrow>", math(inner)),
    }
}
