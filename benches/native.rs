//! Times the solve alone: `cargo bench --bench native -- pack|tile FILE`.
//!
//! Prints the answer, its blocks and the best time in seconds as JSON, for run.mjs.

use polypack::{Method, PackResult, Shape, pack, tile};
use serde_json::json;
use std::error::Error;
use std::time::Instant;

/// Runs at least 5 times and for half a second, but starts no run after 5 seconds.
fn wants_another_run(times: &[f64]) -> bool {
    let spent: f64 = times.iter().sum();
    spent < 0.5 || (times.len() < 5 && spent < 5.0)
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let [task, path] = &arguments[..] else {
        eprintln!("Give pack or tile, and a file. For the whole table, run `npm run bench`.");
        return Ok(());
    };
    let shape = polypack::read(std::fs::read(path)?, None)?.shape;

    let (mut answer, mut blocks, mut times) = (String::new(), None, Vec::new());
    while wants_another_run(&times) {
        let start = Instant::now();
        (answer, blocks) = solve(task, &shape)?;
        times.push(start.elapsed().as_secs_f64());
    }
    let (corners, best) = (shape.corners(), times.into_iter().reduce(f64::min));
    println!(
        "{}",
        json!({ "corners": corners, "answer": answer, "blocks": blocks, "solve": best })
    );
    Ok(())
}

fn solve(task: &str, shape: &Shape) -> Result<(String, Option<usize>), Box<dyn Error>> {
    match task {
        "pack" => {
            let PackResult { dominoes, packing, .. } = pack(shape, Method::Auto)?;
            Ok((dominoes.to_string(), Some(packing.horizontal.len() + packing.vertical.len())))
        }
        "tile" => Ok((tile(shape, 2)?.tileable.to_string(), None)),
        _ => Err(format!("the task must be pack or tile, not {task}").into()),
    }
}
