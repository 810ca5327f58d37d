//! Generates the completion scripts.
//!
//! clap's scripts take any plain argument for a subcommand, but here only the first can be one. So
//! the main form and the subcommands get separate scripts, and a few lines choose between them.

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

pub fn powershell() -> String {
    script(
        Shell::PowerShell,
        &subcommand::add_to(main_form()),
        "semver",
    )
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
