import { findReferenced, type Invocation, type Level, type Source } from '@gli-ts/tree'
import { nodeOf, type Provider } from '../dsl/definition.js'
import { DefinitionError } from '../errors.js'
import type { Context, UnknownOptions, UnknownParent } from '../types/context.js'
import type { Run } from './run.js'

/**
 * The context for code declared at `depth` of an invocation. Above the running command, its own level's options
 * join the command's. `maker` is the resource whose factory gets this context.
 */
export function contextAt(run: Run, invocation: Invocation, depth: number, maker?: Provider): Context {
  const { levels, options, args } = invocation
  const { surroundings, lifetime } = run
  const last = levels.length - 1
  const { command, path } = levels[last] as Level
  const own = options[last] as UnknownOptions
  let parent: UnknownParent
  for (let outer = 1; outer < last; outer++) parent = { options: options[outer] as UnknownOptions, parent }

  return {
    global: options[0] as UnknownOptions,
    options: depth === 0 || depth === last ? own : { ...own, ...options[depth] },
    parent,
    args,
    command: { name: command.names[0] as string, path },
    source: (name) => sourceOf(invocation, name),
    use: async (name) => {
      for (let at = last; at >= 0; at--) {
        const provider = nodeOf(levels[at] as Level).providers?.find((candidate) => candidate.name === name)
        // A factory that uses its own name gets the resource of an outer level.
        if (!provider || provider === maker) continue
        return lifetime.resource(provider, maker, () =>
          provider.factory(contextAt(run, invocation, at, provider)),
        )
      }
      throw new DefinitionError(
        `use('${name}'): ${name === maker?.name ? 'the resource depends on itself' : 'nothing provides it'}`,
      )
    },
    env: surroundings.env,
    get cwd() {
      return surroundings.cwd
    },
    get signal() {
      return lifetime.signal
    },
    get stdin() {
      return surroundings.stdin
    },
    get stdout() {
      return surroundings.stdout
    },
    get stderr() {
      return surroundings.stderr
    },
  }
}

function sourceOf({ scope, values }: Invocation, name: string): Source {
  const option = findReferenced(scope, name)
  const found = option && values.get(option)
  if (!found) throw new DefinitionError(`source('${name}'): there is no such option in scope`)
  return { ...found.source }
}
