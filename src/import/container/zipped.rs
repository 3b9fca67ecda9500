//! The members of a zip file, be it an archive or a workbook.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;
use zip::result::ZipError;

use super::archive::too_many_sheets;
use super::bytes::{Allowance, Bytes, too_large};
use super::damaged;
use super::decode::decode;
use crate::import::limits;
use crate::model::Notice;

/// A workbook has several parts for each sheet.
const MOST_MEMBERS: usize = 4 * limits::SHEETS;

#[derive(Clone)]
pub struct Member {
    position: usize,
    /// With `/` between folders, and none or `./` before the first.
    pub name: String,
    pub size: u64,
}

#[derive(Clone)]
pub struct Zip<'a> {
    pub bytes: Bytes<'a>,
    /// Without folders.
    pub members: Vec<Member>,
    archive: ZipArchive<Cursor<Bytes<'a>>>,
}

impl<'a> Zip<'a> {
    /// Opens a zip file that is within the limits, whatever sizes it declares.
    pub fn open(bytes: Bytes<'a>, allowance: &mut Allowance) -> Result<Self, Notice> {
        let mut archive = ZipArchive::new(Cursor::new(bytes.clone())).map_err(damaged)?;
        if archive.len() > MOST_MEMBERS {
            return Err(too_many_sheets());
        }
        let mut members = Vec::new();
        let mut packed = 0_u64;
        for position in 0..archive.len() {
            let member = archive.by_index_raw(position).map_err(damaged)?;
            if member.encrypted() {
                return Err(notice!("read-locked-zip"));
            }
            packed = packed.saturating_add(member.compressed_size());
            members.push(Member { position, name: plain_name(member.name_raw()), size: member.size() });
        }
        let could_be_a_bomb = allowance.could_be_exceeded_by(packed);
        allowance.spend(members.iter().map(|member| member.size).fold(0, u64::saturating_add))?;
        // Sizes can lie. Where a lie could matter, the members are unpacked into nothing and counted.
        if could_be_a_bomb {
            for member in &members {
                let Ok(content) = archive.by_index(member.position) else { continue };
                if io::copy(&mut content.take(member.size + 1), &mut io::sink()).map_err(damaged)? > member.size {
                    return Err(too_large());
                }
            }
        }
        members.retain(|member| !member.name.is_empty() && !member.name.ends_with('/'));
        Ok(Self { bytes, members, archive })
    }

    pub fn find(&self, name: &str) -> Option<Member> {
        self.members.iter().find(|member| member.name.eq_ignore_ascii_case(name)).cloned()
    }

    pub fn stream(&mut self, member: &Member) -> Result<impl Read + '_, Notice> {
        match self.archive.by_index(member.position) {
            Ok(content) => Ok(content.take(member.size + 1)),
            Err(ZipError::UnsupportedArchive(_) | ZipError::CompressionMethodNotSupported(_)) => {
                Err(notice!("read-zip-method"))
            }
            Err(other) => Err(damaged(other)),
        }
    }

    pub fn first_bytes(&mut self, member: &Member, most: u64) -> Result<Vec<u8>, Notice> {
        let mut bytes = Vec::new();
        self.stream(member)?.take(most).read_to_end(&mut bytes).map_err(damaged)?;
        Ok(bytes)
    }

    pub fn unpack(&mut self, member: &Member) -> Result<Vec<u8>, Notice> {
        self.first_bytes(member, u64::MAX)
    }

    /// Empty where there is no such member.
    pub fn unpack_named(&mut self, name: &str) -> Result<Vec<u8>, Notice> {
        self.find(name).map_or(Ok(Vec::new()), |member| self.unpack(&member))
    }
}

fn plain_name(raw: &[u8]) -> String {
    let name = decode(raw).map_or_else(|_| String::from_utf8_lossy(raw), |(name, _)| name).replace('\\', "/");
    name.trim_start_matches('/').trim_start_matches("./").to_owned()
}
