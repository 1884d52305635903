import { findReferenced, type Invocation, type Level, type Source } from '@gli-ts/tree'
import { nodeOf, type Provider } from '../definition/definition.js'
import { DefinitionError } from '../errors.js'
import type { RunContext, UnknownOptions, UnknownParent } from '../types/context.js'
import { Resources } from './resources.js'
import type { Frame, RunState } from './state.js'

const RUN = Symbol('run')

type Bound = { readonly [RUN]: () => RunState }

function getter(read: (run: RunState) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: Bound): unknown {
      return read(this[RUN]())
    },
  }
}

/** Reading these has a cost or an effect. All contexts share the getters, since making new ones is slow. */
const ON_FIRST_USE = {
  cwd: getter((run) => run.surroundings.cwd),
  signal: getter((run) => run.lifetime.signal),
  stdin: getter((run) => run.surroundings.stdin),
  stdout: getter((run) => run.surroundings.stdout),
  stderr: getter((run) => run.surroundings.stderr),
}

/**
 * The context for code declared at `depth` of an invocation. Above the running command, its own level's options
 * join the command's. `maker` is the resource whose factory gets this context.
 */
export function contextAt(run: RunState, frame: Frame, depth: number, maker?: Provider): RunContext {
  // Every step of a run starts by asking for its context.
  if (!maker) run.lifetime.checkpoint()
  const { invocation } = frame
  const { levels, options, args, rest } = invocation
  const last = levels.length - 1
  const { command, path } = levels[last] as Level
  const own = options[last] as UnknownOptions
  let parent: UnknownParent
  for (let outer = 1; outer < last; outer++) parent = { options: options[outer] as UnknownOptions, parent }

  const context: Omit<RunContext, keyof typeof ON_FIRST_USE> & Bound = {
    global: options[0] as UnknownOptions,
    options: depth === 0 || depth === last ? own : joinedOptions(options[depth] as UnknownOptions, own),
    parent,
    app: { name: run.app.names[0] as string, version: run.app.version },
    args,
    rest,
    command: { name: command.names[0] as string, path },
    source: (name: string) => sourceOf(run, invocation, name),
    use: (name) => use(run, frame, depth, name, maker),
    invoke: (argv) => run.invoke(frame, argv),
    progress: (progress) => void run.ask('progress', progress),
    ask: ((question: unknown, spec: unknown) =>
      run.ask('question', invocation, question, spec)) as RunContext['ask'],
    t: (text, ...[values]) => run.t(text, values),
    env: run.surroundings.env,
    [RUN]: () => run,
  }
  return Object.defineProperties(context, ON_FIRST_USE) as unknown as RunContext
}

/** The options of an outer level over the command's. An assignment also reaches the level that has the option. */
function joinedOptions(outer: UnknownOptions, own: UnknownOptions): UnknownOptions {
  return new Proxy(
    { ...own, ...outer },
    {
      set: (both, key, value) =>
        Reflect.set(key in outer ? outer : own, key, value) && Reflect.set(both, key, value),
    },
  )
}

/**
 * The resource that code at `depth` means: the nearest at or above its level, as its types say. A hook can also ask
 * for one of a level below. A factory that uses its own name gets the resource of an outer level.
 */
async function use(
  run: RunState,
  frame: Frame,
  depth: number,
  name: string,
  maker?: Provider,
): Promise<unknown> {
  if (run.io.provide?.has(name)) return run.io.provide.get(name)
  const candidates = frame.invocation.levels.flatMap((level, at) => {
    const provider = nodeOf(level).providers?.find(
      (candidate) => candidate.name === name && candidate !== maker,
    )
    return provider ? { provider, at } : []
  })
  const found = candidates.findLast(({ at }) => at <= depth) ?? candidates.at(-1)
  const supplied = found ? undefined : run.ask('supply', name)
  if (supplied) return supplied
  if (!found)
    throw new DefinitionError(
      `use('${name}'): ${name === maker?.name ? 'the resource depends on itself' : 'nothing provides it'}`,
    )
  const { provider, at } = found
  const { lifetime } = run
  if (lifetime.ended) throw new Error(`use('${name}') was called after the run had ended`)
  run.resources ??= new Resources(lifetime)
  return run.resources.get(provider, maker, () => provider.factory(contextAt(run, frame, at, provider)))
}

function sourceOf(run: RunState, { scope, values }: Invocation, name: string): Source {
  const option = findReferenced(scope, name)
  const source = (option && values.get(option)?.source) ?? run.ask('source', name)
  if (!source) throw new DefinitionError(`source('${name}'): there is no such option in scope`)
  return { ...source }
}
