//! Times reading and solving one shape file: `cargo bench --bench native -- FILE`.

use std::time::Instant;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for path in std::env::args().skip(1).filter(|argument| !argument.starts_with('-')) {
        let start = Instant::now();
        let shape = polypack::read(std::fs::read(&path)?, None)?.shape;
        let read = start.elapsed();
        polypack::pack(&shape, polypack::Method::Auto)?;
        println!("{path}: read in {read:?}, solved in {:?}", start.elapsed() - read);
    }
    Ok(())
}
