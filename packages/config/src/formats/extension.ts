export type Format = 'yaml' | 'json' | 'toml'

export function formatOf(file: string): Format {
  if (/\.jsonc?$/i.test(file)) return 'json'
  return /\.toml$/i.test(file) ? 'toml' : 'yaml'
}
