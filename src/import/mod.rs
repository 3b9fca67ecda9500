//! Bytes to grid, grid to layout, layout to typed tables.
