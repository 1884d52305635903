import { spawn, spawnSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'

/** Windows has neither groups nor signals: there, a process and those below it are ended at once. */
export const HAS_GROUPS = process.platform !== 'win32'

/** Reads until the server says that all is well. The end of its input means that the server was killed. */
const WATCHMAN = 'read -r _ || { kill -s TERM -- "-$1" && sleep "$2" && kill -s KILL -- "-$1"; }'

/** How long children may outlast the call's own process. Where nothing reaps orphans, they seem to stay for ever. */
const ORPHANS_MS = 1000

/** A call's process with all that it starts. */
export class ProcessGroup {
  /** Sends off the shell that ends the group if the server dies without a word. */
  readonly release: () => void = () => {}

  constructor(private readonly pid: number) {
    if (!HAS_GROUPS) return
    const watchman = spawn('/bin/sh', ['-c', WATCHMAN, 'sh', `${pid}`, '2'], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    })
    // A system without a shell only lacks this last resort.
    watchman.on('error', () => {}).stdin?.on('error', () => {})
    this.release = (): void => void watchman.stdin?.end('\n')
  }

  /** Asks all of them to end, as a terminal does, and kills those that are left after `patience`. */
  async end(patience: number, leaderGone: Promise<unknown>): Promise<void> {
    let deadline = Date.now() + patience
    leaderGone.then(() => {
      deadline = Math.min(deadline, Date.now() + ORPHANS_MS)
    })
    if (this.signal('SIGTERM')) while (Date.now() < deadline && this.signal(0)) await sleep(20)
    this.kill()
  }

  kill(): void {
    if (HAS_GROUPS) this.signal('SIGKILL')
    else spawnSync('taskkill', ['/pid', `${this.pid}`, '/t', '/f'], { windowsHide: true })
  }

  /** False if none of them is left. */
  private signal(signal: NodeJS.Signals | 0): boolean {
    try {
      return HAS_GROUPS && process.kill(-this.pid, signal)
    } catch {
      return false
    }
  }
}
