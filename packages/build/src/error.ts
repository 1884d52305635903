/** A build that cannot be made. The message gives the cause and the remedy. */
export class BuildError extends Error {
  override name = 'BuildError'
}
