import type { Owners } from '../packages/owners.js'
import type { Request } from '../request.js'
import type { Modules } from '../syntax/modules.js'
import type { Esbuild } from '../tools.js'

/** What the steps of one build share. */
export interface Project {
  readonly request: Request
  readonly esbuild: Esbuild
  readonly owners: Owners
  /** The app's own modules. */
  readonly modules: Modules
  /** The folders of the packages that are not safe to bundle, each with the reason. */
  readonly hazards: Map<string, string>
}
