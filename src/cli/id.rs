//! Names an option in a way that the compiler checks.

/// clap's id for an option, which is the name of its field. Make one with [`id!`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct OptionId(pub &'static str);

impl OptionId {
    pub fn is(self, id: &clap::Id) -> bool {
        id == self.0
    }
}

/// `id!(Options.max)` is the id of `--max`. It does not compile unless that field exists.
macro_rules! id {
    ($options:ident.$field:ident) => {{
        _ = std::mem::offset_of!($crate::cli::options::$options, $field);
        $crate::cli::OptionId(stringify!($field))
    }};
}
pub(crate) use id;
