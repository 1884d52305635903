import type { NoneOf, SpecKeys } from '../types/spec-keys.js'

const LISTING = ['desc', 'longDesc', 'hidden', 'deprecated', 'group', 'renamedFrom', 'meta'] as const
const VALUE = ['type', 'default', 'mustMatch', 'ignoreCase', 'multiple', 'complete', 'prompt'] as const
const OPTION = [...LISTING, 'env', 'config', 'conflicts', 'requires', 'negatable'] as const

/** The keys that each declaration accepts: all those of its spec type, and no other. */
export const SPEC_KEYS = {
  flag: [
    ...OPTION,
    ...VALUE,
    'required',
    'argName',
    'mask',
    'implicit',
    'takesNext',
    'variadic',
    'tuple',
    'split',
  ],
  switch: [...OPTION, 'default', 'count', 'optional'],
  arg: ['desc', 'meta', ...VALUE, 'optional'],
  command: [
    ...LISTING,
    'argName',
    'passthrough',
    'chain',
    'load',
    'builtin',
    'skipsPre',
    'skipsPost',
    'skipsAround',
  ],
} as const satisfies { [Call in keyof SpecKeys]: readonly SpecKeys[Call][] }

export type Unlisted = NoneOf<
  { [Call in keyof SpecKeys]: Exclude<SpecKeys[Call], (typeof SPEC_KEYS)[Call][number]> }[keyof SpecKeys]
>
