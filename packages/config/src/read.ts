import { fs } from './builtins.js'
import { readBytes } from './bytes.js'
import { dataOf } from './data.js'
import { type Decoded, decode } from './encoding.js'
import { ConfigError } from './error.js'
import { loadParser } from './formats/format.js'
import { MAX_BYTES, tooLarge } from './limits.js'
import { asRoot, type ConfigMap, treeOf } from './tree.js'
import { unite } from './twins.js'
import type { ConfigFile, EditOptions } from './types.js'
import { reasonOf, systemCode } from './wording.js'

function whyMissing(file: string, cause: unknown): string {
  if (systemCode(cause) === 'ENOTDIR') return `: ${reasonOf(cause)}`
  return fs.lstatSync(file, { throwIfNoEntry: false }) ? ': it is a symbolic link that leads nowhere' : ''
}

export function unreadable(file: string, cause: unknown): ConfigError {
  if (cause instanceof ConfigError) return cause
  const code = systemCode(cause)
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new ConfigError('CONFIG_NOT_FOUND', `the config file does not exist${whyMissing(file, cause)}`, {
      file,
      cause,
    })
  }
  return new ConfigError('CONFIG_READ', `cannot read the file: ${reasonOf(cause)}`, { file, cause })
}

export function readText(file: string): Decoded {
  try {
    return decode(readBytes(file), file)
  } catch (error) {
    throw unreadable(file, error)
  }
}

export async function callOnParse(file: string, onParse: (path: string) => unknown): Promise<unknown> {
  try {
    fs.accessSync(file, fs.constants.R_OK)
    if (fs.statSync(file, { bigint: true }).size > MAX_BYTES) throw tooLarge(file)
  } catch (error) {
    throw unreadable(file, error)
  }
  try {
    return await onParse(file)
  } catch (cause) {
    if (cause instanceof ConfigError) throw cause
    throw new ConfigError('CONFIG_SYNTAX', `cannot parse the file: ${reasonOf(cause)}`, { file, cause })
  }
}

async function readRoot(file: string, { onParse }: EditOptions): Promise<ConfigMap> {
  if (onParse) return asRoot(treeOf(await callOnParse(file, onParse), file), file)
  const { text } = readText(file)
  return (await loadParser(file))(text)
}

export async function readConfigFile(path: string, options: EditOptions): Promise<ConfigFile> {
  const root = await readRoot(path, options)
  return { path, data: dataOf(unite(root)), root }
}
