const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than the system allows',
  EBUSY: 'it is in use, or mounted on its own, and cannot be replaced',
  EROFS: 'the file system is read-only',
}

/** Escapes control characters, so that a name from a file cannot steer the terminal. */
export function printable(text: string): string {
  // Ranges, because a Unicode property is looked up as soon as the module is compiled.
  return text.replace(/[^ -~\u00a0-\uffff]/g, unicodeEscape)
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** A slip such as `token:SECRET` makes a value part of a key, so a key is shown only up to a separator. */
export function quoteKey(key: string): string {
  const shown = key.slice(0, 200).replace(/(?<=[^\s:=.])[\s:=].*/s, '')
  return `"${shown}${shown === key ? '' : '...'}"`
}

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** The cause of a failure in a few words. */
export function reasonOf(error: unknown): string {
  // JSON.parse and its like quote the source, which may hold a secret.
  if (error instanceof SyntaxError) return 'invalid syntax'
  const message = error instanceof Error ? error.message : String(error)
  return SYSTEM_REASONS[systemCode(error) ?? ''] ?? message.replace(/\n.*/s, '')
}
