//! Files and standard streams, with `-` for the latter.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

pub fn is_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// Reads up to one byte more than `limit`, so that an endless input is refused and not stored.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    // Room for a file is made once, where doubling it could take twice as much.
    let length = path.metadata().map_or(0, |metadata| metadata.len().min(limit as u64));
    let mut bytes = Vec::with_capacity(length as usize + 1);
    let source: io::Result<Box<dyn Read>> = if is_stream(path) {
        Ok(Box::new(io::stdin()))
    } else {
        File::open(path).map(|file| Box::new(file) as _)
    };
    source
        .and_then(|source| source.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(bytes)
}

pub fn write(path: &Path, text: &str) -> Result<(), String> {
    if is_stream(path) {
        return print_line(text);
    }
    std::fs::write(path, text).map_err(|error| format!("cannot write {}: {error}", path.display()))
}

pub fn print_line(text: &str) -> Result<(), String> {
    print_with(|out| out.write_all(text.as_bytes()))
}

pub fn print_json(value: &impl serde::Serialize) -> Result<(), String> {
    print_with(|out| Ok(serde_json::to_writer(out, value)?))
}

type Output = BufWriter<io::StdoutLock<'static>>;

fn print_with(write: impl FnOnce(&mut Output) -> io::Result<()>) -> Result<(), String> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| writeln!(out)).and_then(|()| out.flush()) {
        // A reader such as `head` has all that it wants.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome.map_err(|error| format!("cannot write the result: {error}")),
    }
}
