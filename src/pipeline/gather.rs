//! Feeds the sources to the sieve chunk by chunk, and joins the batches in input order.

use crate::config::Source;
use crate::input::{Chunk, Chunks, InputError, Stream};
use crate::parallel::Threads;
use crate::pipeline::sieve::Stop;
use crate::pipeline::sieve::{Batch, Sieve};

pub fn gather<'a>(
    sieve: &Sieve<'a>,
    stdin: &mut impl Stream,
    threads: &mut Threads,
    total: &mut Batch<'a>,
) -> Result<(), Stop> {
    let layout = sieve.config.parser.layout();
    let mut unread = Some(stdin);
    for source in &sieve.config.sources {
        if let Source::Argument(word) = source {
            sieve.sift(&Chunk::of_argument(word.as_encoded_bytes(), layout), total)?;
        } else if let Some(stream) = unread.take() {
            let mut chunks = Chunks::new(stream, layout)?;
            let sifted = sift_chunks(sieve, &mut chunks, threads, total);
            if matches!(sifted, Err(Stop::Decided)) && total.notes.depend_on_line_count() {
                chunks.look_for_a_second_line();
            }
            total.shape = chunks.shape();
            sifted?;
        }
    }
    Ok(())
}

fn sift_chunks<'a>(
    sieve: &Sieve<'a>,
    chunks: &mut Chunks<impl Stream>,
    threads: &mut Threads,
    total: &mut Batch<'a>,
) -> Result<(), Stop> {
    let batch_of = |chunk: Result<Chunk, InputError>| -> Result<Batch, Stop> {
        let mut batch = sieve.batch();
        sieve.sift(&chunk?, &mut batch)?;
        Ok(batch)
    };
    let mut bytes = 0;
    while let Some(chunk) = chunks.next().transpose()? {
        sieve.sift(&chunk, total)?;
        bytes += chunk.size();
        if sieve.config.is_divisible() && threads.start_for(bytes) {
            return threads.in_order(chunks, batch_of, |batch| {
                total.join(batch);
                Ok(())
            });
        }
    }
    Ok(())
}
