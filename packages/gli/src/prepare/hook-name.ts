/** How errors name a hook. Where a call was made several times, they say which one it was. */
export function hookName(call: string, index: number, count: number): string {
  return count > 1 ? `${call} (${index + 1} of ${count})` : call
}
