//! A real rust-analyzer on a scratch crate, spoken to over its standard streams.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use serde_json::{Value, json};

/// The first start builds the macro, perhaps on a busy machine.
const START_LIMIT: Duration = Duration::from_secs(900);
const ANSWER_LIMIT: Duration = Duration::from_secs(180);

/// The errors `ContentModified` and `ServerCancelled`, after which a client asks again.
const ASK_AGAIN: [i64; 2] = [-32801, -32802];

/// It ends when its input does, which is at the latest when this program ends.
pub struct Server {
    process: Child,
    messages: Receiver<Value>,
    /// That of the crate's one file.
    pub uri: String,
    /// The last number given to a request or to a version of the file.
    counter: u64,
}

impl Server {
    pub fn start() -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("editor");
        write_crate(&root);
        let (mut command, library) = rust_analyzer();
        let links = root.with_file_name("editor-library");
        link_library(&library, &links);
        let mut process = command
            .current_dir(&root)
            .env("CARGO_TARGET_DIR", root.join("target"))
            .env("CARGO_NET_OFFLINE", "true")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(fs::File::create(root.join("server.log")).unwrap())
            .spawn()
            .expect("rust-analyzer starts");
        let mut output = BufReader::new(process.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        thread::spawn(
            move || {
                while read_message(&mut output).is_some_and(|it| sender.send(it).is_ok()) {}
            },
        );
        let mut server = Self { process, messages, uri: uri(&root.join("lib.rs")), counter: 0 };
        server.initialize(&root, &links);
        server
    }

    fn initialize(&mut self, root: &Path, library: &Path) {
        let capabilities = json!({
            "workspace": { "workspaceEdit": { "documentChanges": true } },
        "general": { "positionEncodings": ["utf-8"] },
            "textDocument": { "definition": { "linkSupport": true }, "diagnostic": {} },
            "experimental": { "serverStatusNotification": true },
        });
        let options = json!({
            "checkOnSave": false,
            "cachePriming": { "enable": false },
            "cargo": { "allTargets": false, "sysrootSrc": library },
            "diagnostics": { "experimental": { "enable": true } },
        });
        let settings = json!({ "rootUri": uri(root), "capabilities": capabilities, "initializationOptions": options });
        self.request("initialize", &settings);
        self.send(json!({ "method": "initialized", "params": {} }));
        let file = json!({ "uri": self.uri, "languageId": "rust", "version": 0, "text": "" });
        self.send(json!({ "method": "textDocument/didOpen", "params": { "textDocument": file } }));
        let status = self.wait_for(START_LIMIT, |message| message["params"]["quiescent"] == true);
        assert_ne!(status["params"]["health"], "error", "{status}");
    }

    pub fn set_text(&mut self, text: &str) {
        self.counter += 1;
        let file = json!({ "uri": self.uri, "version": self.counter });
        let change = json!({ "textDocument": file, "contentChanges": [{ "text": text }] });
        self.send(json!({ "method": "textDocument/didChange", "params": change }));
    }

    /// The result. A refusal fails the test.
    pub fn request(&mut self, method: &str, params: &Value) -> Value {
        let deadline = Instant::now() + ANSWER_LIMIT;
        loop {
            self.counter += 1;
            let id = self.counter;
            self.send(json!({ "id": id, "method": method, "params": params }));
            let mut answer =
                self.wait_for(ANSWER_LIMIT, |it| it["id"] == id && it["method"].is_null());
            let Some(code) = answer["error"]["code"].as_i64() else {
                return answer["result"].take();
            };
            assert!(
                ASK_AGAIN.contains(&code) && Instant::now() < deadline,
                "{method} {params}: {answer}"
            );
        }
    }

    fn wait_for(&mut self, limit: Duration, is_wanted: impl Fn(&Value) -> bool) -> Value {
        let deadline = Instant::now() + limit;
        loop {
            match self.messages.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
                Ok(message) if is_wanted(&message) => return message,
                Ok(_) => {}
                Err(error) => {
                    _ = self.process.kill();
                    panic!("rust-analyzer gave no answer: {error}; see its server.log");
                }
            }
        }
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = json!("2.0");
        let (body, input) = (message.to_string(), self.process.stdin.as_mut().unwrap());
        let framed = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        input.write_all(framed.as_bytes()).expect("rust-analyzer is running");
    }
}

fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let mut length = None;
    for line in output.lines() {
        match line.ok()?.split_once(": ") {
            Some(("Content-Length", number)) => length = number.parse().ok(),
            Some(_) => {}
            None => break,
        }
    }
    let mut body = vec![0; length?];
    output.read_exact(&mut body).ok()?;
    serde_json::from_slice(&body).ok()
}

/// The toolchain's own if that works, or else Debian's, which needs Debian's compiler. With it comes
/// the source of the standard library.
fn rust_analyzer() -> (Command, PathBuf) {
    let output = |program: &str, argument| {
        let output = Command::new(program).arg(argument).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    let find = |folder: &str| {
        let program = format!("{folder}rust-analyzer");
        output(&program, "--version")?;
        let sysroot = output(&format!("{folder}rustc"), "--print=sysroot")?;
        let library = Path::new(&sysroot).join("lib/rustlib/src/rust/library");
        library.exists().then(|| (Command::new(program), library))
    };
    find("").unwrap_or_else(|| {
        let (mut command, library) = find("/usr/bin/")
            .expect("run `rustup component add rust-analyzer rust-src`, or `.ci/run` on Debian");
        command
            .env("PATH", "/usr/bin:/bin")
            .env("CARGO", "/usr/bin/cargo")
            .env("RUSTC", "/usr/bin/rustc");
        (command, library)
    })
}

/// Links to the three crates that matter. Where it finds the library's own manifest, rust-analyzer
/// needs the network to resolve it.
fn link_library(library: &Path, links: &Path) {
    fs::create_dir_all(links).unwrap();
    for name in ["core", "alloc", "std"] {
        _ = fs::remove_file(links.join(name));
        std::os::unix::fs::symlink(library.join(name), links.join(name)).unwrap();
    }
}

fn write_crate(root: &Path) {
    let ll1 = env!("CARGO_MANIFEST_DIR");
    let manifest = format!(
        r#"
        package = {{ name = "scratch", edition = "2024" }}
        lib.path = "lib.rs"
        dependencies.ll1.path = {ll1:?}
        profile.dev.debug = false
        workspace = {{}}
        "#
    );
    fs::create_dir_all(root).unwrap();
    fs::write(root.join("Cargo.toml"), manifest).unwrap();
    fs::write(root.join("lib.rs"), "").unwrap();
    fs::copy(Path::new(ll1).join("Cargo.lock"), root.join("Cargo.lock")).unwrap();
}

fn uri(path: &Path) -> String {
    let escape = |byte: u8| match byte {
        b'/' | b'.' | b'-' | b'_' => char::from(byte).to_string(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    format!("file://{}", path.to_str().unwrap().bytes().map(escape).collect::<String>())
}
