/** Maps offsets to line numbers, in linear time overall as long as the offsets rise. */
export function lineCounter(text: string): (offset: number) => number {
  let at = 0
  let line = 1
  return (offset) => {
    if (offset < at) [at, line] = [0, 1]
    for (; at < offset; at++) {
      const code = text.charCodeAt(at)
      if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) line++
    }
    return line
  }
}

/** The offset after what a sticky pattern matches at `offset`, or `offset` itself. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset
  return pattern.test(text) ? pattern.lastIndex : offset
}

/** Skips again and again. A `*` around the pattern would overflow the regex engine's stack on a long run. */
export function skipAll(pattern: RegExp, text: string, offset: number): number {
  for (let at = offset; ; ) {
    const next = skip(pattern, text, at)
    if (next === at) return at
    at = next
  }
}

/** White space or a comment, in YAML and TOML. */
export const HASH_TRIVIA: RegExp = /[ \t\r\n]+|#[^\r\n]*/y
/** White space or a comment, in JSON. */
export const SLASH_TRIVIA: RegExp = /[ \t\r\n]+|\/\/[^\r\n]*|\/\*.*?\*\//sy
