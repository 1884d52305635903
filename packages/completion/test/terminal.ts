import { stripVTControlCharacters } from 'node:util'
import { type IPty, spawn } from '@lydell/node-pty'

/** The key that makes a shell print its line and clear it, without running it. */
const SHOW_LINE = '\x14'

/** For each shell, its arguments and the start-up file that gives it the prompt and SHOW_LINE. */
export const SHELLS = {
  bash: {
    args: ['--noprofile', '--rcfile', '~/.bashrc', '-i'],
    file: '.bashrc',
    setup: `set -u; PS1='READY> '
      bind -x '"\\C-t": printf "LINE<%s>LINE\\n" "$READLINE_LINE"; READLINE_LINE='`,
  },
  zsh: {
    args: ['--no-globalrcs', '-i'],
    file: '.zshrc',
    // The usual widget for Tab expands the word at the cursor before any completion function is asked.
    setup: `PS1='READY> '; bindkey -e; bindkey '^I' complete-word; autoload -Uz compinit
      show-line() { zle -I; print -r -- "LINE<$BUFFER>LINE"; BUFFER= }; zle -N show-line; bindkey '^T' show-line`,
  },
  fish: {
    args: ['-i'],
    file: '.config/fish/config.fish',
    setup: `function fish_prompt; echo -n 'READY> '; end; function fish_title; end; set -g fish_autosuggestion_enabled 0
      bind \\ct 'printf "LINE<%s>LINE\\n" (commandline); commandline ""; commandline -f repaint'`,
  },
  nushell: {
    args: ['-i'],
    file: '.config/nushell/config.nu',
    setup: `$env.config.show_banner = false; $env.PROMPT_COMMAND = 'READY'; $env.PROMPT_COMMAND_RIGHT = ''`,
  },
}

/** An interactive shell in a pseudo-terminal. Keys go in only at a prompt, and each step waits for its own output. */
export class Terminal {
  private output = ''
  private exited = false
  private onChange = () => {}
  private readonly pty: IPty
  /** All that the last step printed. */
  screen = ''

  constructor(shell: keyof typeof SHELLS, home: string) {
    const args = SHELLS[shell].args.map((arg) => arg.replace('~', home))
    const env = { HOME: home, PATH: `${home}/bin:${process.env.PATH}`, LANG: 'C.UTF-8', INPUTRC: '/dev/null' }
    this.pty = spawn(shell === 'nushell' ? 'nu' : shell, args, {
      name: 'xterm',
      cols: 200,
      rows: 50,
      cwd: `${home}/work`,
      env,
    })
    this.pty.onData((data) => {
      this.output += data
      // Nushell asks where the cursor is before each prompt.
      for (const _ of data.split('\x1b[6n').slice(1)) this.pty.write('\x1b[1;1R')
      this.onChange()
    })
    this.pty.onExit(() => {
      this.exited = true
      this.onChange()
    })
  }

  async ready() {
    await this.press('', /READY>/)
    return this
  }

  /** Types the keys and Enter, and gives the arguments that the program got. */
  async run(keys: string) {
    return (await this.press(`${keys}\r`, /ARGV<(.*)¦>ARGV[\s\S]*READY>/)).split('¦')
  }

  /** Types the keys, and gives the line that they leave. */
  line(keys: string) {
    return this.press(keys + SHOW_LINE, /LINE<(.*)>LINE[\s\S]*READY>/)
  }

  /** Types the keys, and gives the screen once it shows `last`. */
  async list(keys: string, last: RegExp) {
    await this.press(keys, last)
    const { screen } = this
    await this.line('')
    return screen
  }

  close() {
    if (!this.exited) this.pty.kill('SIGKILL')
  }

  /** Types the keys, and waits until the screen shows `until`. */
  press(keys: string, until: RegExp) {
    if (keys) this.output = ''
    return new Promise<string>((resolve, reject) => {
      const fail = () => reject(new Error(`${until} never came; the terminal shows:\n${this.screen}`))
      const timer = setTimeout(fail, 45_000)
      this.onChange = () => {
        this.screen = stripVTControlCharacters(this.output)
        const found = until.exec(this.screen)
        if (!found && !this.exited) return
        clearTimeout(timer)
        if (found) resolve(found[1] ?? '')
        else fail()
      }
      this.pty.write(keys)
      this.onChange()
    })
  }
}
