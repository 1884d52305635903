import type { FrameworkSource } from './framework-source.js'
import { withParents } from './names.js'

/** What a new project is made from. Its names have been checked, so templates need not quote them. */
export interface Project {
  /** The program's name, which is the package's without a scope. */
  readonly name: string
  readonly packageName: string
  /** As they are typed, such as `list` and `pr create`. */
  readonly commands: readonly string[]
  readonly framework: FrameworkSource
  readonly hasTests: boolean
  readonly hasMcp: boolean
}

export function envPrefix({ name }: Project): string {
  return name.replace(/[-.]/g, '_').toUpperCase()
}

/** The commands directly below `parent`, which is empty for the app. */
export function subcommands({ commands }: Project, parent: string): string[] {
  return withParents(commands).filter((command) => command.replace(/ ?[^ ]+$/, '') === parent)
}

/** The commands that do something, and do not just hold others. */
export function leafCommands(project: Project): string[] {
  return project.commands.filter((command) => subcommands(project, command).length === 0)
}

/** The way up from a command's file to `src` or `test`. */
export function wayUp(command: string): string {
  return '../'.repeat(command.split(' ').length)
}
