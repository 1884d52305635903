import { childLevel, type Level, rootLevel } from '@gli-ts/tree'
import type { Node } from '../definition/definition.js'
import type { BlockBuilder, LazyCommand } from '../dsl/lazy-command.js'
import { DefinitionError } from '../errors.js'
import type { RunView } from '../run/view.js'
import type { Finding } from '../types/description.js'
import { exampleFaults } from './examples.js'
import { hiddenBuiltins } from './hidden-builtins.js'
import { namingRemarks } from './naming.js'
import { nodeOptionRemarks } from './node-options.js'
import { definitionFaults } from './references.js'

type Note = (command: readonly string[], error: unknown) => void

/** Every finding in the whole tree, the errors first. */
export async function check(run: RunView): Promise<Finding[]> {
  const findings: Finding[] = []
  const note: Note = (command, error) => {
    if (!(error instanceof DefinitionError)) throw error
    findings.push({ severity: 'error', code: 'definition', command, message: error.message })
  }
  await run.complete((error) => note([], error)).catch((error) => note([], error))
  const app = { ...run.app, commands: await built(run.app.commands, [], note) }

  const visit = async (level: Level): Promise<void> => {
    const found = [
      ...(await definitionFaults(app, level)),
      ...(await exampleFaults(app, level)),
      ...hiddenBuiltins(app, level),
      ...nodeOptionRemarks(app, level),
      ...namingRemarks(app, level),
    ]
    findings.push(...found.map(({ message, ...kind }) => ({ ...kind, command: level.path, message })))
    for (const command of level.commands) if (!command.builtin) await visit(await childLevel(level, command))
  }
  await visit(rootLevel(app))
  findings.push(...(await run.askEach('findings', app)).flat())
  return findings.sort((a, b) => Number(a.severity === 'remark') - Number(b.severity === 'remark'))
}

/** Runs every block. A mistake is noted and its declaration left out, so that the later ones are seen too. */
async function built(commands: readonly Node[], path: readonly string[], note: Note): Promise<Node[]> {
  const nodes: Node[] = []
  for (const command of commands) {
    const own = [...path, command.names[0] as string]
    try {
      const wrap = (builder: BlockBuilder): BlockBuilder => forgiving(builder, (error) => note(own, error))
      const node = await (command as Partial<LazyCommand>).build?.(wrap)
      nodes.push(node ? { ...node, commands: await built(node.commands, own, note) } : command)
    } catch (error) {
      note(own, error)
      // Nothing more is known of it, so it stands in as a command that takes any line.
      nodes.push({
        names: command.names,
        runnable: true,
        builtin: true,
        passthrough: 'all',
        argName: { text: '' },
      })
    }
  }
  return nodes
}

function forgiving(builder: BlockBuilder, note: (error: unknown) => void): BlockBuilder {
  const proxy: BlockBuilder = new Proxy(builder, {
    get(target, key): unknown {
      const member: unknown = Reflect.get(target, key)
      if (typeof member !== 'function') return member
      return (...args: unknown[]): BlockBuilder => {
        try {
          // A shared block gets the builder that `with` is called on.
          member.apply(key === 'with' ? proxy : target, args)
        } catch (error) {
          note(error)
        }
        return proxy
      }
    },
  })
  return proxy
}
