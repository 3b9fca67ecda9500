//! The places that rows and columns name.

use rustc_hash::FxHashMap;

use super::harvest::Harvest;
use super::places::Locator;
use crate::import::label::name::code_and_name;
use crate::import::plan::{Block, Name, PlaceColumns, Plan, Standing};
use crate::import::sheet::{Sheet, Slot};
use crate::import::stubs::Stubs;
use crate::model::{Notice, Role, fold};

/// A figure's place, or one end of its flow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Place(u32),
    /// The other end.
    Same,
    /// A sum of other rows or columns.
    Sum,
}

/// A row's place, and in a list of flows its origin.
pub type Ends = (End, Option<End>);

pub struct Namer<'a> {
    sheet: &'a Sheet,
    plan: &'a Plan,
    standings: FxHashMap<&'a str, &'a Standing>,
    /// The places of flows by folded name: the two sides of a table may differ in case, or in having codes.
    by_name: FxHashMap<String, Vec<u32>>,
    by_code: FxHashMap<String, u32>,
    /// What each set of cells named, under the present caption.
    known: FxHashMap<Vec<Slot>, Ends>,
    caption: Option<u32>,
    last: (Vec<Slot>, Option<Ends>),
    /// The place of rows that name none.
    pub given: Option<u32>,
}

impl<'a> Namer<'a> {
    pub fn new(sheet: &'a Sheet, plan: &'a Plan) -> Self {
        let standings = plan.standings.iter().map(|(name, standing)| (name.as_str(), standing)).collect();
        let (by_name, by_code, known, caption, last) = Default::default();
        Self { sheet, plan, standings, by_name, by_code, known, caption, last, given: None }
    }

    /// Turns to a block, and gives the place of each of its columns of figures.
    pub fn start(&mut self, block: &Block, harvest: &mut Harvest) -> Result<Vec<Option<End>>, Notice> {
        self.forget();
        let mut ends = Vec::new();
        for figure in &block.figures {
            ends.push(match figure.labels.place.map(|place| self.named(place)) {
                Some(locator) if block.is_flows() => Some(self.end(Some(locator), harvest)?),
                Some(locator) => Some(End::Place(harvest.places.add(locator)?)),
                None => None,
            });
        }
        Ok(ends)
    }

    fn forget(&mut self) {
        self.known.clear();
        self.last.1 = None;
    }

    pub fn row_ends(
        &mut self,
        block: &Block,
        stubs: &Stubs,
        caption: Option<u32>,
        harvest: &mut Harvest,
    ) -> Result<Ends, Notice> {
        if std::mem::replace(&mut self.caption, caption) != caption {
            self.forget();
        }
        let cells = || block.regions.columns().chain(block.origins.columns()).map(|column| stubs.get(column));
        if let Some(ends) = self.last.1.filter(|_| cells().eq(self.last.0.iter().copied())) {
            return Ok(ends);
        }
        self.last.0.clear();
        self.last.0.extend(cells());
        let ends = match self.known.get(&self.last.0) {
            Some(ends) => *ends,
            None => {
                let ends = self.locate_ends(block, stubs, harvest)?;
                self.known.insert(self.last.0.clone(), ends);
                ends
            }
        };
        self.last.1 = Some(ends);
        Ok(ends)
    }

    fn locate_ends(&mut self, block: &Block, stubs: &Stubs, harvest: &mut Harvest) -> Result<Ends, Notice> {
        let here = self.with_caption(self.locate(&block.regions, stubs), block);
        let origin = self.locate(&block.origins, stubs);
        if block.matrix.is_some() {
            return Ok((self.end(here.or(origin), harvest)?, None));
        }
        if block.is_flows() {
            let origin = self.end(origin, harvest)?;
            return Ok((self.end(here, harvest)?, Some(origin)));
        }
        if block.figures.iter().all(|figure| figure.labels.place.is_some()) {
            return Ok((End::Sum, None));
        }
        if let Some(locator) = here.or(origin) {
            return Ok((End::Place(harvest.places.add(locator)?), None));
        }
        harvest.needs.place = true;
        let given =
            harvest.places.add(self.plan.given.place.map_or_else(Locator::default, |place| self.named(place)))?;
        self.given = Some(given);
        Ok((End::Place(given), None))
    }

    fn is_total(&self, name: &str) -> bool {
        self.standings.get(name) == Some(&&Standing::Total)
    }

    fn named(&self, place: u32) -> Locator {
        let Name { code, name } = self.plan.places[place as usize].clone();
        Locator { says_total: self.is_total(&name), code, name, ..Locator::default() }
    }

    /// A caption above rows that name their own places is their parent; one among them is the smaller place.
    fn with_caption(&self, own: Option<Locator>, block: &Block) -> Option<Locator> {
        let Some(caption) = self.caption.map(|place| self.named(place)) else { return own };
        let Some(mut own) = own else { return Some(caption) };
        let is_only_code = own.code.as_ref() == Some(&own.name);
        if own.parents.is_empty() && own.says_total {
            return Some(Locator { says_total: true, ..caption });
        }
        if is_only_code {
            return Some(Locator { code: caption.code.or(own.code), ..caption });
        }
        if block.runs_name_smaller_places {
            own.parents.push(own.name);
            return Some(Locator { parents: own.parents, code: caption.code.or(own.code), ..caption });
        }
        own.parents.insert(0, caption.name);
        Some(own)
    }

