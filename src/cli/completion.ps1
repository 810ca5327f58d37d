Register-ArgumentCompleter -Native -CommandName semver -ScriptBlock {
    param([string] $word, [System.Management.Automation.Language.CommandAst] $call, [int] $cursor)

    function Offer([string] $name, [string] $help) {
        [System.Management.Automation.CompletionResult]::new($name, $name, 'ParameterValue', $help)
    }

    $commands = @{
        # COMMANDS
    }
    $earlier = @($call.CommandElements | Select-Object -Skip 1 |
        Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })

    # Only the first argument starts a subcommand.
    $command = ''
    foreach ($argument in $earlier) {
        $longer = "$command $argument".Trim()
        if ($commands.ContainsKey($longer)) { $command = $longer } elseif (-not $command) { break }
    }

    $takesValue = $false
    $offers = if (-not $command -and $earlier) {
        switch -CaseSensitive ($earlier[-1]) {
            # VALUES
        }
    }
    # The level of -i is optional, so an option may follow it.
    if (-not $takesValue -or ($word.StartsWith('-') -and $earlier[-1] -cin '-i', '--increment')) {
        $offers = $commands[$command] | Where-Object { $command -or -not $earlier -or $_.CompletionText.StartsWith('-') }
    }
    $offers = @($offers | Where-Object { $_ -and $_.CompletionText.StartsWith($word, 'Ordinal') })

    # Without any result, PowerShell would offer files.
    if ($offers) { $offers } else { '' }
}
