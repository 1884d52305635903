import type { Option } from '@gli-ts/tree'
import { label } from '../message.js'

/** The switch that `result` adds. */
export const ADDED_JSON: Omit<Option, 'kind'> = {
  names: ['json'],
  desc: label('Print the result as JSON'),
  negatable: true,
}

export function isAddedJson({ kind, names, desc }: Option): boolean {
  return kind === 'switch' && names.join() === 'json' && desc === ADDED_JSON.desc
}
