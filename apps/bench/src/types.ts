// What a large suite costs the type checker.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { type Table, verdict } from './table.js'

const SPECS = [
  `{ desc: 'd' }`,
  `{ type: 'integer', default: 1 }`,
  `{ mustMatch: ['a', 'b'] }`,
  '{ multiple: true }',
]

function options(prefix: string, count: number): string {
  const declare = (index: number): string =>
    index % 5 === 4
      ? `.switch('${prefix}-${index}')`
      : `.flag(['${prefix}-${index}', '${prefix}${index}x'], ${SPECS[index % 5]})`
  return Array.from({ length: count }, (_, index) => declare(index)).join('')
}

/** Shared blocks of two options each: three that are typed from the app, one of them with a resource, and two for any. */
const BLOCKS = [
  `(c: CommandOf<typeof root>) => c.flag('since', { type: 'when' }).flag('until', { type: 'when' })`,
  `(c: CommandOf<typeof root>) => c${options('tag', 2)}`,
  `(c: CommandOf<typeof root>) => c${options('db', 2)}.provide('db', ({ global }) => global.all1)`,
  `(c: Command) => c${options('page', 2)}`,
  `(c: Command) => c.switch('json').switch('color', { optional: true })`,
]

/** 60 global options and one chain of 200 commands, each with 10 options, 5 blocks and an action that needs their types. */
function largeSuite(): string {
  const blocks = BLOCKS.map((block, index) => `const block${index} = ${block}\n`)
  const applied = BLOCKS.map((_, index) => `.with(block${index})`).join('')
  const action = `.action(async ({ global, options, args, use }) =>
    global.all1 + options.own1 + options.page1 + (await use('db')) + args[0].trim() + options.since?.getTime())`
  const commands = Array.from(
    { length: 200 },
    (_, index) =>
      `.command('c${index}', { desc: 'd' }, (c) => c${options('own', 9)}.flag('only${index}').arg('file')${applied}${action})\n`,
  )
  return `import { type Command, type CommandOf, gli } from 'gli-ts'
const root = gli('app').accept('when', (text) => new Date(text))${options('all', 60)}
${blocks.join('')}export default root${commands.join('')}`
}

export function checkLargeSuite(): { errors: string[]; instantiations: number } {
  const file = fileURLToPath(new URL('large-suite.ts', import.meta.url)).replaceAll('\\', '/')
  const settings = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, noEmit: true }
  const host = ts.createCompilerHost(settings)
  const { readFile } = host
  host.readFile = (path): string | undefined => (path === file ? largeSuite() : readFile(path))
  const program = ts.createProgram([file], settings, host)
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
  return { errors, instantiations: program.getInstantiationCount() }
}

export function typeCosts(): Table {
  const { errors, instantiations } = checkLargeSuite()
  const met = errors.length === 0 && instantiations < 1_000_000
  return {
    head: ['Suite', 'Errors', 'Instantiations', 'Target'],
    rows: [
      [
        '200 commands of 10 options and 5 shared blocks, 60 global options',
        `${errors.length}`,
        instantiations.toLocaleString('en'),
        verdict('under 1,000,000', met),
      ],
    ],
  }
}
