export const NAMED_PRIORITIES = new Map([
  ['high', 'A'],
  ['medium', 'B'],
  ['low', 'C'],
  ['none', null],
])

/** A priority's letter, or `null` for none. */
export function parsePriority(text: string): string | null {
  const priority = /^[a-z]$/i.test(text) ? text.toUpperCase() : NAMED_PRIORITIES.get(text.toLowerCase())
  if (priority === undefined) throw new Error('expected high, medium, low, none or a letter')
  return priority
}
