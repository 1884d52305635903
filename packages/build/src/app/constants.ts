import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import type { CallExpression, Identifier, ImportExpression, NewExpression } from 'acorn'
import type { Module } from '../syntax/modules.js'
import { isImportMeta, keyOf, type Node, nameOf, sourceOf, textOf } from '../syntax/tree.js'
import { concatenated, exactText, memberOf, type Place, placeAt, resultOf, type Value } from './values.js'

/** Finds the app's own modules. */
export interface Neighbours {
  at(path: string): Module | undefined
  importedBy(importer: string, specifier: string): string | undefined
}

/** Works out the values of expressions, following constants within a module and through its imports. */
export class Constants {
  readonly #neighbours: Neighbours
  readonly #known = new Map<Node, Value | undefined>()

  constructor(neighbours: Neighbours) {
    this.#neighbours = neighbours
  }

  of(module: Module, node: Node | null | undefined): Value | undefined {
    if (!node) return undefined
    if (!this.#known.has(node)) {
      // Set first, so that a definition in terms of itself is unknown.
      this.#known.set(node, undefined)
      try {
        this.#known.set(node, this.#evaluate(module, node))
      } catch {
        // It is no valid URL or path, or nests too deeply.
      }
    }
    return this.#known.get(node)
  }

  /** The dotted name of a global or built-in, such as `path.join`. */
  nameOf(module: Module, node: Node): string | undefined {
    const value = this.of(module, node)
    return value?.kind === 'named' ? value.name : undefined
  }

  /** The locations that a module of the app exports, also through others. */
  placesExportedBy(path: string, seen = new Set<string>()): Place[] {
    const module = !seen.has(path) && this.#neighbours.at(path)
    seen.add(path)
    if (!module) return []
    return module.program.body.flatMap((statement) => {
      const star = statement.type === 'ExportAllDeclaration' && this.#imported(module, sourceOf(statement))
      if (star && star.kind === 'exports') return this.placesExportedBy(star.path, seen)
      if (statement.type === 'ExportDefaultDeclaration')
        return [this.of(module, statement.declaration)].filter((value) => value?.kind === 'place')
      if (statement.type !== 'ExportNamedDeclaration') return []
      const { specifiers, declaration } = statement
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : []
      return [
        ...specifiers.map(({ exported }) => this.#member({ kind: 'exports', path }, nameOf(exported))),
        ...declared.map(({ id }) => this.of(module, id)),
      ].filter((value) => value?.kind === 'place')
    })
  }

  /** The exports that an `import()` gives, once it is awaited. */
  importedBy(module: Module, { source }: ImportExpression): Value | undefined {
    return this.#imported(module, exactText(this.of(module, source)))
  }

  #evaluate(module: Module, node: Node): Value | undefined {
    const of = (child: Node | null | undefined): Value | undefined => this.of(module, child)
    if (isImportMeta(node)) return { kind: 'meta', path: module.path }
    const text = textOf(node)
    if (text !== undefined) return { kind: 'text', text }
    switch (node.type) {
      case 'TemplateLiteral':
        return node.quasis
          .flatMap(({ value }, index): (Value | undefined)[] => [
            { kind: 'text', text: value.cooked ?? '' },
            ...node.expressions.slice(index, index + 1).map(of),
          ])
          .reduce(concatenated)
      case 'BinaryExpression':
        return node.operator === '+' ? concatenated(of(node.left), of(node.right)) : undefined
      case 'LogicalExpression':
        return node.operator !== '&&' && of(node.left)?.kind === 'place' ? of(node.left) : undefined
      case 'ConditionalExpression': {
        // As in `typeof __dirname === 'string' ? __dirname : import.meta.dirname`.
        const [one, other] = [of(node.consequent), of(node.alternate)]
        return JSON.stringify(one) === JSON.stringify(other) ? one : undefined
      }
      case 'SequenceExpression':
        return node.expressions[0]?.type === 'Literal' && node.expressions.length === 2
          ? of(node.expressions[1])
          : undefined
      case 'ChainExpression':
        return of(node.expression)
      case 'AwaitExpression':
        return node.argument.type === 'ImportExpression' ? this.importedBy(module, node.argument) : undefined
      case 'MemberExpression':
        return this.#member(of(node.object), keyOf(node))
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(module, node)
      case 'Identifier':
        return this.#variable(module, node)
      default:
        return undefined
    }
  }

