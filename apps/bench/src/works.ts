// What the start-up benchmarks ask of a suite.
import type { Suite } from './forms.js'
import type { Runner } from './race.js'

export const LINE = ['cmd17', '--name', 'fern', '-c', '3', '--force', 'notes.txt']
export const WORK = JSON.stringify(['cmd17', 'fern', 3, true, 'notes.txt'])

export interface Work extends Pick<Runner, 'argv' | 'env' | 'worked'>, Omit<Suite, 'framework'> {
  readonly title: string
}

const RUN = { argv: LINE, worked: (_: string, report: string): boolean => report === WORK }
export const ONE_OF_30: Work = { ...RUN, title: 'One of 30 commands', commands: 30 }
export const ONE_OF_1000: Work = { ...RUN, title: 'One of 1,000', commands: 1000 }
/** The line without `--name`, which the config file gives. */
export const RUN_FROM_CONFIG = { ...RUN, argv: LINE.toSpliced(1, 2) }
export const CONFIG: Work = {
  ...RUN_FROM_CONFIG,
  title: 'With a YAML config',
  commands: 30,
  hasConfig: true,
}
export const HELP: Work = {
  title: 'Root help',
  commands: 30,
  argv: ['--help'],
  worked: (stdout) => stdout.includes('Command number 29'),
}
