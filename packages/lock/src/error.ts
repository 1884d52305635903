import { about, inEnglish, type Message, msg } from './message.js'
import { problemOf } from './problems.js'

/** A file cannot be locked, read or written. The message names the file and the cause. */
export class LockError extends Error {
  override readonly name = 'LockError'
  readonly code: 'LOCK_READ' | 'LOCK_WRITE'
  /** The cause as a stable code, such as `read-only` or `nested-lock`. Later releases may add more. */
  readonly reason: string
  /** Absolute. */
  readonly file: string
  /** What the message is made of: `file`, and where they apply `folder`, `lock` and `systemCode`. */
  readonly facts: Readonly<Record<string, string>>

  constructor(code: LockError['code'], file: string, cause: unknown) {
    const { reason, why, facts } = problemOf(cause)
    const problem: Message =
      code === 'LOCK_READ'
        ? msg('cannot read the file: {cause}', { cause: why })
        : msg('cannot write the file: {cause}', { cause: why })
    const message = about(file, problem)
    super(inEnglish(message), { cause })
    this.code = code
    this.reason = reason
    this.file = file
    this.facts = { file, ...facts }
    Object.defineProperty(this, Symbol.for('gli-ts.message'), { value: message })
  }
}
