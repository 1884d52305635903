// A question whose answer is typed. Node's readline does the editing, but never sees the real input.
import { EventEmitter } from 'node:events'
import { createInterface } from 'node:readline'
import { printable } from '../../text/quote.js'
import type { Field, Screen } from './field.js'
import { isBackspace, isClear, isEnter, isText } from './keys.js'

/** More would only wrap, and tell the length of the secret. */
const MOST_STARS = 20

export function lineField(screen: Screen, prompt: string): Field {
  const still = (): void => {}
  const input = Object.assign(new EventEmitter(), { pause: still, resume: still })
  const output = Object.defineProperty(
    Object.assign(new EventEmitter(), { write: screen.write }),
    'columns',
    {
      get: () => screen.columns,
    },
  )
  const editor = createInterface({ input, output, prompt, terminal: true, historySize: 0 } as never)
  return {
    press(key): string | undefined {
      if (isEnter(key)) return editor.line
      // Key by key, readline takes time by the square of a paste's length.
      if (isText(key)) editor.write(key.replace(/[\x80-\x9f\u2028\u2029]/g, printable))
      else input.emit('data', key)
      return undefined
    },
    draw: (anew) => anew && editor.prompt(true),
    pause: () => screen.write('\n'),
    close(): void {
      editor.write('\r')
      editor.close()
    },
  }
}

/** The line shows stars, and the text stays here. */
export function hiddenField(screen: Screen, prompt: string): Field {
  const line = lineField(screen, prompt)
  let secret = ''
  let stars = 0
  return {
    ...line,
    press(key): string | undefined {
      if (isEnter(key)) return secret
      if (isText(key)) secret += key
      else if (isBackspace(key)) secret = secret.replace(/.$/su, '')
      else if (isClear(key)) secret = ''
      const wanted = Math.min([...secret.slice(0, 2 * MOST_STARS)].length, MOST_STARS)
      if (wanted > stars) line.press('*'.repeat(wanted - stars))
      for (; stars > wanted; stars--) line.press('\x7f')
      stars = wanted
      return undefined
    },
  }
}
