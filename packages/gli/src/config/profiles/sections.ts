// The profiles that some files hold.
import type { Config } from '@gli-ts/config'
import { PROFILES } from '../keys.js'
import { type FilePart, type Found, Section } from '../reading/sections.js'
import { type Data, isSection, over, valueAt } from '../settings/paths.js'

/** Each profile's name, with the first key that declares it. One that is empty counts. */
export function profilesIn({ files }: Config): Map<string, Found> {
  const profiles = new Map<string, Found>()
  for (const section of files.flatMap((file) => new Section(file).below([PROFILES], true))) {
    for (const name of section.keys())
      if (!profiles.has(name)) profiles.set(name, section.find([name])[0] as Found)
  }
  return profiles
}

/** A profile's sections, each as if it were a file. A value in the place of one is an error, unless `lenient`. */
export function partsOf({ files }: Config, name: string, lenient = false): FilePart[] {
  return files.flatMap((file) =>
    new Section(file)
      .below([PROFILES], lenient)
      .flatMap((section) => section.below([name], lenient))
      .map(({ map, prefix }) => ({ ...file, root: map, prefix, data: dataOf(file.data, name) })),
  )
}

function dataOf(data: Data, name: string): Data {
  const section = valueAt(data, [PROFILES, name])
  return isSection(section) ? section : {}
}

/** The config with a profile's keys over all others, those of an earlier file included. */
export function underProfile(config: Config, name: string | undefined, lenient = false): Config {
  if (name === undefined) return config
  const data = over(dataOf(config.data, name), config.data) as Data
  return {
    ...config,
    data,
    files: [...partsOf(config, name, lenient), ...config.files],
    source(key): ReturnType<Config['source']> {
      const path = typeof key === 'string' ? key.split('.') : key
      if (valueAt(data, path) === undefined) return undefined
      const inner = [PROFILES, name, ...path]
      const place = config.source(inner)
      const own = place && { ...place, key: inner.join('.') }
      return own ?? config.source(path)
    },
  }
}
