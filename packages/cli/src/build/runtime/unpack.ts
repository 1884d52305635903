import type { Host } from './host.js'

/** Gives a function that puts an executable's built-in file or folder on the disk, until the process ends. */
export function unpack(host: Host): (name: string) => string {
  const fs = process.getBuiltinModule('node:fs')
  const { dirname, join } = process.getBuiltinModule('node:path')
  const { getAsset } = process.getBuiltinModule('node:sea')
  const waiting = new Map<string, number>(Object.entries(JSON.parse(host.read('files.json'))))
  const folder = fs.mkdtempSync(join(process.getBuiltinModule('node:os').tmpdir(), 'gli-files-'))
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }))

  return (name) => {
    for (const [file, mode] of waiting) {
      if (!`${file}/`.startsWith(name.replace(/\/?$/, '/'))) continue
      fs.mkdirSync(dirname(join(folder, file)), { recursive: true })
      fs.writeFileSync(join(folder, file), new Uint8Array(getAsset(file)), { mode })
      waiting.delete(file)
    }
    return join(folder, name)
  }
}
