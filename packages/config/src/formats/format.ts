import type { ConfigMap } from '../tree.js'
import { parseJson } from './json.js'
import { parseToml } from './toml.js'
import { parseYaml } from './yaml.js'

export type Parser = (text: string) => ConfigMap

export function formatOf(file: string): 'yaml' | 'json' | 'toml' {
  if (/\.jsonc?$/i.test(file)) return 'json'
  return /\.toml$/i.test(file) ? 'toml' : 'yaml'
}

/** Loads the one library that this file needs. */
export async function loadParser(file: string): Promise<Parser> {
  switch (formatOf(file)) {
    case 'json': {
      const library = await import('@humanwhocodes/momoa')
      return (text) => parseJson(library, text, file)
    }
    case 'toml': {
      const library = await import('smol-toml')
      return (text) => parseToml(library, text, file)
    }
    case 'yaml': {
      const library = await import('js-yaml')
      return (text) => parseYaml(library, text, file)
    }
  }
}