    fn locate(&self, columns: &PlaceColumns, stubs: &Stubs) -> Option<Locator> {
        let mut place = Locator { code: self.code(columns, stubs), ..Locator::default() };
        let (mut total, mut smallest) = (None, None);
        for slot in columns.names.iter().map(|column| stubs.get(*column)).filter(|slot| !slot.is_empty()) {
            let text = self.sheet.text(slot);
            let (code, name) = if self.plan.is_tidy { (None, &*text) } else { code_and_name(&text) };
            if self.is_total(name) {
                total.get_or_insert(name.to_owned());
                continue;
            }
            if let Some(code) = code.filter(|_| columns.codes.is_empty()) {
                // "22 Querétaro" and "001 Amealco" give 22001.
                let is_piece =
                    |outer: &String| code.len() <= 4 && (code.len() <= outer.len() + 1 || !code.starts_with(outer));
                place.code = Some(place.code.take().filter(is_piece).unwrap_or_default() + code);
            }
            place.parents.extend(smallest.replace(name.to_owned()));
            total = None;
        }
        let number = place.code.as_ref().and_then(|code| code.parse::<u32>().ok());
        place.is_office_sum = columns.first_sum_code.is_some_and(|first| number >= Some(first));
        place.says_total = total.is_some();
        place.name = smallest.or(total).or_else(|| place.code.clone())?;
        Some(place)
    }

    /// The codes of a row joined into one: `22` and `001` give `22001`, and so do `22` and `22001`.
    fn code(&self, columns: &PlaceColumns, stubs: &Stubs) -> Option<String> {
        let mut codes = Vec::new();
        for &(column, width) in &columns.codes {
            let (slot, text) = (stubs.get(column), self.sheet.text(stubs.get(column)));
            if !slot.is_empty() && !self.is_total(&text) {
                let zeros = if slot.is_number() { width.saturating_sub(text.len()) } else { 0 };
                let letters = text.chars().filter(|letter| self.plan.is_tidy || *letter != ' ');
                codes.push(std::iter::repeat_n('0', zeros).chain(letters).collect::<String>());
            }
        }
        if codes.len() < 2 {
            return codes.pop();
        }
        let longest = codes.iter().max_by_key(|code| code.len())?;
        let is_inside = |code: &String| {
            longest.trim_start_matches('0').starts_with(code.trim_start_matches('0'))
                || longest.ends_with(code.as_str())
        };
        let is_whole = longest.len() > 3 && !columns.codes_are_pieces && codes.iter().all(is_inside);
        if is_whole || codes.iter().any(|code| code.contains(char::is_alphabetic)) {
            return Some(longest.clone());
        }
        // A parent has zeros for the levels under it.
        while codes.len() > 1 && codes.pop_if(|code| code.bytes().all(|digit| digit == b'0')).is_some() {}
        Some(codes.concat())
    }

    /// One end of a flow.
    fn end(&mut self, locator: Option<Locator>, harvest: &mut Harvest) -> Result<End, Notice> {
        let Some(locator) = locator else { return Ok(End::Sum) };
        let role = match self.standings.get(locator.name.as_str()) {
            Some(Standing::Total) => return Ok(End::Sum),
            Some(Standing::Stayers) => return Ok(End::Same),
            Some(Standing::Abroad) => Role::Abroad,
            Some(Standing::Unspecified) => Role::Unspecified,
            None => Role::Unit,
        };
        let key = Some(fold(&locator.name)).filter(|name| !name.is_empty()).unwrap_or_else(|| locator.name.clone());
        let alike = self.by_name.entry(key).or_default();
        let fits = |known: &Locator| known.code.is_none() || locator.code.is_none() || known.code == locator.code;
        if let Some(known) = alike.iter().find(|known| fits(&harvest.places.list[**known as usize])) {
            return Ok(End::Place(*known));
        }
        // One side may give only the codes.
        let is_unnamed = |place: &Locator| place.code.as_ref() == Some(&place.name);
        let coded = locator.code.as_ref().and_then(|code| self.by_code.get(code)).copied();
        let place = match coded.map(|at| (at, &harvest.places.list[at as usize])) {
            Some((at, _)) if is_unnamed(&locator) => at,
            Some((at, known)) if is_unnamed(known) => {
                harvest.places.name(at, locator.name);
                at
            }
            _ => harvest.places.add(Locator { role, says_total: false, parents: Vec::new(), ..locator })?,
        };
        self.by_code.extend(harvest.places.list[place as usize].code.clone().map(|code| (code, place)));
        alike.push(place);
        Ok(End::Place(place))
    }
}
