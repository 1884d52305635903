import type { ResolveHook } from 'node:module'

/**
 * Lets modules that are read at run time import the build's own gli-ts, so that their errors are the ones it knows.
 * The result is to be called with each such module's URL, before it is imported.
 */
export function shareFramework(framework: object): (url: string) => void {
  const modules = process.getBuiltinModule('node:module')
  const { readFileSync } = process.getBuiltinModule('node:fs')
  const asUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`
  const key = 'gli-ts.framework'
  const url = asUrl(`export const { ${Object.keys(framework)} } = globalThis[Symbol.for('${key}')]`)
  const resolverFor =
    (url: string): ResolveHook =>
    (specifier, context, next) =>
      specifier === 'gli-ts' ? { url, shortCircuit: true } : next(specifier, context)
  let isShared = false

  // Before Node 22.15 a hook costs a thread, so a module that cannot be importing anything gets none.
  const mayImport = (file: string): boolean => {
    try {
      const code = readFileSync(new URL(file), 'utf8')
      return ['import', 'require', 'from'].some((word) => code.includes(word))
    } catch {
      return false
    }
  }

  return (file) => {
    if (isShared || !mayImport(file)) return
    isShared = true
    Reflect.set(globalThis, Symbol.for(key), framework)
    const registerHooks = Reflect.get(modules, 'registerHooks')
    if (registerHooks) registerHooks({ resolve: resolverFor(url) })
    else modules.register(asUrl(`export const resolve = (${resolverFor})(${JSON.stringify(url)})`))

    const { prototype } = modules.Module
    const { require } = prototype
    prototype.require = function (this: unknown, id: string): unknown {
      return id === 'gli-ts' ? framework : require.call(this, id)
    }
  }
}
