// Start-up against the targets. Both sides are ES modules, and citty is the peer that starts soonest.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { builtForm, installedForm, type Suite } from './forms.js'
import { install } from './packages.js'
import { race } from './race.js'
import { ratioRow, TARGET_HEAD, type Table } from './table.js'
import { HELP, ONE_OF_30, ONE_OF_1000, RUN_FROM_CONFIG, type Work } from './works.js'

const TYPICAL: Work = {
  ...RUN_FROM_CONFIG,
  title: 'The typical app',
  commands: 30,
  env: { APP_REGION: 'us' },
  worked: (stdout, report) =>
    stdout === 'region: us\nfile: notes.txt\n' && RUN_FROM_CONFIG.worked(stdout, report),
}

/** A value on a line of its own is beyond the reader of simple YAML, so this run loads the full parser too. */
const FULL_YAML: Work = { ...TYPICAL, title: 'The same, with full YAML' }

/** Each work, with the ratios that the installed and the built form must not exceed. */
const TARGETS: readonly [work: Work, installed: number, built: number][] = [
  [TYPICAL, 1.25, 0.4],
  [FULL_YAML, 1.25, 0.4],
  [ONE_OF_30, 1.25, 0.25],
  [ONE_OF_1000, 1.25, 0.25],
  [HELP, 1.5, 0.25],
  [{ ...HELP, title: 'Root help, modern', hasModernHelp: true }, 1.5, 0.25],
]

export function compareWithTargets(rounds: number, project: string): Table {
  install(['gli-ts', 'citty', 'js-yaml'], project)
  const home = join(project, 'home')
  mkdirSync(home)
  const rows = TARGETS.map(([work, installed, built]) => {
    const isTypical = work === TYPICAL || work === FULL_YAML
    const value = work === FULL_YAML ? '>-\n      fern' : 'fern'
    writeFileSync(join(home, '.apprc.yml'), `commands:\n  cmd17:\n    name: ${value}\n`)
    const prefix = isTypical ? 'typical-' : ''
    const script = (framework: string): string =>
      installedForm({ ...work, framework: prefix + framework } satisfies Suite, project, 'esm')
    const scripts = {
      ours: script('gli-ts'),
      built: builtForm(script('gli-ts'), project),
      peer: script('citty'),
    }
    const { costs } = race(
      Object.entries(scripts).map(([name, script]) => ({ ...work, name, script })),
      rounds,
      home,
    )
    const cost = (name: string): number => costs.get(name) ?? Number.NaN
    const peer: [string, number] = [isTypical ? 'citty with js-yaml' : 'citty', cost('peer')]
    const title = work.title.replace(/^\w/, (letter) => letter.toLowerCase())
    return [
      ratioRow(`Installed: ${title}`, cost('ours'), peer, installed),
      ratioRow(`Built: ${title}`, cost('built'), peer, built),
    ]
  })
  return { head: TARGET_HEAD, rows: [0, 1].flatMap((form) => rows.map((both) => both[form] as string[])) }
}
