import type { FrameworkSource } from './framework-source.js'

/** What a new project is made from. Its names have been checked, so templates need not quote them. */
export interface Project {
  readonly name: string
  readonly commands: readonly string[]
  readonly framework: FrameworkSource
  readonly hasTests: boolean
  readonly hasMcp: boolean
}

export function envPrefix({ name }: Project): string {
  return name.replaceAll('-', '_').toUpperCase()
}
