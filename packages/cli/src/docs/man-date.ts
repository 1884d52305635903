import { BadConfig, type Context } from 'gli-ts'

const VARIABLE = 'SOURCE_DATE_EPOCH'

/** The day in UTC, as `YYYY-MM-DD`: that of a reproducible build, or else today. */
export function manDate(env: Context['env']): string {
  const seconds = env[VARIABLE]
  if (seconds && !/^\d{1,11}$/.test(seconds)) {
    throw new BadConfig(`${VARIABLE} must be a number of seconds since 1970`, {
      source: { kind: 'env', variable: VARIABLE },
    })
  }
  return new Date(seconds ? Number(seconds) * 1000 : Date.now()).toISOString().slice(0, 10)
}
