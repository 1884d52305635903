// A real app, built and installed, and as a clone starts it.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { builtForm } from './forms.js'
import { install, locate } from './packages.js'
import { type Runner, race } from './race.js'
import { ratioRow, TARGET_HEAD, type Table, verdict } from './table.js'
import { lowerQuartile } from './turns.js'

const TASKS = Array.from({ length: 20 }, (_, index) => `Task number ${index + 1} +garden @home\n`).join('')
const START_MILLIS = 500

export function todoCosts(rounds: number, project: string): Table {
  install(['gli-ts-todo'], project)
  const home = join(project, 'home')
  mkdirSync(home, { recursive: true })
  const file = join(home, '.todo.txt')
  const reset = (): void => writeFileSync(file, TASKS)
  const listed = (stdout: string): boolean => stdout.includes('Task number 20')
  const scripts = {
    built: builtForm(join(locate('gli-ts-todo'), 'src/bin.ts'), project),
    installed: join(project, 'node_modules/gli-ts-todo/dist/bin.js'),
  }
  const works: Record<string, Omit<Runner, 'name' | 'script'>> = {
    '`list`': { argv: ['list'], worked: listed },
    '`pri`': {
      argv: ['pri', '3', 'A'],
      worked: () => readFileSync(file, 'utf8').includes('(A) Task number 3'),
    },
    'a Tab': {
      argv: ['completion', '__complete', '1', 'bash'],
      env: { GLI_COMPLETE_LINE: 'todo list +ga' },
      worked: (stdout) => stdout.includes('+garden'),
    },
  }
  const rows = Object.entries(works).map(([title, work]) => {
    const runners = Object.entries(scripts).map(([name, script]) => ({
      ...work,
      name,
      script,
      reset,
      env: { ...work.env, TMPDIR: project },
    }))
    const [ours = Number.NaN, installed = Number.NaN] = race(runners, 2 * rounds, home).costs.values()
    return ratioRow(`Built: ${title}`, ours, ['the same, installed', installed], 0.4)
  })

  // The first start may build, and does not count.
  const starts = Array.from({ length: 1 + Math.ceil(rounds / 4) }, () => timeStart(file, listed)).slice(1)
  const start = lowerQuartile(starts)
  const target = verdict(`${START_MILLIS} ms`, start <= START_MILLIS)
  return {
    head: TARGET_HEAD,
    rows: [...rows, ['`npm start -- list`, in all', start.toFixed(0), '', '', '', target]],
  }
}

function timeStart(file: string, worked: (stdout: string) => boolean): number {
  const start = performance.now()
  const { stdout, stderr } = spawnSync('npm start -- list', {
    cwd: join(locate('gli-ts-todo'), '../..'),
    // As in every other reading, Node loads no extra certificates.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, TODO_FILENAME: file },
    shell: true,
    encoding: 'utf8',
  })
  if (!worked(stdout)) throw new Error(`npm start did not do its work: ${stderr}`)
  return performance.now() - start
}
