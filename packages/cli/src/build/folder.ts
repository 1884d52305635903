import { createHash } from 'node:crypto'
import { join, parse, relative } from 'node:path'
import { exitNow } from 'gli-ts'
import type { Request } from './bundle.js'
import { MARK, type Part, type Parts } from './part.js'
import { digestOf, launcherOf } from './parts.js'
import { isWithin } from './paths.js'
import { contentOf, refuseForeign, remove } from './replace-files.js'

/** The files of a build by their paths, the program last, and what to do once they are written. */
export interface Plan {
  readonly files: Parts
  cleanUp?(): void
}

/** What the last build wrote into its folder of parts. Only a file that still has its digest is ever deleted. */
interface Manifest {
  readonly format: number
  readonly files: Readonly<Record<string, string>>
}

const FORMAT = 1

/**
 * A launcher, and its parts in a folder named after their content. So the last build stays whole until the launcher is
 * replaced, which is one step.
 */
export function planFolder(
  { entry, output, cwd }: Request,
  app: string,
  parts: Parts,
  notices: string,
): Plan {
  const { name } = parse(entry)
  const digest = digestOf(parts)
  const folder = join(output, `${name}.parts`)
  const manifestPath = join(folder, 'manifest.json')
  const last = new Map(
    Object.entries(readManifest(manifestPath, cwd)?.files ?? {})
      .map(([file, hash]) => [join(folder, file), hash] as const)
      .filter(([path]) => isWithin(folder, path)),
  )

  const hashes = [...parts].map(([file, { content }]) => [`${digest}/${file}`, hashOf(content)])
  const manifest = { format: FORMAT, note: MARK, files: Object.fromEntries(hashes) }
  const launcher = launcherOf({ id: `${app}-${digest}`, parts: `${name}.parts/${digest}` })
  const files = new Map<string, Part>([
    ...[...parts].map(([file, part]) => [join(folder, digest, file), part] as const),
    [manifestPath, { content: `${JSON.stringify(manifest, null, 2)}\n` }],
    [join(output, `${name}.LICENSES.txt`), { content: notices }],
    [join(output, `${name}.cjs`), { content: `#!/usr/bin/env node\n${launcher}`, isProgram: true }],
  ])
  for (const [path, { content }] of files) {
    refuseForeign(path, cwd, (found) => last.has(path) || found.equals(Buffer.from(content)))
  }

  return {
    files,
    cleanUp(): void {
      for (const [path, hash] of last) {
        const content = !files.has(path) && contentOf(path)
        if (content && hashOf(content) === hash) remove(path, folder)
      }
    },
  }
}

function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('base64url').slice(0, 22)
}

function readManifest(path: string, cwd: string): Manifest | undefined {
  let manifest: Manifest | undefined
  try {
    manifest = JSON.parse(String(contentOf(path)))
  } catch {
    return undefined
  }
  if (manifest && manifest.format > FORMAT) {
    exitNow(`${relative(cwd, path)} comes from a later gli-ts; upgrade, or remove that build`)
  }
  return manifest
}
