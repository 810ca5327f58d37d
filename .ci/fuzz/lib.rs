//! The modules of the command, as a library for the fuzz targets.

#[path = "../../src/dialect/mod.rs"]
pub mod dialect;
#[path = "../../src/entry.rs"]
pub mod entry;
#[path = "../../src/filter.rs"]
pub mod filter;
#[path = "../../src/input/mod.rs"]
pub mod input;
#[path = "../../src/memory.rs"]
pub mod memory;
#[path = "../../src/output/mod.rs"]
pub mod output;
#[path = "../../src/range/mod.rs"]
pub mod range;
#[path = "../../src/report/mod.rs"]
pub mod report;
#[path = "../../src/text.rs"]
pub mod text;
#[path = "../../src/version/mod.rs"]
pub mod version;
