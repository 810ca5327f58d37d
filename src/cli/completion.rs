//! Generates the completion scripts.
//!
//! clap's scripts take any plain argument for a subcommand, but here only the first can be one. So
//! the main form and the subcommands get separate scripts, and a few lines choose between them.

use clap::builder::StyledStr;
use clap::{Arg, Command, ValueHint};
use clap_complete::Shell;

use super::options::main_form;
use super::subcommand;

const MAIN_FORM: &str = "semver_main_form";
const COMMANDS: &str = "semver_command";

pub fn bash() -> String {
    let names = subcommand_names().join("|");
    both_scripts(Shell::Bash)
        + &format!(
            r#"
_semver() {{
    case $COMP_CWORD,${{COMP_WORDS[1]}} in
    1,-*) _{MAIN_FORM} "$@" ;;
    1,*) COMPREPLY=($(compgen -W "{words}" -- "$2")) ;;
    *) case ${{COMP_WORDS[1]}} in
        {names}) _{COMMANDS} "$@" ;;
        *) _{MAIN_FORM} "$@" ;;
        esac ;;
    esac
}}
complete -F _semver semver
"#,
            words = subcommand_names().join(" ")
        )
}

pub fn zsh() -> String {
    let names = subcommand_names().join("|");
    // With two colons, zsh treats everything after the first operand as an operand. With an empty
    // action, it shows a message and does not insert an option.
    let scripts = both_scripts(Shell::Zsh).replace("'*::operand:'", "'*:operand:()'");
    format!(
        r#"#compdef semver

{scripts}
_semver() {{
    case $CURRENT,$words[2] in
    (2,-*) _{MAIN_FORM} "$@" ;;
    (2,*|<->,({names})) _{COMMANDS} "$@" ;;
    (*) _{MAIN_FORM} "$@" ;;
    esac
}}

if [ "$funcstack[1]" = _semver ]; then
    _semver "$@"
else
    compdef _semver semver
fi
"#
    )
}

pub fn fish() -> String {
    let names = subcommand_names().join(" ");
    let start = "complete -c semver";
    let condition = format!("{start} -n 'not __fish_semver_using_subcommand {names}'");
    let main_form = script(Shell::Fish, &main_form(), "semver").replace(start, &condition);
    script(Shell::Fish, &subcommands(), "semver") + &main_form + start + " --no-files\n"
}

/// clap's script for PowerShell completes no values, and nothing after an operand.
pub fn powershell() -> String {
    let mut command = subcommand::add_to(main_form());
    command.build();
    let (mut commands, mut values) = (String::new(), String::new());
    list_offers(&command, "", &mut commands);
    for option in command
        .get_arguments()
        .filter(|option| option.get_action().takes_values())
    {
        let offered = option
            .get_possible_values()
            .into_iter()
            .filter(|value| !value.is_hide_set());
        let offers = Vec::from_iter(offered.map(|value| offer(value.get_name(), None))).join("; ");
        for name in spellings(option) {
            values += &format!("            '{name}' {{ $takesValue = $true; {offers} }}\n");
        }
    }
    fill_in(include_str!("completion.ps1"), &commands, &values)
}

/// Replaces the two marker lines. A checkout may have given `template` any line endings.
fn fill_in(template: &str, commands: &str, values: &str) -> String {
    let mut script = String::new();
    for line in template.lines() {
        match line.trim() {
            "# COMMANDS" => script += commands,
            "# VALUES" => script += values,
            _ => script += &format!("{line}\n"),
        }
    }
    script
}

/// Appends the options and subcommands of `command`, and those of its subcommands.
fn list_offers(command: &Command, path: &str, table: &mut String) {
    *table += &format!("        '{path}' = @(\n");
    for option in command.get_arguments() {
        for name in spellings(option) {
            *table += &format!("            {}\n", offer(&name, option.get_help()));
        }
    }
    for subcommand in command.get_subcommands() {
        *table += &format!(
            "            {}\n",
            offer(subcommand.get_name(), subcommand.get_about())
        );
    }
    *table += "        )\n";
    for subcommand in command.get_subcommands() {
        list_offers(
            subcommand,
            format!("{path} {}", subcommand.get_name()).trim(),
            table,
        );
    }
}

fn spellings(option: &Arg) -> impl Iterator<Item = String> {
    let short = option.get_short().map(|short| format!("-{short}"));
    short
        .into_iter()
        .chain(option.get_long().map(|long| format!("--{long}")))
}

fn offer(name: &str, help: Option<&StyledStr>) -> String {
    let help = help.map_or(name.into(), StyledStr::to_string);
    format!("Offer '{name}' '{}'", help.replace('\'', "''"))
}

fn subcommands() -> Command {
    subcommand::add_to(Command::new("semver"))
}

fn subcommand_names() -> Vec<String> {
    let name = |command: &Command| command.get_name().into();
    subcommands().get_subcommands().map(name).collect()
}

fn both_scripts(shell: Shell) -> String {
    script(shell, &main_form(), MAIN_FORM) + &script(shell, &subcommands(), COMMANDS)
}

fn script(shell: Shell, command: &Command, name: &'static str) -> String {
    let mut text = Vec::new();
    clap_complete::generate(
        shell,
        &mut for_generator(command).name(name),
        name,
        &mut text,
    );
    String::from_utf8_lossy(&text).into_owned()
}

/// Copies `command` for clap's generators. zsh counts operands to find a subcommand, so the copy
/// has one list of operands, and only where no subcommand can follow. No value completes to a file.
fn for_generator(command: &Command) -> Command {
    let operands = Arg::new("operand")
        .num_args(0..)
        .value_hint(ValueHint::Other)
        .hide(true);
    let options = command
        .get_arguments()
        .filter(|option| !option.is_positional());
    let options = options.cloned().map(|option| {
        if option.get_action().takes_values() {
            option.value_hint(ValueHint::Other)
        } else {
            option
        }
    });
    Command::new(&*command.get_name().to_owned().leak())
        .about(command.get_about().cloned().unwrap_or_default())
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .args(options)
        .args((!command.has_subcommands()).then_some(operands))
        .subcommands(command.get_subcommands().map(for_generator))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_markers_are_replaced_whatever_the_line_endings() {
        for end in ["\n", "\r\n"] {
            let template = ["a", "  # COMMANDS", "  # VALUES", "d", ""].join(end);
            assert_eq!(fill_in(&template, "b\n", "c\n"), "a\nb\nc\nd\n");
        }
    }
}
