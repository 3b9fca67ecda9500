//! A zip file of tables or of maps. Its sheets are those of its members.

mod maps;

use super::bytes::Allowance;
use super::zipped::{Member, Zip};
use super::{Book, Opened, foreign, needs_spreadsheet_code, open_within, text};
use crate::import::limits;
use crate::import::sheet::Sheet;
use crate::model::{Message, Notice, Place};

const MAP_FAULTS: [Message; 3] = [msg!("read-map-invalid"), msg!("read-map-unnamed"), msg!("read-map-broken")];
/// Enough of a member to tell what it is.
const HEAD_BYTES: u64 = 8192;
/// Of the members that are no table.
const MOST_NAMED: usize = 100;
/// Text with such an ending is offered as a sheet even if it does not begin like a table.
const TABLE_ENDINGS: [&str; 6] = ["csv", "tsv", "txt", "tab", "prn", "xls"];

pub fn too_many_sheets() -> Notice {
    notice!("read-limit-sheets").count("limit", limits::SHEETS)
}

pub(super) fn open<'a>(zip: Zip<'a>, allowance: &mut Allowance) -> Result<Opened<'a>, Notice> {
    let members: Vec<Member> = zip.members.iter().filter(|member| !is_litter(&member.name)).cloned().collect();
    let mut archive = Archive { zip, entries: Vec::new(), unread: Vec::new(), last_opened: None };
    let mut layers = maps::Layers::default();
    for member in &members {
        let head = archive.zip.first_bytes(member, HEAD_BYTES)?;
        if foreign::is_shapefile(&head) {
            layers.offer_shapefile(&mut archive.zip, member);
        } else if let Some(refusal) = foreign::name(&head) {
            archive.unread.push((member.clone(), refusal));
        } else if needs_spreadsheet_code(&head) || text::is_structured(&head) {
            match open_within(archive.zip.unpack(member)?.into(), allowance) {
                Ok(Opened::Book(book)) => archive.add_book(member, book),
                Ok(Opened::Map(shapes, remark)) => layers.offer(member, Ok((shapes, remark))),
                Err(refusal) if foreign::is_refusal(&refusal) => archive.unread.push((member.clone(), refusal)),
                Err(refusal) if refusal.is_any(&MAP_FAULTS) => layers.offer(member, Err(refusal)),
                Err(refusal) => return Err(in_member(refusal, &member.name)),
            }
        } else if has_table_ending(&member.name) || text::begins_like_a_table(&head) {
            archive.add_entry(member, 0, "", false);
        } else {
            archive.unread.push((member.clone(), notice!("read-not-a-table")));
        }
        if archive.entries.len() > limits::SHEETS {
            return Err(too_many_sheets());
        }
    }
    let tables = archive.entries.iter().map(|entry| entry.name.clone()).collect();
    match layers.choose(tables) {
        Some(Ok((shapes, remark))) => Ok(Opened::Map(shapes, remark)),
        Some(Err(refusal)) => Err(refusal),
        None if archive.entries.is_empty() => Err(archive.why_empty()),
        None => {
            archive.unread.extend(layers.refusals);
            Ok(Opened::Book(Box::new(archive)))
        }
    }
}

/// What a system or a spreadsheet leaves beside the files.
fn is_litter(name: &str) -> bool {
    name.split('/').any(|part| {
        let is_hidden = part.starts_with('.') && part != "." && part != "..";
        is_hidden || part.starts_with("~$") || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&part)
    })
}

fn has_table_ending(name: &str) -> bool {
    name.rsplit_once('.').is_some_and(|(_, ending)| TABLE_ENDINGS.contains(&ending.to_ascii_lowercase().as_str()))
}

fn in_member(refusal: Notice, member: &str) -> Notice {
    let place = refusal.place().cloned().unwrap_or_default();
    let sheet = sheet_name(member, place.sheet.as_deref().unwrap_or_default());
    refusal.at(Place { sheet: Some(sheet), ..place })
}

fn sheet_name(member: &str, inner: &str) -> String {
    if inner.is_empty() { member.to_owned() } else { format!("{member}/{inner}") }
}

/// A sheet of a member.
struct Entry {
    name: String,
    is_hidden: bool,
    member: Member,
    position: usize,
}

struct Archive<'a> {
    zip: Zip<'a>,
    entries: Vec<Entry>,
    /// Members that are no table, such as documentation, each with what it is.
    unread: Vec<(Member, Notice)>,
    /// Only one member is held unpacked at a time.
    last_opened: Option<(String, Box<dyn Book + 'a>)>,
}

impl<'a> Archive<'a> {
    fn add_book(&mut self, member: &Member, book: Box<dyn Book + 'a>) {
        for (position, inner) in book.names().iter().enumerate() {
            self.add_entry(member, position, inner, book.is_hidden(position));
        }
        self.last_opened = Some((member.name.clone(), book));
    }

    fn add_entry(&mut self, member: &Member, position: usize, inner: &str, is_hidden: bool) {
        let name = sheet_name(&member.name, inner);
        self.entries.push(Entry { name, is_hidden, member: member.clone(), position });
    }

    /// The largest member is the likeliest to be what was wanted.
    fn why_empty(&self) -> Notice {
        match self.unread.iter().max_by_key(|(member, _)| member.size) {
            Some((member, refusal)) => {
                notice!("read-is-zip-of-other").text("member", &member.name).term("reason", refusal.clone())
            }
            None => notice!("read-is-empty"),
        }
    }

    fn read(&mut self, member: &Member, position: usize) -> Result<Sheet, Notice> {
        let mut book = match self.last_opened.take().filter(|(name, _)| *name == member.name) {
            Some((_, book)) => book,
            None => match open_within(self.zip.unpack(member)?.into(), &mut Allowance::default())? {
                Opened::Book(book) => book,
                Opened::Map(..) => return Err(notice!("read-not-a-table")),
            },
        };
        let sheet = book.sheet(position)?;
        if book.names().len() > 1 {
            self.last_opened = Some((member.name.clone(), book));
        }
        Ok(sheet)
    }
}

impl Book for Archive<'_> {
    fn names(&self) -> Vec<String> {
        self.entries.iter().map(|entry| entry.name.clone()).collect()
    }

    fn is_hidden(&self, position: usize) -> bool {
        self.entries[position].is_hidden
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let member = self.entries[position].member.clone();
        let mut sheet =
            self.read(&member, self.entries[position].position).map_err(|refusal| in_member(refusal, &member.name))?;
        sheet.name.clone_from(&self.entries[position].name);
        if sheet.remark.is_none() && !self.unread.is_empty() {
            let names = self.unread.iter().take(MOST_NAMED).map(|(member, _)| member.name.clone()).collect();
            sheet.remark = Some(notice!("read-members-unread").list("members", names));
        }
        Ok(sheet)
    }
}
