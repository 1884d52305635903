// Measures and cuts text by its size inside JSON, where a quote takes two characters and a control character six.

export function sizeOf(text: string): number {
  return JSON.stringify(text).length - 2
}

export function startOf(text: string, limit: number): string {
  return fitting([...text.slice(0, limit + 1)], limit).join('')
}

export function endOf(text: string, limit: number): string {
  return fitting([...text.slice(-limit - 1)].reverse(), limit)
    .reverse()
    .join('')
}

/** It takes whole characters, since a client in another language may refuse half of one. */
function fitting(characters: readonly string[], limit: number): string[] {
  let size = 0
  return characters.filter((character) => {
    size += sizeOf(character)
    return size <= limit
  })
}
