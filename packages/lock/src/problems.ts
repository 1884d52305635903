// Why a file cannot be used: each cause has a stable reason, a sentence and facts.
import { paths } from './builtins.js'
import { inEnglish, type Message, msg } from './message.js'

export interface Problem {
  readonly reason: string
  /** Follows "cannot write the file:". */
  readonly why: Message | string
  readonly facts?: Readonly<Record<string, string>> | undefined
}

/** A cause that this package finds itself, as opposed to a system call's error. */
export class Refusal extends Error implements Problem {
  constructor(
    readonly reason: string,
    readonly why: Message,
    readonly facts?: Problem['facts'],
  ) {
    super(inEnglish(why))
  }
}

/** Another writer came between, and nothing has been written. */
export class LockLost extends Refusal {
  constructor() {
    super('lock-lost', msg('other writers kept coming between'))
  }
}

export const isFolder = (): Refusal => new Refusal('is-folder', msg('it is a folder'))
export const linkLoop = (): Refusal => new Refusal('link-loop', msg('its symbolic links form a loop'))

function systemProblem({ code, syscall, path }: NodeJS.ErrnoException): Problem | undefined {
  switch (code) {
    case 'EACCES':
    case 'EPERM': {
      if (syscall !== 'mkdir' || path === undefined)
        return { reason: 'permission-denied', why: msg('permission denied') }
      // "Permission denied" alone would point at the file, when it is a folder that takes no new entry.
      const facts = { folder: paths.dirname(path) }
      const why = msg('permission denied: the folder {folder} is read-only for this user', facts)
      return { reason: 'read-only-folder', why, facts }
    }
    case 'ENOENT': {
      if (syscall !== 'mkdir' && syscall !== 'stat') return undefined
      const why = msg(
        'its folder is missing and cannot be created, as behind a symbolic link that leads nowhere',
      )
      return { reason: 'no-folder', why }
    }
    case 'EISDIR':
      return isFolder()
    case 'ELOOP':
      return linkLoop()
    case 'ENOTDIR':
      return { reason: 'not-a-folder', why: msg('part of its path is not a folder') }
    case 'ENAMETOOLONG':
      return { reason: 'name-too-long', why: msg('its name is too long') }
    case 'ENOSPC':
      return { reason: 'disk-full', why: msg('the disk is full') }
    case 'EDQUOT':
      return { reason: 'quota', why: msg('the disk quota is used up') }
    case 'EFBIG':
      return { reason: 'too-large', why: msg('it would be larger than the system allows') }
    case 'EBUSY':
      return { reason: 'busy', why: msg('it is in use, or mounted on its own, and cannot be replaced') }
    case 'EROFS':
      return { reason: 'read-only-file-system', why: msg('the file system is read-only') }
    default:
      return undefined
  }
}

export function problemOf(cause: unknown): Problem {
  if (cause instanceof Refusal) return cause
  // JSON.parse and its like quote the source, which may hold a secret.
  if (cause instanceof SyntaxError) return { reason: 'other', why: msg('invalid syntax') }
  const error = (cause instanceof Object ? cause : {}) as NodeJS.ErrnoException
  const firstLine = String(cause instanceof Error ? cause.message : cause).replace(/\n.*/s, '')
  const { reason, why, facts }: Problem = systemProblem(error) ?? { reason: 'other', why: firstLine }
  return {
    reason,
    why,
    facts: { ...facts, ...(typeof error.code === 'string' && { systemCode: error.code }) },
  }
}
