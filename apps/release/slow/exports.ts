import { join } from 'node:path'
import ts from 'typescript'
import { entriesOf } from './checkout.js'
import { createProgram, PLAIN } from './compiler.js'
import { node, save } from './files.js'

/** What the release exported and the packages of `upgrade` do not, at run time or in their declarations. */
export function lostExports(released, upgrade) {
  const entries = entriesOf(released)
  const sources = entries.map(({ source }) => source)
  const probes = entries.map(({ specifier }, index) =>
    save(join(upgrade, `exports-${index}.ts`), `export * from '${specifier}'`),
  )
  const [before, after] = [declaredBy(released, sources), declaredBy(upgrade, probes)]
  return entries.flatMap(({ specifier }, index) => {
    const lost = (kind, old, present) =>
      old.filter((name) => !present.includes(name)).map((name) => `${specifier}: ${kind} ${name}`)
    return [
      ...lost('the value', valuesOf(released, specifier), valuesOf(upgrade, specifier)),
      ...lost('the declaration of', before[index], after[index]),
    ]
  })
}

export function declaredBy(checkout, files) {
  const program = createProgram(checkout, files, { ...PLAIN, types: [], noLib: true })
  const checker = program.getTypeChecker()
  return files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(ts.symbolName),
  )
}

export function valuesOf(checkout, specifier) {
  const script = `import('${specifier}').then((module) => console.log(Object.keys(module).join()))`
  const { status, stdout, stderr } = node(checkout, '--eval', script)
  if (status !== 0) throw new Error(stderr)
  return stdout.trim().split(',')
}
