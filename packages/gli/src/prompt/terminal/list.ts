// A question whose answer is chosen from a list, which typing narrows.
import type { Ruler } from '@gli-ts/table/layout'
import { printable } from '../../text/quote.js'
import type { Answer, Offer, Question } from '../person.js'
import type { Field, Screen } from './field.js'
import { isBackspace, isClear, isEnter, isText } from './keys.js'

const MOST_ROWS = 10
const CURSOR = { hide: '\x1b[?25l', show: '\x1b[?25h' }

/** The arrows in both of their forms, Ctrl-P and Ctrl-N, and Page Up and Page Down. */
const MOVES: Readonly<Record<string, number>> = {
  '\x1b[A': -1,
  '\x1bOA': -1,
  '\x10': -1,
  '\x1b[B': 1,
  '\x1bOB': 1,
  '\x0e': 1,
  '\x1b[5~': -MOST_ROWS,
  '\x1b[6~': MOST_ROWS,
}

/** The texts of a list, in the run's language. */
export interface ListTexts {
  readonly heading: string
  readonly usage: string
  readonly noMatch: string
  readonly asTyped: string
}

export class ListField implements Field {
  private readonly offers: Offer[]
  private readonly chosen: Set<string>
  private matches: readonly Offer[]
  private filter = ''
  private at: number
  private top = 0
  private drawn = 0

  constructor(
    private readonly screen: Screen,
    private readonly ruler: Ruler,
    private readonly question: Question,
    private readonly texts: ListTexts,
  ) {
    const { offers = [], initial = [], several } = question
    this.matches = this.offers = [...offers]
    this.chosen = new Set(several ? initial : [])
    this.at = Math.max(
      offers.findIndex(({ value }) => value === initial[0]),
      0,
    )
  }

  press(key: string): Answer | undefined {
    const { several } = this.question
    const current = this.matches[this.at]
    if (isEnter(key)) {
      // Whoever has typed a name and then Enter means that one too.
      if (!several || this.filter) {
        if (!current) return undefined
        if (!several) return [current.value]
        this.choose(current, true)
      }
      return this.offers.flatMap(({ value }) => (this.chosen.has(value) ? value : []))
    }
    if (isText(key)) {
      for (const part of key.split(several ? /([ \t])/ : /(\t)/)) if (part) this.type(part)
    } else if (isBackspace(key) || isClear(key)) {
      this.narrow(isClear(key) ? '' : this.filter.replace(/.$/su, ''))
    } else {
      this.move(MOVES[key] ?? 0)
    }
    return undefined
  }

  draw(anew = false): void {
    const { screen, matches, texts } = this
    const height = Math.max(Math.min(MOST_ROWS, screen.rows - 3), 1)
    this.top = Math.max(Math.min(this.top, this.at), this.at - height + 1)
    const rows = matches.slice(this.top, this.top + height).map((offer) => this.row(offer))
    const place = matches.length > height ? `(${this.at + 1}/${matches.length}) ` : ''
    const status = this.filter ? `/${printable(this.filter)}` : texts.usage
    const lines = [
      ...(rows.length > 0 ? rows : [`  ${texts.noMatch}`]),
      screen.paint('note', `  ${place}${status}`),
    ]
    // A line that wrapped could not be erased by its count. Some terminals wrap at the last column.
    const fitted = lines.map((line) => `${this.ruler.fit(line, Math.max(screen.columns - 1, 1)).text}\n`)
    screen.write(`${anew ? `${CURSOR.hide}${texts.heading}\n` : this.erasure()}${fitted.join('')}`)
    this.drawn = lines.length
  }

  pause(): void {
    this.close(undefined)
  }

  close(answer: Answer | undefined): void {
    const shown = answer === undefined ? '' : `  ${printable([answer].flat().join(', '))}\n`
    this.screen.write(`${this.erasure()}${shown}${CURSOR.show}`)
  }

  private type(text: string): void {
    const current = this.matches[this.at]
    if (text === '\t' && !this.question.several) this.move(1)
    else if (!this.question.several || !/^[ \t]$/.test(text)) this.narrow(this.filter + text)
    else if (current) {
      this.choose(current, !this.chosen.has(current.value))
      this.narrow('')
      this.at = this.matches.indexOf(current)
    }
  }

  private choose(offer: Offer, isChosen: boolean): void {
    if (!this.offers.includes(offer)) this.offers.push(offer)
    if (isChosen) this.chosen.add(offer.value)
    else this.chosen.delete(offer.value)
  }

  private move(steps: number): void {
    const last = Math.max(this.matches.length - 1, 0)
    const wraps = Math.abs(steps) === 1
    this.at = wraps ? (this.at + steps + last + 1) % (last + 1) : Math.min(Math.max(this.at + steps, 0), last)
  }

  /** The very text comes first, so that typing `prod` and Enter never gives `prod-eu`. */
  private narrow(filter: string): void {
    const lower = filter.toLowerCase()
    const rank = ({ value, desc = '' }: Offer): number =>
      [
        value === filter,
        value.toLowerCase() === lower,
        value.toLowerCase().startsWith(lower),
        `${value} ${desc}`.toLowerCase().includes(lower),
      ].indexOf(true)
    const found = filter
      ? this.offers.filter((offer) => rank(offer) >= 0).sort((a, b) => rank(a) - rank(b))
      : this.offers
    const { isOpen, prefersTyped } = this.question
    const isNew = isOpen && filter !== '' && found[0]?.value !== filter
    const typed = isNew ? [{ value: filter, desc: this.texts.asTyped }] : []
    this.matches = prefersTyped ? [...typed, ...found] : [...found, ...typed]
    this.filter = filter
    this.at = 0
  }

  private row(offer: Offer): string {
    const { screen } = this
    const box = this.question.several ? (this.chosen.has(offer.value) ? '[x] ' : '[ ] ') : ''
    const name = box + printable(offer.value)
    const desc = offer.desc ? `  ${screen.paint('note', printable(String(offer.desc)))}` : ''
    return (offer === this.matches[this.at] ? screen.paint('term', `> ${name}`) : `  ${name}`) + desc
  }

  private erasure(): string {
    return this.drawn > 0 ? `\r\x1b[${this.drawn}A\x1b[J` : ''
  }
}
