//! The page and the styles. Those with Word's own names take a thesis's look when they are pasted into it.

use docx_rs::{
    AbstractNumbering, AlignmentType, Docx, Level, LevelJc, LevelText, LineSpacing, LineSpacingType, NumberFormat,
    Numbering, PageMargin, RunFonts, SpecialIndentType, Start, Style, StyleType,
};

pub const TITLE: &str = "Title";
pub const SECTION: &str = "Heading1";
pub const SUBSECTION: &str = "Heading2";
pub const BODY: &str = "BodyText";
pub const CAPTION: &str = "Caption";
pub const PICTURE: &str = "Picture";
pub const NOTE: &str = "SourceNote";
pub const CELL: &str = "TableText";
pub const REFERENCE: &str = "Bibliography";
pub const FOOTER: &str = "Footer";
/// docx-rs takes the first for itself.
pub const BULLETS: usize = 2;

const FONT: &str = "Times New Roman";
/// In twentieths of a point.
const A4: [u32; 2] = [11_906, 16_838];
const MARGIN: i32 = 1418;
const INDENT: i32 = 400;

/// Its size, and the space before and after it, are in points.
fn style(id: &str, name: &str, size: usize, [before, after]: [u32; 2]) -> Style {
    let lines = if id == BODY { 276 } else { 240 };
    let spacing = LineSpacing::new().before(20 * before).after(20 * after).line_rule(LineSpacingType::Auto).line(lines);
    Style::new(id, StyleType::Paragraph).name(name).based_on("Normal").size(2 * size).line_spacing(spacing)
}

fn kept_with_next(mut style: Style) -> Style {
    style.paragraph_property = style.paragraph_property.keep_next(true).keep_lines(true);
    style
}

pub fn blank() -> Docx {
    let hanging = Some(SpecialIndentType::Hanging(INDENT));
    let styles = [
        style(TITLE, "Title", 20, [0, 14]).bold(),
        kept_with_next(style(SECTION, "heading 1", 15, [20, 8]).bold().outline_lvl(0)),
        kept_with_next(style(SUBSECTION, "heading 2", 12, [14, 6]).bold().outline_lvl(1)),
        style(BODY, "Body Text", 11, [0, 7]),
        kept_with_next(style(CAPTION, "caption", 10, [8, 4]).bold()),
        kept_with_next(style(PICTURE, "Picture", 11, [0, 0]).align(AlignmentType::Center)),
        style(NOTE, "Source Note", 9, [3, 12]),
        style(CELL, "Table Text", 9, [1, 1]),
        style(REFERENCE, "Bibliography", 11, [0, 6]).indent(Some(INDENT), hanging, None, None),
        style(FOOTER, "footer", 9, [0, 0]).align(AlignmentType::Center),
    ];
    let bullet = Level::new(0, Start::new(1), NumberFormat::new("bullet"), LevelText::new("•"), LevelJc::new("left"));
    let docx = Docx::new()
        .page_size(A4[0], A4[1])
        .page_margin(PageMargin::new().top(MARGIN).bottom(MARGIN).left(MARGIN).right(MARGIN).footer(MARGIN / 2))
        .default_fonts(RunFonts::new().ascii(FONT).hi_ansi(FONT).cs(FONT))
        .default_size(22)
        .add_abstract_numbering(AbstractNumbering::new(BULLETS).add_level(bullet.indent(
            Some(INDENT),
            hanging,
            None,
            None,
        )))
        .add_numbering(Numbering::new(BULLETS, BULLETS));
    styles.into_iter().fold(docx, Docx::add_style)
}
