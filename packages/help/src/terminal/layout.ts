import type { Wrapping } from './wrap-mode.js'

/** The margin of everything under a title. */
export const INDENT = '    '

export interface Layout extends Wrapping {
  styleTitle(text: string): string
  styleTerm(text: string): string
}

const unstyled = (text: string): string => text
const bold = (text: string): string => `\x1b[1m${text}\x1b[22m`
const cyan = (text: string): string => text && `\x1b[36m${text}\x1b[39m`

export function createLayout(wrapping: Wrapping, color: boolean): Layout {
  return { ...wrapping, styleTitle: color ? bold : unstyled, styleTerm: color ? cyan : unstyled }
}
