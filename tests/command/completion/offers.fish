# offers.fish LINE...: for each, one line of what a tab at its end offers.
semver --generate fish | source
for line in $argv
    echo (complete --do-complete $line | string replace --regex '\t.*' '')
end
