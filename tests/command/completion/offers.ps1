# offers.ps1 LINE...: for each, one line of what a tab at its end offers.
semver --generate powershell | Out-String | Invoke-Expression
foreach ($line in $args) {
    $offers = try { (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText } catch { }
    ($offers -replace '^\./') -join ' '
}
