import type { Option } from '@gli-ts/tree'
import type { AnyBlock, Definition, Handler, Hook, Node, Provider } from '../definition/definition.js'
import type { ArgNameSpec } from '../types/specs.js'
import { checkArguments, toArgument } from './arguments.js'
import {
  checkKeys,
  formerNames,
  Mistake,
  NAME,
  type Names,
  nameList,
  passthroughMode,
  type Spec,
} from './declare.js'
import { DescribeNext, NO_ARGUMENTS } from './describe-next.js'
import { LazyCommand, type Owner, relisted } from './lazy-command.js'
import { LevelBuilder } from './level-builder.js'
import { toOption } from './options.js'
import { SPEC_KEYS } from './spec-keys.js'

const NO_SPEC: Spec = {}

/** The calls of a block, and the part of the app's that it shares. `Declarations` is their public type. */
export class CommandBuilder extends LevelBuilder implements Owner {
  private readonly next = new DescribeNext()
  /** Lets the features add what follows from this level's declarations. The top supplies it, with their calls. */
  declare readonly addImplied: () => Promise<void>
  declare readonly outer: CommandBuilder | undefined
  private hasAction = false

  desc(text: string): this {
    return this.say('desc', text)
  }

  longDesc(text: string): this {
    return this.say('longDesc', text)
  }

  argName(text: string, spec?: ArgNameSpec): this {
    return this.say('argName', { text, ...spec })
  }

  defaultValue(value: unknown): this {
    return this.say('default', value)
  }

  skipsPre(): this {
    return this.say('skipsPre', true)
  }

  skipsPost(): this {
    return this.say('skipsPost', true)
  }

  skipsAround(): this {
    return this.say('skipsAround', true)
  }

  flag(names: Names, spec: Spec = {}): this {
    return this.declareOption('flag', names, spec)
  }

  switch(names: Names, spec: Spec = {}): this {
    return this.declareOption('switch', names, spec)
  }

  oneOf(names: readonly string[]): this {
    return this.declare('oneOf', names, () => this.definition.oneOf.push(nameList(names)))
  }

  arg(name: string, spec: Spec = {}): this {
    return this.declare('arg', name, () => {
      checkKeys(spec, SPEC_KEYS.arg)
      this.next.addArgument(toArgument(name, spec, this.app.types))
    })
  }

  // A suite may make this call a thousand times on every start, so the usual form, which can hold no mistake, comes first.
  command(names: Names, specOrBlock: Spec | AnyBlock = NO_SPEC, lastBlock?: AnyBlock): this {
    const { places } = this
    const spec = plainCommandSpec(specOrBlock, lastBlock)
    if (spec && this.next.isEmpty && typeof names === 'string' && NAME.test(names) && !places.has(names)) {
      const block = typeof specOrBlock === 'function' ? specOrBlock : lastBlock
      places.set(
        names,
        this.definition.commands.push(new LazyCommand([names], spec, NO_ARGUMENTS, block, this)) - 1,
      )
      return this
    }
    return this.checkedCommand(names, specOrBlock, lastBlock)
  }

  private checkedCommand(names: Names, specOrBlock: Spec | AnyBlock, lastBlock?: AnyBlock): this {
    try {
      const hasSpec = typeof specOrBlock !== 'function'
      const args = this.next.takeArguments()
      const spec = this.next.take(hasSpec ? specOrBlock : NO_SPEC, SPEC_KEYS.command)
      const block = hasSpec ? lastBlock : specOrBlock
      if (block !== undefined) callable(block)
      if (spec.load !== undefined) callable(spec.load)
      const list = nameList(names)
      if ((spec.chain ?? spec.passthrough ?? spec.renamedFrom) !== undefined) normalizeCommand(spec, list)
      const place = this.places.get(list[0] as string)
      const declared = new LazyCommand(list, spec, args, block, this)
      const earlier = place === undefined ? undefined : this.definition.commands[place]
      if (earlier && !(earlier instanceof LazyCommand) && declared.listing) {
        this.addCommand(relisted(earlier, declared.listing), place)
        return this
      }
      const command = earlier ? declared.addedTo(earlier) : declared
      if (command.args.length > 0) checkArguments(command.args, command.spec.argName)
      this.addCommand(command, command === declared ? undefined : place)
      return this
    } catch (error) {
      throw this.located(error, 'command', names)
    }
  }

  action(action: Handler): this {
    return this.declare('action', undefined, () => {
      const { definition } = this
      const args = definition.args.concat(this.next.takeArguments())
      const argName = (this.next.take(NO_SPEC, ['argName']).argName as Node['argName']) ?? definition.argName
      if (this.hasAction)
        throw new Mistake(
          "there is an action here already; a command's own goes in its block: command(name, (c) => c.action(...))",
        )
      if (definition.chain) throw new Mistake('a chained command has no action of its own')
      this.hasAction = true
      definition.action = callable(action)
      definition.runnable = true
      checkArguments(args, argName)
      definition.args = args
      definition.argName = argName
    })
  }

