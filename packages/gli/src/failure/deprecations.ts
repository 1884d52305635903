import { type Invocation, longestName, spell } from '@gli-ts/tree'

/** A warning for each deprecated command that is about to run, and each deprecated option that is set. */
export function deprecations(invocation: Invocation, warnings = new Set<string>()): Set<string> {
  const warn = (subject: string, advice: true | string): void => {
    warnings.add(`${subject} is deprecated${advice === true ? '' : `: ${advice}`}`)
  }
  for (const { command, path } of invocation.levels) {
    if (command.deprecated) warn(`the command '${path.join(' ')}'`, command.deprecated)
  }
  for (const [option, { source }] of invocation.values) {
    if (option.deprecated && source.kind !== 'default') warn(spell(longestName(option)), option.deprecated)
  }
  for (const member of invocation.chain ?? []) deprecations(member, warnings)
  return warnings
}
