// `config edit`. The editor works on the file itself, so that nothing typed can be lost on the way back.
import { spawn } from 'node:child_process'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { initConfig } from '@gli-ts/config'
import { family, type Invocation, type Level, type Route } from '@gli-ts/tree'
import { BadConfig, GliError } from '../../errors.js'
import { joined, type Message, messageOf, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { profilesIn, underProfile } from '../profiles/sections.js'
import { unknownProfile } from '../profiles/unknown.js'
import { rethrow } from '../reading/failures.js'
import { ConfigFiles } from '../reading/files.js'
import { cwdOf, load } from '../reading/loader.js'
import { warnOf } from '../reading/warnings.js'
import { checkLink } from './links.js'
import { dataFaults, survey, warnOfFaults } from './survey.js'
import { dataAround, isShared, type Target, targetOf, warnOfPlace } from './target.js'
import { templateFor } from './template.js'

export async function edit(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  const { file, isNew, spec } = target
  const editor = editorOf(run)
  await checkLink(run, route.levels[0] as Level, target)
  const template = isNew && !spec.onParse ? await templateFor(run, route.levels[0] as Level, target) : ''
  if (isNew) {
    await initConfig(file, [], { shared: isShared(target) }).catch(rethrow)
    writeFileSync(file, template)
  }
  const failure = await open(run, editor, file)
  if (failure) {
    if (isNew && existsSync(file) && readFileSync(file, 'utf8') === template) rmSync(file)
    const kept = existsSync(file) && msg('{file} stays as it was last saved', { file: printable(file) })
    throw new GliError(joined([failure, kept], '; '), 'EDITOR_FAILED', 1)
  }
  await warnOfPlace(run, target)
  if (existsSync(file)) await check(run, route, target)
}

function editorOf({ surroundings: { env, stdin } }: RunView): string {
  const fallback = process.platform === 'win32' ? 'notepad' : 'vi'
  const editor = env.VISUAL?.trim() || env.EDITOR?.trim() || (stdin.isTTY && fallback)
  if (!editor) throw new GliError(msg('no editor is set; name one in VISUAL or EDITOR'), 'EDITOR_FAILED', 1)
  return editor
}

/** Runs the editor to its end, and says how it failed if it did. */
async function open(run: RunView, editor: string, file: string): Promise<Message | undefined> {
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
  const name = quote(editor)
  const failure = await new Promise<Message | undefined>((resolve) => {
    child.on('error', ({ message }) =>
      resolve(msg('the editor {name} could not start: {reason}', { name, reason: message })),
    )
    child.on('close', (code, signal) => {
      if (code === 127) resolve(msg('the editor {name} was not found', { name }))
      else if (signal) resolve(msg('the editor {name} ended with {signal}', { name, signal }))
      else
        resolve(
          code === 0
            ? undefined
            : msg('the editor {name} ended with exit code {code}', { name, code: `${code}` }),
        )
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
  const faults = await faultsIn(run, route, target).catch((error: unknown) => {
    if (error instanceof BadConfig) return [error]
    throw error
  })
  const last = faults.pop()
  warnOfFaults(run, faults)
  if (!last) return
  const message = joined([messageOf(last), msg('the file is saved as you left it')], '; ')
  throw new BadConfig(message, { ...last, ...(last.cause !== undefined && { cause: last.cause }) })
}

/** Looks at the file without a profile, and then under each. */
async function faultsIn(run: RunView, route: Route, target: Target): Promise<BadConfig[]> {
  const { app } = run
  const { name, spec, file, isProject } = target
  const read = await load({ name, spec: { ...spec, file, onLocate: undefined } })
  // A file that is read by its path is not known to be a project's.
  const whole = isProject ? { ...read, files: read.files.map((each) => ({ ...each, project: file })) } : read
  const around = await dataAround(target, whole)
  const root = route.levels[0] as Level
  const levels = await family(root)
  const option = app.config?.profile
  const faults: BadConfig[] = []
  for (const profile of [undefined, ...(option ? profilesIn(whole).keys() : [])]) {
    const files = new ConfigFiles(underProfile(whole, profile).files, app)
    warnOf(run, { whole, files }, levels)
    const found = await survey(run, { ...route, given: new Map() }, levels, {
      ...run.settings(),
      layers: [files.layer],
    })
    faults.push(...found.faults, ...(await dataFaults(run, underProfile(around, profile))))
    const chosen = found.values.find((each) => each.option === option && each.source.kind === 'config')
    if (chosen?.value && !profilesIn(around).has(String(chosen.value)))
      faults.push(unknownProfile(run, { name: String(chosen.value), source: chosen.source }, around))
  }
  return [...new Map(faults.map((fault) => [fault.message, fault])).values()]
}
