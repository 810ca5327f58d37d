//! Random versions, ranges and calls. Numbers are mostly tiny, so that they meet at the bounds.

use fastrand::Rng;

pub struct Generator {
    rng: Rng,
    /// True if a range was damaged, so that the program may refuse it.
    pub has_malformed_range: bool,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator {
            rng: Rng::with_seed(seed),
            has_malformed_range: false,
        }
    }

    pub fn one_in(&mut self, count: u32) -> bool {
        self.rng.u32(..count) == 0
    }

    /// Picks one of `choices`, which are separated by `/`.
    pub fn pick(&mut self, choices: &str) -> String {
        self.rng
            .choice(choices.split('/').collect::<Vec<_>>())
            .unwrap()
            .into()
    }

    fn rarely(&mut self, count: u32, choices: &str) -> String {
        if self.one_in(count) {
            self.pick(choices)
        } else {
            String::new()
        }
    }

    pub fn several(&mut self, most: usize, item: fn(&mut Self) -> String) -> Vec<String> {
        (0..self.rng.usize(1..=most)).map(|_| item(self)).collect()
    }

    fn number(&mut self) -> String {
        if self.one_in(25) {
            self.pick("00/01/10/23/65536/2097152/134217727/9007199254740991/9007199254740992")
        } else {
            self.pick("0/0/0/1/1/1/2/2/3")
        }
    }

    fn suffix(&mut self) -> String {
        let mut text = String::new();
        if self.one_in(3) {
            text += &self.pick("-/-/-/-/-/-/-/-/-/-/-/");
            text += &self
                .several(3, |g| {
                    g.pick("0/0/1/2/9/10/a/a/b/rc/rc/A/-/0a/a-b/01/x/1e3")
                })
                .join(".");
        }
        text + &self.rarely(8, "+b/+1.02/+a-b")
    }

    pub fn version(&mut self) -> String {
        let prefix = self.rarely(6, "v/v/v/ / v/V/vv");
        prefix + &[(); 3].map(|()| self.number()).join(".") + &self.suffix()
    }

    fn partial(&mut self) -> String {
        let mut parts = [(); 3].map(|()| self.number()).to_vec();
        parts.truncate(self.rng.usize(1..6));
        if self.one_in(5) {
            let first = self.rng.usize(..parts.len());
            parts[first..].fill(self.pick("x/x/X/*"));
        }
        let suffix = if parts.len() == 3 {
            self.suffix()
        } else {
            String::new()
        };
        // Text attached to a `*` is not a range, but npm accepts some of it by dropping the `*`.
        self.has_malformed_range |= parts.last().is_some_and(|last| last == "*")
            && suffix.starts_with(char::is_alphanumeric);
        self.rarely(12, "v") + &parts.join(".") + &suffix
    }

    pub fn range(&mut self) -> String {
        let alternative = |g: &mut Self| match g.rng.u8(..30) {
            0 => String::new(),
            1..6 => format!("{} - {}", g.partial(), g.partial()),
            _ => g
                .several(2, |g| {
                    g.pick("//=/</<=/>/>=/>=/^/^/~/~>") + &g.rarely(8, " /  /\t") + &g.partial()
                })
                .join(" "),
        };
        let text = self
            .several(3, alternative)
            .join(&self.pick(" || / || /||"));
        let is_damaged = self.one_in(6);
        self.has_malformed_range |= is_damaged;
        if is_damaged { self.damage(&text) } else { text }
    }

    fn damage(&mut self, text: &str) -> String {
        let mut pieces: Vec<String> = text.chars().map(String::from).collect();
        for _ in 0..self.rng.usize(1..3) {
            let start = self.rng.usize(..=pieces.len());
            let end = self.rng.usize(start..=pieces.len().min(start + 1));
            let added = self.pick("//0/1/././-/+/ / /</>/=/~/^/|/*/x/v/a/,/é/\u{a0}/ - ");
            pieces.splice(start..end, [added]);
        }
        pieces.concat()
    }

    /// Returns an argument that is meant as a version.
    fn entry(&mut self) -> String {
        let version = self.version();
        let text = match self.rng.u8(..14) {
            0 => self.damage(&version),
            1 => {
                self.pick("app-/go/=/V=/1./12345678901234567 /x 2.1 ")
                    + &version
                    + &self.pick("/.4/ (9)/_x/-")
            }
            2 => self.partial(),
            _ => version,
        };
        // `-v1` and `-r>` are options with a value here, which is a difference on purpose.
        let is_option = |piece: &str| {
            piece.starts_with("-v") || (piece.starts_with("-r") && !piece.starts_with("-rc"))
        };
        if text.split('=').any(is_option) {
            self.entry()
        } else {
            text
        }
    }

    fn option(&mut self, name: &str, value: String) -> Vec<String> {
        let name = self.pick(name);
        if self.one_in(6) {
            vec![format!("{name}={value}")]
        } else {
            vec![name, value]
        }
    }

    /// Returns the arguments for a call of the main form.
    pub fn call(&mut self) -> Vec<String> {
        let mut groups = Vec::new();
        let is_increment = self.one_in(5);
        if is_increment {
            let level = self.pick(
                "major/minor/patch/premajor/preminor/prepatch/prerelease/prerelease/release/junk",
            );
            groups.push(self.option("-i/--inc/--increment", level));
            for (name, values) in [
                ("--preid", "rc/a/a.b/0/1/01//a_b/rc.1"),
                ("-n", "0/1/false/2/x/"),
            ] {
                let value = self.pick(values);
                if self.one_in(2) {
                    groups.push(self.option(name, value));
                }
            }
        }
        let is_usual = is_increment && !self.one_in(15);
        if !is_usual && !self.one_in(6) {
            let most = if self.one_in(5) { 2 } else { 1 };
            for range in self.several(most, Self::range) {
                groups.push(self.option("-r/-r/--range", range));
            }
        }
        for entry in self.several(if is_usual { 1 } else { 30 }, Self::entry) {
            groups.push(if self.one_in(20) {
                self.option("-v/--version", entry)
            } else {
                vec![entry]
            });
        }
        for (count, names) in [
            (3, "-l/--loose"),
            (3, "-p/--include-prerelease"),
            (5, "-c/--coerce"),
            (5, "--rtl/--rtl/--ltr"),
            (6, "-rv/-rev/--rev/--reverse"),
            (30, "--nope/-z/--"),
        ] {
            if self.one_in(count) {
                groups.push(vec![self.pick(names)]);
            }
        }
        self.rng.shuffle(&mut groups);
        groups.concat()
    }
}
