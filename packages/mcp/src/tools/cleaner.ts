import type { Masker } from '@gli-ts/tree'

/** A control sequence, a link or title, or a two-character escape. */
const TERMINAL_CODE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b(?:[()][\dA-Z]|[78cM=>])/g

/** A word, a name such as `api_key`, or a short number. A key can hold such a secret by chance. */
const ORDINARY = /^(.{0,7}|\d{0,15}|[\p{L} _.-]{0,19})$/su

/** Takes terminal codes and secrets out of one reply, and remembers whether there was a secret. */
export class Cleaner {
  didMask = false
  /** Whether a key held a secret. A key is never changed, so such a value cannot be sent. */
  sawSecretKey = false
  private readonly keys = new Set<string>()

  constructor(private readonly masker: Masker) {}

  /** The most characters that a secret takes when it is percent-encoded. */
  get longestSecret(): number {
    return this.masker.secrets.reduce((most, secret) => Math.max(most, 3 * Buffer.byteLength(secret)), 0)
  }

  text(text: string): string {
    // A colour can start in the middle of a secret, and a secret can hold an escape.
    const plain = text.replace(TERMINAL_CODE, '')
    const masked = this.masker.mask(plain === text ? text : this.masker.mask(text).replace(TERMINAL_CODE, ''))
    this.didMask ||= masked !== plain
    return masked
  }

  /** Only strings change. Numbers and keys stay as they are. */
  json(value: unknown): unknown {
    if (typeof value === 'string') return this.text(value)
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map((item) => this.json(item))
    for (const key of Object.keys(value)) this.checkKey(key)
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.json(item)]))
  }

  private checkKey(key: string): void {
    if (this.keys.has(key)) return
    this.keys.add(key)
    this.sawSecretKey ||= this.masker.secretsIn(key).some((secret) => !ORDINARY.test(secret))
  }
}
