// What every run checks of constraints. The rules between options are in `relations.ts`, which few runs need.
import type { Level, Option } from './model.js'
import type { RankedValue } from './option-values.js'
import { refusal } from './problem.js'

/** A switch that is turned off, or a flag that is cleared, asks for nothing, so it neither conflicts with another nor satisfies one. */
export function isSet(option: Option, found: RankedValue | undefined): boolean {
  return (
    found !== undefined &&
    found.source.kind !== 'default' &&
    (option.kind === 'flag' ? !found.cleared : Boolean(found.value))
  )
}

/** Whether a level has `conflicts`, `requires` or `oneOf`. */
export function hasRelations({ command, options }: Level): boolean {
  return Boolean(command.oneOf?.length) || options.some((option) => option.conflicts || option.requires)
}

export function checkRequired(levels: readonly Level[], values: ReadonlyMap<Option, RankedValue>): void {
  const isMissing = (option: Option): unknown => {
    const found = option.required ? values.get(option) : undefined
    // `--no-password` is an answer to a required `--password`.
    return option.required && !isSet(option, found) && !(found?.cleared && found.value === false)
  }
  const missing = levels.flatMap((level) => level.options.filter(isMissing))
  if (missing.length > 0) throw refusal({ kind: 'missing-option', options: missing })
}
