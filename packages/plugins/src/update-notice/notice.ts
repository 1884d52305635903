import type { RunContext } from 'gli-ts'
import { type Check, startCheck } from './check.js'
import { readRecord, recordFile, writeRecord } from './record.js'
import type { UpdateNoticeSpec } from './spec.js'
import { isNewer } from './versions.js'

const DAY_MS = 24 * 60 * 60 * 1000
/** How long `latest` has once the command is over. The rest of the promised half second is for this code itself. */
const PATIENCE_MS = 400

type Run = Pick<RunContext, 'app' | 'env' | 'stderr' | 't'>

/** Runs the command, with the day's check beside it if that is due, and then prints the notice. */
export async function withNotice(
  { app, env, stderr, t }: Run,
  spec: UpdateNoticeSpec,
  command: () => Promise<void>,
): Promise<void> {
  const { name, version } = app
  if (version === undefined) {
    stderr.write('warning: updateNotice() does nothing in an app without version()\n')
    return command()
  }
  const file = recordFile(name, env)
  const record = file === undefined ? undefined : readRecord(file)
  if (file === undefined || !record) return command()

  const checked = Date.now()
  let { latest } = record
  let check: Check | undefined
  // The time is stored first, so that a failure counts as the day's check. Where it cannot be stored, there is none.
  if (Math.abs(checked - record.checked) >= DAY_MS && writeRecord(file, { checked, latest }))
    check = await startCheck(spec.latest)
  let patience = 0
  try {
    await command()
    patience = PATIENCE_MS
  } finally {
    const found = await check?.finish(patience)
    if (found !== undefined) {
      latest = found
      writeRecord(file, { checked, latest })
    }
  }

  if (latest === undefined || !isNewer(latest, version)) return
  const notice = t('{name} {latest} is available; you have {version}.', { name, latest, version })
  stderr.write(`${spec.advice ? `${notice} ${t(spec.advice)}` : notice}\n`)
}
