/** A finding or a breaking change. */
interface Item {
  readonly command: readonly string[]
  readonly code: string
  readonly message: string
}

/** One line of a report, such as `remark: list: -x has no description [no-description]`. */
export function reportLine(label: string, { command, code, message }: Item): string {
  const place = command.length > 0 ? `${command.join(' ')}: ` : ''
  return `${label}: ${place}${message} [${code}]\n`
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
