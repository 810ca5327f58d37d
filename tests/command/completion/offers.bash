# offers.bash LINE...: for each, one line of what a tab at its end offers.
eval "$(semver --generate bash)"
function=$(complete -p semver | sed 's/.*-F \([^ ]*\).*/\1/')
for line; do
    read -ra COMP_WORDS <<<"${line}_"
    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
    COMP_WORDS[COMP_CWORD]=${COMP_WORDS[COMP_CWORD]%_}
    COMPREPLY=()
    "$function" semver "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}" 2>/dev/null
    # With either of these options, bash offers files when it has nothing else.
    if [[ ${#COMPREPLY[@]} == 0 && $(complete -p semver) == *default* ]]; then
        COMPREPLY=("${COMP_WORDS[COMP_CWORD]}"*)
    fi
    echo "${COMPREPLY[*]}"
done
