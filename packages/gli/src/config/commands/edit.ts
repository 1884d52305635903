// `config edit`. The editor works on the file itself, so that nothing typed can be lost on the way back.
import { spawn } from 'node:child_process'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { initConfig } from '@gli-ts/config'
import { family, type Invocation, type Level, type Route } from '@gli-ts/tree'
import { GliError } from '../../errors.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { ConfigFiles } from '../reading/files.js'
import { cwdOf, load, rethrow } from '../reading/loader.js'
import { keyWarnings } from '../reading/unknown-keys.js'
import { dataFaults, survey } from './survey.js'
import { dataAround, isShared, type Target, targetOf, warnOfPlace } from './target.js'
import { templateFor } from './template.js'

export async function edit(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  const { file, isNew, spec } = target
  const editor = editorOf(run)
  const template = isNew && !spec.onParse ? await templateFor(run.app, route.levels[0] as Level, file) : ''
  if (isNew) {
    await initConfig(file, [], { shared: isShared(target) }).catch(rethrow)
    writeFileSync(file, template)
  }
  const failure = await open(run, editor, file)
  if (failure) {
    if (isNew && existsSync(file) && readFileSync(file, 'utf8') === template) rmSync(file)
    const kept = existsSync(file) ? `; ${printable(file)} stays as it was last saved` : ''
    throw new GliError(`the editor ${quote(editor)} ${failure}${kept}`, 'EDITOR_FAILED', 1)
  }
  await warnOfPlace(run, target)
  if (existsSync(file)) await check(run, route, target)
}

function editorOf({ surroundings: { env, stdin } }: RunView): string {
  const fallback = process.platform === 'win32' ? 'notepad' : 'vi'
  const editor = env.VISUAL?.trim() || env.EDITOR?.trim() || (stdin.isTTY && fallback)
  if (!editor) throw new GliError('no editor is set; name one in VISUAL or EDITOR', 'EDITOR_FAILED', 1)
  return editor
}

/** Runs the editor to its end, and says how it failed if it did. */
async function open(run: RunView, editor: string, file: string): Promise<string | undefined> {
  const { lifetime, surroundings } = run
  // Reading the signal is what makes `main` catch those of the process.
  void lifetime.signal
  const child = spawn(shellLine(editor), {
    shell: true,
    cwd: cwdOf(run),
    env: { ...surroundings.env, GLI_CONFIG_FILE: file },
    stdio: surroundings.stdout === process.stdout ? 'inherit' : 'ignore',
  })
  // The editor decides what Ctrl-C means, and the terminal sends it there too. Ending here would cut it off.
  let heard: number | undefined
  lifetime.relay = (code: number): void => {
    heard = code
    if (code !== 130 || !surroundings.stdin.isTTY) child.kill(code - 128)
  }
  const failure = await new Promise<string | undefined>((resolve) => {
    child.on('error', ({ message }) => resolve(`could not start: ${message}`))
    child.on('close', (code, signal) => {
      if (code === 127) resolve('was not found')
      else resolve(code === 0 ? undefined : `ended with ${signal ?? `exit code ${code}`}`)
    })
  })
  lifetime.relay = undefined
  if (heard && child.signalCode) lifetime.interrupt({ code: heard })
  return failure
}

/** As in git, the variable is a line for the shell, such as `code --wait`. The file's name never becomes part of it. */
function shellLine(editor: string): string {
  const program = /[/\\]/.test(editor) && existsSync(editor) ? `"${editor}"` : editor
  if (process.platform === 'win32') return `${program} "%GLI_CONFIG_FILE%"`
  // A shell that stayed between would die of a signal that the editor handles.
  const isSimple = !/^(:|\w+=|exec |exit )|[;&|\n]/.test(program)
  return `${isSimple ? 'exec' : 'trap : INT QUIT;'} ${program} "$GLI_CONFIG_FILE"`
}

/** Fails with the last fault of the file, after a warning for each of the others. */
async function check(run: RunView, route: Route, target: Target): Promise<void> {
  const { app } = run
  const advice = '; the file is saved as you left it'
  const alone = await load(
    { name: target.name, spec: { ...target.spec, file: target.file, onLocate: undefined } },
    advice,
  )
  const files = new ConfigFiles(alone.files, app.legacy)
  const levels = await family(route.levels[0] as Level)
  const settings = { ...run.settings(), layers: [files.layer] }
  const { faults } = await survey({ ...route, given: new Map() }, levels, settings)
  faults.push(...(await dataFaults(run, await dataAround(target, alone))))
  const last = faults.pop()
  const warnings = [
    ...alone.warnings,
    ...keyWarnings(files, levels, app),
    ...faults.map(({ message }) => message),
  ]
  for (const warning of warnings) run.warn(warning)
  if (last) throw Object.assign(last, { message: last.message + advice })
}
