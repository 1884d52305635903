import { isBuiltin } from 'node:module'
import { dirname, isAbsolute } from 'node:path'
import type { Plugin } from 'esbuild'
import type { Project } from '../bundle/project.js'
import { nameIn } from './installed.js'
import type { Shipment } from './shipment.js'

/**
 * Adds the packages that shipped ones import without listing them, which works wherever an install has hoisted them.
 * esbuild walks the imports from `files`. What it builds, or fails to, does not matter.
 */
export async function addUndeclared(
  { esbuild, owners, request }: Project,
  files: readonly string[],
  shipment: Shipment,
): Promise<void> {
  const asked = new Map<string, Set<string>>()
  const plugin: Plugin = {
    name: 'undeclared',
    setup(build): void {
      build.onResolve({ filter: /^[^.#]/ }, ({ path, importer, kind }) => {
        if (kind === 'entry-point' || isAbsolute(path) || isBuiltin(path)) return undefined
        if (owners.originOf(importer) !== 'dependency') return { external: true }
        const folder = owners.of(importer)?.folder ?? ''
        asked.set(folder, (asked.get(folder) ?? new Set<string>()).add(path))
        return undefined
      })
    },
  }
  if (!files[0]) return
  await esbuild
    .build({
      // An import that cannot be found ends the build after the walk, which saves the time of linking.
      stdin: {
        contents: [...files, './?'].map((file) => `import(${JSON.stringify(file)})`).join(';'),
        resolveDir: dirname(files[0]),
      },
      plugins: [plugin],
      bundle: true,
      platform: 'node',
      format: 'esm',
      conditions: ['module-sync'],
      write: false,
      logLevel: 'silent',
    })
    .catch(() => undefined)

  // This loop also visits the packages that it adds.
  for (const user of shipment.packages.values()) {
    const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta } = user.manifest
    const declared = {
      ...dependencies,
      ...optionalDependencies,
      ...peerDependencies,
      ...peerDependenciesMeta,
    }
    for (const specifier of [...(asked.get(user.folder) ?? [])].sort()) {
      const name = nameIn(specifier)
      if (!(name in declared) && name !== user.name) shipment.addDependency(user, name, true)
      if (name === 'gli-ts' && specifier !== name)
        request.warn(
          `${user.name} is shipped whole, so it cannot import ${specifier}; pass --external ${user.name}`,
        )
    }
  }
}
