import { existsSync, readFileSync, statSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { exitNow } from 'gli-ts'

/** Refuses to write `messages` over a file that holds translations which they lack, as when `--locale` was forgotten. */
export function refuseLostTranslations(file: string, messages: Readonly<Record<string, unknown>>): void {
  const text = existsSync(file) && statSync(file).isFile() ? readFileSync(file, 'utf8').trim() : ''
  if (text === '') return
  const isKept = ([key, entry]: [string, unknown]): boolean =>
    !entry || isDeepStrictEqual(entry, messages[key])
  if (!entriesIn(text)?.every(isKept))
    exitNow(
      `${file} would lose what it holds; to update a JSON catalogue, list it in translations() and give its --locale`,
    )
}

function entriesIn(text: string): [string, unknown][] | undefined {
  try {
    return Object.entries(JSON.parse(text))
  } catch {
    return undefined
  }
}
