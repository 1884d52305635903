import fc from 'fast-check'

// Generates a value and a file that spells it under the key `k`, with comments in every position. Every text and
// key in it is unique. A comment behind a text is `on TEXT`; one on a line of its own is a commented-out key, or a note.
// In YAML, values also have tags and anchors, or come through an alias or `<<` from the list `anchors`.

export const isList = Array.isArray
export const isMap = (value) => typeof value === 'object' && !isList(value)

/** Draws every choice from a list of numbers, which fast-check can shrink. */
export function chooser(numbers: number[]) {
  let [drawn, named] = [0, 0]
  const below = (limit) => (numbers[drawn++] ?? 0) % limit
  return {
    below,
    of: (...options) => options[below(options.length)],
    name: (prefix) => `${prefix}${++named}x`,
  }
}

export const choices = fc.array(fc.nat(59), { minLength: 200, maxLength: 200 })

export function drawValue(choose, depth: number, kind = choose.of('text', 'text', 'list', 'map', 'rows')) {
  if (depth === 0 || kind === 'text') return choose.name('v')
  const members = Array.from({ length: choose.of(1, 2, 3, 4, 0) }, () =>
    kind === 'rows' ? drawValue(choose, Math.max(depth - 1, 1), 'map') : drawValue(choose, depth - 1),
  )
  return kind === 'map' ? Object.fromEntries(members.map((it) => [choose.name('n'), it])) : members
}

const membersOf = (value) => (isList(value) ? value.map((it) => [undefined, it]) : Object.entries(value))
const isFilled = (value) => typeof value === 'object' && membersOf(value).length > 0

const SYNTAX = {
  yml: { mark: '#', key: (name) => `${name}: `, quotes: ['', '', '"', "'"] },
  json: { mark: '//', key: (name) => `"${name}": `, quotes: ['"'] },
  toml: { mark: '#', key: (name) => `${name} = `, quotes: ['"', "'"] },
}

export function documentOf(format: string, value, choose) {
  const { mark, key, quotes } = SYNTAX[format]
  const note = (indent) => choose.of([], [], [''], [`${indent}${mark} ${choose.name('note')}`])
  const off = (indent) => choose.of([], [], [`${indent}${mark} ${key(choose.name('off'))}1`])
  const remark = (it) =>
    choose.of('', ` ${mark} ${typeof it === 'string' ? `on ${it}` : choose.name('note')}`)
  const properties = (tag) =>
    format === 'yml' ? choose.of('', '', '', '', `${tag} `, `&${choose.name('anchor')} `) : ''

  const anchors = new Map()
  function alias(it) {
    const name = typeof it === 'string' ? it : choose.name('shared')
    anchors.set(name, it)
    return `*${name}`
  }
  const getsAlias = () => format === 'yml' && choose.below(10) === 9

  /** `indent` is unset within a line. */
  function flow(it, indent) {
    if (it.a === undefined && it !== 'first' && getsAlias()) return alias(it)
    if (typeof it === 'string') {
      const quote = choose.of(...quotes)
      return properties('!!str') + quote + it + quote
    }
    const [open, close] = isList(it) ? '[]' : '{}'
    const spell = ([name, item], inner) => (name ? key(name) : '') + flow(item, inner)
    const members = membersOf(it)
    const trailing = members.length > 0 ? choose.of('', ',') : ''
    if (indent === undefined || choose.of(true, false)) {
      const pad = members.length > 0 ? choose.of('', ' ') : ''
      return open + pad + members.map((member) => spell(member)).join(', ') + trailing + pad + close
    }
    const inner = `${indent}  `
    const lines = members.flatMap((member, index) => [
      ...note(inner),
      inner + spell(member, inner) + (index < members.length - 1 ? ',' : trailing) + remark(member[1]),
    ])
    return [open + remark(), ...lines, ...note(inner), indent + close].join('\n')
  }

  function block(it, indent) {
    return membersOf(it).flatMap(([name, item]) => {
      if (name?.[0] === 'n' && getsAlias()) return [`${indent}<<: ${alias({ [name]: item })}`]
      const lead = indent + (name ? `${name}:` : '-')
      if (!isFilled(item) || choose.of(false, false, true))
        return [...note(indent), `${lead} ${flow(item, indent)}${remark(item)}`, ...(name ? off(indent) : [])]
      const inner = indent + (name ? choose.of('  ', '    ', isList(item) ? '' : ' ') : '  ')
      const lines = block(item, inner)
      if (!name && /^ *[^ #]/.test(lines[0]) && choose.of(true, true, false))
        return lines.with(0, `${lead} ${lines[0].trimStart()}`)
      const tagged = `${lead} ${properties(isList(item) ? '!!seq' : '!!map')}`.trimEnd()
      return [...note(indent), tagged + remark(), ...lines]
    })
  }

  function pairs(it, prefix) {
    return Object.entries(it).flatMap(([name, item]) =>
      isMap(item) && isFilled(item) && choose.of(true, false)
        ? pairs(item, `${prefix}${name}.`)
        : [...note(''), `${prefix}${name} = ${flow(item, '')}${remark(item)}`, ...off('')],
    )
  }

  function table(it, path) {
    const isRows = (item) => isList(item) && item.length > 0 && item.every(isMap)
    const headed = Object.entries(it).filter(([, item]) => (isMap(item) || isRows(item)) && choose.below(3))
    const plain = Object.entries(it).filter(([name]) => !headed.some(([other]) => other === name))
    const below = headed.flatMap(([name, item]) =>
      [item].flat().flatMap((row) => {
        const header = isList(item) ? `[[${path}${name}]]` : `[${path}${name}]`
        const lines = table(row, `${path}${name}.`)
        const isImplied = isMap(item) && lines[0] === '' && /^\[/.test(lines[1]) && choose.of(true, false)
        return isImplied ? lines : ['', ...choose.of([], note('')), header + remark(), ...lines]
      }),
    )
    return [...pairs(Object.fromEntries(plain), ''), ...below]
  }

  const data = { first: { a: 'first' }, k: value, ...choose.of({}, { last: { a: 'last' } }) }
  const lines = { yml: () => block(data, ''), json: () => [flow(data, '')], toml: () => table(data, '') }[
    format
  ]()
  const body = lines.join('\n')
  const shared = [...anchors].map(([name, it]) => `- &${name} ${JSON.stringify(it)}\n`)
  if (shared.length > 0) data.anchors = [...anchors.values()]
  const whole = (shared.length > 0 ? `anchors:\n${shared.join('')}` : '') + body + choose.of('\n', '')
  return { data, body, source: whole.replaceAll('\n', choose.of('\n', '\n', '\r\n')) }
}
