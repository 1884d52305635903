import type { ConfigMap } from '../tree.js'
import { formatOf } from './extension.js'
import { explain } from './slips.js'
import { parseYaml } from './yaml.js'

export type Parser = (text: string) => ConfigMap

/** Loads only what this file needs. YAML is the usual format, so its reader is part of the main bundle. */
async function loadReader(file: string): Promise<Parser> {
  switch (formatOf(file)) {
    case 'json': {
      const [{ parseJson }, library] = await Promise.all([
        import('./json.js'),
        import('@humanwhocodes/momoa'),
      ])
      return (text) => parseJson(library, text, file)
    }
    case 'toml': {
      const [{ parseToml }, library] = await Promise.all([import('./toml.js'), import('smol-toml')])
      return (text) => parseToml(library, text, file)
    }
    case 'yaml': {
      const library = await import('js-yaml')
      return (text) => parseYaml(library, text, file)
    }
  }
}

export async function loadParser(file: string): Promise<Parser> {
  const parse = await loadReader(file)
  return (text) => {
    try {
      return parse(text)
    } catch (error) {
      throw explain(error, text, formatOf(file))
    }
  }
}
