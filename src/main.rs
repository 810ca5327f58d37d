mod range;
#[cfg(test)]
mod testing;
mod text;
mod version;

fn main() {}
