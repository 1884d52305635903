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

/** One chain of 60 global options and 200 commands, each with 10 options and an action that needs their types. */
function largeSuite(): string {
  const action =
    '.action(({ global, options, args }) => global.all1.toFixed() + options.own1.toFixed() + args[0].trim())'
  const commands = Array.from(
    { length: 200 },
    (_, index) =>
      `.command('c${index}', { desc: 'd' }, (c) => c${options('own', 9)}.flag('only${index}').arg('file')${action})\n`,
  )
  return `import { gli } from 'gli-ts'\nexport default gli('app')${options('all', 60)}\n${commands.join('')}`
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
        '200 commands of 10 options, 60 global options',
        `${errors.length}`,
        instantiations.toLocaleString('en'),
        verdict('under 1,000,000', met),
      ],
    ],
  }
}
