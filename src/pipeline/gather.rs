//! Feeds the sources to the sieve chunk by chunk, and joins the batches in input order.

use std::collections::TryReserveError;
use std::ops::ControlFlow::{self, Break, Continue};

use super::cores::Cores;
use super::input::{Chunk, Chunks, InputError, Stream};
use super::plan::Source;
use super::sieve::{Batch, Sieve, Stop};

/// Why there is no answer at all.
#[derive(Debug)]
pub enum Failure {
    Input(InputError),
    OutOfMemory,
}

impl From<TryReserveError> for Failure {
    fn from(_: TryReserveError) -> Failure {
        Failure::OutOfMemory
    }
}

pub fn gather<'a>(
    sieve: &Sieve<'a>,
    stdin: &mut impl Stream,
    cores: &mut Cores,
) -> Result<(Batch<'a>, Option<Stop>), Failure> {
    let (plan, mut total) = (sieve.plan, sieve.batch());
    let mut unread = Some(stdin);
    for source in &plan.sources {
        let flow = match source {
            Source::Argument(word) => {
                let chunk = Chunk::of_argument(word.as_encoded_bytes(), plan.reader.layout());
                sieve.sift(&chunk, &mut total)
            }
            Source::Stdin => match unread.take() {
                Some(stream) => sift_stream(sieve, stream, cores, &mut total)?,
                None => Continue(()),
            },
        };
        if let Break(stop) = flow {
            return Ok((total, Some(stop)));
        }
    }
    Ok((total, None))
}

fn sift_stream<'a>(
    sieve: &Sieve<'a>,
    stream: &mut impl Stream,
    cores: &mut Cores,
    total: &mut Batch<'a>,
) -> Result<ControlFlow<Stop>, Failure> {
    let mut chunks = Chunks::new(stream, sieve.plan.reader.layout()).map_err(Failure::Input)?;
    let (mut flow, mut bytes) = (Continue(()), 0);
    while let Some(chunk) = chunks.next() {
        let chunk = chunk.map_err(Failure::Input)?;
        flow = sieve.sift(&chunk, total);
        if flow.is_break() {
            break;
        }
        bytes += chunk.size();
        if sieve.plan.is_divisible() && cores.start_for(bytes) {
            let sift = |chunk: Result<Chunk, _>| batch_of(sieve, &chunk.map_err(Failure::Input)?);
            cores.in_order(&mut chunks, sift, |batch| Ok(total.join(batch)?))?;
        }
    }
    if flow == Break(Stop::Decided) && total.notes.depend_on_line_count() {
        chunks.look_for_a_second_line();
    }
    total.notes.note_shape(chunks.shape());
    Ok(flow)
}

fn batch_of<'a>(sieve: &Sieve<'a>, chunk: &Chunk) -> Result<Batch<'a>, Failure> {
    let mut batch = sieve.batch();
    match sieve.sift(chunk, &mut batch) {
        Continue(()) => Ok(batch),
        // A divisible plan has no other reason to stop.
        Break(_) => Err(Failure::OutOfMemory),
    }
}
