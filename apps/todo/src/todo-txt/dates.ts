// Days, as the format writes them: `2030-01-31`. They are reckoned in UTC, where no day is short.

const DAY = 86_400_000
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday']
const NAMED_DAYS = new Map(Object.entries({ yesterday: -1, today: 0, tod: 0, tomorrow: 1, tom: 1 }))

/** The local date. */
export function today(): string {
  const now = Date.now()
  return dayAt(now - new Date(now).getTimezoneOffset() * 60_000)
}

export function isDay(text: string | undefined): text is string {
  return /^\d{4}-\d\d-\d\d$/.test(text ?? '') && dayAt(Date.parse(text ?? '')) === text
}

/** The day that `tomorrow`, `fri` or `3d` means on the day `from`. A weekday is never that day itself. */
export function relativeDay(text: string, from: string): string | undefined {
  const word = text.toLowerCase()
  const named = NAMED_DAYS.get(word)
  if (named !== undefined) return addDays(from, named)
  const weekday = WEEKDAYS.findIndex((name) => word.length > 1 && name.startsWith(word))
  if (weekday >= 0) return addDays(from, (weekday + 7 - weekdayOf(from)) % 7 || 7)

  const [, count, unit = ''] = /^([+-]?\d{1,4})([dbwmy])$/.exec(word) ?? []
  const day = UNITS[unit]?.(from, Number(count))
  return isDay(day) ? day : undefined
}

export function addDays(day: string, count: number): string {
  return dayAt(Date.parse(day) + count * DAY)
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY
}

const UNITS: Readonly<Record<string, (day: string, count: number) => string>> = {
  d: addDays,
  b: addBusinessDays,
  w: (day, count) => addDays(day, 7 * count),
  m: addMonths,
  y: (day, count) => addMonths(day, 12 * count),
}

function addBusinessDays(from: string, count: number): string {
  let day = from
  for (let left = Math.abs(count); left > 0; ) {
    day = addDays(day, Math.sign(count))
    if (weekdayOf(day) % 6 !== 0) left--
  }
  return day
}

/** A day that the month lacks becomes its last. */
function addMonths(day: string, count: number): string {
  const date = new Date(day)
  const wanted = date.getUTCDate()
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0)
  return dayAt(date.setUTCDate(Math.min(wanted, date.getUTCDate())))
}

function weekdayOf(day: string): number {
  return new Date(day).getUTCDay()
}

function dayAt(time: number): string {
  return Number.isNaN(time) ? '' : new Date(time).toISOString().slice(0, 10)
}
