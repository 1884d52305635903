import type { Output, Surroundings } from '../types/io.js'

type Env = Surroundings['env']

export function widthOf(stream: Output, env: Env): number | undefined {
  const columns = Number(env.COLUMNS)
  return columns >= 1 ? columns : stream.columns
}

/** As in Node itself, FORCE_COLOR has the last word. */
export function hasColor(stream: Output, env: Env): boolean {
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false'
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb'
}
