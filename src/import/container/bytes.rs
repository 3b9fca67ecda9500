//! A file's bytes, and how many more may be unpacked from it.

use std::ops::Deref;
use std::rc::Rc;

use crate::import::limits;
use crate::model::Notice;

/// Deflate shrinks nothing further than this.
const BEST_RATIO: u64 = 1032;

/// Cheap to copy, so that a book can keep what it was unpacked from.
#[derive(Clone)]
pub enum Bytes<'a> {
    Lent(&'a [u8]),
    Unpacked(Rc<Vec<u8>>),
}

impl From<Vec<u8>> for Bytes<'_> {
    fn from(bytes: Vec<u8>) -> Self {
        Self::Unpacked(Rc::new(bytes))
    }
}

impl Deref for Bytes<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Lent(bytes) => bytes,
            Self::Unpacked(bytes) => bytes,
        }
    }
}

impl AsRef<[u8]> for Bytes<'_> {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

/// What is left of the limits on unpacking, which all the archives within a file share.
pub struct Allowance {
    bytes: u64,
    levels: usize,
}

impl Default for Allowance {
    fn default() -> Self {
        Self { bytes: limits::UNPACKED_BYTES, levels: limits::ARCHIVE_DEPTH }
    }
}

impl Allowance {
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    /// Whether so many packed bytes could unpack to more than is left.
    pub fn could_be_exceeded_by(&self, packed: u64) -> bool {
        packed.saturating_mul(BEST_RATIO) > self.bytes
    }

    pub fn spend(&mut self, bytes: u64) -> Result<(), Notice> {
        self.bytes = self.bytes.checked_sub(bytes).ok_or_else(too_large)?;
        Ok(())
    }

    pub fn one_level_down<Value>(
        &mut self,
        open: impl FnOnce(&mut Self) -> Result<Value, Notice>,
    ) -> Result<Value, Notice> {
        if self.levels == 0 {
            return Err(notice!("read-limit-nesting").count("limit", limits::ARCHIVE_DEPTH));
        }
        self.levels -= 1;
        let opened = open(self);
        self.levels += 1;
        opened
    }
}

pub fn too_large() -> Notice {
    notice!("read-limit-unpacked").number("limit", limits::UNPACKED_BYTES as f64 / 1e6, 0)
}
