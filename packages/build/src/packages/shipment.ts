import { BuildError } from '../error.js'
import { isExternal, type Request } from '../request.js'
import { dependenciesOf, isFrameworkName, type Package, packageNamed } from './installed.js'
import { nativeRemedy, type Owners } from './owners.js'

/** A package that is shipped whole. */
export interface Shipped extends Package {
  /** By the names under which it loads them. */
  readonly dependencies: Map<string, Shipped>
  needsFramework: boolean
}

/** The packages that are shipped whole: those that were added, and all that they depend on. */
export class Shipment {
  readonly packages = new Map<string, Shipped>()
  /** Why each added one is here. */
  readonly reasons = new Map<Shipped, string>()
  readonly #request: Request
  readonly #owners: Owners

  constructor(request: Request, owners: Owners) {
    this.#request = request
    this.#owners = owners
  }

  add(added: Package, reason: string): Shipped {
    const native = this.nativeUnder(added)
    if (native) throw new BuildError(nativeRemedy(native.name))
    const shipped = this.#take(added)
    if (!this.reasons.has(shipped)) this.reasons.set(shipped, reason)
    return shipped
  }

  /** Ships a package that another loads, unless it is native and the other can do without. */
  addDependency(user: Shipped, name: string, isOptional: boolean): void {
    user.needsFramework ||= name === 'gli-ts'
    const found = this.#find(name, user)
    if (!found) return
    if (isOptional && this.nativeUnder(found)) this.#request.warn(leftOutNotice(name, user))
    else user.dependencies.set(name, this.#take(found))
  }

  /** A native package that this one is, or cannot work without. */
  nativeUnder(start: Package): Package | undefined {
    const needed = new Map([[start.folder, start]])
    for (const user of needed.values()) {
      if (this.#owners.isNative(user)) return user
      for (const { name, isOptional } of dependenciesOf(user)) {
        const found = !isOptional && this.#find(name, user)
        if (found && !needed.has(found.folder)) needed.set(found.folder, found)
      }
    }
    return undefined
  }

  #find(name: string, user: Package): Package | undefined {
    return isFrameworkName(name) || isExternal(name, this.#request)
      ? undefined
      : packageNamed(name, user.folder)
  }

  #take(found: Package): Shipped {
    const known = this.packages.get(found.folder)
    if (known) return known
    const shipped: Shipped = { ...found, dependencies: new Map(), needsFramework: false }
    this.packages.set(found.folder, shipped)
    for (const { name, isOptional } of dependenciesOf(found)) this.addDependency(shipped, name, isOptional)
    return shipped
  }
}

export function leftOutNotice(name: string, user: Package): string {
  return `${user.name} runs without its optional ${name}, which needs native code; to accept that, pass --external ${name}`
}

/** A package, and all that it depends on. */
export function withDependencies(start: Shipped): Set<Shipped> {
  const found = new Set([start])
  for (const { dependencies } of found) for (const next of dependencies.values()) found.add(next)
  return found
}
