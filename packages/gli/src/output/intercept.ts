type Method = ((...given: unknown[]) => unknown) & { [REPLACED]?: () => Method | undefined }

/** On a replacement: gives the method that it replaced, once it is no longer needed. */
const REPLACED = Symbol.for('gli-ts.replaced')

/**
 * Calls `instead` in place of a method whenever `applies`, until the function that this returns is called. Runs that
 * overlap can end in any order, so the last of them takes all their replacements away.
 */
export function intercept<Name extends string>(
  object: Record<Name, unknown>,
  name: Name,
  applies: () => boolean,
  instead: (...given: unknown[]) => unknown,
): () => void {
  const method = object[name] as Method
  let isOver = false
  const replacement: Method = (...given) =>
    !isOver && applies() ? instead(...given) : method.apply(object, given)
  replacement[REPLACED] = (): Method | undefined => (isOver ? method : undefined)
  object[name] = replacement
  return () => {
    isOver = true
    const below = (): Method | undefined => (object[name] as Method)[REPLACED]?.()
    while (below()) object[name] = below()
  }
}

/** Calls `onWrite` at each write to a stream, until the function that this returns is called. */
export function watchWrites(stream: { write: unknown }, onWrite: () => void): () => void {
  return intercept(
    stream,
    'write',
    () => {
      onWrite()
      return false
    },
    onWrite,
  )
}
