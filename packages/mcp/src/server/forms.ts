// Turns a command's question into an elicitation, and the filled-in form into its answer.
import type { ElicitRequestFormParams } from '@modelcontextprotocol/server'
import type { Answer, AnswerValue, Asked, Question } from '../call/messages.js'
import type { Cleaner } from '../tools/cleaner.js'
import { startOf } from './text-size.js'

const QUESTION_LIMIT = 10_000
const DECLINED: Answer = { kind: 'declined' }

type Field = ElicitRequestFormParams['requestedSchema']['properties'][string]

/** A form with one field, whose name is `key`. */
export interface Form {
  readonly key: string
  readonly params: Pick<ElicitRequestFormParams, 'message' | 'requestedSchema'>
  /** `content` is `undefined` unless the user accepted the form. */
  read(content: Record<string, unknown> | undefined): Answer
}

/** `hasLists` says whether the client's revision of the protocol has a field for several choices. */
export function formFor(asked: Asked, cleaner: Cleaner, hasLists: boolean): Form {
  const text = cleaner.text(asked.question.text)
  const start = startOf(text, QUESTION_LIMIT)
  const message = start === text ? text : `${start}\n[The question was cut here.]`
  if (asked.kind === 'ask') return questionForm(message, asked.question, cleaner, hasLists)
  const confirm: Field = { type: 'boolean', title: 'Go ahead', default: false }
  return {
    key: 'confirm',
    params: { message, requestedSchema: { type: 'object', properties: { confirm }, required: ['confirm'] } },
    read: (content) => (content?.confirm === true ? { kind: 'answered', value: true } : DECLINED),
  }
}

function questionForm(message: string, question: Question, cleaner: Cleaner, hasLists: boolean): Form {
  const { choices, multiple, default: fallback } = question
  const labels = choices && labelsOf(choices, cleaner)
  const toLabel = (value: unknown): string => labels?.[choices?.indexOf(String(value)) ?? -1] ?? String(value)
  const toChoice = (label: unknown): string =>
    choices?.[labels?.indexOf(String(label)) ?? -1] ?? String(label)
  // A default that holds a secret still applies, but is not shown.
  const defaults = fallback === undefined ? undefined : [fallback].flat().map(toLabel)
  const shown = defaults?.every((text) => cleaner.text(text) === text) ? defaults : undefined
  const answer = fieldFor(question, labels, shown, hasLists)
  const required = fallback === undefined ? ['answer'] : []
  return {
    key: 'answer',
    params: { message, requestedSchema: { type: 'object', properties: { answer }, required } },
    read(content): Answer {
      const given = content?.answer as AnswerValue | null | undefined
      if (!content) return DECLINED
      if (given === undefined || given === null)
        return fallback === undefined ? DECLINED : { kind: 'answered', value: fallback }
      if (multiple) return { kind: 'answered', value: itemsOf(given).map(toChoice) }
      return { kind: 'answered', value: choices ? toChoice(given) : given }
    },
  }
}

function fieldFor(
  { type, multiple }: Question,
  labels: string[] | undefined,
  defaults: string[] | undefined,
  hasLists: boolean,
): Field {
  const title = 'Answer'
  if (multiple && labels && hasLists)
    return {
      type: 'array',
      title,
      items: { type: 'string', enum: labels },
      ...(defaults && { default: defaults }),
    }
  if (multiple) {
    const description = `${labels ? `Any of ${labels.join(', ')}` : 'One value or more'}, separated by commas`
    return { type: 'string', title, description, ...(defaults && { default: defaults.join(', ') }) }
  }
  const [text] = defaults ?? []
  if (labels || type === 'string')
    return {
      type: 'string',
      title,
      ...(labels && { enum: labels }),
      ...(text !== undefined && { default: text }),
    }
  if (type === 'boolean') return { type, title, ...(text && { default: text === 'true' }) }
  return { type, title, ...(text && { default: Number(text) }) }
}

/** The choices as the user sees them. Two that differ only in a secret must still be told apart. */
function labelsOf(choices: readonly string[], cleaner: Cleaner): string[] {
  return choices
    .map((choice) => cleaner.text(choice))
    .map((label, index, all) => (all.indexOf(label) < index ? `${label} (${index + 1})` : label))
}

function itemsOf(given: AnswerValue): readonly string[] {
  if (typeof given === 'object') return given
  return String(given)
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}
