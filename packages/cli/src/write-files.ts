import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { exitNow, type Output } from 'gli-ts'

/** Contents by path. */
export type Files = ReadonlyMap<string, string | Uint8Array>

interface Writing {
  readonly global: { readonly dryRun: boolean; readonly verbose: boolean }
  readonly stdout: Output
  readonly cwd: string
}

/** Writes files under a folder, heeding `--dry-run` and `--verbose`. */
export function writeFiles(folder: string, files: Files, { global, stdout, cwd }: Writing): void {
  for (const [name, content] of files) {
    const path = resolve(folder, name)
    const shown = relative(cwd, path)
    if (global.dryRun) {
      stdout.write(`would write ${shown}\n`)
      continue
    }
    try {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, content)
    } catch (error) {
      exitNow(`cannot write ${shown}: ${(error as Error).message}`)
    }
    if (global.verbose) stdout.write(`wrote ${shown}\n`)
  }
}
