import fc from 'fast-check'

// Generates files in the many layouts that people give them. Their keys come from NAMES.

export const NAMES = ['a', 'b', 'list', 'two words']

const pick = fc.constantFrom
const distinctNames = (minLength = 0) => fc.shuffledSubarray(NAMES, { minLength, maxLength: 3 })
const forNames = (member, minLength = 0) =>
  distinctNames(minLength).chain((names) => fc.tuple(...names.map(member)))
const joined = (...parts) =>
  fc.tuple(...parts.map((it) => (typeof it === 'string' ? fc.constant(it) : it))).map((all) => all.join(''))

/** Members between braces: on one line, or one a line, with or without comments and a trailing comma. */
function braces(members, indent: string, remark: string) {
  const layout = fc.record({
    spread: fc.boolean(),
    open: pick('', '', ' ', '  '),
    close: pick('', '', ' ', '  '),
    comma: pick(', ', ',', ' , '),
    trailing: pick('', '', ','),
    note: pick('', '', ` ${remark}`, `\n${indent}  ${remark}`, '\n', ' '),
  })
  return fc.tuple(members, layout).map(([list, { spread, open, close, comma, trailing, note }]) => {
    if (!spread) return `{${open}${list.join(comma)}${list.length ? trailing : ''}${close}}`
    const lines = list.map((it, i) => `\n${indent}  ${it}${i < list.length - 1 ? ',' : trailing}${note}`)
    return `{${note}${lines.join('')}\n${indent}}`
  })
}

const yamlNote = pick('', '', '', ' # note', '  ', ' #', ' # {}', ' # # ~')
const yamlFlowScalar = pick('1', 'no', '"x # y"', "'it''s'", '[1, 2]', '[]', '[{a: 1}, b: 2]', 'é', '!!str 1')

function yamlFlow(depth: number, indent: string) {
  const value = depth === 0 ? yamlFlowScalar : fc.oneof(yamlFlowScalar, yamlFlow(depth - 1, `${indent}  `))
  return braces(
    forNames((name) => joined(pick(`${name}: `, `"${name}": `, `"${name}":`), value)),
    indent,
    '# note',
  )
}

function yamlBlock(depth: number, indent: string, step: string, colon: string) {
  const inner = indent + step
  const value = fc.oneof(
    joined(' ', fc.oneof(yamlFlowScalar, pick('a#b', 'x:y', '~', '{}', 'null', '&x 1')), yamlNote),
    joined(yamlNote, pick('', `\n${inner}# a: 1`, `\n${inner}{}`)),
    joined(' ', pick('|', '>', '|-', '|+', '>+'), yamlNote, `\n${inner}one\n\n${inner}# two`, pick('', '\n')),
    pick(`\n${indent}- 1\n${indent}- a: 2`, `\n${inner}- x # note`, ` one\n${inner}two`, `\n${inner}"x"`),
    joined(' ', yamlFlow(1, inner), yamlNote),
    joined(' ', yamlFlow(1, indent), yamlNote),
    pick(` [\n${inner}x, # note\n]`, ' "one\ntwo"', ` &y !!seq\n${indent}- &z 1\n${indent}- *z`),
    ...(depth === 0
      ? []
      : [{ weight: 4, arbitrary: joined(yamlNote, '\n', yamlBlock(depth - 1, inner, step, colon)) }]),
  )
  const above = pick('', '', '', '\n', `${indent}# above\n`, '# margin\n')
  const key = (name) => pick(colon + name, colon + name, `"${name}"`, `${colon}${name} `)
  return forNames((name) => joined(above, indent, key(name), ':', value), 1).map((it) => it.join('\n'))
}

const yaml = joined(
  pick('', '', '---\n', '# top\n\n', '%YAML 1.2\n---\n', '--- # top\n', '\n'),
  fc.oneof(
    {
      weight: 8,
      arbitrary: fc
        .tuple(pick('', '', ' '), pick('  ', '    ', ' '), pick('', '', ':'))
        .chain((style) => yamlBlock(2, ...style)),
    },
    yamlFlow(2, ''),
    pick('', '# nothing', '  '),
  ),
  pick('\n', '\n', '', '\n\n', '\n# end', '\n...\n', '\n---\n'),
)

