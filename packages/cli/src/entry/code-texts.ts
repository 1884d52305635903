// Finds the texts that an app's code translates, as xgettext does: the literals in calls of `t`, `ask` and the like.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { runInNewContext } from 'node:vm'
import jsTokens, { type Token } from 'js-tokens'

const TRANSLATING = ['t', 'ask', 'exitNow', 'helpNow', 'BadCommandLine', 'BadConfig', 'PreconditionFailed']
const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/
const LAYOUT = /WhiteSpace|LineTerminator|Comment/

/** The texts in `entry` and in the app's own modules that it reaches: by relative imports, and by `commandsFrom`. */
export function codeTextsOf(entry: string): string[] {
  const texts = new Set<string>()
  const files = new Set([entry])
  for (const file of files) {
    const tokens = [...jsTokens(readFileSync(file, 'utf8'))].filter(({ type }) => !LAYOUT.test(type))
    const hasNotice = tokens.some(({ value }) => value === 'updateNotice')
    tokens.forEach(({ type, value }, index) => {
      if (type !== 'IdentifierName') return
      const isCall = tokens[index + 1]?.value === '('
      const [next] = isCall ? firstArgument(tokens, index + 2) : [textOf(tokens[index + 1])]
      if (isCall && TRANSLATING.includes(value))
        for (const text of firstArgument(tokens, index + 2)) texts.add(text)
      else if (value === 'advice' && hasNotice && tokens[index + 1]?.value === ':')
        texts.add(textOf(tokens[index + 2]) ?? '')
      else if (['import', 'from', 'require'].includes(value) && next?.startsWith('.'))
        for (const found of modulesAt(resolve(dirname(file), next))) files.add(found)
      else if (isCall && value === 'commandsFrom') {
        const folder = tokens
          .slice(index, index + 6)
          .map(textOf)
          .find(Boolean)
        if (folder) for (const found of modulesIn(resolve(dirname(file), folder))) files.add(found)
      }
    })
  }
  return [...texts].filter(Boolean)
}

/** The texts that the argument at `start` can be: itself if it is a literal, or the literal branches of `a ? b : c`. */
function firstArgument(tokens: readonly Token[], start: number): string[] {
  const texts: string[] = []
  let depth = 0
  for (let index = start; index < tokens.length; index++) {
    const { type, value } = tokens[index] as Token
    if (type === 'Punctuator' && '([{'.includes(value)) depth++
    else if (type === 'Punctuator' && (')]}'.includes(value) ? depth-- === 0 : value === ',' && depth === 0))
      break
    const isWhole =
      (index === start || ['?', ':'].includes(tokens[index - 1]?.value ?? '')) &&
      [',', ')', ':'].includes(tokens[index + 1]?.value ?? '')
    const text = depth === 0 && isWhole ? textOf(tokens[index]) : undefined
    if (text !== undefined) texts.push(text)
  }
  return texts
}

function textOf(token: Token | undefined): string | undefined {
  if ((token?.type !== 'StringLiteral' && token?.type !== 'NoSubstitutionTemplate') || !token.closed)
    return undefined
  try {
    // The token is one literal, so this only decodes its escapes.
    return runInNewContext(token.value) as string
  } catch {
    return undefined
  }
}

/** In TypeScript, an import of `a.js` means `a.ts`. */
function modulesAt(path: string): string[] {
  const source = path.replace(/js(x?)$/, 'ts$1')
  const candidates = [
    path,
    source,
    `${path}.ts`,
    `${path}.js`,
    join(path, 'index.ts'),
    join(path, 'index.js'),
  ]
  return candidates.filter(isScript).slice(0, 1)
}

function modulesIn(folder: string): string[] {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
  return isFolder
    ? readdirSync(folder)
        .map((name) => join(folder, name))
        .filter(isScript)
    : []
}

function isScript(path: string): boolean {
  try {
    return SCRIPT.test(path) && statSync(path).isFile()
  } catch {
    return false
  }
}
