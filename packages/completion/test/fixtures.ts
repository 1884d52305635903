import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { type CompleteOptions, complete } from '@gli-ts/completion'
import type { Program } from '@gli-ts/tree'
import { afterAll } from 'vitest'

/** A temporary folder with these files, removed after the tests around the call. */
export function folderWith(files: Record<string, string>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gli-completion-')))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

/** Whether to skip the tests that need a tool. With REQUIRE_TOOLS they run, and fail. */
export const lacks = (tool: string) =>
  !process.env.REQUIRE_TOOLS && spawnSync(tool, ['--version']).status !== 0

export const propertyRuns = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}

/** The values offered for a line whose words are parted by single spaces. */
export async function offered(program: Program, line: string, options: Partial<CompleteOptions> = {}) {
  const completions = await complete(program, line.split(' '), { env: {}, cwd: '/nowhere', ...options })
  return completions.map(({ value }) => value)
}
