/**
 * In an executable, `fork` and `process.execPath` start the app again, with a script as an argument. If that is one which
 * the parent has unpacked, this runs it as Node would, and gives true. No other script is ever run.
 */
export function runForked(id: string): boolean {
  const { argv } = process
  const index = argv.findIndex((word, place) => place > 1 && !word.startsWith('-'))
  const script = argv[index] ?? ''
  // A fork of the entry itself.
  if (process.send && script === process.execPath) argv.splice(2, index - 1)
  if (!script.includes(`gli-files-${id}-`)) {
    // The app would take it for a command, or fork again without end.
    if (!process.send || !/\.[cm]?js$/.test(script)) return false
    console.error(`error: cannot fork ${script}, since an executable runs only the scripts shipped in it`)
    process.exit(1)
  }

  const fs = process.getBuiltinModule('node:fs')
  const { sep } = process.getBuiltinModule('node:path')
  const { Module } = process.getBuiltinModule('node:module')
  try {
    const steps = fs.realpathSync(Module.createRequire(process.execPath).resolve(script)).split(sep)
    const depth = steps.findIndex((step) => step.startsWith(`gli-files-${id}-`))
    const { uid, mode } = fs.statSync(steps.slice(0, depth + 1).join(sep))
    if (process.geteuid && (uid !== process.geteuid() || mode & 0o077)) return false
  } catch {
    return false
  }
  argv.splice(1, index - 1)
  Module.runMain(script)
  return true
}
