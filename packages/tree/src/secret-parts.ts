// A program may show only a part of a secret: one line, the password of a URL, or the token of a header.
import { SHORTEST_PART } from './secret-patterns.js'

/** Goes by the end of a name, since `authSource=admin` and `keyName=main` hold no secret. */
const SECRET_NAME =
  /(key|token|secret|pass(word|wd|phrase)?|pwd|sig(nature)?|auth(orization)?|credentials?|session(_?id)?)$/i

/** As in `Bearer X`, with or without the name of the header before it. */
const AFTER_SCHEME = /^(?:[\w-]+[:=] *)?(bearer|basic|token|bot|oauth|api-?key) +(\S+)$/i

/** The secret, and those parts of it that are secrets by themselves. */
export function withParts(secret: string): string[] {
  const lines = secret.split('\n').map((line) => line.trim())
  const inner = lines.flatMap((line) => [...inUrl(line), ...afterScheme(line), ...namedIn(line)])
  const parts = [...lines, ...inner, ...inner.map(percentDecoded)]
  return [secret, secret.trim(), ...parts.filter(({ length }) => length >= SHORTEST_PART)]
}

/** The password, and a token that stands as the user, in the path or in the query. */
function inUrl(text: string): string[] {
  const [, login = '', rest] = /^[a-z][\w+.:-]*:\/\/(?:([^/]*)@)?[^/?#]*(.*)/i.exec(text) ?? []
  if (rest === undefined) return []
  const [user = '', ...password] = login.split(':')
  return [password.join(':'), ...[user, ...rest.split(/[/?#&=;]/)].filter(looksRandom)]
}

function looksRandom(word: string): boolean {
  const isMixed = (run: string): boolean => run.length >= 16 && /\d/.test(run) && /\D/.test(run)
  return word.split(/[^a-z\d]/i).some(isMixed) || /^[\da-f-]{36}$/i.test(word)
}

function afterScheme(text: string): string[] {
  const [, scheme = '', token] = AFTER_SCHEME.exec(text) ?? []
  if (!token) return []
  return scheme.toLowerCase() === 'basic' ? [token, ...inLogin(token)] : [token]
}

/** `Basic` takes `user:password` in base64. Some services put their key in the user's place. */
function inLogin(encoded: string): string[] {
  try {
    const login = new TextDecoder().decode(Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0)))
    const [, user = '', password = ''] = /^([^:]*):(.*)/.exec(login) ?? []
    return password && !looksRandom(user) ? [password] : [user, password]
  } catch {
    return []
  }
}

/** The X of `?key=X`, `X-Api-Key: X`, `Cookie: session=X` or `Server=a;Password=X`. */
function namedIn(text: string): string[] {
  return text
    .replace(/^cookie:/i, '')
    .split(/[?&;#]/)
    .flatMap((pair) => {
      const [, name = '', value = ''] = /^([\w .-]+)[=:](.*)/.exec(pair.trim()) ?? []
      const isSecret = SECRET_NAME.test(name.trim()) && !/^(true|false|none|null)$/i.test(value.trim())
      return isSecret ? value.trim() : []
    })
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
