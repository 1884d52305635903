import { createHash } from 'node:crypto'
import { Script } from 'node:vm'
import { MARK, type Part, type Parts } from '../part.js'
import type { Identity } from '../runtime/host.js'
import { keepCache } from '../runtime/keep-cache.js'
import { launch } from '../runtime/launch.js'
import { saveCache } from '../runtime/save-cache.js'
import { shareFramework } from '../runtime/share-framework.js'
import { shipped } from '../runtime/shipped.js'
import { mapStacks } from '../runtime/stacks.js'
import { start } from '../runtime/start.js'
import { unpack } from '../runtime/unpack.js'
import type { Esbuild } from '../tools.js'
import { type Chunks, ENTRY_CHUNK, reached } from './bundle.js'
import { link } from './link.js'

const SUPPORT = {
  'save-cache.js': saveCache,
  'share-framework.js': shareFramework,
  'shipped.js': shipped,
  'stacks.js': mapStacks,
  'unpack.js': unpack,
}

/** The scripts of a bundle, with their maps. What every run needs is one script. */
export async function scriptsOf(esbuild: Esbuild, chunks: Chunks, home: string): Promise<Parts> {
  const always = reached(chunks, ({ needs }) => needs)
  const linked = await Promise.all(
    [...chunks].map(async ([name, chunk]) => ({ name, ...(await link(esbuild, chunk)) })),
  )
  const parts = new Map<string, Part>()

  let main = `(host) => { (${keepCache})(host); (${start})(host, {\n`
  const sections: object[] = []
  for (const { name, code, map } of linked) {
    if (always.has(name)) {
      main += `${JSON.stringify(name)}:\n`
      sections.push({ offset: { line: main.split('\n').length - 1, column: 0 }, map })
      main += `${code},\n`
    } else parts.set(name, { content: `${code}\n` }).set(`${name}.map`, { content: JSON.stringify(map) })
  }
  parts.set(ENTRY_CHUNK, { content: `${main}}, "${ENTRY_CHUNK}", ${JSON.stringify(home)}) }\n` })
  parts.set(`${ENTRY_CHUNK}.map`, { content: JSON.stringify({ version: 3, sections }) })
  // This throws now, if a run would.
  for (const [name, { content }] of parts)
    if (name.endsWith('.js')) new Script(String(content), { filename: name })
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
