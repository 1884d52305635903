// The words for yes and no: those of the run's language, and always the English ones.
import type { RunView } from '../run/view.js'

export interface YesNo {
  /** Such as `[y/N]`. The capital is what Enter alone means. */
  readonly hint: string
  /** What to say after an answer that is neither. */
  readonly reminder: string
  /** Gives `undefined` for an answer that is neither. */
  read(answer: string): boolean | undefined
}

export function yesNo(run: RunView, fallback: boolean): YesNo {
  const [yes, no] = [run.t('yes'), run.t('no')]
  const [yeses, nos] = [spellings(yes, 'yes'), spellings(no, 'no')]
  const read = (answer: string): boolean | undefined => {
    const word = plain(answer)
    if (word === '') return fallback
    // Where a language's no starts with a y, that letter alone says nothing.
    return yeses.includes(word) === nos.includes(word) ? undefined : yeses.includes(word)
  }
  const pair = (a: string, b: string): string =>
    fallback ? `${a.toUpperCase()}/${b}` : `${a}/${b.toUpperCase()}`
  const [y, n] = [initialOf(yes), initialOf(no)]
  const hasInitials = y && n && read(y) === true && read(n) === false
  const english = read('y') && read('n') === false ? pair('y', 'n') : pair('yes', 'no')
  return {
    hint: `[${hasInitials ? pair(y, n) : `${yes}/${no}, ${english}`}]`,
    reminder: run.t('Please answer {yes} or {no}.', { yes, no }),
    read,
  }
}

function spellings(...words: string[]): string[] {
  return words.flatMap((word) => [plain(word), initialOf(word)])
}

/** Only in an alphabet with capitals does a word's first letter stand for it. */
function initialOf(word: string): string {
  return /^\p{Ll}/u.exec(plain(word))?.[0] ?? ''
}

/** `Sí` is `si`, and the wide `ｙ` of an input method is `y`. */
function plain(word: string): string {
  return word
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .trim()
    .toLowerCase()
}
