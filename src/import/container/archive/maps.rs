//! The choice of one map among those in an archive.

use super::super::zipped::{Member, Zip};
use super::in_member;
use crate::import::map::{self, Outlines};
use crate::model::Notice;

#[derive(Default)]
pub struct Layers {
    best: Option<(Member, Outlines)>,
    names: Vec<String>,
    /// Maps that cannot be read, each with the reason.
    pub refusals: Vec<(Member, Notice)>,
}

impl Layers {
    pub fn offer_shapefile(&mut self, zip: &mut Zip, member: &Member) {
        let (stem, ending) = member.name.rsplit_once('.').unwrap_or((&member.name, ""));
        // The index begins as the outlines do.
        if ending.eq_ignore_ascii_case("shx") {
            return;
        }
        if self.best.as_ref().is_some_and(|(best, (shapes, _))| shapes.len() > 1 && best.size <= member.size) {
            self.names.push(member.name.clone());
        } else {
            self.offer(member, read_shapefile(zip, member, stem));
        }
    }

    /// The smallest file with several regions wins: offices pack states together with every city block.
    pub fn offer(&mut self, member: &Member, outlines: Result<Outlines, Notice>) {
        self.names.push(member.name.clone());
        let rank = |member: &Member, (shapes, _): &Outlines| (shapes.len() < 2, member.size);
        match outlines {
            Ok(new) if self.best.as_ref().is_none_or(|(best, old)| rank(member, &new) < rank(best, old)) => {
                self.best = Some((member.clone(), new));
            }
            Ok(_) => {}
            Err(refusal) => self.refusals.push((member.clone(), refusal)),
        }
    }

    /// None if the archive's `tables` should be read instead.
    pub fn choose(&mut self, tables: Vec<String>) -> Option<Result<Outlines, Notice>> {
        let Some((member, (shapes, remark))) = self.best.take() else {
            let are_only_notes = tables.iter().all(|name| name.to_ascii_lowercase().ends_with(".txt"));
            let (member, refusal) = self.refusals.first().filter(|_| are_only_notes)?;
            return Some(Err(in_member(refusal.clone(), &member.name)));
        };
        let others: Vec<String> = self.names.drain(..).filter(|name| *name != member.name).chain(tables).collect();
        if others.is_empty() {
            return Some(Ok((shapes, remark)));
        }
        let notice = notice!("read-map-member").text("member", member.name).list("others", others);
        Some(Ok((shapes, notice.term("properties", remark))))
    }
}

fn read_shapefile(zip: &mut Zip, outlines: &Member, stem: &str) -> Result<Outlines, Notice> {
    map::check_shapefile_size(outlines.size)?;
    let table = zip.find(&format!("{stem}.dbf")).ok_or_else(|| notice!("read-is-shapefile-part"))?;
    let encoding = zip.unpack_named(&format!("{stem}.cpg"))?;
    map::read_shapefile(&zip.unpack(outlines)?, &zip.unpack(&table)?, &String::from_utf8_lossy(&encoding))
}
