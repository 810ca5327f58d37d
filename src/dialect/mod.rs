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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::mode;

    #[test]
    fn every_parse_mode_has_an_id_of_its_own() {
        let of_dialects = ALL
            .iter()
            .flat_map(|dialect| [dialect.mode, dialect.sorting_mode]);
        let mut modes = vec![&mode::NPM];
        modes.extend(mode::WITH_FLAGS.into_iter().chain(of_dialects.flatten()));
        for (index, mode) in modes.iter().enumerate() {
            assert!(
                !modes[..index].iter().any(|other| other.is(mode)),
                "{}",
                mode.id
            );
        }
    }
}
