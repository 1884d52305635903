import type { Target } from './executable/targets.js'
import type { WholePackage } from './packages/copies.js'

/** What to build, and how. Paths may be relative to `cwd`. */
export interface BuildOptions {
  /** The script that runs the app, in TypeScript or JavaScript. */
  readonly entry: string
  /** The folder to write to. By default, `dist`. */
  readonly output?: string | undefined
  /** Packages to leave out, which a run looks for above the program. A name may hold one `*`. */
  readonly external?: readonly string[] | undefined
  /** Files, folders and installed packages to ship, where the build cannot tell that the app needs them. */
  readonly include?: readonly string[] | undefined
  /** Makes executables, in place of a folder that needs Node. */
  readonly exe?: boolean | undefined
  /** With `exe`: the systems to make one for. By default there is one, from the running Node. */
  readonly targets?: readonly Target[] | undefined
  /** With `exe`: Node binaries to use in place of downloads, each for the system that it was compiled for. */
  readonly nodes?: readonly string[] | undefined
  /** Writes and downloads nothing. */
  readonly dryRun?: boolean | undefined
  /** By default, the process's own. */
  readonly cwd?: string | undefined
  /** Gives `NODEJS_ORG_MIRROR`, and the cache's place. By default, the process's own. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
}

/** What a build has made. Paths are absolute. */
export interface BuildResult {
  /** The files to run. */
  readonly programs: readonly string[]
  /** All files, those included. */
  readonly files: readonly string[]
  /** The packages that were not safe to bundle, the largest first. */
  readonly wholePackages: readonly WholePackage[]
  /** What may not work as it does from the source. */
  readonly warnings: readonly string[]
}
