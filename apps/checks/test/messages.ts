// Collects the messages of gli-ts from its source: the first argument of each call of `msg`, `label` and `t`.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { packages, read, root } from './project.js'

/** The packages that speak to an app's author, and so stay English. */
const FOR_AUTHORS = ['packages/cli', 'packages/build']

function literalsOf(node) {
  if (!node) return []
  if (ts.isStringLiteralLike(node)) return [node.text]
  if (ts.isParenthesizedExpression(node)) return literalsOf(node.expression)
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsOf)
  const isDefault = ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText())
  return isDefault ? [node.left, node.right].flatMap(literalsOf) : []
}

/** Each message with the file that has it first, and the calls whose text is put together at run time. */
export function collectMessages() {
  const messages = new Map<string, string>()
  const glued: string[] = []
  const files = packages
    .filter((folder) => !FOR_AUTHORS.includes(folder))
    .flatMap((folder) =>
      readdirSync(join(root, folder, 'src'), { recursive: true }).map((file) => join(folder, 'src', file)),
    )
    .filter((file) => file.endsWith('.ts'))
    .sort()
  for (const file of files) {
    const visit = (node) => {
      const name = ts.isCallExpression(node) && (node.expression.name ?? node.expression).text
      if (['msg', 'label', 't'].includes(name)) {
        const [first] = node.arguments
        for (const text of literalsOf(first)) if (!messages.has(text)) messages.set(text, file)
        if (
          first &&
          (ts.isTemplateExpression(first) || first.operatorToken?.kind === ts.SyntaxKind.PlusToken)
        )
          glued.push(`${file}: ${first.getText()}`)
      }
      node.forEachChild(visit)
    }
    visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true))
  }
  return { messages, glued }
}
