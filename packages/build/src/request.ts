/** What to build. Its paths are absolute, and free of links. */
export interface Request {
  readonly entry: string
  readonly output: string
  readonly cwd: string
  readonly external: readonly string[]
  readonly include: readonly string[]
  readonly isExecutable: boolean
  warn(message: string): void
}

/** Whether `external` covers a specifier. A pattern may have one `*`, and a package's name covers its files. */
export function isExternal(specifier: string, { external }: Request): boolean {
  return external.some((pattern) => {
    const [start = '', end] = pattern.split('*')
    return end === undefined
      ? `${specifier}/`.startsWith(`${start}/`)
      : specifier.startsWith(start) && specifier.endsWith(end)
  })
}
