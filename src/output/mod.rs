//! Entries to lines, and lines to a stream.

mod printer;
mod style;
pub mod template;

use std::io::{self, Write};

use crate::parallel::Threads;
use crate::sort::{LineList, Order, Sorted};

pub use printer::{Framing, Printer};
pub use style::Style;

/// All the lines of an answer.
pub struct Listing {
    sorted: Sorted,
    /// These stand below every sorted line.
    unsorted: LineList,
}

impl Listing {
    pub fn new(sorted: Sorted, unsorted: LineList) -> Listing {
        Listing { sorted, unsorted }
    }

    pub fn count(&self) -> usize {
        self.sorted.count() + self.unsorted.count()
    }

    pub fn print(
        &self,
        printer: &mut Printer<impl Write + Send>,
        threads: &Threads,
    ) -> io::Result<()> {
        let (order, blank) = (self.sorted.order(), printer.page());
        if order == Order::Ascending {
            printer.print_all(self.unsorted.iter())?;
        }
        threads.in_order(
            self.sorted.sections(),
            |section| {
                let mut page = blank.clone();
                section.for_each_line(|text, length| page.push_start_of(text, length));
                Ok(page)
            },
            |page| printer.print(page),
        )?;
        if order == Order::Descending {
            printer.print_all(self.unsorted.iter())?;
        }
        Ok(())
    }
}
