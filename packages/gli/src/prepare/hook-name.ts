import { failedCallback } from '../failure/failed-callback.js'

/** How errors name a hook. Where a call was made several times, they say which one it was. */
export function hookName(call: string, index: number, count: number): string {
  return count > 1 ? `${call} (${index + 1} of ${count})` : call
}

/** Calls a hook. Its failure is named if it is one of several, since it may then be a plugin's. */
export async function callHook<T>(name: string, count: number, call: () => T): Promise<Awaited<T>> {
  try {
    return await call()
  } catch (error) {
    throw count > 1 ? failedCallback(name, error) : error
  }
}
