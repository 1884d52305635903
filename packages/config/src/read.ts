import { fs } from './builtins.js'
import { kindOf, readBytes, unreadable } from './bytes.js'
import { dataOf } from './data.js'
import { type Decoded, decode } from './encoding.js'
import { ConfigError } from './error.js'
import { msg } from './message.js'
import { causeOf } from './system-errors.js'
import { asRoot, type ConfigMap, treeOf } from './tree.js'
import { unite } from './twins.js'
import type { ConfigFile } from './types.js'

export type Parse = (text: string, file: string) => ConfigMap

export function readText(file: string): Decoded {
  return decode(readBytes(file), file)
}

export function configFileOf(path: string, root: ConfigMap): ConfigFile {
  return { path, data: dataOf(unite(root)), root }
}

/** Many parsers give `undefined` for a file of nothing but comments. */
function isBlank(file: string): boolean {
  return kindOf(file) !== 'file' || !/^[ \t\ufeff]*(?!\/\/)[^\s#;]/m.test(readBytes(file).toString())
}

export async function callOnParse(file: string, onParse: (path: string) => unknown): Promise<unknown> {
  try {
    fs.accessSync(file, fs.constants.R_OK)
    kindOf(file)
  } catch (error) {
    throw unreadable(file, error)
  }
  let data: unknown
  try {
    data = await onParse(file)
  } catch (cause) {
    if (cause instanceof ConfigError) throw cause
    const message = msg('cannot parse the file: {cause}', { cause: causeOf(cause)[1] })
    throw new ConfigError('CONFIG_SYNTAX', message, { file, cause, reason: 'on-parse-failed' })
  }
  // A function, as a module may export one, would read as empty too.
  const isNothing =
    data === undefined ? !isBlank(file) : typeof data === 'function' || typeof data === 'symbol'
  if (!isNothing) return data
  const message = msg(
    "onParse returned no data for this file; it must return the file's values, or null if there are none",
  )
  throw new ConfigError('CONFIG_SHAPE', message, { file, reason: 'on-parse-empty' })
}

export async function readByHook(file: string, onParse: (path: string) => unknown): Promise<ConfigFile> {
  return configFileOf(file, asRoot(treeOf(await callOnParse(file, onParse), file), file))
}
