// Asks at a terminal.
import type { Readable } from 'node:stream'
import { Ruler } from '@gli-ts/table/layout'
import { BadCommandLine } from '../../errors.js'
import { msg } from '../../message.js'
import { prepareRuler } from '../../output/measure.js'
import { screenUse } from '../../output/screen-use.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { paint } from '../../text/theme.js'
import type { Answer, Person, Question } from '../person.js'
import { yesNo } from '../yes-no.js'
import type { Field, Screen } from './field.js'
import { Keyboard } from './keyboard.js'
import { isCancel } from './keys.js'
import { hiddenField, lineField } from './line.js'
import { ListField } from './list.js'

/** Their default would end the process with the terminal still raw. */
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 }

export function personAtTerminal(run: RunView): Person {
  return {
    async answer(question): Promise<Answer> {
      const { answer, hadMore } = await put(run, question)
      if (hadMore) run.surroundings.stderr.write(`${run.t('Only the first line was taken.')}\n`)
      return answer
    },
    async agrees(text, fallback): Promise<boolean> {
      const { hint, reminder, read } = yesNo(run, fallback)
      for (;;) {
        const isYes = read(String((await put(run, { text, hint })).answer))
        if (isYes !== undefined) return isYes
        run.surroundings.stderr.write(`${reminder}\n`)
      }
    },
  }
}

/** Puts one question. If it is not answered, the run ends as it does on Ctrl-C, and the terminal is as it was. */
async function put(run: RunView, question: Question): Promise<{ answer: Answer; hadMore: boolean }> {
  const { surroundings, lifetime } = run
  const screen = screenOf(run)
  const input = surroundings.stdin as Readable
  const keyboard = new Keyboard(input, screen.write)
  let field: Field | undefined
  let answer: Answer | undefined
  let isLeft = false
  // It is synchronous, since an interrupted process does not wait for it.
  const leave = (): void => {
    if (isLeft) return
    isLeft = true
    field?.close(answer)
    keyboard.close()
    keyboard.release()
    for (const [event, listener] of listeners) process.off(event, listener)
    lifetime.passiveSignal.removeEventListener('abort', leave)
    screenUse(run).isAsking = false
    run.state.delete('leave question')
  }
  const listeners = Object.entries(input === process.stdin ? SIGNALS : {})
    .map(([name, code]): [string, () => void] => [name, () => lifetime.interrupt({ code })])
    .concat([['exit', leave]])
  for (const [event, listener] of listeners) process.on(event, listener)
  lifetime.passiveSignal.addEventListener('abort', leave)
  screenUse(run).isAsking = true
  let isAbandoned = false
  run.state.set('leave question', () => {
    isAbandoned = true
    leave()
  })

  try {
    const ruler = new Ruler()
    if (question.offers) await prepareRuler(ruler, textsOf(run, question))
    // Keys that were typed blind may answer only a plain question, where they show and choose nothing.
    const keepsKeys = question.takesEarlyKeys && !question.offers && !question.masked
    if (!keepsKeys && !(await keyboard.discard()).hasPaused) throw endlessInput(question)
    if (!keyboard.isClosed && !lifetime.stop) {
      field = fieldFor(run, screen, ruler, question)
      answer = await answerOf(field, keyboard, ruler)
      if (!isLeft) field.close(answer)
      field = undefined
    }
    // The rest of a paste would reach the next question, or the shell.
    const { hadText } = await keyboard.discard()
    if (answer !== undefined && (!keyboard.isClosed || input.readableEnded))
      return { answer, hadMore: hadText }
  } finally {
    leave()
  }
  // The run has ended without waiting for the answer, and keeps its own exit code.
  if (isAbandoned) return new Promise(() => {})
  lifetime.interrupt({ code: 130 })
  throw new Error('the run was interrupted')
}

async function answerOf(field: Field, keyboard: Keyboard, ruler: Ruler): Promise<Answer | undefined> {
  field.draw(true)
  for (let key = await keyboard.next(); key !== undefined && !isCancel(key); key = await keyboard.next()) {
    if (key === '\x1a') {
      field.pause()
      keyboard.suspend()
      field.draw(true)
      continue
    }
    const answer = field.press(key)
    if (answer !== undefined) return answer
    if (field instanceof ListField && /[\x80-\uffff]/.test(key)) await prepareRuler(ruler, [key])
    if (!keyboard.hasKeys && !keyboard.isClosed) field.draw()
  }
  return undefined
}

function fieldFor(run: RunView, screen: Screen, ruler: Ruler, question: Question): Field {
  const { text, hint, offers, masked } = question
  const lines = `? ${text}`.split('\n').map((line) => screen.paint('title', printable(line)))
  if (offers)
    return new ListField(screen, ruler, question, { heading: lines.join('\n'), ...listTexts(run, question) })
  const prompt = `${lines.pop()} ${hint ? `${screen.paint('note', printable(hint))} ` : ''}`
  // Only the last line is drawn again during an edit.
  for (const line of lines) screen.write(`${line}\n`)
  return (masked ? hiddenField : lineField)(screen, prompt)
}

function listTexts(run: RunView, { several }: Question): { usage: string; noMatch: string; asTyped: string } {
  return {
    usage: run.t(
      several ? 'Space marks, Enter accepts, typing filters' : 'Arrows move, Enter accepts, typing filters',
    ),
    noMatch: run.t('Nothing matches'),
    asTyped: run.t('(as typed)'),
  }
}

function textsOf(run: RunView, question: Question): string[] {
  const { offers = [] } = question
  return [...Object.values(listTexts(run, question)), ...offers.map(({ value, desc = '' }) => value + desc)]
}

function endlessInput({ text }: Question): Error {
  const reason = msg('input keeps arriving')
  const message = msg('the question {question} cannot be asked because {reason}', {
    question: quote(text),
    reason,
  })
  return new BadCommandLine(message, { code: 'NO_ANSWER' })
}

/** A terminal that was never told its size reports 0. */
function screenOf(run: RunView): Screen {
  const stream: RunView['surroundings']['stderr'] & { rows?: number } = run.surroundings.stderr
  return {
    write: (text) => stream.write(text),
    get columns(): number {
      return stream.columns || 80
    },
    get rows(): number {
      return stream.rows || 24
    },
    paint: (role, text) => paint(run, stream, role, text),
  }
}
