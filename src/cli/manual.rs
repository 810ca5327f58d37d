//! Renders the man page. It is one page, where clap_mangen would make one for each subcommand.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

/// A table that follows the options, in both the help and the man page.
pub struct Section {
    pub title: &'static str,
    /// Each row is a term and its description.
    pub rows: &'static [(&'static str, &'static str)],
}

pub fn render(command: Command, sections: &[Section], out: &mut dyn Write) -> io::Result<()> {
    // clap_mangen leaves out the text of an option that `-h` hides.
    let mut command = command.mut_args(|option| option.hide_short_help(false));
    command.build();
    let mut rest = Roff::new();
    rest.control("SH", ["COMMANDS"])
        .text([roman("Every command takes -l and -p.")]);
    describe_subcommands(&mut command, &mut rest);
    for Section { title, rows } in sections {
        rest.control("SH", [&*title.to_uppercase()]);
        for &(term, text) in *rows {
            rest.control("TP", [])
                .text([bold(term)])
                .text([roman(text)]);
        }
    }

    let page = Man::new(command);
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    rest.to_writer(out)
}

fn describe_subcommands(parent: &mut Command, page: &mut Roff) {
    for command in parent.get_subcommands_mut() {
        let usage = command.render_usage().to_string();
        let forms: Vec<_> = usage
            .trim_start_matches("Usage:")
            .lines()
            .map(str::trim)
            .collect();
        page.control("TP", []).text([bold(forms.join(", "))]);
        let about = command.get_long_about().or(command.get_about());
        page.text([roman(about.cloned().unwrap_or_default().to_string())]);
        let own = command
            .get_arguments()
            .filter(|argument| !argument.is_global_set() && argument.get_id() != "help");
        for argument in own {
            if let Some(help) = argument.get_long_help().or(argument.get_help()) {
                page.control("IP", [])
                    .text([bold(format!("{argument} ")), roman(help.to_string())]);
            }
        }
        describe_subcommands(command, page);
    }
}
