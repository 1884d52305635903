import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { relative } from 'node:path'
import { type Context, DefinitionError } from 'gli-ts'
import { Unreadable } from '../unreadable.js'
import { codeTextsOf } from './code-texts.js'
import { type Answers, probe, type Question, type Reply, type Request } from './probe.js'

type Surroundings = Pick<Context, 'cwd' | 'env' | 'stderr' | 'signal'>

const TYPESCRIPT = /\.[cm]?tsx?$/

/** How Node fails on TypeScript: before 22.18 on any, and since then on `.js` imports, enums and the like. */
const NEEDS_LOADER = /^ERR_(UNKNOWN_FILE_EXTENSION|MODULE_NOT_FOUND|UNSUPPORTED_)/

/**
 * Calls these methods of the app that the module `entry` exports. That happens in a process of its own, since a module
 * may print, exit, read `process.argv` or leave a timer running.
 */
export async function inspect<Asked extends Question>(
  entry: string,
  questions: readonly Asked[],
  surroundings: Surroundings,
  locale?: string,
): Promise<Answers<Asked>> {
  const shown = relative(surroundings.cwd, entry) || '.'
  const stats = statSync(entry, { throwIfNoEntry: false })
  if (!stats) throw new Unreadable(`there is no file ${shown}; has the project been built?`)
  if (stats.isDirectory()) {
    throw new Unreadable(`${shown} is a folder; name the module that exports the app, such as dist/app.js`)
  }

  const file = realpathSync(entry)
  const isTypeScript = TYPESCRIPT.test(file)
  const loader = isTypeScript ? resolveFrom(file, 'tsx') : undefined
  const framework = resolveFrom(file, 'gli-ts')
  const needsTexts = questions.some((question) => question === 'texts' || question === 'check')
  const codeTexts = needsTexts ? codeTextsOf(file) : undefined
  const reply = await runProbe({ entry: file, questions, locale, codeTexts, framework, loader }, surroundings)
  switch (reply?.kind) {
    case 'answers':
      return reply.answers
    case 'no-app': {
      const found = reply.exports.length > 0 ? ` (its exports: ${reply.exports.join(', ')})` : ''
      throw new Unreadable(`${shown} exports no app${found}; make the result of gli() its default export`)
    }
    case 'many-apps':
      throw new Unreadable(
        `${shown} exports several apps (${reply.exports.join(', ')}); make one the default export`,
      )
    case 'thrown': {
      const { message, code, stack } = reply
      const cause = code === 'DEFINITION_ERROR' ? new DefinitionError(message) : new Error(message)
      const hint =
        isTypeScript && !loader && NEEDS_LOADER.test(String(code))
          ? '\nFor TypeScript, add tsx to the project, or name the built module, such as dist/app.js.'
          : ''
      throw new Unreadable(`cannot load ${shown}: ${message}${hint}`, Object.assign(cause, { stack }))
    }
    default:
      throw new Unreadable(
        `${shown} ended its process while loading; name a module that only exports the app`,
      )
  }
}

function resolveFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(file).resolve(name)
  } catch {
    return undefined
  }
}

async function runProbe(
  request: Request,
  { cwd, env, stderr, signal }: Surroundings,
): Promise<Reply | undefined> {
  const child = spawn(process.execPath, ['-e', `(${probe})(${JSON.stringify(request)})`], {
    cwd,
    env,
    signal,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let reply: Reply | undefined
  child.on('message', (message) => {
    reply ??= Object(message).gli
  })
  child.stderr?.setEncoding('utf8').on('data', (text: string) => stderr.write(text))
  await once(child, 'close')
  return reply
}
