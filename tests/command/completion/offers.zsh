# offers.zsh LINE...: for each, the last word of the command line after a tab at its end, if that changed it.
# zsh completes only in its line editor, so this types into a second zsh on a terminal.
zmodload zsh/zpty
mkdir functions
semver --generate zsh >functions/_semver
cat >setup <<'END'
fpath=($PWD/functions $fpath)
autoload compinit && compinit -u -D
record() {
    local typed=$BUFFER
    zle complete-word
    [[ $BUFFER != $typed ]] || BUFFER=
    print -r -- ${${=BUFFER}[-1]%=} >>offered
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
