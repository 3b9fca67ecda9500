//! Several files as the sheets of one.

use super::container::{self, Book, Opened};
use super::sheet::Sheet;
use crate::model::Notice;

pub struct Together<'a> {
    books: Vec<Box<dyn Book + 'a>>,
    /// Each with its name, its book, and its position there.
    sheets: Vec<(String, usize, usize)>,
}

impl<'a> Together<'a> {
    pub fn open(files: &[(&str, &'a [u8])]) -> Result<Self, Notice> {
        let (mut books, mut sheets) = (Vec::new(), Vec::new());
        for (at, (file, bytes)) in files.iter().enumerate() {
            let Opened::Book(book) = container::open(bytes).map_err(|notice| notice.in_file(file))? else {
                return Err(notice!("read-no-table").in_file(file));
            };
            let name = |sheet: String| if sheet.is_empty() { (*file).to_owned() } else { format!("{file}/{sheet}") };
            sheets.extend(book.names().into_iter().enumerate().map(|(position, sheet)| (name(sheet), at, position)));
            books.push(book);
        }
        Ok(Self { books, sheets })
    }
}

impl Book for Together<'_> {
    fn names(&self) -> Vec<String> {
        self.sheets.iter().map(|(name, ..)| name.clone()).collect()
    }

    fn is_hidden(&self, position: usize) -> bool {
        let (_, book, own) = self.sheets[position];
        self.books[book].is_hidden(own)
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let (name, book, own) = &self.sheets[position];
        let mut sheet = self.books[*book].sheet(*own)?;
        sheet.name.clone_from(name);
        Ok(sheet)
    }
}
