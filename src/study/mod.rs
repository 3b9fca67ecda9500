//! Inputs and settings to results and warnings, and the saved form of a study.
