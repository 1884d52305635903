// What the build can know of an expression without running it.
import { dirname, isAbsolute, join, normalize, resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

export interface Text {
  readonly kind: 'text'
  readonly text: string
  /** Whether only the start of it is known. */
  readonly isOpen?: boolean | undefined
}

/** A path or URL that is made from a module's own location. `text` is what it is when the source runs. */
export interface Place {
  readonly kind: 'place'
  readonly form: 'path' | 'href' | 'url'
  readonly text: string
  readonly isOpen?: boolean | undefined
}

export type Value =
  | Text
  | Place
  /** A global, or something from a built-in module or gli-ts, by a name such as `path.join`. */
  | { readonly kind: 'named'; readonly name: string }
  /** The `import.meta`, the `require` or the exports of the module at `path`. */
  | { readonly kind: 'meta' | 'require' | 'exports'; readonly path: string }

type Known = Value | undefined

export function placeAt(path: string, form: Place['form'] = 'path'): Place {
  return { kind: 'place', form, text: form === 'path' ? path : pathToFileURL(path).href }
}

/** The file or folder that a place names. Where its end is unknown, the folder that it must lie in. */
export function pathOf({ form, text, isOpen }: Place): string {
  const path = form === 'path' ? normalize(text) : fileURLToPath(text)
  return resolve(isOpen ? path.slice(0, path.lastIndexOf(sep) + 1) : path)
}

export function exactText(value: Known): string | undefined {
  return value?.kind === 'text' && !value.isOpen ? value.text : undefined
}

/** `left + right`. */
export function concatenated(left: Known, right: Known): Known {
  if (exactText(left) === '' && right?.kind === 'place') return asString(right)
  if (exactText(left) === 'file://' && right?.kind === 'place' && right.form === 'path')
    return { ...placeAt(right.text, 'href'), isOpen: right.isOpen }
  if (left?.kind !== 'text' && left?.kind !== 'place') return undefined
  const start = left.kind === 'place' ? asString(left) : left
  if (start.isOpen) return start
  if (right?.kind !== 'text') return { ...start, isOpen: true }
  return { ...start, text: start.text + right.text, isOpen: right.isOpen }
}

/** `value.key`, for anything but the exports of a module. */
export function memberOf(value: Known, key: string): Known {
  if (value?.kind === 'meta') {
    if (key === 'url') return placeAt(value.path, 'href')
    if (key === 'filename') return placeAt(value.path)
    return key === 'dirname' ? placeAt(dirname(value.path)) : undefined
  }
  if (value?.kind === 'named') {
    if (key === 'default') return value
    const name = `${value.name}.${key}`
    if (name === 'path.sep') return { kind: 'text', text: sep }
    return { kind: 'named', name: name === 'url.URL' ? 'URL' : name }
  }
  if (value?.kind !== 'place' || value.form !== 'url') return undefined
  if (key === 'href') return asString(value)
  return key === 'pathname' ? { ...value, form: 'path', text: fileURLToPath(value.text) } : undefined
}

/** What a call of the function `name` gives. */
export function resultOf(name: string, args: readonly Known[]): Known {
  const [first, second] = args
  if (name === 'path.join' || name === 'path.resolve') return joined(args, name === 'path.resolve')
  if (name === 'URL' && second) return urlFrom(first, second)
  if (first?.kind !== 'place') return undefined
  const isPath = first.form === 'path'
  switch (name) {
    case 'URL':
      return isPath || args.length > 1 ? undefined : { ...first, form: 'url' }
    case 'url.fileURLToPath':
      return isPath ? undefined : { ...first, form: 'path', text: fileURLToPath(first.text) }
    case 'url.pathToFileURL':
      return isPath ? { ...placeAt(first.text, 'url'), isOpen: first.isOpen } : undefined
    case 'path.dirname':
      return first.isOpen ? undefined : { ...first, text: dirname(first.text) }
    case 'String':
    case 'path.normalize':
      return asString(first)
    case 'fs.realpathSync':
      return first.isOpen ? undefined : placeAt(pathOf(first))
    case 'module.createRequire': {
      const isFolder = first.text.endsWith('/') || first.text.endsWith(sep)
      return first.isOpen ? undefined : { kind: 'require', path: join(pathOf(first), isFolder ? '_' : '') }
    }
    default:
      return undefined
  }
}

function asString(place: Place): Place {
  return place.form === 'url' ? { ...place, form: 'href' } : place
}

function joined([first, ...rest]: readonly Known[], resolves: boolean): Known {
  const isPlace = first?.kind === 'place' && first.form === 'path'
  if (!isPlace && (first?.kind !== 'text' || resolves)) return undefined
  let { text, isOpen } = first
  for (const part of rest) {
    if (isOpen) break
    if (part?.kind === 'place' || (resolves && part?.kind === 'text' && isAbsolute(part.text)))
      return undefined
    isOpen = part?.kind !== 'text' || part.isOpen
    text = join(text, (part?.kind === 'text' && part.text) || (isOpen ? sep : ''))
  }
  return { ...first, text: resolves && !isOpen ? resolve(text) : text, isOpen }
}

function urlFrom(relative: Known, base: Value): Known {
  if (base.kind !== 'place' || base.form === 'path' || relative?.kind === 'place') return undefined
  if (base.isOpen) return { ...base, form: 'url' }
  const isOpen = relative?.kind !== 'text' || relative.isOpen
  const start = relative?.kind === 'text' ? relative.text : ''
  const url = URL.parse(isOpen && !start ? './' : start, base.text)
  return url?.protocol === 'file:' && !url.host ? { ...base, form: 'url', text: url.href, isOpen } : undefined
}
