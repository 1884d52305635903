import { fileURLToPath } from 'node:url'
import { completionScript } from '@gli-ts/completion'
import { folderWith } from './fixtures.js'
import { SHELLS, Terminal } from './terminal.js'

const bin = fileURLToPath(new URL('demo-bin.js', import.meta.url))

/** A home folder in which `install` sets the shell up to complete the demo program. */
export function homeFor(shell: keyof typeof SHELLS, install: string) {
  const script = completionScript(shell, 'demo', ['__complete'])
  return folderWith({
    [SHELLS[shell].file]: `${SHELLS[shell].setup}\n${install}\n`,
    'scripts/_demo': script,
    // With this folder in place, fish does not start to read every man page in the background.
    '.local/share/fish/generated_completions/.keep': '',
    'bin/demo': `#!/bin/sh
      [ "$1" = __complete ] && shift && exec '${process.execPath}' '${bin}' "$@"
      printf 'ARGV<'; printf '%s¦' "$@"; echo '>ARGV'`,
    'other/demo': "#!/bin/sh\nprintf 'new\\tx\\tx\\t\\nword\\t%s\\tother\\t\\tmore\\n' other\n",
    'at home.txt': '',
    'work/notes.txt': '',
    'work/my dir/a=b:c.txt': '',
  })
}

/** A shell at its first prompt, which is closed when the test ends. */
export function opened(
  shell: keyof typeof SHELLS,
  home: string,
  onTestFinished: (close: () => void) => void,
) {
  const terminal = new Terminal(shell, home)
  onTestFinished(() => terminal.close())
  return terminal.ready()
}
