import type { Invocation, Option, Trail, Value } from '@gli-ts/tree'
import type { Node } from '../definition/definition.js'

export function commandOf(trail: Trail | undefined): Node | undefined {
  return trail?.levels.at(-1)?.command
}

export function isJsonSwitch({ kind, names }: Option): boolean {
  return kind === 'switch' && names.includes('json')
}

/** Where several levels have the switch, the innermost that is set decides. */
export function isOn(found: readonly Value[]): boolean {
  return Boolean((found.findLast(({ source }) => source.kind !== 'default') ?? found.at(-1))?.value)
}

/** Whether `--json` is on. A chain's member comes first, and then the chain. What a hook has assigned wins. */
export function wantsJson(...invocations: readonly Invocation[]): boolean {
  const found: Value[] = []
  let assigned: boolean | undefined
  for (const { levels, values, options } of invocations) {
    for (const [option, value] of values) {
      if (!isJsonSwitch(option)) continue
      found.push(value)
      const now = options[levels.findIndex((level) => level.options.includes(option))]
      if (now && now.json !== value.value) assigned = Boolean(now.json)
    }
  }
  return assigned ?? isOn(found)
}
