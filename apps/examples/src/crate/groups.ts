// Options that several commands share, each group with the words that it gives the engine.
import type { Command, CommandOf, ContextOf } from 'gli-ts'
import type { root } from './root.js'

/** Typed `Command`, it would fit any app. */
export const environment = (command: Command) =>
  command
    .flag(['e', 'env'], { desc: 'Set a variable', type: 'pairs', group: 'ENVIRONMENT' })
    .flag(['w', 'workdir'], { desc: 'Start in this folder', argName: 'DIR', group: 'ENVIRONMENT' })

export function environmentWords({ env, workdir }: ContextOf<typeof environment>['options']): string[] {
  const variables = Object.entries(env).map(([name, value]) => `--env=${name}=${value}`)
  return workdir ? [...variables, `--workdir=${workdir}`] : variables
}

/** Typed from the app, it can use the type `size`. */
export const limits = (command: CommandOf<typeof root>) =>
  command
    .flag(['m', 'memory'], { desc: 'Memory to allow', type: 'size', renamedFrom: ['mem'], group: 'LIMITS' })
    .flag('cpus', { desc: 'Processors to allow', type: 'number', group: 'LIMITS' })

export function limitWords({ memory, cpus }: ContextOf<typeof limits>['options']): string[] {
  return [...(memory ? [`--memory=${memory}m`] : []), ...(cpus ? [`--cpus=${cpus}`] : [])]
}
