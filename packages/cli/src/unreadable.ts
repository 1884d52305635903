import { CustomExit } from 'gli-ts'

/** An input cannot be read. Its exit code is 2, so that a script can tell it from a finding. */
export class Unreadable extends CustomExit {
  constructor(message: string, cause?: unknown) {
    super(message, 2)
    this.cause = cause
  }
}
