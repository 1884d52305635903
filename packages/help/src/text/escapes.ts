const CONTROL = String.raw`[\x00-\x08\x0e-\x1f\x7f-\x9f]`

/**
 * The source of a pattern that matches one escape sequence: CSI for styles; OSC, ended by BEL or ST, for links; or the
 * character set selection that `tput sgr0` puts before its reset.
 */
export const ESCAPE = String.raw`\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][0-~])`

const ESCAPES = new RegExp(ESCAPE, 'g')
const UNPRINTED = new RegExp(`${ESCAPE}|${CONTROL}`, 'g')

/** Whether text is all printable ASCII. Most is, and then the larger patterns need not even be compiled. */
export function isPrintableAscii(text: string): boolean {
  return !/[^ -~]/.test(text)
}

/** The text without escape sequences, and without control characters other than white space. */
export function plainText(text: string): string {
  return isPrintableAscii(text) ? text : text.replace(UNPRINTED, '')
}

export function withoutEscapes(text: string): string {
  return text.replace(ESCAPES, '')
}
