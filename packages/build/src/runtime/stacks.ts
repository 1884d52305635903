import type { SourceMap, SourceMapping } from 'node:module'
import type { Host } from './host.js'

/** Makes stacks name the source's files and lines. Node's own support for source maps leaves out a `vm.Script`. */
export function mapStacks(host: Host): void {
  const modules = process.getBuiltinModule('node:module')
  const { basename, dirname, resolve } = process.getBuiltinModule('node:path')
  const maps = new Map<string, SourceMap | undefined>()

  const mapOf = (name: string): SourceMap | undefined => {
    try {
      if (!maps.has(name)) maps.set(name, new modules.SourceMap(JSON.parse(host.read(`${name}.map`))))
    } catch {
      // The start-up code has no map, and a user may have left the maps out.
      maps.set(name, undefined)
    }
    return maps.get(name)
  }

  const describe = (frame: NodeJS.CallSite): string => {
    const [file, line, column] = [frame.getFileName(), frame.getLineNumber(), frame.getColumnNumber()]
    if (!file || !line || !column || file !== host.folder + basename(file)) return String(frame)
    const found: Partial<SourceMapping> = mapOf(basename(file))?.findEntry(line - 1, column - 1) ?? {}
    const { originalSource, originalLine = 0, originalColumn = 0 } = found
    if (!originalSource) return String(frame)
    const place = `${resolve(dirname(host.filename), originalSource)}:${originalLine + 1}:${originalColumn + 1}`
    return String(frame).replace(`${file}:${line}:${column}`, () => place)
  }

  Error.prepareStackTrace = (error, frames): string =>
    [Error.prototype.toString.call(error), ...frames.map(describe)].join('\n    at ')
}
