// One call of the app's `latest`, which can neither fail the run nor keep the process alive.
import type { UpdateNoticeSpec } from './spec.js'
import { versionIn } from './versions.js'

export interface Check {
  /** Gives the version if it comes within this time, and else gives up on it. */
  finish(patienceMs: number): Promise<string | undefined>
}

/** A timer, a socket or a child process. */
type Handle = { unref?(): void }

export async function startCheck(latest: UpdateNoticeSpec['latest']): Promise<Check> {
  const { AsyncLocalStorage, createHook } = await import('node:async_hooks')
  const controller = new AbortController()
  // A `latest` that ignores its signal would keep Node running, so what it opens is noted, and let go of at the end.
  const inLatest = new AsyncLocalStorage<true>()
  const handles: Handle[] = []
  const hook = createHook({
    init(_id, type, _trigger, resource): void {
      if (type !== 'PROMISE' && inLatest.getStore()) handles.push(resource)
    },
  }).enable()
  const answer = inLatest
    .run(true, async () => versionIn(await latest({ signal: controller.signal })))
    .catch(() => undefined)
    .finally(() => hook.disable())

  return {
    async finish(patienceMs): Promise<string | undefined> {
      let timer: NodeJS.Timeout | undefined
      const late = new Promise<undefined>((done) => (timer = setTimeout(() => done(undefined), patienceMs)))
      const version = await Promise.race([answer, late])
      clearTimeout(timer)
      controller.abort()
      hook.disable()
      inLatest.disable()
      for (const handle of handles) handle.unref?.()
      return version
    },
  }
}