  defaultDesc(text: string): this {
    this.definition.defaultDesc = text
    return this
  }

  defaultCommand(name: string, spec: { showOptions?: boolean } = {}): this {
    return this.declare('defaultCommand', name, () => {
      checkKeys(spec, ['showOptions'])
      this.definition.defaultCommand = name
      this.definition.showDefaultOptions = spec.showOptions
    })
  }

  with(block: AnyBlock): this {
    return this.declare('with', undefined, () => {
      const result = callable(block)(this as never)
      if (typeof result === 'function')
        throw new Mistake('this function makes a plugin, so call it: with(plugin())')
      if (!(result instanceof Promise)) return
      // The mistake below is the one to report, whatever the block goes on to do.
      result.catch(() => {})
      throw new Mistake('the block cannot be async')
    })
  }

  rest(name: string, spec: { desc?: string } = {}): this {
    return this.declare('rest', name, () => {
      checkKeys(spec, ['desc'])
      if (typeof name !== 'string' || name === '') throw new Mistake('it needs a name')
      if (this.definition.rest)
        throw new Mistake(`the words after -- are '${this.definition.rest.name}' already`)
      this.definition.rest = { name, desc: spec.desc }
    })
  }

  passthrough(mode: unknown = true): this {
    return this.declare('passthrough', undefined, () => {
      this.definition.passthrough = passthroughMode(mode)
    })
  }

  example(line: string, spec: { desc?: string } = {}): this {
    return this.declare('example', line, () => {
      checkKeys(spec, ['desc'])
      this.definition.examples.push({ line, desc: spec.desc })
    })
  }

  pre(run: Handler): this {
    return this.hook({ kind: 'pre', run })
  }

  around(run: Extract<Hook, { kind: 'around' }>['run']): this {
    return this.hook({ kind: 'around', run })
  }

  post(run: Handler): this {
    return this.hook({ kind: 'post', run })
  }

  onError(run: Extract<Hook, { kind: 'onError' }>['run']): this {
    return this.hook({ kind: 'onError', run })
  }

  provide(name: string, factory: Handler, dispose?: Provider['dispose']): this {
    return this.declare('provide', name, () => {
      const { providers } = this.definition
      if (providers.some((provider) => provider.name === name))
        throw new Mistake('it is provided here already')
      providers.push({ name, factory: callable(factory), dispose })
    })
  }

  builderFor(definition: Definition): CommandBuilder {
    return new CommandBuilder(definition, this.app, this)
  }

  /** A command below this level that is not among its commands. */
  unlisted(name: string, block: AnyBlock): Node {
    return new LazyCommand([name], NO_SPEC, [], block, this)
  }

  /** Refuses a description that is left over when the block has ended. */
  finish(): this {
    return this.declare(undefined, undefined, () => this.next.finish())
  }

  private declareOption(kind: Option['kind'], names: Names, given: Spec): this {
    return this.declare(kind, names, () => {
      const spec = this.next.take(given, SPEC_KEYS[kind])
      if (typeof spec.argName === 'object') spec.argName = (spec.argName as Node['argName'])?.text
      this.addOption(toOption(kind, nameList(names), spec, this.app.types))
    })
  }

  private say(key: string, value: unknown): this {
    return this.declare(undefined, undefined, () => this.next.say(key, value))
  }

  private hook(hook: Hook): this {
    return this.declare(hook.kind, undefined, () => {
      callable(hook.run)
      this.definition.hooks.push(hook)
    })
  }
}

function normalizeCommand(spec: Spec, names: readonly string[]): void {
  if (spec.chain !== undefined) spec.chain = nameList(spec.chain as Names)
  if (spec.passthrough !== undefined) passthroughMode(spec.passthrough)
  if (spec.renamedFrom !== undefined) spec.renamedFrom = formerNames(spec.renamedFrom, names)
}

/** A copy of a spec that has only `desc` and `load`, if the call's functions are functions. */
function plainCommandSpec(spec: Spec | AnyBlock, block: unknown): Spec | undefined {
  if (typeof spec === 'function') return NO_SPEC
  if (typeof spec !== 'object' || spec === null || (block !== undefined && typeof block !== 'function'))
    return undefined
  for (const key in spec)
    if (key !== 'desc' && (key !== 'load' || typeof spec.load !== 'function')) return undefined
  return { ...spec }
}

export function callable<T>(value: T): T {
  if (typeof value !== 'function') throw new Mistake(`expected a function, but got ${typeof value}`)
  return value
}
