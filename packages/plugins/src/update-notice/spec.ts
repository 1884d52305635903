/** Where `updateNotice` learns of a newer version, and what it tells the user to do. */
export interface UpdateNoticeSpec {
  /** Gives the newest version, such as `'1.4.0'`. Pass `signal` to `fetch`: it aborts when the answer comes too late. */
  readonly latest: (context: {
    readonly signal: AbortSignal
  }) => string | null | undefined | PromiseLike<string | null | undefined>
  /** Follows the notice, such as `'Run npm install -g ship'`. */
  readonly advice?: string | undefined
}
