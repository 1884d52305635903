import { type Level, longestName, type Option, type Program, spell } from '@gli-ts/tree'
import type { Fault } from './fault.js'

const SECRET =
  /(^|[-_])(password|passwd|passphrase|secret|token|credentials?|(api|access|private|secret)[-_]?key)$/

/** Short forms that convention has made memorable, though their letter is not in the name. */
const CUSTOMARY: Readonly<Record<string, RegExp>> = {
  n: /^(dry-run|limit)$/,
  j: /^(parallel|concurrency)$/,
  '0': /^null$/,
}

/** Advice on the names and descriptions of one level. */
export function namingRemarks(program: Program, { command, options, parent }: Level): Fault[] {
  const remarks = options
    .filter((option) => !option.builtin)
    .flatMap((option) => optionRemarks(program, option))
  if (parent && !command.desc && !command.hidden)
    remarks.unshift(remark('no-description', 'the command has no description'))
  return remarks
}

function optionRemarks(program: Program, option: Option): Fault[] {
  const name = spell(longestName(option), program)
  const long = option.names
    .filter((own) => spell(own).startsWith('--'))
    .map((own) => own.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase())
  // A sign, such as `-?`, stands for no word.
  const short = option.names.filter((own) => /^[\p{L}\p{N}]$/u.test(own))
  const remarks: Fault[] = []
  if (option.kind === 'flag' && !option.mask && long.some((own) => SECRET.test(own))) {
    remarks.push(remark('unmasked-secret', `${name} looks like a secret; give it mask: true`))
  }
  if (option.hidden) return remarks
  if (!option.desc) remarks.push(remark('no-description', `${name} has no description`))
  if (long.length === 0)
    return [...remarks, remark('no-long-form', `${name} has no long form, which scripts read better with`)]
  for (const letter of short) {
    if (!long.some((own) => own.includes(letter.toLowerCase()) || CUSTOMARY[letter]?.test(own))) {
      remarks.push(remark('no-mnemonic', `-${letter} is no mnemonic for ${name}`))
    }
  }
  return remarks
}

function remark(code: Fault['code'], message: string): Fault {
  return { severity: 'remark', code, message }
}
