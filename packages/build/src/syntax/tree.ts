import { type AnyNode, type Identifier, type Literal, type Options, type Program, parse } from 'acorn'

export type Node = AnyNode

export interface Tree {
  readonly program: Program
  /** Every node, each before its children. */
  readonly nodes: readonly Node[]
  parentOf(node: Node): Node | undefined
}

/** Reads an ES module, or else a CommonJS one. It throws a SyntaxError if the code is neither. */
export function parseTree(code: string, options: Partial<Options> = {}): Tree {
  const common = { ecmaVersion: 'latest', allowHashBang: true, ...options } as const
  let program: Program
  try {
    program = parse(code, { sourceType: 'module', ...common })
  } catch {
    program = parse(code, { sourceType: 'script', allowReturnOutsideFunction: true, ...common })
  }
  const parents = new Map<Node, Node>()
  const nodes: Node[] = []
  // No recursion, since generated code can nest deeper than the stack allows.
  const waiting: Node[] = [program]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node)
    for (const child of childrenOf(node).reverse()) {
      parents.set(child, node)
      waiting.push(child)
    }
  }
  return { program, nodes, parentOf: (node) => parents.get(node) }
}

function childrenOf(node: Node): Node[] {
  const children = new Set<Node>()
  for (const value of Object.values(node)) {
    if (typeof value !== 'object') continue
    for (const child of Array.isArray(value) ? value : [value]) if (child?.type) children.add(child)
  }
  return [...children]
}

/** The text of a string, or of a template without placeholders. */
export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return node.quasis[0]?.value.cooked ?? undefined
}

/** A name in an import or export list, which may be written as a string. */
export function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value)
}

/** The `b` of `a.b`, `a['b']` or `{ b: 1 }`. */
export function keyOf(node: Node | undefined): string | undefined {
  if (node?.type !== 'MemberExpression' && node?.type !== 'Property') return undefined
  const key = node.type === 'Property' ? node.key : node.property
  return !node.computed && key.type === 'Identifier' ? key.name : textOf(key)
}

export function isImportMeta(node: Node): boolean {
  return node.type === 'MetaProperty' && node.meta.name === 'import'
}

export function isFunction({ type }: Node): boolean {
  return type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression'
}

/** The nearest node above this one that passes a test. */
export function ancestorOf(tree: Tree, node: Node, test: (node: Node) => boolean): Node | undefined {
  let found = tree.parentOf(node)
  while (found && !test(found)) found = tree.parentOf(found)
  return found
}

/** The specifier of a statement that imports or re-exports. */
export function sourceOf(node: Node): string | undefined {
  return node.type !== 'ImportExpression' && 'source' in node ? textOf(node.source) : undefined
}
