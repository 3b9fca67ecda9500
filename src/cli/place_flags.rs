//! The flags that say which regions a command works on.

use super::flags::one_of;
use crate::model::Notice;
use crate::study::Study;
use crate::study::data::Level;

#[derive(clap::Args)]
#[command(next_help_heading = "Places")]
pub struct PlaceFlags {
    /// Only the regions of this parent or zone, by its name or code
    #[arg(long, value_name = "NAME")]
    within: Option<String>,
    /// Sum the regions to their parents, or further up [default: regions]
    #[arg(long, value_parser = one_of::<Level>())]
    level: Option<Level>,
    /// A code whose two names are one place; may be repeated
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    same_place: Vec<String>,
    /// A code whose two names are two places; may be repeated
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    two_places: Vec<String>,
}

impl PlaceFlags {
    /// A parent or a level that the files do not have is an error here, where a saved study would only warn of it.
    pub fn apply(&self, study: &mut Study) -> Result<(), Notice> {
        for (codes, is_one) in [(&self.same_place, true), (&self.two_places, false)] {
            for code in codes {
                let doubts = study.data()?;
                let doubt = doubts.renamed().iter().find(|own| own.is_of(code));
                doubt.ok_or_else(|| notice!("command-no-such-doubt").text("code", code))?;
                study.settings.codes.push((code.clone(), is_one));
            }
        }
        if self.within.is_none() && self.level.is_none() {
            return Ok(());
        }
        let selection = &mut study.selection;
        (selection.within, selection.level) =
            (self.within.clone().or(selection.within.take()), self.level.or(selection.level));
        let faults = [msg!("within-unknown"), msg!("within-flat"), msg!("level-missing")];
        study.data()?.warnings.into_iter().find(|warning| warning.is_any(&faults)).map_or(Ok(()), Err)
    }
}
