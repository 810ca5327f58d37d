# offers.zsh LINE...: for each, one line of what a tab at its end offers.
# zsh completes only in its line editor, so this types into a second zsh on a terminal.
zmodload zsh/zpty
mkdir functions
semver --generate zsh >functions/_semver
cat >setup <<'END'
fpath=($PWD/functions $fpath)
autoload compinit && compinit -u -D
compadd() {
    local -a found
    (( ${@[(I)-[ODA]]} )) || builtin compadd -O found "$@"
    offers+=($found)
    builtin compadd "$@"
}
record() {
    offers=()
    zle complete-word
    print -r -- ${(u)offers} >>offered
    BUFFER=
}
zle -N record
bindkey '^I' record
unsetopt auto_list
END
zpty shell zsh -f -i
zpty -w shell 'source ./setup; echo re""ady'
zpty -r shell screen '*ready*'
for line; do
    zpty -w shell "$line"$'\t''echo do""ne'
    zpty -r shell screen '*done*'
done
zpty -d shell
cat offered
