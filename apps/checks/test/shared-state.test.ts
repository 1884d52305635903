// Each file of a library's build has its own copy of the modules that it imports, so such a module must hold no state.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { packages, read, root } from './project.js'

const parse = (text) => ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest, true)

function recipeOf(folder) {
  const given = existsSync(join(root, folder, 'build.json')) ? JSON.parse(read(folder, 'build.json')) : {}
  return { kind: 'library', entries: ['index.ts'], inline: [], ...given }
}

/** The modules that a file of this build copies in, and those that it loads on demand. */
function importsOf(file, folder, { inline, classes }) {
  const found = { copied: [], onDemand: [] }
  const add = (list, specifier) => {
    const [, name, entry = 'index'] = /^@gli-ts\/(\w+)(?:\/(\w+))?$/.exec(specifier) ?? []
    if (specifier.startsWith('.'))
      list.push(posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts'))
    else if (name && list === found.copied && inline.includes(specifier))
      list.push(`packages/${name}/src/${entry}.ts`)
  }
  const visit = (node) => {
    const isTypeOnly = node.isTypeOnly || node.importClause?.isTypeOnly
    if (node.moduleSpecifier && !isTypeOnly) add(found.copied, node.moduleSpecifier.text)
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      add(found.onDemand, node.arguments[0].text ?? '')
    node.forEachChild(visit)
  }
  visit(parse(read(file)))
  return { ...found, copied: found.copied.filter((module) => module !== `${folder}/src/${classes}`) }
}

/** The modules that stand in more than one file of a package's build. */
function copiedModules(folder) {
  const recipe = recipeOf(folder)
  if (recipe.kind !== 'library') return []
  const entries = new Set(recipe.entries.map((entry) => `${folder}/src/${entry}`))
  const imports = new Map()
  const copies = new Map()
  for (const entry of entries) {
    const modules = new Set([entry])
    for (const module of modules) {
      if (!imports.has(module)) imports.set(module, importsOf(module, folder, recipe))
      for (const next of imports.get(module).copied) modules.add(next)
      for (const next of imports.get(module).onDemand) entries.add(next)
      copies.set(module, (copies.get(module) ?? 0) + 1)
    }
  }
  return [...copies].flatMap(([module, count]) => (count > 1 ? module : []))
}

/** The top-level variables and static fields that can change, or whose identity matters. */
function stateIn(text) {
  const isContainer = (value) =>
    value !== undefined &&
    (ts.isAsExpression(value)
      ? isContainer(value.expression)
      : /^(new (Weak)?(Map|Set)\b[^(]*\(\)|new AsyncLocalStorage\b.*|Symbol\(.*|\[\]|\{\})$/s.test(
          value.getText(),
        ))
  const isConstant = ({ type }) => /^(readonly |Readonly)/.test(type?.getText() ?? '')
  return parse(text).statements.flatMap((statement) => {
    if (ts.isClassDeclaration(statement))
      return statement.members
        .filter(
          (member) =>
            ts.isPropertyDeclaration(member) && /^(\w+ )*static (?!readonly)/.test(member.getText()),
        )
        .map(({ name }) => name.getText())
    if (!ts.isVariableStatement(statement)) return []
    const { flags, declarations } = statement.declarationList
    return declarations
      .filter((it) => !(flags & ts.NodeFlags.Const) || (isContainer(it.initializer) && !isConstant(it)))
      .map(({ name }) => name.getText())
  })
}

test('state is told from constants', () => {
  const module = `
    let a; const b = new WeakMap<object, number>(); const c: string[] = []; const d = Symbol('d'); class K { static e = 0 }
    const f = new Set(['x']); const g: readonly string[] = []; const h = Symbol.for('h'); function i() { let j }`
  expect(stateIn(module)).toEqual(['a', 'b', 'c', 'd', 'e'])
})

test('the modules that several files of the facade copy are found, those of inlined packages too', () => {
  const copied = copiedModules('packages/gli')
  expect(copied).toEqual(
    expect.arrayContaining(['packages/gli/src/text/quote.ts', 'packages/tree/src/names.ts']),
  )
  expect(copied).not.toContain('packages/gli/src/process/main.ts')
})

test.each(packages)('no copied module of %s holds state', (folder) => {
  const found = copiedModules(folder).flatMap((module) =>
    stateIn(read(module)).map((name) => `${module}: ${name}`),
  )
  expect(found).toEqual([])
})
