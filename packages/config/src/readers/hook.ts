import { readByHook } from '../read.js'
import type { ConfigFile, EditOptions } from '../types.js'

export { mergeFiles } from '../merge.js'

export function read(file: string, { onParse }: EditOptions): Promise<ConfigFile> {
  return readByHook(file, onParse as NonNullable<typeof onParse>)
}
