//! Rogers-Castro model migration schedules.
