//! Everything that is said on stderr. It words what the other parts found, and decides nothing.

mod ending;
mod explain;
mod finding;
mod hint;
pub mod range;
mod stderr;
mod tags;
mod voice;

pub use ending::{cannot_increment, mistake, waiting};
pub use stderr::{error, styled};
pub use voice::Voice;
