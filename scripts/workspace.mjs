// Installs the workspace with the pinned pnpm, then runs a command in it, so that a clone needs only Node and npm.
// Usage: node scripts/workspace.mjs [--quiet] [command...]. With --quiet, only a failure prints, and on stderr.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
const quiet = process.argv[2] === '--quiet'
const command = process.argv.slice(quiet ? 3 : 2)

/**
 * @param {string[]} args
 * @param {'ignore' | 'inherit'} stdin
 * @returns {void}
 */
function pnpm(args, stdin) {
  const { status, error, stdout, stderr } = spawnSync(
    'npx',
    ['--yes', '--prefer-offline', '--loglevel=error', packageManager, ...args],
    {
      cwd: root,
      env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
      stdio: quiet ? ['ignore', 'pipe', 'pipe'] : [stdin, 'inherit', 'inherit'],
      shell: process.platform === 'win32',
      maxBuffer: Number.POSITIVE_INFINITY,
    },
  )
  if (status === 0) return
  process.stderr.write(`${stdout ?? ''}${stderr ?? ''}${error ?? ''}`)
  process.exit(status ?? 1)
}

pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], 'ignore')
if (command.length > 0) pnpm(['exec', ...command], 'inherit')
