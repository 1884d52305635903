import { parseSimpleYaml } from '../formats/simple-yaml.js'
import { configFileOf, readText } from '../read.js'
import type { ConfigFile } from '../types.js'

export { mergeFiles } from '../merge.js'

export async function read(file: string): Promise<ConfigFile> {
  const { text } = readText(file)
  return configFileOf(file, parseSimpleYaml(text) ?? (await import('./yaml.js')).parse(text, file))
}