  #call(module: Module, { callee, arguments: args }: CallExpression | NewExpression): Value | undefined {
    const called = this.of(module, callee)
    const values = (): (Value | undefined)[] => args.map((node) => this.of(module, node))
    if (callee.type === 'MemberExpression' && keyOf(callee) === 'toString')
      return resultOf('String', [this.of(module, callee.object)])
    if (called?.kind === 'require' || this.nameOf(module, callee) === 'process.getBuiltinModule')
      return this.#imported(module, exactText(values()[0]))
    return called?.kind === 'named' ? resultOf(called.name, values()) : undefined
  }

  #variable(module: Module, node: Identifier): Value | undefined {
    const binding = module.bindingOf(node)
    if (!binding) {
      if (node.name === '__dirname') return placeAt(dirname(module.path))
      if (node.name === '__filename') return placeAt(module.path)
      return node.name === 'require'
        ? { kind: 'require', path: module.path }
        : { kind: 'named', name: node.name }
    }
    const value = binding.isChanged ? undefined : this.#declared(module, binding.declaration)
    // Such a variable holds a path into the build already, since its definition is rewritten.
    return value?.kind === 'place' && value.isOpen ? undefined : value
  }

  /** The value that a declared name, or a pattern around it, is given. */
  #declared(module: Module, target: Node): Value | undefined {
    const owner = module.parentOf(target)
    const imported = (): Value | undefined =>
      this.#imported(module, sourceOf(module.parentOf(owner as Node) as Node))
    switch (owner?.type) {
      case 'VariableDeclarator':
        return this.of(module, owner.init)
      case 'Property':
        return this.#member(this.#declared(module, module.parentOf(owner) as Node), keyOf(owner))
      case 'ImportNamespaceSpecifier':
        return imported()
      case 'ImportDefaultSpecifier':
        return this.#member(imported(), 'default')
      case 'ImportSpecifier':
        return this.#member(imported(), nameOf(owner.imported))
      default:
        return undefined
    }
  }

  #imported(module: Module, specifier: string | undefined): Value | undefined {
    if (specifier === undefined) return undefined
    if (specifier === 'gli-ts' || isBuiltin(specifier))
      return {
        kind: 'named',
        name: specifier.startsWith('node:') ? specifier.slice('node:'.length) : specifier,
      }
    const path = this.#neighbours.importedBy(module.path, specifier)
    return path === undefined ? undefined : { kind: 'exports', path }
  }

  #member(value: Value | undefined, key: string | undefined, seen = new Set<string>()): Value | undefined {
    if (key === undefined) return undefined
    if (value?.kind !== 'exports') return memberOf(value, key)
    const module = this.#neighbours.at(value.path)
    if (!module || seen.has(`${key} ${value.path}`)) return undefined
    seen.add(`${key} ${value.path}`)
    const from = (statement: Node): Value | undefined => this.#imported(module, sourceOf(statement))
    const stars: Node[] = []
    for (const statement of module.program.body) {
      if (statement.type === 'ExportAllDeclaration') {
        if (!statement.exported) stars.push(statement)
        else if (nameOf(statement.exported) === key) return from(statement)
      }
      if (statement.type === 'ExportDefaultDeclaration' && key === 'default')
        return this.of(module, statement.declaration)
      if (statement.type !== 'ExportNamedDeclaration') continue
      const { local } = statement.specifiers.find(({ exported }) => nameOf(exported) === key) ?? {}
      if (local)
        return statement.source ? this.#member(from(statement), nameOf(local), seen) : this.of(module, local)
      const declared =
        statement.declaration?.type === 'VariableDeclaration' ? statement.declaration.declarations : []
      const found = declared.find(({ id }) => id.type === 'Identifier' && id.name === key)
      if (found) return this.of(module, found.id)
    }
    const modules = stars.map(from).filter((star) => star?.kind === 'exports')
    return modules.map((star) => this.#member(star, key, seen)).find(Boolean)
  }
}
