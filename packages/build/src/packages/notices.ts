import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MARK } from '../part.js'
import type { Package } from './installed.js'

const NOTICE = /^(licen[cs]e|copying|notice|third.?party)/i

/** The licence notices of the packages that a build holds. */
export function notices(packages: readonly Package[]): string {
  const sections = packages.map(({ folder, name, manifest: { version, license } }) => {
    const texts = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && NOTICE.test(entry.name))
      .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim())
    const title = [name, version, typeof license === 'string' && `(${license})`].filter(Boolean).join(' ')
    return noticeOf(title, texts.join('\n\n') || 'This package has no licence file.')
  })
  return `${MARK}\n\nThis program holds code of the following packages.\n${[...new Set(sections)].sort().join('')}`
}

export function noticeOf(title: string, text: string): string {
  return `\n${'-'.repeat(80)}\n${title}\n\n${text}\n`
}
