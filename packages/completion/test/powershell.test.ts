import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { completionScript } from '@gli-ts/completion'
import { beforeAll, describe, expect, test } from 'vitest'
import { awkward, signs } from './demo-program.js'
import { folderWith, lacks } from './fixtures.js'

const bin = fileURLToPath(new URL('demo-bin.js', import.meta.url))
const PROGRAM = `#!/bin/sh
  [ "$1" = __complete ] && shift && exec '${process.execPath}' '${bin}' "$@"
  printf '%s¦' "$@"`

/** Each line with `¦` at the cursor, or else with the cursor at its end, and the arguments after the first Tab. */
const LINES: [string, string[]][] = [
  ['demo rem', ['remote']],
  ['demo rem¦ add', ['remote', 'add']],
  ['demo re¦mo add', ['remote', 'add']],
  ['$null = 1; demo rt add --fe', ['rt', 'add', '--fetch']],
  ['demo run --task=d', ['run', '--task=db:up']],
  ['demo run -tdb:', ['run', '-tdb:up']],
  ['demo run --task="my f', ['run', '--task=my file']],
  ['demo run "my "f', ['run', 'my file']],
  ['demo run --tags red,', ['run', '--tags', 'red,green']],
  ['demo run --tags=red,b', ['run', '--tags=red,blue']],
  ["demo run --tags 'red,green',", ['run', '--tags', 'red,green,blue']],
  ["demo run --label 'bug;", ['run', '--label', 'bug;docs']],
  ['demo run --method po', ['run', '--method', 'post']],
  ['demo run --pair x ', ['run', '--pair', 'x', 'word1']],
  ['demo run --in ', ['run', '--in', 'my dir/']],
  ["demo run --text 'Buy @p", ['run', '--text', 'Buy @phone']],
  ['demo run 日本🙂 d', ['run', '日本🙂', 'db:up']],
  ['demo -f no', ['-f', 'notes.txt']],
  ...awkward.map((value) => [`demo run --odd ${value[0]}`, ['run', '--odd', value]]),
  ...signs.map((value, place) => {
    const words = ['run', ...Array(place).fill('seed'), '--sign']
    return [`demo ${words.join(' ')} `, [...words, value]]
  }),
]
const NOTHING = ['demo run no', 'demo run --broken ', 'demo run --tags no,', 'demo run "no']

// One PowerShell does it all, since it is slow to start. TabExpansion2 is what its line editor calls on Tab.
const SESSION = `
  Set-StrictMode -Version Latest
  $plain = $function:TabExpansion2
  1..2 | % { Get-Content -Raw ~/demo-script | Invoke-Expression }
  $cases = Get-Content -Raw ~/cases.json | ConvertFrom-Json
  function Offered($line) { ,@((TabExpansion2 -inputScript $line -cursorColumn $line.Length).CompletionMatches | % CompletionText) }
  function Tab($typed) {
    $line = $typed.Replace('¦', '')
    $found = TabExpansion2 $line $(if ($typed -eq $line) { $line.Length } else { $typed.IndexOf('¦') })
    $line.Remove($found.ReplacementIndex, $found.ReplacementLength).Insert($found.ReplacementIndex, $found.CompletionMatches[0].CompletionText)
  }
  $report = @{ lines = @($cases.lines | % { Tab $_ }); nothing = @($cases.nothing | % { Offered $_ }) }
  $report.direct = @($report.lines | % { Invoke-Expression $_ })
  $env:PATH = "$HOME/shim:$env:PATH"
  $report.shim = @($report.lines | % { Invoke-Expression $_ })
  sh -c 'exit 7'
  $report.tip = (TabExpansion2 'demo rem' 8).CompletionMatches[0].ToolTip
  $report.exitCode = $LASTEXITCODE
  $report.others = (Offered 'head no'), (Offered 'Get-ChildIt'), (Offered '$repor')
  $function:TabExpansion2 = $plain
  $report.unwrapped = (Tab 'demo run --tags red,g'), (Tab 'demo run no')
  $report | ConvertTo-Json -Depth 3`

describe.skipIf(lacks('pwsh'))('Tab in PowerShell', () => {
  const home = folderWith({
    'demo-script': completionScript('powershell', 'demo', ['__complete']),
    'cases.json': JSON.stringify({ lines: LINES.map(([line]) => line), nothing: NOTHING }),
    'session.ps1': SESSION,
    'bin/demo': PROGRAM,
    // As npm's does, this passes its arguments on as one array.
    'shim/demo.ps1': '& "$HOME/bin/demo" $args\nexit $LASTEXITCODE',
    'work/notes.txt': '',
    'work/my dir/a.txt': '',
  })
  let report: Record<string, string[]>
  beforeAll(() => {
    const quiet = { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' }
    const env = { ...quiet, HOME: home, PATH: `${home}/bin:${process.env.PATH}`, LANG: 'C.UTF-8' }
    const argv = ['-NoProfile', '-NonInteractive', '-File', '../session.ps1']
    const { stdout, stderr } = spawnSync('pwsh', argv, { cwd: join(home, 'work'), env, encoding: 'utf8' })
    expect(stderr).toBe('')
    report = JSON.parse(stdout)
  }, 180_000)

  test.each(LINES.map((each, place) => [...each, place]))(
    '%j gives %j, also through a shim',
    (_, argv, place) => {
      const printed = `${argv.join('¦')}¦`
      expect([report.direct[place], report.shim[place]], report.lines[place]).toEqual([printed, printed])
      expect(existsSync(join(home, 'work/x'))).toBe(false)
    },
  )

  test('no file is offered where none belongs', () => expect(report.nothing).toEqual(NOTHING.map(() => [])))

  test('a description is the tool tip', () => expect(report.tip).toBe('Manage remotes'))

  test('the last exit code stays', () => expect(report.exitCode).toBe(7))

  test('other programs, commands and variables complete as before', () => {
    expect(report.others).toEqual([['./notes.txt'], ['Get-ChildItem'], ['$report']])
  })

  test('it still works once a module has replaced TabExpansion2', () => {
    expect(report.unwrapped).toEqual(['demo run --tags red,green', 'demo run no'])
  })
})
