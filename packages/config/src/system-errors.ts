import { type Message, msg } from './message.js'

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Why a file cannot be read, as a stable reason and in a few words. */
export function causeOf(error: unknown): [reason: string, why: Message | string] {
  // JSON.parse and its like quote the source, which may hold a secret.
  if (error instanceof SyntaxError) return ['other', msg('invalid syntax')]
  switch (systemCode(error)) {
    case 'EACCES':
    case 'EPERM':
      return ['permission-denied', msg('permission denied')]
    case 'EISDIR':
      return ['is-folder', msg('it is a folder')]
    case 'ENOTDIR':
      return ['not-a-folder', msg('part of its path is not a folder')]
    case 'ELOOP':
      return ['link-loop', msg('its symbolic links form a loop')]
    case 'ENAMETOOLONG':
      return ['name-too-long', msg('its name is too long')]
    default:
      return ['other', (error instanceof Error ? error.message : String(error)).replace(/\n.*/s, '')]
  }
}
