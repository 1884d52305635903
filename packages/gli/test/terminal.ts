// A program in a pseudo-terminal, with an emulator that shows what a person would see.
import { spawn } from '@lydell/node-pty'
import xterm from '@xterm/headless'
import { onTestFinished } from 'vitest'
import { program } from './processes.js'

export const KEYS = { enter: '\r', down: '\x1b[B', left: '\x1b[D', ctrlC: '\x03', ctrlD: '\x04' }

// The shell outlives the program, to say how it ended and whether the terminal's modes are as they were.
const wrapper = (line: string) => `
  trap : INT; before=$(stty -g)
  app() { "$NODE" "$PROGRAM" "$@"; }
  ${line}
  code=$?; [ "$before" = "$(stty -g)" ] && modes=kept || modes=changed
  printf '\\033]0;ended %s %s\\007' $code $modes; read last`

/** Starts a shell line, in which `app` is one of `programs/`. */
export function inTerminal(name: string, line: string, { columns = 80, env = {} } = {}) {
  const size = { cols: columns, rows: 40 }
  const emulator = new xterm.Terminal({ ...size, allowProposedApi: true })
  const PROGRAM = program(name)
  const pty = spawn('sh', ['-c', wrapper(line)], {
    ...size,
    name: env.TERM ?? 'xterm',
    env: { PATH: process.env.PATH, NODE: process.execPath, PROGRAM, ...env },
  })
  onTestFinished(() => pty.kill('SIGKILL'))

  let bytes = ''
  let title = ''
  let onChange = () => {}
  emulator.onTitleChange((text) => (title = text))
  pty.onData((data) => {
    bytes += data
    emulator.write(data, () => onChange())
  })

  const screen = () => {
    const { active } = emulator.buffer
    const rows = Array.from({ length: active.length }, (_, at) =>
      active.getLine(at).translateToString().trimEnd(),
    )
    return rows.join('\n').trimEnd()
  }
  const until = (what: unknown, isThere: () => boolean) =>
    new Promise<void>((resolve, reject) => {
      const fail = () => reject(new Error(`${what} never came; the terminal shows:\n${screen()}`))
      const timer = setTimeout(fail, 45_000)
      onChange = () => {
        if (!isThere() && !title) return
        clearTimeout(timer)
        if (isThere()) resolve()
        else fail()
      }
      onChange()
    })

  return {
    /** Waits until the screen shows this, then types the keys. Gives the screen before the keys. */
    async at(shown: RegExp, keys = '') {
      await until(shown, () => shown.test(screen()))
      if (keys) pty.write(keys)
      return screen()
    },
    /** Waits until the terminal has sent anything more. */
    echoed() {
      const { length } = bytes
      return until('an echo', () => bytes.length > length)
    },
    /** Waits until the program has said its process id, and signals it. */
    async signal(name: string, shown: RegExp) {
      await until(shown, () => shown.test(screen()))
      process.kill(Number(/pid (\d+)/.exec(screen())[1]), name)
    },
    /** Waits for the program's end. `bytes` is all that was ever written, also what has been erased. */
    async ended() {
      await until('the end', () => title !== '')
      const [, code, modes] = title.split(' ')
      const cursorShows = bytes.lastIndexOf('\x1b[?25l') <= bytes.lastIndexOf('\x1b[?25h')
      return { exitCode: Number(code), restored: modes === 'kept' && cursorShows, screen: screen(), bytes }
    },
  }
}
