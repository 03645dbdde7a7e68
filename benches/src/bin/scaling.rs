//! Time and peak memory at ten times the size and ten times the depth.
//!
//! This is a program of its own so that the speed races keep the default allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use std::process::ExitCode;
use std::time::Duration;

use ll1_benches::report::{self, WRITE_DOCS, verdict};
use ll1_benches::timing::{Timer, interleave};
use ll1_benches::{Result, arithmetic, json, lua, take_flag};

const USAGE: &str =
    "usage: cargo run --release --manifest-path benches/Cargo.toml --bin scaling -- [--write-docs]";

/// Linear growth is 10× and quadratic 100×. A `Vec` that doubles makes 16× of 10×.
const LINEAR: f64 = 20.0;

const BYTES: usize = 1_000_000;
const DEPTH: usize = 100_000;

const RECORD: &str =
    r#"{"id": 1234, "name": "a\tname", "tags": [true, null, -2.5e3], "more": {}},"#;
const FUNCTION: &str = "function t.f(a, ...) -- a comment
  for i = 1, #a do if a[i] > 0 then t:add({i, name = 'x' .. i}, -a[i] * 2) end end
  return a
end
";

fn main() -> ExitCode {
    ll1_benches::run(measure)
}

fn measure(mut arguments: Vec<String>) -> Result {
    let write_docs = take_flag(&mut arguments, WRITE_DOCS);
    if !arguments.is_empty() || cfg!(debug_assertions) {
        return Err(USAGE.into());
    }
    let validate: Parse = |text| json::ll1_validate::parse(text);
    let tree: Parse = |text| json::ll1_tree::parse(text).map(discard);
    let evaluate: Parse = |text| arithmetic::with_ll1::parse(text).map(discard);
    let lua: Parse = |text| lua::grammar::parse(text).map(discard);

    let records = |scale| format!("[{}0]", RECORD.repeat(scale * BYTES / RECORD.len()));
    let nested = |open: &str, close: &str, scale| {
        format!("{}1{}", open.repeat(scale * DEPTH), close.repeat(scale * DEPTH))
    };
    let rows = [
        row("JSON, validated", "size", validate, records)?,
        row("JSON to a tree", "size", tree, records)?,
        row("Arithmetic", "size", evaluate, |scale| arithmetic::generate(scale * BYTES, " "))?,
        row("Lua to a tree", "size", lua, |scale| FUNCTION.repeat(scale * BYTES / FUNCTION.len()))?,
        row("JSON, validated", "depth", validate, |scale| nested("[", "]", scale))?,
        row("Arithmetic", "depth", evaluate, |scale| nested("1+(", ")", scale) + ";")?,
        row("Lua to a tree", "depth", lua, |scale| format!("x = {}", nested("{", "}", scale)))?,
    ];
    let heading = ["Work", "10× the", "Time, ms", "Growth", "Peak heap, bytes", "Growth", "Target"];
    report::publish("scaling", &report::table(heading, &rows), write_docs)
}

/// Parses, and drops the result.
type Parse = fn(&str) -> std::result::Result<(), ll1::Error>;

fn discard<T>(value: T) {
    black_box(value);
}

fn row(
    work: &str,
    what: &str,
    parse: Parse,
    input: impl Fn(usize) -> String,
) -> Result<[String; 7]> {
    let (small, large) = (input(1), input(10));
    let (small_peak, large_peak) = (peak_heap(parse, &small)?, peak_heap(parse, &large)?);
    let timers = [&Timer::new(|| parse(&small)), &Timer::new(|| parse(&large))];
    let samples = interleave(&timers, Duration::from_secs(1));
    let time_growth = samples[1].over(&samples[0]).median;
    let heap_growth = large_peak.max(1) as f64 / small_peak.max(1) as f64;
    Ok([
        work.to_owned(),
        what.to_owned(),
        format!("{:.2} → {:.2}", samples[0].median() * 1e3, samples[1].median() * 1e3),
        format!("{time_growth:.1}×"),
        format!("{small_peak} → {large_peak}"),
        format!("{heap_growth:.1}×"),
        verdict(&format!("< {LINEAR}×"), time_growth.max(heap_growth) < LINEAR),
    ])
}

/// The most bytes that the parse held at once, not counting its input.
fn peak_heap(parse: Parse, text: &str) -> Result<isize> {
    HELD.set(0);
    PEAK.set(0);
    parse(text)?;
    Ok(PEAK.get())
}

thread_local! {
    static HELD: Cell<isize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
}

fn count(change: isize) {
    HELD.set(HELD.get() + change);
    PEAK.set(PEAK.get().max(HELD.get()));
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call goes on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        // SAFETY: the caller keeps the contract of `alloc`.
        unsafe { System.alloc(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size as isize - layout.size() as isize);
        // SAFETY: the caller keeps the contract of `realloc`.
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        // SAFETY: the caller keeps the contract of `dealloc`.
        unsafe { System.dealloc(pointer, layout) }
    }
}
