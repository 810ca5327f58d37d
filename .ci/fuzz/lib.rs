//! The modules of the command, as a library for the fuzz targets.

#[path = "../../src/dialect/mod.rs"]
pub mod dialect;
#[path = "../../src/pipeline/mod.rs"]
pub mod pipeline;
#[path = "../../src/range/mod.rs"]
pub mod range;
#[path = "../../src/reading/mod.rs"]
pub mod reading;
#[path = "../../src/report/mod.rs"]
pub mod report;
#[path = "../../src/stdio/mod.rs"]
pub mod stdio;
#[path = "../../src/tags/mod.rs"]
pub mod tags;
#[path = "../../src/text.rs"]
pub mod text;
#[path = "../../src/version/mod.rs"]
pub mod version;
