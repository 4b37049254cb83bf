# PowerShell completion for @NAME@. Load it with: @NAME@ --aphelper-completion powershell | Out-String | Invoke-Expression

Register-ArgumentCompleter -Native -CommandName ('', '.exe', '.cmd', '.bat').ForEach({ @PROG@ + $_ }) -ScriptBlock {
  param($replaced, $command, $cursor)
  Set-StrictMode -Off

  # The functions that are called with a dot set the variables of this block.

  # The tables of one command.
  #   syntax      prefix characters; whether flags may be abbreviated; whether a flag looks like a number;
  #               the number of the default subcommand, or 0
  #   flag_facts  id, least and most values, takes flags as values, offer, shown, the ids that rule it out
  #   name_facts  the command's number, shown
  #   steps       after each positional word: offer, takes a value, takes a command, ends flags, id
  function Read-Menu {
    switch ([int] $args[0]) {
@MENUS@
    }
  }

  # The candidates for a value: choices, which paths, whether the program has live ones, and the separator of its pieces.
  function Read-Offer {
    switch ([int] $args[0]) {
@OFFERS@
    }
  }

  function Test-Start([string] $text, [string] $start) {
    $text.StartsWith($start, [StringComparison]::Ordinal)
  }

  # The facts of a flag, which may be abbreviated if the second argument is 1; or nothing.
  function Find-Flag([string] $flag, $abbreviated) {
    $index = [Array]::IndexOf($flags, $flag)
    if ($index -lt 0 -and $abbreviated -eq 1) {
      $longer = $flags.Where({ Test-Start $_ $flag })
      if ($longer.Count -eq 1) { $index = [Array]::IndexOf($flags, [string] $longer[0]) }
    }
    if ($index -ge 0) { $flag_facts[$index].Split(' ') }
  }

  function Test-Prefix([string] $word) {
    $word.Length -gt 0 -and $syntax[0].IndexOf($word[0]) -ge 0
  }

  function Test-OwnFlag([string] $word) {
    (Find-Flag $word.Split('=')[0] $syntax[1]) -or (Find-Flag $word.Substring(0, 2) 0)
  }

  function Test-Flag([string] $word) {
    (Test-Prefix $word) -and $word.Length -gt 1 -and
      ((Test-OwnFlag $word) -or (-not $word.Contains(' ') -and ($syntax[2] -eq 1 -or $word -notmatch '^-\.?[0-9]')))
  }

  # Whether a word is neither one of this command's flags, nor a value for one, nor the name of a subcommand.
  function Test-LeftOver([string] $word) {
    if ($word -ceq '--') { return $true }
    if (Test-Flag $word) { return -not (($pending -and $pending[3] -eq 1) -or (Test-OwnFlag $word)) }
    -not $pending -and [Array]::IndexOf($names, $word) -lt 0
  }

  function Enter-Command {
    $used = @($used -like 'g*')
    $count = 0
    $separated = $false
    $pending = $null
    . Read-Menu $args[0]
    $step = $steps[0].Split(' ')
  }

  # Notes the flags in $word, and which of them now waits for values.
  function Read-Flag {
    $pending = $null
    $taken = 0
    $facts = Find-Flag $word 0
    if ($facts) {
      $used += $facts[0]
    } elseif ($facts = Find-Flag $word.Split('=')[0] $syntax[1]) {
      $used += $facts[0]
      if ($word.Contains('=')) { return }
    } else {
      for ($at = 1; $at -lt $word.Length; $at++) {
        $facts = Find-Flag "$($word[0])$($word[$at])" 0
        if (-not $facts) { return }
        $used += $facts[0]
        if ($facts[2] -ne 0 -and $at + 1 -lt $word.Length) { return }
      }
    }
    if ($facts[2] -ne 0) { $pending = $facts }
  }

  function Read-Word {
    while ($syntax[3] -ne 0 -and (Test-LeftOver $word)) { . Enter-Command $syntax[3] }
    $takesFlags = -not $separated -and $step[3] -eq 0
    $index = [Array]::IndexOf($names, $word)
    if ($takesFlags -and $word -ceq '--') {
      $separated = $true
      $pending = $null
    } elseif ($pending -and ($pending[3] -eq 1 -or -not (Test-Flag $word))) {
      if (++$taken -ge $pending[2]) { $pending = $null }
    } elseif ($takesFlags -and (Test-Flag $word)) {
      . Read-Flag
    } elseif ($step[2] -eq 1 -and $index -ge 0) {
      . Enter-Command $name_facts[$index].Split(' ')[0]
    } else {
      $used += $step[4]
      $count++
    }
    $step = $steps[[Math]::Min($count, $steps.Count - 1)].Split(' ')
  }

  # A word as it has to be typed, so that PowerShell reads it as text.
  function Format-Word([string] $word) {
    if ($word -match '^(?!-[^-].*[.:]|--%)[\w./\\=+%-][\w./\\=+%:@-]*$') { return $word }
    "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($word) + "'"
  }

  # PowerShell replaces only what follows a comma, and keeps the start of the word.
  function Add-Candidate([string] $word, [string] $help, [string] $kind = 'ParameterValue') {
    if (-not $offered.Add($word)) { return }
    $text = Format-Word $word.Substring($kept)
    $shown = if ($kind -like 'Provider*') { [IO.Path]::GetFileName($word.Substring($lead.Length).TrimEnd('/', '\')) } else { $word }
    if (-not $shown) { $shown = $word }
    if (-not $help) { $help = $word }
    $found.Add([Management.Automation.CompletionResult]::new($text, $shown, $kind, $help))
  }

  function Add-Match([string] $word, [string] $help) {
    if ($word.Length -gt $kept -and (Test-Start $word $current)) { Add-Candidate $word $help }
  }

  function Add-Flags {
    for ($i = 0; $i -lt $flags.Count; $i++) {
      $facts = $flag_facts[$i].Split(' ')
      $blockers = @($facts | Select-Object -Skip 6)
      if ($facts[5] -eq 1 -and -not $blockers.Where({ $used -contains $_ })) { Add-Match $flags[$i] $flag_helps[$i] }
    }
  }

  # The program would not expand a ~, so the candidates spell it out. Windows ignores the case of names.
  function Add-Paths {
    $slash = [IO.Path]::DirectorySeparatorChar
    $typed = $current.Substring($lead.Length)
    if ($typed -match '^~[/\\]') { $typed = $HOME + $typed.Substring(1) }
    $folder = $typed.Substring(0, $typed.LastIndexOfAny([char[]] ('/', $slash)) + 1)
    $start = $typed.Substring($folder.Length)
    $comparison = if ($slash -eq '\') { [StringComparison]::OrdinalIgnoreCase } else { [StringComparison]::Ordinal }
    try {
      $entries = [IO.DirectoryInfo]::new([IO.Path]::Combine((Get-Location -PSProvider FileSystem).ProviderPath, $folder)).GetFileSystemInfos()
    } catch {
      return
    }
    foreach ($entry in $entries | Sort-Object Name) {
      if (-not $entry.Name.StartsWith($start, $comparison) -or $entry.Name -match '\p{Cc}' -or ($start -eq '' -and $entry.Name[0] -eq '.')) {
        continue
      } elseif ($entry -is [IO.DirectoryInfo]) {
        Add-Candidate "$lead$folder$($entry.Name)$slash" '' 'ProviderContainer'
      } elseif ($sources[0] -eq 'all') {
        Add-Candidate "$lead$folder$($entry.Name)" '' 'ProviderItem'
      }
    }
  }

  # The words are quoted here, because PowerShell drops an empty argument of a batch file.
  function Add-Live {
    $program = Get-Command -Name ([WildcardPattern]::Escape($before[0])) -ErrorAction Ignore | Select-Object -First 1
    if ($program -is [Management.Automation.AliasInfo]) { $program = $program.ResolvedCommand }
    if (-not $program) { return }
    $words = @('--aphelper-complete') + @($before | Select-Object -Skip 1) + $current
    # cmd.exe would run a part of such a word.
    if ($program.Name -match '\.(bat|cmd)$' -and $words -match '["%!^&|<>()\r\n]') { return }
    if ($program -is [Management.Automation.ApplicationInfo]) {
      $PSNativeCommandArgumentPassing = 'Legacy'
      $words = $words.ForEach({ '"' + ($_ -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"' })
    }
    $encoding = [Console]::OutputEncoding
    $code = $global:LASTEXITCODE
    try {
      [Console]::OutputEncoding = [Text.UTF8Encoding]::new()
      $lines = @() | & $program @words 2>$null
    } catch {
      return
    } finally {
      [Console]::OutputEncoding = $encoding
      $global:LASTEXITCODE = $code
    }
    # A line without a tab is something else that the program printed.
    foreach ($line in @($lines) -match "`t") {
      $word, $help = $line -split "`t", 2
      Add-Match $word $help
    }
  }

  # Adds what the current command offers for the word at the cursor.
  function Add-AtCursor {
    $offer = 0
    $lead = ''
    $flagLike = -not $separated -and $step[3] -eq 0 -and (Test-Prefix $current)
    if ($pending -and (-not $flagLike -or $taken -lt $pending[1])) {
      $offer = $pending[4]
    } elseif ($flagLike -and $current.Contains('=')) {
      $lead = $current.Split('=')[0] + '='
      if ($facts = Find-Flag $current.Split('=')[0] $syntax[1]) { $offer = $facts[4] }
    } elseif ($flagLike -or ($current -eq '' -and -not $separated -and $step[1] -eq 0 -and $step[2] -eq 0)) {
      Add-Flags
    } else {
      $offer = $step[0]
      for ($i = 0; $step[2] -eq 1 -and $i -lt $names.Count; $i++) {
        if ($name_facts[$i].EndsWith(' 1')) { Add-Match $names[$i] $name_helps[$i] }
      }
    }

    . Read-Offer $offer
    $last = if ($sources[2]) { $current.LastIndexOf($sources[2], [StringComparison]::Ordinal) } else { -1 }
    if ($last -ge $lead.Length) { $lead = $current.Substring(0, $last + $sources[2].Length) }
    foreach ($choice in $choices) { Add-Match "$lead$choice" '' }
    if ($sources[0] -ne 'none') { Add-Paths }
    if ($sources[1] -eq 1) { Add-Live }
  }

  # A word as the program would get it. Plain variables are put in, and nothing is ever run.
  function Get-Text($element) {
    switch ($element.GetType().Name) {
      'StringConstantExpressionAst' { $element.Value }
      'ArrayLiteralAst' { $element.Elements.ForEach({ Get-Text $_ }) -join ',' }
      'VariableExpressionAst' { Get-VariableText $element }
      'ExpandableStringExpressionAst' {
        $text = $element.Value
        foreach ($part in $element.NestedExpressions) { $text = $text.Replace($part.Extent.Text, [string] (Get-Text $part)) }
        $text
      }
      default { $element.Extent.Text }
    }
  }

  function Get-VariableText($variable) {
    $name = $variable.VariablePath.UserPath
    if ($name -like 'env:*') { return [string] [Environment]::GetEnvironmentVariable($name.Substring(4)) }
    [string] (Get-Variable -Name ([WildcardPattern]::Escape($name)) -Scope Global -ValueOnly -ErrorAction Ignore)
  }

  $before = @()
  $current = ''
  $kept = 0
  foreach ($element in $command.CommandElements) {
    $extent = $element.Extent
    if ($extent.EndOffset -lt $cursor) {
      $before += [string] (Get-Text $element) -replace '^~(?=[/\\]|$)', $HOME.Replace('$', '$$')
    } elseif ($extent.StartOffset -lt $cursor) {
      $current = [string] (Get-Text $element)
      if ($element.GetType().Name -eq 'ArrayLiteralAst') {
        $kept = $current.Length - ([string] (Get-Text $element.Elements[-1])).Length
      } elseif ($element.GetType().Name -in 'ErrorExpressionAst', 'CommandParameterAst' -and $current.EndsWith($replaced)) {
        $kept = $current.Length - $replaced.Length
      }
    }
  }

  $found = [Collections.Generic.List[object]]::new()
  $offered = [Collections.Generic.HashSet[string]]::new()
  $used = @()
  $taken = 0
  . Enter-Command 0
  foreach ($word in $before | Select-Object -Skip 1) { . Read-Word }
  Add-AtCursor
  while ($syntax[3] -ne 0 -and -not $pending) {
    . Enter-Command $syntax[3]
    Add-AtCursor
  }
  $found
  # Without an answer, PowerShell offers the files that start with the word. The word itself as the answer changes nothing.
  if ($found.Count -eq 0 -and @([Management.Automation.CompletionCompleters]::CompleteFilename($replaced)).Count) {
    if ($replaced) { $replaced } else { ' ' }
  }
}
