import { type App, DefinitionError } from 'gli-ts'
import { label } from '../message.js'
import { chosenIn, type FlagNames, FORMATS } from './names.js'
import type { Added, Names, Renaming } from './types.js'

/** Adds `-o, --output` and `--fields`, which print any result as a table, JSON, YAML, CSV or TSV. */
export function formats(): (app: App) => App<Added<undefined>>
/** The same with other names, for an app that has a `-o` or a `--fields` of its own. */
export function formats<const Given extends Renaming | undefined = undefined>(spec: {
  /** The names of the flag for the format, in place of `['o', 'output']`. An object can rename `--fields` too. */
  readonly names?: Given
}): (app: App) => App<Added<Given>>
export function formats(spec: { readonly names?: Renaming | undefined } = {}): (app: App) => unknown {
  const { output, fields } = namesIn(spec)
  const flags: FlagNames = { output: output.at(-1) as string, fields: fields.at(-1) as string }
  /** The runs that have printed a result, each by its global options, which a chain's commands share. */
  const printed = new WeakSet<object>()
  const plugin = (app: App): unknown =>
    app
      .flag(output, {
        desc: label('How to print the result'),
        argName: label('format'),
        mustMatch: FORMATS,
        ignoreCase: true,
      })
      .flag(fields, {
        desc: label('Print only these fields of the result, such as id,author.login'),
        argName: label('fields'),
        multiple: true,
        split: ',',
        // Each command has other fields, so a stored list would make most of them fail.
        env: false,
        config: false,
      })
      .pre(async (context) => {
        if (isAsked(context, flags)) (await import('./print.js')).beforeAction(context, flags)
      })
      .onResult(
        async (value, context, next) => {
          if (!isAsked(context, flags)) return next(value)
          const isFirst = !printed.has(context.global)
          if (value !== undefined) printed.add(context.global)
          await (await import('./print.js')).print(value, context, next, flags, isFirst)
        },
        {
          last: true,
          options: [flags.output, flags.fields],
          printsData: (context) => (chosenIn(context, flags).format ?? 'table') !== 'table',
        },
      )
  return (app) => {
    try {
      return plugin(app)
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error
      throw new DefinitionError(`${error.message}; formats({ names }) gives its flags other names`)
    }
  }
}

function isAsked(context: Parameters<typeof chosenIn>[0], flags: FlagNames): boolean {
  const { format, fields } = chosenIn(context, flags)
  return format !== undefined || fields.length > 0
}

function namesIn(spec: { readonly names?: Renaming | undefined }): { output: string[]; fields: string[] } {
  if ('flag' in spec) throw new DefinitionError('formats makes a plugin, so call it: with(formats())')
  const { names = {}, ...others } = spec
  const given = typeof names === 'string' || Array.isArray(names) ? { output: names } : names
  const { output = ['o', 'output'], fields = 'fields', ...more } = given as Record<string, Names>
  const [unknown] = Object.keys({ ...others, ...more })
  if (unknown !== undefined) {
    throw new DefinitionError(
      `formats() has no key '${unknown}'; it takes { names }, which is a list or { output, fields }`,
    )
  }
  return { output: [output].flat(), fields: [fields].flat() }
}
