import type { Dialect } from './dialect.js'

export const powershell: Dialect = {
  syntax: {
    escape: '`',
    escapable: { "'": '', '"': '"$`' },
    doubling: true,
    variable: /\$env:(\w+)/iy,
  },

  script: ({ name, request }) => `# Tab completion for ${name} in PowerShell.
Register-ArgumentCompleter -Native -CommandName '${name}' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $ErrorActionPreference = 'SilentlyContinue'
    $program = $commandAst.GetCommandName()
    if ($program -notmatch '[\\\\/]') { $program = '${name}' }
    $start = $commandAst.CommandElements[0].Extent.StartOffset
    $line = $commandAst.Extent.Text.Substring($start - $commandAst.Extent.StartOffset)
    $length = $cursorPosition - $start
    $encoding = [Console]::OutputEncoding
    $reply = @()
    try {
        $env:GLI_COMPLETE_LINE = $line.PadRight($length).Substring(0, $length)
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        $reply = @(& $program ${request} 2>$null)
    } finally {
        $env:GLI_COMPLETE_LINE = $null
        [Console]::OutputEncoding = $encoding
    }
    foreach ($entry in $reply) {
        $kind, $insert, $label, $desc, $later = $entry -split '\\t'
        if ($kind -cne 'word' -and $kind -cne 'part') { continue }
        if (-not $desc) { $desc = $label }
        [System.Management.Automation.CompletionResult]::new($insert, $label, 'ParameterValue', $desc)
    }
}
`,

  insertion({ source, text }, _rest, { value }) {
    // A bare comma makes an array, of which PowerShell replaces only the last element.
    const replaced = source === text ? value.slice(text.lastIndexOf(',') + 1) : value
    // It splits a bare `-a.b` or `-a:b` in two, and reads the curly quotes as quotes too.
    const bare = /^[\p{L}\p{N}_+=:./\\~-]+$/u.test(replaced) && !/^-[^-].*[.:]/.test(replaced)
    return bare ? replaced : `'${replaced.replace(/['\u2018-\u201b]/g, '$&$&')}'`
  },
}
