// Versions in the order of Semantic Versioning, with any number of parts and an optional `v`.

const VERSION = /^v?(\d+(?:\.\d+)*)(?:-([\da-z.-]+))?(?:\+[\da-z.-]+)?$/i

/** The text may come from a server and is shown on a terminal, so anything but a version is dropped. */
export function versionIn(text: unknown): string | undefined {
  const trimmed = typeof text === 'string' ? text.trim() : ''
  return trimmed.length <= 100 && VERSION.test(trimmed) ? trimmed.replace(/^v/i, '') : undefined
}

export function isNewer(latest: string, current: string): boolean {
  const [ours, theirs] = [VERSION.exec(current), VERSION.exec(latest)]
  if (!ours || !theirs) return false
  const order = compare(theirs[1] as string, ours[1] as string, '0')
  if (order !== 0) return order > 0
  // A release comes after its prereleases.
  return ours[2] !== undefined && (theirs[2] === undefined || compare(theirs[2], ours[2]) > 0)
}

/** Compares part by part. A part that one side lacks counts as `filler`, or else as the lowest. */
function compare(left: string, right: string, filler?: string): number {
  const [lefts, rights] = [left.split('.'), right.split('.')]
  for (let at = 0; at < Math.max(lefts.length, rights.length); at++) {
    const [one, other] = [lefts[at] ?? filler, rights[at] ?? filler]
    if (one === undefined || other === undefined) return one === undefined ? -1 : 1
    const [isNumber, isOtherNumber] = [/^\d+$/.test(one), /^\d+$/.test(other)]
    if (isNumber !== isOtherNumber) return isNumber ? -1 : 1
    const order = isNumber ? Number(one) - Number(other) : Number(one > other) - Number(one < other)
    if (order !== 0) return order
  }
  return 0
}
