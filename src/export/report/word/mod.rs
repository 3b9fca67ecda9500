//! A document as Word's own styles, tables, captions and equations, through docx-rs.

mod finish;
mod styles;
mod table;

use docx_rs::{
    Docx, FieldCharType, Footer, IndentLevel, InstrText, NumberingId, Paragraph, Pic, Run, Tab, TabValueType,
};

use super::document::{Block, Caption, Document, TEXT_WIDTH, picture, printable, printed_size};
use crate::model::Notice;

const EMU_IN_A_POINT: f64 = 12_700.0;

fn twips(points: f64) -> usize {
    (20.0 * points) as usize
}

fn run(words: &str) -> Run {
    Run::new().add_text(printable(words))
}

fn styled(style: &str, words: &str) -> Paragraph {
    Paragraph::new().style(style).add_run(run(words))
}

/// With a field that Word keeps up to date, and that shows `now` until it does.
fn with_field(paragraph: Paragraph, instruction: &str, now: &str) -> Paragraph {
    let mark = |kind| Run::new().add_field_char(kind, false);
    paragraph
        .add_run(mark(FieldCharType::Begin))
        .add_run(Run::new().add_instr_text(InstrText::Unsupported(instruction.to_owned())))
        .add_run(mark(FieldCharType::Separate))
        .add_run(run(now))
        .add_run(mark(FieldCharType::End))
}

pub fn write(document: &Document) -> Result<Vec<u8>, Notice> {
    let page_number = with_field(Paragraph::new().style(styles::FOOTER), "PAGE", "1");
    let mut docx = styles::blank().footer(Footer::new().add_paragraph(page_number));
    docx = docx.add_paragraph(styled(styles::TITLE, &document.title));
    for (at, block) in document.blocks.iter().enumerate() {
        let leads_to_equation = matches!(document.blocks.get(at + 1), Some(Block::Equation(..)));
        docx = match block {
            Block::Section(words) => docx.add_paragraph(styled(styles::SECTION, words)),
            Block::Annex(words) => docx.add_paragraph(styled(styles::SECTION, words).page_break_before(true)),
            Block::Subsection(words) => docx.add_paragraph(styled(styles::SUBSECTION, words)),
            Block::Lead(words) => docx.add_paragraph(Paragraph::new().style(styles::BODY).add_run(run(words).bold())),
            Block::Paragraph(words) => docx.add_paragraph(styled(styles::BODY, words).keep_next(leads_to_equation)),
            Block::List(items) => items.iter().map(|item| bullet(item)).fold(docx, Docx::add_paragraph),
            Block::References(items) => {
                items.iter().map(|item| styled(styles::REFERENCE, item)).fold(docx, Docx::add_paragraph)
            }
            Block::Equation(number, _) => docx.add_paragraph(equation(*number)),
            Block::Legend(symbols) => docx.add_paragraph(legend(symbols)),
            Block::Table(own, cells) => docx
                .add_paragraph(caption(own, at))
                .add_table(table::write(cells))
                .add_paragraph(styled(styles::NOTE, &own.source)),
            Block::Figure(own, scene, finding) => {
                let [width, height] = printed_size(scene).map(|points| (points * EMU_IN_A_POINT) as u32);
                let image = Pic::new_with_dimensions(picture(own, scene)?, 0, 0).size(width, height);
                let sentence = styled(styles::BODY, &format!("{finding} ("));
                let cited = with_field(
                    sentence,
                    &format!(r"REF {} \h", bookmark(at)),
                    &format!("{} {}", own.label, own.number),
                );
                docx.add_paragraph(cited.add_run(run(").")))
                    .add_paragraph(caption(own, at))
                    .add_paragraph(Paragraph::new().style(styles::PICTURE).add_run(Run::new().add_image(image)))
                    .add_paragraph(styled(styles::NOTE, &own.source))
            }
        };
    }
    finish::pack(docx.build(), document)
}

fn bullet(words: &str) -> Paragraph {
    styled(styles::BODY, words).numbering(NumberingId::new(styles::BULLETS), IndentLevel::new(0))
}

/// Word hides a bookmark whose name starts so.
fn bookmark(block: usize) -> String {
    format!("_Ref9{block:08}")
}

/// Numbered by a field, so that Word lists it and numbers it again within a thesis.
fn caption(Caption { label, number, title, .. }: &Caption, block: usize) -> Paragraph {
    let lead = Paragraph::new().style(styles::CAPTION).add_bookmark_start(block + 1, bookmark(block));
    with_field(lead.add_run(run(&format!("{label} "))), &format!(r"SEQ {label} \* ARABIC"), &number.to_string())
        .add_bookmark_end(block + 1)
        .add_run(run(&format!(". {title}")))
}

/// Centred, with its number at the right margin. `finish` puts the formula in.
fn equation(number: usize) -> Paragraph {
    Paragraph::new()
        .style(styles::BODY)
        .keep_next(true)
        .add_tab(Tab::new().val(TabValueType::Center).pos(twips(TEXT_WIDTH / 2.0)))
        .add_tab(Tab::new().val(TabValueType::Right).pos(twips(TEXT_WIDTH)))
        .add_run(Run::new().add_tab())
        .add_run(Run::new().style(finish::EQUATION_GOES_HERE))
        .add_run(Run::new().add_tab().add_text(format!("({number})")))
}

fn legend(symbols: &[(&str, String)]) -> Paragraph {
    let mut paragraph = Paragraph::new().style(styles::NOTE);
    for (at, (symbol, meaning)) in symbols.iter().enumerate() {
        let end = if at + 1 < symbols.len() { "; " } else { "." };
        paragraph = paragraph.add_run(run(symbol).italic()).add_run(run(&format!(": {meaning}{end}")));
    }
    paragraph
}
