import type { Runnable } from 'gli-ts'

/** The methods of an app that tell about it. */
type Method = 'describe' | 'check' | 'helpPages'

export type Question = Method | 'texts'

/** An app's texts and their translations. */
export interface Texts {
  /** The texts to translate, each with its present translation or else `''`. */
  readonly messages: Readonly<Record<string, unknown>>
  /** All that the locale has a translation for. */
  readonly translated: Readonly<Record<string, unknown>>
}

/** An app on gli-ts 1.1 or earlier has no `texts`. */
export type Answers<Asked extends Question> = {
  [Key in Asked]: Key extends Method ? Awaited<ReturnType<Runnable[Key]>> : Texts | undefined
}

export interface Request {
  readonly entry: string
  readonly questions: readonly Question[]
  /** The language of the texts, and of the pages that are asked for after them. */
  readonly locale: string | undefined
  /** The texts that the app's code translates. */
  readonly codeTexts: readonly string[] | undefined
  /** The file of the gli-ts that the entry imports. */
  readonly framework: string | undefined
  /** The file of a module to import first, which teaches Node TypeScript. */
  readonly loader: string | undefined
}

export type Reply =
  | { readonly kind: 'answers'; readonly answers: Answers<Question> }
  | { readonly kind: 'no-app' | 'many-apps'; readonly exports: readonly string[] }
  | { readonly kind: 'thrown'; readonly message: string; readonly code?: unknown; readonly stack?: string }

/**
 * Imports an app, and sends the parent process its answers. The source text of this function is the whole program of
 * the child process, so it can use nothing from outside its own body.
 */
export async function probe({
  entry,
  questions,
  locale,
  codeTexts,
  framework,
  loader,
}: Request): Promise<void> {
  const { pathToFileURL } = process.getBuiltinModule('url')
  const { dirname } = process.getBuiltinModule('path')
  const load = (file: string): Promise<Record<string, unknown>> => import(pathToFileURL(file).href)
  const isApp = (value: unknown): value is Runnable =>
    ['run', 'check', 'helpPages'].every((method) => typeof Object(value)[method] === 'function')

  /** Resolves to the app on which `main` is called, in place of running it. */
  const catchMain = (gli: (name: string) => Runnable): Promise<{ default: Runnable }> =>
    new Promise((caught) => {
      Object.getPrototypeOf(gli('app')).main = function (this: Runnable): Promise<void> {
        caught({ default: this })
        return new Promise(() => {})
      }
    })

  const ask = async (): Promise<Reply> => {
    // A script that starts an app in some other way then only asks for help.
    process.argv = [process.execPath, dirname(entry), '--help']
    if (loader) await load(loader)
    const gli = framework && (await load(framework)).gli
    const started = typeof gli === 'function' ? [catchMain(gli as (name: string) => Runnable)] : []
    const namespace = await Promise.race([...started, load(entry)])
    // What was compiled to CommonJS has its exports one level down.
    const exported: Record<string, unknown> = Object(namespace.default).__esModule
      ? Object(namespace.default)
      : namespace

    const names = isApp(exported.default) ? ['default'] : Object.keys(exported)
    const [app, ...others] = new Set(names.map((name) => exported[name]).filter(isApp))
    if (!app) return { kind: 'no-app', exports: names }
    if (others.length > 0)
      return { kind: 'many-apps', exports: names.filter((name) => isApp(exported[name])) }

    // `commandsFrom` finds its folders from the script.
    process.argv[1] = entry
    const answers: Record<string, unknown> = {}
    const texts = async (): Promise<unknown> =>
      Object(app)[Symbol.for('gli-ts.texts')]?.({ locale, codeTexts })
    // The check compares the catalogues with the texts in the code, and itself reports whatever is broken.
    if (questions.includes('check')) await texts().catch(() => {})
    for (const question of questions)
      answers[question] = await (question === 'texts' ? texts() : app[question]())
    return { kind: 'answers', answers: answers as Answers<Question> }
  }

  const reply = await ask().catch((error): Reply => {
    const { message = error, code, stack } = Object(error)
    return { kind: 'thrown', message: String(message), code, stack }
  })
  // The app's timers and sockets would keep the process alive.
  process.send?.({ gli: reply }, () => process.exit())
}
