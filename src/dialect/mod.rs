//! What differs between the tools that this one replaces. Each dialect overrides fields of [`NPM`].

mod definition;
mod npm1;
mod sh;

pub use definition::{ArgumentStyle, Commands, Dialect, Incrementer, NPM, PrecisionOf};

/// npm's command without stdin and subcommands, the two additions that could affect an old script.
const NPM7: Dialect = Dialect {
    name: "npm7",
    commands: Commands::InvalidVersions,
    reads_stdin: false,
    ..NPM
};

const SEMVER_TOOL: Dialect = Dialect {
    name: "semver-tool",
    programs: &["semver-tool"],
    commands: Commands::SemverTool,
    ..NPM
};

pub static ALL: [&Dialect; 5] = [&NPM, &NPM7, &sh::SH, &SEMVER_TOOL, &npm1::NPM1];

impl Dialect {
    pub fn named(name: &str) -> Option<&'static Dialect> {
        ALL.into_iter().find(|dialect| dialect.name == name)
    }

    /// Letter case is ignored, because Windows runs `semver-tool.exe` under any spelling.
    pub fn of_program(program: &str) -> Option<&'static Dialect> {
        let program = program.to_ascii_lowercase();
        let program = program.strip_suffix(".exe").unwrap_or(&program);
        ALL.into_iter()
            .find(|dialect| dialect.programs.contains(&program))
    }
}
