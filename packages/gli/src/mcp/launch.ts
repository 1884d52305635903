import { ownProgram } from '@gli-ts/mcp'

/** Node's options that name a file or a module, which it looks for from the working directory. */
const LOCATING = /^(-r|--(require|import|loader|experimental-loader|env-file|env-file-if-exists))$/

/** What starts this program in any folder. */
export function portableProgram(): ReturnType<typeof ownProgram> {
  const { command, args } = ownProgram()
  const placed = args.map((word, place) => {
    const before = args[place - 1] ?? ''
    if (LOCATING.test(before)) return located(before, word)
    const [, option = '', value = ''] = /^(.*?)=(.*)$/s.exec(word) ?? []
    return LOCATING.test(option) ? `${option}=${located(option, value)}` : word
  })
  return { command, args: placed }
}

function located(option: string, name: string): string {
  const { resolve, isAbsolute } = process.getBuiltinModule('node:path')
  if (option.startsWith('--env-file')) return resolve(name)
  try {
    const file = process.getBuiltinModule('node:module').createRequire(resolve('index.js')).resolve(name)
    const takesUrl = option !== '-r' && option !== '--require' && isAbsolute(file)
    return takesUrl ? process.getBuiltinModule('node:url').pathToFileURL(file).href : file
  } catch {
    // A URL needs no folder.
    return name
  }
}
