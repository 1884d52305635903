import { relative, resolve } from 'node:path'
import type { BuildFailure, Message } from 'esbuild'
import { BuildError } from '../error.js'
import { nameIn } from '../packages/installed.js'
import type { Request } from '../request.js'

/** The error to throw for one that esbuild has thrown. */
export function failureOf(error: unknown, { entry, cwd }: Request): unknown {
  const { errors } = error as Partial<BuildFailure>
  if (!errors) return error
  const lines = errors.map((message) => describeMessage(message, cwd))
  return new BuildError([`cannot build ${relative(cwd, entry)}`, ...new Set(lines)].join('\n'))
}

/** One of esbuild's messages as a line, with a remedy in the terms of `gli build`. */
export function describeMessage({ text, location }: Message, cwd: string): string {
  const file = location && relative(cwd, resolve(cwd, location.file))
  const place = location?.line ? `${file}:${location.line}:${location.column + 1}: ` : file ? `${file}: ` : ''
  return place + (withRemedy(text) ?? text)
}

function withRemedy(text: string): string | undefined {
  const missing = /^Could not resolve "(.*)"$/.exec(text)?.[1]
  const native = /^No loader is configured for "\.node" files: (.*)/.exec(text)?.[1]
  if (native || missing?.endsWith('.node'))
    return `${native ?? missing} is native code, which cannot be built in; move it to a package, and name that with --external`
  if (missing === undefined) return undefined
  if ('./#'.includes(missing.charAt(0)))
    return `cannot find '${missing}'; correct the path, or create the file`
  const name = nameIn(missing)
  return `cannot find '${missing}'; run npm install ${name}, or leave it out with --external ${name}`
}
