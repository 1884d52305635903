import {
  type Invocation,
  type LayerValue,
  type Level,
  longestName,
  type Option,
  type Route,
  type Source,
} from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { DefinitionError, GliError } from '../errors.js'
import { optionName } from '../failure/advice.js'
import { asError, messageWithCauses } from '../failure/causes.js'
import { msg } from '../message.js'
import { attemptsOf } from '../prepare/attempt.js'
import { earlyGlobals, type Seen, warnOfLateValues } from '../prepare/early-globals.js'
import { stateOf } from '../run/feature.js'
import type { AsyncLayer, RunView } from '../run/view.js'
import { quote } from '../text/quote.js'
import type { UnknownOptions } from '../types/context.js'
import type { LayerContext } from '../types/layers.js'
import type { AnySource } from '../types/source.js'
import { profileOf, shareProfile } from './profile.js'

type Declared = NonNullable<AppDefinition['layers']>[number]

/** The globals that the layers of the run's own line have read. */
function seenBy(run: RunView): Seen {
  return stateOf(run, 'layers', () => new Map())
}

/** The app's layers for one line. Each is asked once for an option, however often the line is resolved. */
export async function openLayers(run: RunView, route: Route): Promise<AsyncLayer[]> {
  const { surroundings, lifetime } = run
  // An invoked line keeps the globals of its caller, unless it sets them.
  const given = new Map([...(run.route?.given ?? []), ...route.given])
  const folders = attemptsOf(run).at(-1)?.folders
  let globals: Promise<UnknownOptions> | undefined
  let profile: Promise<string | undefined> | undefined
  const context = async (): Promise<LayerContext<UnknownOptions>> => {
    // Converters run for these, so they wait until a layer is asked.
    globals ??= earlyGlobals(run, route.levels[0] as Level, given, seenBy(run), folders)
    const global = await globals
    profile ??= profileOf(run, route)
    return {
      app: { name: run.app.names[0] as string, version: run.app.version },
      global,
      profile: await profile,
      env: surroundings.env,
      signal: lifetime.passiveSignal,
      get cwd(): string {
        return surroundings.cwd
      },
    }
  }
  return (run.app.layers ?? []).map((layer) => {
    const answers = new Map<Option, Promise<LayerValue | undefined>>()
    return async (option, level) => {
      // The profile is chosen before the config file's values are laid out, and so before any layer.
      if (option === run.app.config?.profile) return undefined
      const answer = answers.get(option) ?? context().then((made) => read(run, layer, option, level, made))
      answers.set(option, answer)
      return answer
    }
  })
}

export async function checkResolved(run: RunView, invocation: Invocation, route: Route): Promise<void> {
  if (run.app.config?.profile && route.levels.at(-1)?.command.builtin && invocation === run.invocation)
    await shareProfile(run, invocation, route)
  if (invocation === run.invocation) warnOfLateValues(run, invocation, seenBy(run))
}

async function read(
  run: RunView,
  layer: Declared,
  option: Option,
  { command, path }: Level,
  context: LayerContext<UnknownOptions>,
): Promise<LayerValue | undefined> {
  run.lifetime.checkpoint()
  const { mask = false, meta } = option
  const about = { name: longestName(option), command: { name: command.names[0] as string, path }, mask, meta }
  const hook = `layer('${layer.name}')`
  let answer: unknown
  try {
    answer = await run.lifetime.unlessIdle(Promise.resolve(layer.read(about, context)), hook)
  } catch (cause) {
    if (cause instanceof GliError) throw cause
    const facts = {
      layer: quote(layer.name),
      option: optionName(option, run.app),
      reason: messageWithCauses(asError(cause)),
    }
    throw new GliError(
      msg('cannot get {option} from the layer {layer}: {reason}', facts),
      'LAYER_FAILED',
      1,
      { cause },
    )
  }
  // As with a variable, an empty text is no value.
  if (answer === undefined || answer === null || answer === '') return undefined
  const texts = [answer].flat()
  if (!texts.every((text) => typeof text === 'string'))
    throw new DefinitionError(
      `${hook} gave ${Array.isArray(answer) ? 'a list that holds other things than text' : `a value of the type ${typeof answer}`} for ${optionName(option, run.app)}; it must give text, a list of texts or nothing`,
    )
  if (mask) for (const text of texts) run.secrets.add(text)
  const source: AnySource = { kind: 'layer', name: layer.name }
  return { value: answer as string | string[], source: source as AnySource as Source }
}
