// The same suite in each framework, side by side.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { builtForm, bundledForm, installedForm, recipeForm, type Suite } from './forms.js'
import { install } from './packages.js'
import { type Race, race } from './race.js'
import { ratioRow, TARGET_HEAD, type Table, verdict } from './table.js'
import { CONFIG, HELP, ONE_OF_30, ONE_OF_1000, type Work } from './works.js'

const PEERS = ['citty', 'cac', 'stricli', 'commander', 'yargs', 'oclif']
const PACKAGES = [
  'gli-ts',
  'citty',
  'cac',
  '@stricli/core',
  'commander',
  'cosmiconfig',
  'yargs',
  '@oclif/core',
]

/** Two costs are level if they differ by less than this part of an empty module's time. */
const LEVEL = 0.01

const FORMS = {
  ESM: (suite: Suite, project: string): string => installedForm(suite, project, 'esm'),
  CommonJS: (suite: Suite, project: string): string => installedForm(suite, project, 'cjs'),
  bundled: bundledForm,
  'plain esbuild': recipeForm,
  built: (suite: Suite, project: string): string => builtForm(installedForm(suite, project, 'esm'), project),
}
type Form = keyof typeof FORMS

const OURS: readonly Form[] = ['built', 'plain esbuild', 'ESM', 'CommonJS']
const THEIRS: readonly Form[] = ['ESM', 'CommonJS', 'bundled']

export function comparePeers(rounds: number, project: string): Table[] {
  install(PACKAGES, project)
  writeFileSync(join(project, '.apprc.yml'), 'commands:\n  cmd17:\n    name: fern\n')
  const raced = new Map<Work, Race>()
  for (const work of [ONE_OF_30, ONE_OF_1000, HELP, CONFIG]) {
    const runners = entrants(work === CONFIG ? ['commander'] : PEERS).map(([framework, form]) => ({
      ...work,
      name: `${framework}, ${form}`,
      script: FORMS[form]({ ...work, framework }, project),
    }))
    raced.set(work, race(runners, rounds, project))
  }

  const cost = (work: Work, name: string): number => raced.get(work)?.costs.get(name) ?? Number.NaN
  const ours = (work: Work, form: Form): number => cost(work, `gli-ts, ${form}`)
  const fastest = (work: Work, ...forms: Form[]): [string, number] =>
    PEERS.flatMap((peer) => forms.map((form) => `${peer}, ${form}`))
      .map((name): [string, number] => [name, cost(work, name)])
      .reduce((best, next) => (next[1] < best[1] || Number.isNaN(best[1]) ? next : best))
  const title = (work: Work): string => work.title.replace(/^\w/, (letter) => letter.toLowerCase())

  const level = (work: Work): string[] => {
    const [name, theirs] = fastest(work, 'bundled')
    const gap = ours(work, 'built') - theirs
    const met = gap <= LEVEL * (raced.get(work)?.empty ?? 0)
    const figures = [
      ours(work, 'built').toFixed(1),
      name,
      theirs.toFixed(1),
      `${gap > 0 ? '+' : ''}${gap.toFixed(1)} ms`,
    ]
    return [`Built: ${title(work)}`, ...figures, verdict('level', met)]
  }
  const works = [ONE_OF_30, ONE_OF_1000, HELP]
  const targets = [
    ratioRow(`Built: ${title(CONFIG)}`, ours(CONFIG, 'built'), fastest(CONFIG, 'ESM', 'CommonJS'), 0.2),
    ...works.map(level),
    ...[...raced.keys()].map((work) =>
      ratioRow(
        `Plain esbuild: ${title(work)}`,
        ours(work, 'plain esbuild'),
        ['gli-ts, ESM', ours(work, 'ESM')],
        1,
      ),
    ),
  ]
  const costs = entrants(PEERS).map((entrant) => {
    const name = entrant.join(', ')
    return [name, ...[...raced.values()].map(({ costs }) => costs.get(name)?.toFixed(1) ?? '')]
  })
  const empty = ['An empty ES module, in all', ...[...raced.values()].map(({ empty }) => empty.toFixed(1))]
  return [
    { title: 'Start-up against bundles', head: TARGET_HEAD, rows: targets },
    {
      title: 'Start-up of every form',
      head: ['ms', ...[...raced.keys()].map(({ title }) => title)],
      rows: [...costs, empty],
    },
  ]
}

function entrants(peers: readonly string[]): (readonly [framework: string, form: Form])[] {
  return [
    ...OURS.map((form) => ['gli-ts', form] as const),
    ...peers.flatMap((peer) => THEIRS.map((form) => [peer, form] as const)),
  ]
}
