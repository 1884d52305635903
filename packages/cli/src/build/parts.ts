import { createHash } from 'node:crypto'
import { type Bundle, type Chunk, ENTRY_CHUNK } from './bundle.js'
import { type Linked, link } from './link.js'
import { MARK, type Part, type Parts } from './part.js'
import type { Identity } from './runtime/host.js'
import { keepCache } from './runtime/keep-cache.js'
import { launch } from './runtime/launch.js'
import { saveCache } from './runtime/save-cache.js'
import { shareFramework } from './runtime/share-framework.js'
import { mapStacks } from './runtime/stacks.js'
import { start } from './runtime/start.js'
import { unpack } from './runtime/unpack.js'
import type { Esbuild } from './tools.js'

const SUPPORT = {
  'save-cache.js': saveCache,
  'share-framework.js': shareFramework,
  'stacks.js': mapStacks,
  'unpack.js': unpack,
}

/** The scripts of a bundle, with their maps and data files. What every run needs is one script. */
export async function partsOf(esbuild: Esbuild, { chunks, dataFiles }: Bundle): Promise<Parts> {
  const linked = (name: string): Promise<Linked> => link(esbuild, chunks.get(name) as Chunk)
  const always = reached(chunks, ({ needs }) => needs)
  const parts = new Map<string, Part>(dataFiles)

  let main = `(host) => { (${keepCache})(host); (${start})(host, {\n`
  const sections: object[] = []
  for (const name of always) {
    const { code, map } = await linked(name)
    main += `${JSON.stringify(name)}:\n`
    sections.push({ offset: { line: main.split('\n').length - 1, column: 0 }, map })
    main += `${code},\n`
  }
  parts.set(ENTRY_CHUNK, { content: `${main}}, "${ENTRY_CHUNK}") }\n` })
  parts.set(`${ENTRY_CHUNK}.map`, { content: JSON.stringify({ version: 3, sections }) })

  for (const name of reached(chunks, ({ needs, mayNeed }) => [...needs, ...mayNeed])) {
    if (always.has(name)) continue
    const { code, map } = await linked(name)
    parts.set(name, { content: `${code}\n` }).set(`${name}.map`, { content: JSON.stringify(map) })
  }
  for (const [name, support] of Object.entries(SUPPORT)) parts.set(name, { content: `(${support})\n` })
  return parts
}

export function digestOf(parts: Parts): string {
  const hash = createHash('sha256')
  for (const name of [...parts.keys()].sort()) {
    const { content, isProgram } = parts.get(name) as Part
    hash.update(`${name} ${isProgram} ${content.length}\n`).update(content)
  }
  return hash.digest('hex').slice(0, 16)
}

/** The CommonJS module that starts a build. Being one spares a run the start of Node's ES module loader. */
export function launcherOf(identity: Identity): string {
  const launcher = '{ filename: __filename, require, importModule: (id, options) => import(id, options) }'
  return `// ${MARK}\n"use strict";\n(${launch})(${JSON.stringify(identity)}, ${launcher});\n`
}

function reached(chunks: Bundle['chunks'], next: (chunk: Chunk) => readonly string[]): Set<string> {
  const found = new Set([ENTRY_CHUNK])
  for (const name of found) for (const other of next(chunks.get(name) as Chunk)) found.add(other)
  return found
}
