import type { Argument } from '@gli-ts/tree'
import {
  type AnyBlock,
  type AppDefinition,
  type Definition,
  editableCopy,
  type Node,
} from '../definition/definition.js'
import { DefinitionError, GliError } from '../errors.js'
import { defaultExport } from './block-module.js'

/** What a `command` call says in its spec and through the describe-next calls. */
export interface Header extends Omit<Node, 'names' | 'args' | 'argName'> {
  readonly argName?: Node['argName'] | string
  readonly load?: () => Promise<unknown>
}

/** What a block gets, as far as its command needs to know. */
export interface BlockBuilder {
  finish(): unknown
  addImplied(): unknown
}

/** Where a command was declared. `path` is that level's whole name. */
export interface Owner {
  readonly app: AppDefinition
  readonly path: string
  readonly definition: Definition
  builderFor(definition: Definition): BlockBuilder
}

type Wrap = (builder: BlockBuilder) => BlockBuilder

/** A declared command whose blocks run when a line first reaches it. */
export class LazyCommand implements Node {
  declare readonly renamedFrom: Node['renamedFrom']
  declare private expanded: Promise<Definition> | undefined

  constructor(
    readonly names: readonly string[],
    readonly spec: Header,
    readonly args: readonly Argument[],
    readonly block: AnyBlock | undefined,
    private readonly owner: Owner,
    /** The declaration of the same command that this one adds to. */
    readonly earlier?: LazyCommand,
  ) {
    this.renamedFrom = spec.renamedFrom
  }

  get desc(): string | undefined {
    return this.spec.desc
  }

  get hidden(): boolean | undefined {
    return this.spec.hidden || (this.owner.app.hideUndescribed && !this.spec.desc)
  }

  get deprecated(): Node['deprecated'] {
    return this.spec.deprecated
  }

  get builtin(): boolean | undefined {
    return this.spec.builtin || this.owner.definition.builtin
  }

  get group(): string | undefined {
    return this.spec.group
  }

  /** What it says of its listing, if that is all that it declares. Such a declaration can relist a built-in command. */
  get listing(): Pick<Node, 'desc' | 'hidden' | 'group'> | undefined {
    const given = Object.entries(this.spec).filter(([, value]) => value !== undefined)
    const isBare = !(this.block || this.earlier || this.args.length > 0 || this.names.length > 1)
    return isBare && given.length > 0 && given.every(([key]) => /^(desc|hidden|group)$/.test(key))
      ? Object.fromEntries(given)
      : undefined
  }

  /** Both declarations as one, if they have the same primary name. It is new, since a copy of the app may share `earlier`. */
  addedTo(earlier: Node): LazyCommand {
    if (!(earlier instanceof LazyCommand) || earlier.names[0] !== this.names[0]) return this
    const given = Object.entries(this.spec).filter(([, value]) => value !== undefined)
    const renamedFrom = earlier.renamedFrom?.concat(this.renamedFrom ?? []) ?? this.renamedFrom
    const spec = { ...earlier.spec, load: undefined, ...Object.fromEntries(given), renamedFrom } as Header
    const names = [...new Set([...earlier.names, ...this.names])]
    return new LazyCommand(names, spec, earlier.args.concat(this.args), this.block, this.owner, earlier)
  }

  expand(): Promise<Definition> {
    this.expanded ??= this.build()
    return this.expanded
  }

  /** Runs the blocks afresh. `wrap` lets `check` see each mistake and go on. */
  async build(wrap?: Wrap): Promise<Definition> {
    const { names, spec, args, hidden, builtin } = this
    const argName = typeof spec.argName === 'string' ? { text: spec.argName } : spec.argName
    const definition = editableCopy<Node>({
      ...spec,
      names,
      args,
      hidden,
      builtin,
      argName,
      runnable: spec.chain && true,
    })
    const path = `${this.owner.path} ${names[0]}`
    try {
      await ((await this.fill(definition, wrap)) ?? this.owner.builderFor(definition)).addImplied()
      return definition
    } catch (cause) {
      // The next run tries again.
      this.expanded = undefined
      if (cause instanceof GliError) throw cause
      throw new DefinitionError(
        `cannot load the command '${path}': ${(cause as Error | undefined)?.message}`,
        { cause },
      )
    }
  }

  /** Gives the builder of the last block. */
  private async fill(definition: Definition, wrap: Wrap | undefined): Promise<BlockBuilder | undefined> {
    const apply = async (block: AnyBlock): Promise<BlockBuilder> => {
      const plain = this.owner.builderFor(definition)
      const builder = wrap?.(plain) ?? plain
      await block(builder as never)
      builder.finish()
      return plain
    }
    let last = this.earlier && (await this.earlier.fill(definition, wrap))
    if (this.block) last = await apply(this.block)
    return this.spec.load ? apply(defaultExport(await this.spec.load())) : last
  }
}

/** A built-in command with another description, group or visibility. */
export function relisted(builtin: Node, listing: LazyCommand['listing']): Node {
  return {
    ...builtin,
    ...listing,
    expand: async () => ({ ...((await builtin.expand?.()) as Node), ...listing }),
  }
}
