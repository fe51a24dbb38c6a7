//! Headless Chromium, driven through a pipe with real key and mouse events.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

use crate::support::Folder;

/// Chromium reads commands from descriptor 3 and answers on 4. As root it only starts without its sandbox.
const LAUNCH: &str = r#"[ "$(id -u)" = 0 ] && set -- --no-sandbox "$@"
exec "${CHROMIUM:-chromium}" --headless --disable-gpu --disable-quic --no-first-run --disable-sync \
    --disable-background-networking --disable-component-update \
    --remote-debugging-pipe "$@" 3<&0 4>&1 >/dev/null 2>&1"#;

/// Visible texts in the picture that overlap another, or stick out of their node or their image.
const COLLISIONS: &str = "{
    const texts = [...document.querySelectorAll('svg text:not(:empty)')].map(text => [text, text.getBoundingClientRect()]);
    const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 2 && b.top < a.bottom - 2;
    const spills = (text, box) => {
        const frame = (text.closest('.node')?.querySelector('rect') ?? text.closest('svg')).getBoundingClientRect();
        return box.left < frame.left || box.right > frame.right;
    };
    texts.filter(([text, box], i) => spills(text, box) || texts.slice(0, i).some(([, other]) => meet(box, other)))
        .map(([text]) => text.textContent)
}";

/// The size on the screen of each visible text, in pixels.
const TYPE_SIZES: &str = "[...document.querySelectorAll('*')]
    .filter(e => e.getBoundingClientRect().width > 1 && [...e.childNodes].some(child => child.data?.trim()))
    .map(e => parseFloat(getComputedStyle(e).fontSize) * (e.getScreenCTM?.().a ?? 1))";

pub struct Browser {
    process: Child,
    answers: BufReader<ChildStdout>,
    session: Option<Value>,
    sent: u64,
    _profile: tempfile::TempDir,
}

impl Browser {
    pub fn start() -> Self {
        let profile = tempfile::tempdir().unwrap();
        let mut command = Command::new("sh");
        command.args(["-c", LAUNCH, "sh", &format!("--user-data-dir={}", profile.path().display())]);
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let answers = BufReader::new(process.stdout.take().unwrap());
        let mut browser = Self { process, answers, session: None, sent: 0, _profile: profile };
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}))["targetId"].take();
        let mut attached =
            browser.call("Target.attachToTarget", json!({"targetId": target, "flatten": true}));
        browser.session = Some(attached["sessionId"].take());
        for domain in ["Page", "Runtime", "Log"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        let window = json!({"width": 1400, "height": 900, "deviceScaleFactor": 1, "mobile": false});
        browser.call("Emulation.setDeviceMetricsOverride", window);
        browser
    }

    /// Draws into a file of this name, and opens that.
    pub fn show(&mut self, folder: &Folder, arguments: &str, name: &str) {
        folder.run(&format!("draw {arguments} -o {name}")).text(0);
        self.open(&folder.path(name));
    }

    pub fn open(&mut self, path: &Path) {
        self.send("Page.navigate", json!({"url": format!("file://{}", path.display())}));
        let is_there = |message: &Value| {
            message["params"]["frame"]["url"].as_str().is_some_and(|url| url.starts_with("file:"))
        };
        while !is_there(&self.receive()) {}
        while self.receive()["method"] != "Page.loadEventFired" {}
        self.settle();
    }

    /// Waits until the page has answered any change of size or scrolling.
    pub fn settle(&mut self) {
        let frames = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))";
        self.call("Runtime.evaluate", json!({"expression": frames, "awaitPromise": true}));
    }

    /// The value of a JavaScript expression.
    pub fn get(&mut self, expression: &str) -> Value {
        let mut answer =
            self.call("Runtime.evaluate", json!({"expression": expression, "returnByValue": true}));
        assert!(answer["exceptionDetails"].is_null(), "{answer}");
        answer["result"]["value"].take()
    }

    /// The text of each element that matches.
    pub fn texts(&mut self, selector: &str) -> Vec<String> {
        let texts =
            self.get(&format!("[...document.querySelectorAll({selector:?})].map(e => e.textContent)"));
        serde_json::from_value(texts).unwrap()
    }

    pub fn collisions(&mut self) -> Vec<String> {
        serde_json::from_value(self.get(COLLISIONS)).unwrap()
    }

    pub fn smallest_type(&mut self) -> f64 {
        let sizes: Vec<f64> = serde_json::from_value(self.get(TYPE_SIZES)).unwrap();
        sizes.into_iter().reduce(f64::min).unwrap()
    }

    pub fn press(&mut self, key: &str) {
        // The browser's own actions go by the code.
        let code =
            [("Tab", 9), (" ", 32)].into_iter().find(|known| known.0 == key).map_or(0, |known| known.1);
        for kind in ["keyDown", "keyUp"] {
            self.call(
                "Input.dispatchKeyEvent",
                json!({"type": kind, "key": key, "windowsVirtualKeyCode": code}),
            );
        }
    }

    pub fn type_text(&mut self, text: &str) {
        self.call("Input.insertText", json!({"text": text}));
    }

    /// The middle of the first element that matches.
    pub fn find(&mut self, selector: &str) -> [f64; 2] {
        let script = format!(
            "{{ const r = document.querySelector({selector:?}).getBoundingClientRect();
                [r.x + r.width / 2, r.y + r.height / 2] }}"
        );
        serde_json::from_value(self.get(&script)).unwrap()
    }

    pub fn click(&mut self, selector: &str) {
        let point = self.find(selector);
        self.mouse("mousePressed", point);
        self.mouse("mouseReleased", point);
    }

    /// A wheel turns towards zooming in.
    pub fn mouse(&mut self, kind: &str, [x, y]: [f64; 2]) {
        let event = json!({"type": kind, "x": x, "y": y, "button": "left", "clickCount": 1, "deltaX": 0, "deltaY": -200});
        self.call("Input.dispatchMouseEvent", event);
    }

    pub fn prefer(&mut self, scheme: &str) {
        let features = json!({"features": [{"name": "prefers-color-scheme", "value": scheme}]});
        self.call("Emulation.setEmulatedMedia", features);
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        self.send(method, params);
        loop {
            let mut message = self.receive();
            if message["id"] == self.sent {
                return message["result"].take();
            }
        }
    }

    fn send(&mut self, method: &str, params: Value) {
        self.sent += 1;
        let mut message = json!({"id": self.sent, "method": method, "params": params});
        if let Some(session) = &self.session {
            message["sessionId"] = session.clone();
        }
        // If it has gone, `receive` says so.
        _ = self.process.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes());
    }

    /// Fails on an error in a script, a dialogue, or a load that the page's policy blocked.
    fn receive(&mut self) -> Value {
        let mut bytes = Vec::new();
        self.answers.read_until(0, &mut bytes).unwrap();
        assert_eq!(bytes.pop(), Some(0), "Chromium is not running; install it, or name it in CHROMIUM");
        let message: Value = serde_json::from_slice(&bytes).unwrap();
        let faults = ["Runtime.exceptionThrown", "Page.javascriptDialogOpening"];
        let is_fault = faults.iter().any(|&fault| message["method"] == fault);
        let is_error = !message["error"].is_null() || message["params"]["entry"]["level"] == "error";
        assert!(!is_fault && !is_error, "{message}");
        message
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        self.session = None;
        self.send("Browser.close", json!({}));
        _ = std::io::copy(&mut self.answers, &mut std::io::sink());
        _ = self.process.wait();
    }
}
