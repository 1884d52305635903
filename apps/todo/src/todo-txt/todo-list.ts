import { formatTask, parseTask, type Task } from './task.js'

/** A task with its number, which is the number of its line. */
export interface Entry {
  readonly number: number
  readonly line: string
  readonly task: Task
}

interface Line {
  text: string
  /** Empty on a last line that has no line break. */
  end: string
}

/** The lines of a todo file. Those that are not changed come out as they went in. */
export class TodoList {
  /** A removed line leaves a hole, so that numbers keep their meaning until the list is stored. */
  private readonly lines: (Line | undefined)[]
  private readonly lineBreak: string

  constructor(text: string) {
    const lines = text.matchAll(/([^\r\n]*)(\r\n|\n|\r)|[^\r\n]+/g)
    this.lines = Array.from(lines, ([whole, text = whole, end = '']) => ({ text, end }))
    this.lineBreak = this.lines[0]?.end || '\n'
  }

  entries(): Entry[] {
    return this.lines.flatMap((_, index) => this.find(index + 1) ?? [])
  }

  /** The tasks with these numbers, each once. One bad number fails them all. */
  pick(numbers: readonly number[]): Entry[] {
    return [...new Set(numbers)].map((number) => {
      const entry = this.find(number)
      if (!entry) throw new Error(`there is no task ${number}`)
      return entry
    })
  }

  add(line: string): Entry {
    const last = this.lines.at(-1)
    if (last) last.end ||= this.lineBreak
    return entryOf(this.lines.push({ text: line, end: this.lineBreak }), line)
  }

  replace(number: number, task: Task): Entry {
    const text = formatTask(task)
    this.lines[number - 1] = { text, end: this.lines[number - 1]?.end ?? '' }
    return entryOf(number, text)
  }

  remove(number: number): void {
    this.lines[number - 1] = undefined
  }

  /** Removes a task but not its line, so that the later tasks keep their numbers. */
  blank(number: number): void {
    this.lines[number - 1] = { text: '', end: this.lines[number - 1]?.end || this.lineBreak }
  }

  removeBlanks(): void {
    for (const [index, line] of this.lines.entries()) if (!line?.text.trim()) this.remove(index + 1)
  }

  toString(): string {
    return this.lines.map((line) => (line ? line.text + line.end : '')).join('')
  }

  private find(number: number): Entry | undefined {
    const text = this.lines[number - 1]?.text
    return text?.trim() ? entryOf(number, text) : undefined
  }
}

function entryOf(number: number, line: string): Entry {
  return { number, line, task: parseTask(line) }
}
