import { CHOMPING_MODE, COLLECTION_STYLE, EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE } from 'js-yaml'
import { explainingTypos } from '../formats/typos.js'
import { parseYaml } from '../formats/yaml.js'
import type { YamlLibrary } from '../formats/yaml-events.js'
import type { ConfigMap } from '../tree.js'

/** The part of the library that is built in. The editor uses it too. */
export const library: YamlLibrary = {
  CHOMPING_MODE,
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
}

export function parse(text: string, file: string): ConfigMap {
  return explainingTypos(text, 'yaml', () => parseYaml(library, text, file))
}
