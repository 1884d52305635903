// Node's stream classes, found through the global `process`: an import would fail in a project without Node's types.
import type { Input, Output } from './io.js'

type NodeModules = typeof globalThis extends {
  process: { getBuiltinModule: { (id: never): infer Module; (id: string): unknown } }
}
  ? Module
  : never

type InstanceIn<Module, Name extends string> =
  Module extends Record<Name, { prototype: infer Instance }> ? Instance : never

type NodeStream<Name extends string, Loose, Stream = InstanceIn<NodeModules, Name>> = [Stream] extends [never]
  ? Loose
  : Stream & Pick<Loose, keyof Loose & ('isTTY' | 'columns')>

/** The streams of a run. They are Node's, whatever `run` was given. */
export interface Streams {
  readonly stdin: NodeStream<'Readable', Input>
  readonly stdout: NodeStream<'Writable', Output>
  readonly stderr: NodeStream<'Writable', Output>
}
