import { createHash } from 'node:crypto'
import { join, parse, relative } from 'node:path'
import { digestOf, launcherOf } from '../bundle/parts.js'
import { BuildError } from '../error.js'
import { MARK, type Part, type Parts } from '../part.js'
import { isWithin, portablePath } from '../paths.js'
import type { Request } from '../request.js'
import { contentOf, refuseForeign, remove, replaceFiles } from './replace-files.js'
import { stillNeeded } from './running.js'

/** The files of a build by their paths, the program last, and what to do once they are written. */
export interface Plan {
  readonly files: Parts
  cleanUp?(): void
}

/** What builds have written into the folder of parts, the latest first. Only a file that still has its digest is ever deleted. */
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

  const hashes = [...parts].map(
    ([file, { content }]) => [join(folder, digest, file), hashOf(content)] as const,
  )
  const manifestOf = (listed: readonly (readonly [string, string])[]): Part => {
    const files = Object.fromEntries(listed.map(([path, hash]) => [portablePath(folder, path), hash]))
    return { content: `${JSON.stringify({ format: FORMAT, note: MARK, files }, null, 2)}\n` }
  }
  const launcher = launcherOf({ id: `${app}-${digest}`, parts: `${name}.parts/${digest}` })
  const files = new Map<string, Part>([
    ...[...parts].map(([file, part]) => [join(folder, digest, file), part] as const),
    [manifestPath, manifestOf(hashes)],
    [join(output, `${name}.LICENSES.txt`), { content: notices }],
    [join(output, `${name}.cjs`), { content: `#!/usr/bin/env node\n${launcher}`, isProgram: true }],
  ])
  for (const [path, { content }] of files) {
    refuseForeign(path, cwd, (found) => last.has(path) || found.equals(Buffer.from(content)))
  }

  return {
    files,
    cleanUp(): void {
      const buildOf = (path: string): string => portablePath(folder, path).split('/')[0] ?? ''
      const replaced = [...last].filter(([path]) => !files.has(path))
      const needed = stillNeeded(folder, [...new Set(replaced.map(([path]) => buildOf(path)))])
      const kept = replaced.filter(([path]) => needed.includes(buildOf(path)))
      for (const [path, hash] of replaced) {
        const content = !needed.includes(buildOf(path)) && contentOf(path)
        if (content && hashOf(content) === hash) remove(path, folder)
      }

      // What stays is listed for the next build to remove, and for npm to leave out.
      const ignorePath = join(folder, '.npmignore')
      const found = contentOf(ignorePath)
      const isOurs = found === undefined || String(found).includes(MARK)
      if (isOurs) remove(ignorePath)
      if (kept.length === 0) return
      const lists = new Map([[manifestPath, manifestOf([...hashes, ...kept])]])
      if (isOurs)
        lists.set(ignorePath, { content: `# ${MARK}\n${needed.map((build) => `/${build}\n`).join('')}` })
      replaceFiles(lists, cwd)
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
    throw new BuildError(`${relative(cwd, path)} comes from a later gli-ts; upgrade, or remove that build`)
  }
  return manifest
}
