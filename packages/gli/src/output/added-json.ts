import { label } from '../message.js'

/** The description of the switch that `result` adds, by which help and `config list` know it. */
export const JSON_DESC: string = label('Print the result as JSON')
