import type { Dialect, Word } from './dialect.js'

export const powershell: Dialect = {
  syntax: {
    escape: '`',
    escapable: { "'": '', '"': '"$`' },
    doubling: true,
    variable: /\$env:(\w+)/iy,
  },

  // A completer can say neither what its text replaces nor that there is nothing to offer. PowerShell replaces only
  // the `g` of `red,g`, though the word needs quotes as a whole: npm's .ps1 shim makes `red green` of the bare one.
  // So a wrapper around TabExpansion2 sets both afterwards. Should a module replace it, version 1 does without.
  script: ({ name, request, wholeWordRequest }) => `# Tab completion for ${name} in PowerShell.
$global:GliTab = $null
if ("$function:TabExpansion2" -notmatch 'GliTab') {
    & {
        $earlier = $function:TabExpansion2
        $function:global:TabExpansion2 = {
            $tab = $global:GliTab = @{}
            try { $found = & $earlier @args } finally { $global:GliTab = $null }
            if ($found -and $tab.Count) {
                $end = [Math]::Max($tab.Cursor, $found.ReplacementIndex + $found.ReplacementLength)
                $found.ReplacementIndex = $tab.Start
                $found.ReplacementLength = $end - $tab.Start
                if ($tab.IsEmpty) { $found.CompletionMatches.Clear() }
            }
            $found
        }.GetNewClosure()
    }
}
Register-ArgumentCompleter -Native -CommandName '${name}' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $ErrorActionPreference = 'SilentlyContinue'
    $program = $commandAst.GetCommandName()
    if ($program -notmatch '[\\\\/]') { $program = '${name}' }
    $start = $commandAst.CommandElements[0].Extent.StartOffset
    $line = $commandAst.Extent.Text.Substring($start - $commandAst.Extent.StartOffset)
    $length = $cursorPosition - $start
    $encoding = [Console]::OutputEncoding
    $exitCode = Get-Variable LASTEXITCODE -Scope Global -ValueOnly -ErrorAction Ignore
    $tab = $global:GliTab
    $reply = @()
    try {
        $env:GLI_COMPLETE_LINE = $line.PadRight($length).Substring(0, $length)
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        if ($null -ne $tab) {
            $reply = @(& $program ${wholeWordRequest} 2>$null)
        } else {
            $reply = @(& $program ${request} 2>$null)
        }
    } finally {
        $env:GLI_COMPLETE_LINE = $null
        [Console]::OutputEncoding = $encoding
        $global:LASTEXITCODE = $exitCode
    }
    $results = @(foreach ($entry in $reply) {
        $kind, $insert, $label, $desc, $later = $entry -split '\\t'
        if ($kind -ceq 'replace' -and $null -ne $tab) {
            $tab.Cursor = $cursorPosition
            $tab.Start = $cursorPosition - [int]$insert
        }
        if ($kind -cne 'word' -and $kind -cne 'part') { continue }
        if (-not $desc) { $desc = $label }
        [System.Management.Automation.CompletionResult]::new($insert, $label, 'ParameterValue', $desc)
    })
    if ($null -ne $tab -and $tab.Count) { $tab.IsEmpty = -not $results.Count }
    if ($results.Count) { return $results }
    # With no result, PowerShell would offer files. This one leaves the word as it is.
    if (-not $wordToComplete) { ' ' } elseif ($line.EndsWith($wordToComplete)) { $wordToComplete }
}
`,

  insertion(word, _rest, { value }) {
    const { source, text } = word
    if (source === text && !isSplit(source)) return quoted(value.slice(text.lastIndexOf(',') + 1))
    return isReplacedWhole(word) ? quoted(value) : undefined
  },

  wholeWord: ({ value }) => quoted(value),
}

/** PowerShell takes a bare `-a.b` or `-a:b` for two words. */
function isSplit(word: string): boolean {
  return /^-[^-].*[.:]/.test(word)
}

/** A bare comma makes an array, of which PowerShell replaces only the last element. A closing quote also ends a word. */
function isReplacedWhole({ source }: Word): boolean {
  const bare = source.replace(/`.|'(?:[^']|'')*'?|"(?:`.|[^"])*"?/gs, '"')
  return !bare.includes(',') && !isSplit(bare) && !/^"./s.test(bare)
}

/** PowerShell reads the curly quotes as quotes too. A script such as npm's shim does not get a bare `--`. */
function quoted(text: string): string {
  const isBare = /^[\p{L}\p{N}_+=:./\\~-]+$/u.test(text) && !isSplit(text) && text !== '--'
  return isBare ? text : `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`
}