const jsonScalar = pick('1', '"x // y"', 'true', 'null', '[1, {"a": 2}]', '[]', '1.10', '"é"')

function jsonObject(depth: number, indent: string) {
  const value = depth === 0 ? jsonScalar : fc.oneof(jsonScalar, jsonObject(depth - 1, `${indent}  `))
  const members = forNames((name) =>
    joined(`"${name}"`, pick(': ', ':', ' : ', ': /* c */ '), value, pick('', '', '', ' /* d */')),
  )
  return pick('// note', '/* note */').chain((remark) => braces(members, indent, remark))
}

const json = joined(
  pick('', '', '// top\n', '/* top */ ', '\n'),
  fc.oneof({ weight: 8, arbitrary: jsonObject(2, '') }, pick('', '// nothing', '{}', '{\n}')),
  pick('\n', '\n', '', '\n\n', ' // end', '\n// end\n', ' \n'),
)

const tomlKey = (name) =>
  name.includes(' ') ? pick(`"${name}"`, `'${name}'`) : pick(name, name, `"${name}"`)
const tomlScalar = pick('1', '"x # y"', "'''\n[a]\n'''", '[\n  1, # c\n]', '1979-05-27 07:32:00', '"""a"""""')
const tomlNote = pick('', '', '', ' # note', ' ')

function tomlInline(depth: number) {
  const value = depth === 0 ? tomlScalar : fc.oneof(tomlScalar, tomlInline(depth - 1))
  return braces(
    forNames((name) => joined(tomlKey(name), pick(' = ', '=', '.a = '), value)),
    '',
    '# note',
  )
}

const tomlPairs = (prefix: string) =>
  forNames((name) =>
    joined(
      pick('', '', '', '\n', '# above\n', '  '),
      prefix,
      tomlKey(name),
      pick(' = ', '=', '.a = ', ' . b = '),
      fc.oneof(tomlScalar, tomlScalar, tomlInline(1)),
      tomlNote,
      '\n',
    ),
  ).map((pairs) => pairs.join(''))

const tomlTables = fc
  .shuffledSubarray(['[a]', '[ b ]', '[a.x]', '[list.b.a]', '[[rows]]', '["two words".list]'], {
    maxLength: 3,
  })
  .chain((headers) =>
    joined(...headers.map((it) => joined(pick('', '\n', '\n# table\n'), it, tomlNote, '\n', tomlPairs('')))),
  )

const toml = fc
  .tuple(
    fc.oneof(joined(tomlPairs(''), pick('', '[x]\n')), joined(tomlPairs('top.'), tomlTables), tomlTables),
    pick('\n', '\n', '', '\n\n', '\n# end'),
  )
  .map(([body, end]) => body.replace(/\n$/, '') + end)

const withLineEnds = (document) =>
  fc.tuple(document, pick('\n', '\n', '\r\n')).map(([source, end]) => source.replaceAll('\n', end))

export const documents = { yml: withLineEnds(yaml), json: withLineEnds(json), toml: withLineEnds(toml) }

const PUNCTUATION = [...' \t\n\r#:,-?*&!|>\'"%@`\\/[]{}=.~_+<\0\x7f\x85\xa0\u2028\ufeff\uffff']
const WORDS = [
  'no',
  'null',
  'true',
  '1.10',
  '007',
  '0x1f',
  '1e3',
  '.inf',
  '---',
  '<<',
  '__proto__',
  'http://',
]

export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: pick(...PUNCTUATION, ...WORDS, 'a', 'é', '😀'), maxLength: 4 }),
)

export const anyValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    anyText,
    fc.oneof(
      fc.integer(),
      fc.boolean(),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(anyText, tie('value'), { maxKeys: 2, noNullPrototype: true }),
  ),
})).value

/** A document with a few characters changed, which reaches further into a parser than noise does. */
export const damaged = (format: string) =>
  fc
    .tuple(
      documents[format],
      fc.array(fc.tuple(fc.nat(), fc.nat(3), pick('', ...PUNCTUATION, ...WORDS)), {
        minLength: 1,
        maxLength: 3,
      }),
    )
    .map(([source, changes]) =>
      changes.reduce((rest, [place, length, insert]) => {
        const at = place % (rest.length + 1)
        return rest.slice(0, at) + insert + rest.slice(at + length)
      }, source),
    )
