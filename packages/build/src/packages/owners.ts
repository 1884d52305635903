import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isDependency } from '../paths.js'
import { isFrameworkName, type Package, packageNamed, packageOf } from './installed.js'

/** The app's own code includes that of linked workspace packages. gli-ts is always bundled, as it stands. */
export type Origin = 'app' | 'framework' | 'dependency'

/** Remembers what has been found out about the packages of one build. */
export class Owners {
  readonly #entry: string
  readonly #packages = new Map<string, Package | undefined>()
  readonly #native = new Map<string, boolean>()

  constructor(entry: string) {
    this.#entry = entry
  }

  of(file: string): Package | undefined {
    const folder = dirname(file)
    if (!this.#packages.has(folder)) this.#packages.set(folder, packageOf(file))
    return this.#packages.get(folder)
  }

  originOf(file: string): Origin {
    const owner = this.of(file)
    if (!owner || owner.folder === this.of(this.#entry)?.folder) return 'app'
    if (isFrameworkName(owner.name)) return 'framework'
    return isDependency(file) ? 'dependency' : 'app'
  }

  /** Whether a package holds machine code, or gets it from one of several packages for different processors. */
  isNative({ folder, manifest }: Package): boolean {
    const isNative =
      this.#native.get(folder) ??
      (manifest.cpu !== undefined ||
        holdsAddon(folder) ||
        Object.keys(manifest.optionalDependencies ?? {}).some(
          (name) => packageNamed(name, folder)?.manifest.cpu,
        ))
    this.#native.set(folder, isNative)
    return isNative
  }
}

function holdsAddon(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) =>
    entry.isDirectory()
      ? entry.name !== 'node_modules' && holdsAddon(join(folder, entry.name))
      : entry.name.endsWith('.node') || entry.name === 'binding.gyp',
  )
}

export function nativeRemedy(name: string): string {
  return `${name} holds native code, which cannot be built in; pass --external ${name}, and install it beside the build`
}
