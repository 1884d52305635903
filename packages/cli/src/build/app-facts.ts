import { readFileSync } from 'node:fs'
import { parse } from 'node:path'
import { packageOf } from '../installed-package.js'
import type { Esbuild } from './tools.js'

/** What the project's own code tells of its app. */
export interface AppFacts {
  /** The name given to `gli()`. If that is computed, the name of the package or else of the entry. */
  readonly name: string
  /** Whether an app is made, and nothing starts it. */
  readonly isIdle: boolean
}

export async function appFacts(
  esbuild: Esbuild,
  entry: string,
  modules: readonly string[],
): Promise<AppFacts> {
  const own = packageOf(entry)
  const texts = await Promise.all(
    [entry, ...modules]
      .filter((path) => /\.[cm]?[jt]sx?$/.test(path) && packageOf(path)?.folder === own?.folder)
      .map((path) => plainText(esbuild, path)),
  )
  const code = texts.join('\n')
  const [, literal, variable] = /\bgli\((?:"([^"]+)"|(\w+))\)/.exec(code) ?? []
  const declared = variable && new RegExp(`\\b${variable}="([^"]+)"`).exec(code)?.[1]
  const name = literal || declared || own?.manifest.name.replace(/^@.*\//, '') || parse(entry).name
  return {
    name: name.replace(/[^\p{L}\p{N}_.+-]+|^\./gu, '-'),
    isIdle: /\bgli\(/.test(code) && !/\b(main|run)\w*\(/.test(code),
  }
}

/** Without comments and spaces, and with one kind of quotes. */
async function plainText(esbuild: Esbuild, path: string): Promise<string> {
  const loader = /\.[cm]?ts$/.test(path) ? 'ts' : 'tsx'
  const options = { loader, minifyWhitespace: true, charset: 'utf8', logLevel: 'silent' } as const
  const result = await esbuild.transform(readFileSync(path), options).catch(() => undefined)
  return result?.code.replaceAll('`', '"') ?? ''
}
