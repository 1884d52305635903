// Splits what a terminal sends into keys.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: keys are control characters

export const ESCAPE = '\x1b'
export const PASTE = { start: '\x1b[200~', end: '\x1b[201~' }

/** An escape sequence, a control character, or a run of text, which is handled at once since it may be a long paste. */
const KEY = /\x1b\[[ -?]*[@-~]|\x1bO.|\x1b[^\x1b]|\r\n|[\x00-\x08\x0a-\x1f\x7f]|[^\x00-\x08\x0a-\x1f\x7f]+/gs
const UNFINISHED = /\x1b(\[[ -?]*|O)?$/

/** The keys in `text`, and the start of an escape sequence whose end is still to come. */
export function keysIn(text: string): { keys: string[]; rest: string } {
  const rest = UNFINISHED.exec(text)?.[0] ?? ''
  return { keys: text.slice(0, text.length - rest.length).match(KEY) ?? [], rest }
}

export function isText(key: string): boolean {
  return /^[^\x00-\x08\x0a-\x1f\x7f]/.test(key)
}

/** An Enter that was typed before the terminal became raw is a line feed. */
export function isEnter(key: string): boolean {
  return key === '\r' || key === '\n' || key === '\r\n'
}

export function isBackspace(key: string): boolean {
  return key === '\x7f' || key === '\b'
}

/** Ctrl-U or Ctrl-W. */
export function isClear(key: string): boolean {
  return key === '\x15' || key === '\x17'
}

/** Whether a key is Ctrl-C, Ctrl-D or Escape. */
export function isCancel(key: string): boolean {
  return key === '\x03' || key === '\x04' || key === ESCAPE
}
