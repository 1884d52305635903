/**
 * Loads one of the modules that matched a pattern such as `./words/${name}.js`. It stands in for esbuild's helper, which
 * adds no extension to a name, and whose error has no code and is thrown even by an `import()`.
 */
export function loaderOf(
  isImport: boolean,
): (modules: Record<string, () => unknown>) => (name: string) => unknown {
  return (modules) => (name) => {
    const extensions = ['', '.js', '.json', '.ts', '.tsx', '/index.js', '/index.json', '/index.ts']
    const names = extensions.map((extension) => name + extension)
    if (name.endsWith('js')) names.push(`${name.slice(0, -2)}ts`)
    const load = names.map((one) => modules[one]).find(Boolean)
    if (load) return load()
    const error = Object.assign(new Error(`Cannot find module '${name}'`), {
      code: isImport ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND',
    })
    if (isImport) return Promise.reject(error)
    throw error
  }
}
