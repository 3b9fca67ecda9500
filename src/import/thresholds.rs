//! The thresholds by which readings are proposed, checked and ranked.

// Ages

/// Cohorts cannot be followed through wider groups.
pub const WIDEST_GROUP: u16 = 10;
/// From this age on, groups may be of any width.
pub const OLD_AGE: u16 = 65;
/// Ages that stop before this one, with no open group, are only a piece of a population.
pub const EARLIEST_LAST_AGE: u16 = 60;
/// A table that runs this far has no need of an open group.
pub const CENTENARIANS: u16 = 100;
/// No country has this share of its people at 60 or over; nearly all have it of their deaths.
pub const MOST_OLD: f64 = 0.42;
/// A last age with this many times the people of the one before holds all who are older.
pub const OPEN_AGE_STEP: f64 = 1.2;
/// Next to an age with no more people than this, one that is not listed may well have none.
pub const FEW_PEOPLE: f64 = 20.0;

// Totals

/// More than this share beyond the ages is no unknown age, but a wrong total or a missing part of the table.
pub const MOST_UNKNOWN: f64 = 0.2;
/// The most, as a share of a total, that rounding to whole people may explain.
pub const MOST_ROUNDING: f64 = 0.002;
/// Standard deviations of the rounding by which a sum may miss its total.
pub const ROUNDING_DEVIATIONS: f64 = 5.0;
/// The mean squared deviation, over all bands of age, by which rounded members may miss their parent.
pub const ROUNDING_MEAN_SQUARE: f64 = 4.0;
/// Fewer figures than this may all be multiples of five or ten by chance.
pub const FEWEST_TO_SHOW_ROUNDING: usize = 20;
/// Two sums within this share of each other count the same people.
pub const SAME_PEOPLE: f64 = 0.005;
/// Two tables within this share of each other are versions of one, such as a census and its smoothing.
pub const SAME_POPULATION: f64 = 0.03;
/// Two tables further apart than this are no census and its correction.
pub const VERSIONS_APART: f64 = 0.1;
/// A table with less than this share of a like one before it counts a part of those people.
pub const SUBPOPULATION: f64 = 0.6;
/// A row or column of a matrix that holds this share of all the others is their total.
pub const MARGIN_SHARE: f64 = 0.9;
/// No rate of migration per thousand is larger.
pub const LARGEST_RATE: f64 = 1000.0;
/// Figures that add up to less than this are percentages or shares.
pub const MOST_PERCENT: f64 = 101.0;

// Places

/// No continent is smaller; there is a district called Asia.
pub const SMALLEST_WORLD_REGION: f64 = 300_000.0;
/// Fewer people than this can equal their neighbours' sum by chance.
pub const SMALLEST_PARENT: f64 = 50.0;
/// Among more regions than this, two may well be of one size.
pub const MOST_VERSIONS: usize = 4;
/// Where more than this share of places repeat a name, a column that tells them apart was missed.
pub const MOST_NAMESAKES: f64 = 0.34;
/// Two series are of like shape if at most this share of one must move to match the other.
pub const LIKE_SHAPES: f64 = 0.3;
/// So many columns of like shape under unknown words are places without further evidence.
pub const PLACES_ACROSS: usize = 4;

// Tables on a sheet

/// Columns past an empty one go on with the table if they fill this share of the rows that it fills.
pub const CONTINUING_FILL: f64 = 0.9;
/// Numbers set apart from a table are calculations if this much more of them have decimals.
pub const WORKING_FRACTIONS: f64 = 0.1;
/// More rows than this under a table may be ages of their own.
pub const MOST_WORKING_ROWS: usize = 10;
/// A sheet with fewer numbers, and no table, is an index or a page of notes.
pub const FEWEST_FIGURES: usize = 20;
/// Columns with this share of the ages that the fullest have could as well hold the table.
pub const RIVAL_AGES: f64 = 0.9;
/// Two tables that share more than this share of their series are rivals; with less, they complete each other.
pub const RIVAL_OVERLAP: f64 = 0.5;
/// The share of a column's cells, or of a map's shapes, that speaks for all of them.
pub const NEARLY_ALL: f64 = 0.9;
/// A column of numbers counts off ages if this share of its changes are steps of a ladder.
pub const AGE_STEPS_SHARE: f64 = 0.6;
/// A column may be of ages if one in so many of its labels is an age.
pub const LABELS_PER_AGE: usize = 5;
/// One column determines another if its values have no more partners there than this, on average.
pub const MOST_PAIRS_PER_VALUE: f64 = 1.3;
/// With a smaller share of distinct codes, they start again within each parent.
pub const DISTINCT_CODES_SHARE: f64 = 0.8;
/// Named columns are of one family if this share of them are alike.
pub const ALIKE_SHARE: f64 = 0.75;
/// Sums that are nearer than this are the same count.
pub const HALF_A_PERSON: f64 = 0.5;

// Effort

/// Rows looked at from the top of a block, and as many again spread over the rest.
pub const SAMPLE_ROWS: usize = 250;
/// Rows enough to tell counts from rates.
pub const FIRST_ROWS: usize = 5;
/// The tables that are sought on one sheet.
pub const MOST_PIECES: usize = 16;
/// The cuts that are tried in each direction.
pub const MOST_CUTS: usize = 2;
/// A question's choices are tried before it is asked, if they are no more and the sheet is no larger than this.
pub const MOST_TRIED_CHOICES: usize = 12;
pub const MOST_TRIED_CELLS: usize = 3_000_000;
/// The choices that a question offers.
pub const MOST_CHOICES: usize = 40;
