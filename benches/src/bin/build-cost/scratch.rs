//! Throw-away crates, and timed runs of cargo in them.

use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;
use std::{env, fs, io, mem};

use ll1_benches::timing::Quartiles;
use ll1_benches::{Result, package};

/// The dependency on this checkout, as seen from a scratch crate.
pub const LL1: &str = r#"ll1 = { path = "../../../.." }"#;

/// The same for a crate that has a copy of the examples' `common` module.
pub const LL1_AND_CORE: &str = r#"ll1 = { path = "../../../.." }
ll1-core = { path = "../../../../ll1-core" }"#;

/// A large grammar that does not compile can give thousands of errors.
const MOST_ERROR_LINES: usize = 100;

pub struct Scratch {
    name: String,
    folder: PathBuf,
    target: PathBuf,
}

/// What a command took, in seconds.
#[derive(Clone, Copy)]
pub struct Cost {
    pub wall: f64,
    /// User and system time, over all its processes.
    pub cpu: f64,
}

impl Cost {
    /// The medians of several runs. There must be at least one.
    pub fn median(costs: &[Self]) -> Self {
        let median =
            |part: fn(&Self) -> f64| Quartiles::of(costs.iter().map(part).collect()).median;
        Self { wall: median(|cost| cost.wall), cpu: median(|cost| cost.cpu) }
    }
}

impl Scratch {
    /// A crate that does nothing yet. Scratch crates share their compiled dependencies.
    pub fn new(name: &str, dependencies: &str) -> Result<Self> {
        let root = package().join("target/build-cost");
        let scratch =
            Self { name: name.into(), folder: root.join(name), target: root.join("target") };
        if scratch.folder.exists() {
            fs::remove_dir_all(&scratch.folder)?;
        }
        let manifest = format!(
            "[workspace]\n[package]\nname = \"{name}\"\nedition = \"2024\"\n\
             [dependencies]\n{dependencies}\n"
        );
        scratch.write("Cargo.toml", &manifest)?;
        scratch.write("src/main.rs", "fn main() {}")?;
        // With the benchmark's lock file, a version of `*` means the one that is raced.
        scratch.copy("Cargo.lock", "Cargo.lock")?;
        output(scratch.cargo().arg("fetch"))?;
        Ok(scratch)
    }

    /// Shares nothing with other crates or earlier runs.
    pub fn isolated(self) -> Self {
        Self { target: self.folder.join("target"), ..self }
    }

    pub fn write(&self, file: &str, text: &str) -> Result {
        let path = self.folder.join(file);
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))?;
        Ok(fs::write(path, text)?)
    }

    /// Copies a file from the benchmark's package.
    pub fn copy(&self, from: &str, to: &str) -> Result {
        self.write(to, &read(from)?)
    }

    pub fn cargo(&self) -> Command {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        // A wrapper such as sccache would answer from its cache.
        cargo
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", &self.target)
            .env("RUSTC_WRAPPER", "");
        cargo
    }

    pub fn time(&self, arguments: &[&str]) -> Result<Cost> {
        time(self.cargo().arg("--offline").args(arguments))
    }

    /// Times a build of `source` with its dependencies ready, and nothing in the incremental cache.
    pub fn build_afresh(&self, source: &str, profile: &str) -> Result<Cost> {
        self.write("src/main.rs", "fn main() {}")?;
        self.time(&["build", "--profile", profile])?;
        self.time(&["clean", "--profile", profile, "--package", &self.name])?;
        self.write("src/main.rs", source)?;
        self.time(&["build", "--profile", profile])
    }

    pub fn release_binary(&self) -> PathBuf {
        self.target.join("release").join(&self.name)
    }
}

/// Reads a file of the benchmark's package.
pub fn read(file: &str) -> Result<String> {
    let path = package().join(file);
    Ok(fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()))?)
}

/// What a command takes. It must succeed.
pub fn time(command: &mut Command) -> Result<Cost> {
    let (start, cpu_before) = (Instant::now(), cpu_time_of_children()?);
    output(command)?;
    Ok(Cost { wall: start.elapsed().as_secs_f64(), cpu: cpu_time_of_children()? - cpu_before })
}

/// What a command prints. It must succeed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        let errors = errors.lines().take(MOST_ERROR_LINES).collect::<Vec<_>>().join("\n");
        return Err(format!("{command:?}: {}\n{errors}", output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn cpu_time_of_children() -> io::Result<f64> {
    // SAFETY: `rusage` holds only integers, for which zero is valid.
    let mut usage: libc::rusage = unsafe { mem::zeroed() };
    // SAFETY: the pointer is to a whole `rusage` that nothing else refers to.
    if unsafe { libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage) } != 0 {
        return Err(io::Error::last_os_error());
    }
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    Ok(seconds(usage.ru_utime) + seconds(usage.ru_stime))
}
