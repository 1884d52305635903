import { type Argument, type Level, longestName, type Option, type Trail } from '@gli-ts/tree'

/** One key of a tool's input, and what it stands for. */
export type Input =
  | { readonly kind: 'argument' | 'rest'; readonly subject: Argument }
  | { readonly kind: 'option'; readonly subject: Option; readonly level: Level }

/** A tool's inputs by key, the arguments first and in their order. */
export type Inputs = ReadonlyMap<string, Input>

/** The longest name that hosts take, for a tool and for a key. */
const MAX_NAME = 64

export function safeName(words: readonly string[]): string {
  return words
    .join('_')
    .replace(/[^\w-]/gu, '_')
    .slice(0, MAX_NAME)
}

/** `givesResult` leaves out `--json`, since a result always travels as JSON. */
export function inputsOf(trail: Trail, args: readonly Argument[], givesResult: boolean): Inputs {
  const inputs = new Map<string, Input>()
  const add = (name: string, owner: readonly string[], input: Input): void => {
    let key = safeName([name])
    if (inputs.has(key)) key = safeName([...owner, name])
    for (let count = 2; inputs.has(key); count++) key = `${safeName([name]).slice(0, MAX_NAME - 4)}_${count}`
    inputs.set(key, input)
  }
  for (const subject of args) add(subject.name, [], { kind: 'argument', subject })
  const { rest } = (trail.levels.at(-1) as Level).command
  if (rest) add(rest.name, [], { kind: 'rest', subject: { ...rest, optional: true, multiple: true } })

  // The innermost option of a name keeps it, as on a command line.
  for (const level of trail.scope.slice(1).reverse()) {
    for (const subject of isHidden(level) ? [] : level.options) {
      const isFormat = givesResult && subject.kind === 'switch' && subject.names.includes('json')
      if (isOffered(subject) && !isFormat)
        add(longestName(subject), level.path, { kind: 'option', subject, level })
    }
  }
  return inputs
}

function isOffered({ builtin, hidden, mask, names }: Option): boolean {
  return !builtin && !hidden && !mask && !names.includes('yes')
}

export function isHidden({ command, parent }: Level): boolean {
  return parent !== undefined && (Boolean(command.hidden || command.builtin) || isHidden(parent))
}

export function isOptional({ optional, default: fallback }: Argument): boolean {
  return Boolean(optional) || fallback !== undefined
}
