use serde::{Deserialize, Serialize};

use super::Region;

/// The outline of a region on a map.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    /// Its name and code in the map file.
    pub region: Region,
    /// Closed rings of points, x growing east and y north.
    pub rings: Vec<Vec<(f32, f32)>>,
}
