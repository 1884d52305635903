import type { Argument } from '@gli-ts/tree'
import { DefinitionError, GliError } from '../errors.js'
import { defaultExport } from './block-module.js'
import { CommandBuilder } from './command-builder.js'
import { type AnyBlock, type AppDefinition, type Definition, editableCopy, type Node } from './definition.js'

/** What a `command` call says besides its block. */
export interface Header extends Node {
  readonly args: readonly Argument[]
}

/** A block, or the import of the module that exports one. */
export type BlockSource = AnyBlock | { readonly load: () => Promise<unknown> }

/** A declared command whose blocks run when a line first reaches it. */
export class LazyCommand implements Node {
  readonly names: readonly string[]
  private expanded: Promise<Definition> | undefined

  constructor(
    readonly header: Header,
    readonly blocks: readonly BlockSource[],
    private readonly app: AppDefinition,
    private readonly parentPath: string,
  ) {
    this.names = header.names
  }

  get desc(): string | undefined {
    return this.header.desc
  }

  get hidden(): boolean | undefined {
    return this.header.hidden || (this.app.hideUndescribed && !this.header.desc)
  }

  get deprecated(): Node['deprecated'] {
    return this.header.deprecated
  }

  get group(): string | undefined {
    return this.header.group
  }

  expand(): Promise<Definition> {
    this.expanded ??= this.build().catch((error: unknown) => {
      this.expanded = undefined
      throw error
    })
    return this.expanded
  }

  /** Runs the blocks afresh. `wrap` lets `check` see each mistake and go on. */
  async build(wrap?: (builder: CommandBuilder) => CommandBuilder): Promise<Definition> {
    const path = `${this.parentPath} ${this.names[0]}`
    const definition = editableCopy<Node>({ ...this.header, hidden: this.hidden })
    try {
      for (const source of this.blocks) {
        const block = typeof source === 'function' ? source : defaultExport(await source.load())
        const plain = new CommandBuilder(definition, this.app, path)
        const builder = wrap?.(plain) ?? plain
        const result = block(builder as never)
        if (result instanceof Promise) await result
        builder.finish()
      }
    } catch (cause) {
      if (cause instanceof GliError) throw cause
      throw new DefinitionError(
        `cannot load the command '${path}': ${(cause as Error | undefined)?.message}`,
        { cause },
      )
    }
    return definition
  }
}
