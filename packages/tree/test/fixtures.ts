import type { Command, Option, Program } from '@gli-ts/tree'

export const flag = (names: string, spec: Partial<Option> = {}): Option => ({
  kind: 'flag',
  names: names.split(' '),
  ...spec,
})

export const toggle = (names: string, spec: Partial<Option> = {}) =>
  flag(names, { kind: 'switch', negatable: true, ...spec })

export const leaf = (names: string, spec: Partial<Command> = {}): Command => ({
  names: names.split(' '),
  runnable: true,
  ...spec,
})

export const words = (line: string) => line.split(' ').filter(Boolean)

/** Frozen, so that any test fails in which the router or resolver writes to the tree. */
export const git: Program = frozen({
  names: ['git'],
  version: '1.0',
  envPrefix: 'GIT',
  options: [toggle('v verbose'), flag('C dir', { type: 'path' })],
  commands: [
    {
      names: ['remote', 'r'],
      options: [flag('timeout', { type: 'integer', default: 30 })],
      commands: [
        leaf('add', {
          options: [toggle('dry-run'), flag('t track', { multiple: true })],
          args: [{ name: 'name' }, { name: 'url', optional: true }],
        }),
      ],
    },
    {
      names: ['stash'],
      defaultCommand: 'push',
      commands: [leaf('push', { options: [flag('m message')] }), leaf('pop')],
    },
    leaf('exec', { passthrough: true, argName: { text: 'program' } }),
    leaf('status', { options: [toggle('long', { conflicts: ['short'] }), toggle('short')] }),
    leaf('sync', { chain: ['stash', 'status'] }),
    leaf('secret', { hidden: true }),
  ],
})

function frozen<T>(value: T): T {
  if (typeof value === 'object')
    for (const inner of Object.values(Object.freeze(value) as object)) frozen(inner)
  return value
}
