/** One way in which something that worked no longer does the same. */
export interface Breakage {
  readonly code:
    | 'removed'
    | 'reassigned'
    | 'required'
    | 'constraint'
    | 'type'
    | 'choices'
    | 'default'
    | 'arguments'
    | 'action'
    | 'env'
    | 'config'
    | 'effect'
    | 'exit-code'
    | 'output'
  readonly message: string
}

/** A breakage, with the primary names of the earlier release's command that it affects. */
export interface Change extends Breakage {
  readonly command: readonly string[]
}
