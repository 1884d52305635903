import { relative, resolve } from 'node:path'
import type { Message } from 'esbuild'
import { isDependency } from './paths.js'

/** One of esbuild's messages as a line, with a remedy in the terms of `gli build`. */
export function describeMessage({ text, location }: Message, cwd: string): string {
  const file = location && relative(cwd, resolve(cwd, location.file))
  const place = location?.line ? `${file}:${location.line}:${location.column + 1}: ` : file ? `${file}: ` : ''
  return place + (withRemedy(text, file ?? '') ?? text)
}

export function nativeRemedy(name: string): string {
  return `holds native code, which cannot be built in; pass --external ${name}, and install it beside the build`
}

function withRemedy(text: string, importer: string): string | undefined {
  const missing = /^Could not resolve "(.*)"$/.exec(text)?.[1]
  const native = /^No loader is configured for "\.node" files: (.*)/.exec(text)?.[1]
  if (native || missing?.endsWith('.node')) {
    const name = packageAt(importer) ?? packageAt(native ?? '')
    return name
      ? `${name} ${nativeRemedy(name)}`
      : `${native ?? missing} is native code, which cannot be built in; move it to a package, and name that with --external`
  }
  if (missing === undefined) return undefined
  if (/^[./#]/.test(missing)) {
    const name = packageAt(importer)
    return `cannot find '${missing}'; ${name ? `leave the package out with --external ${name}` : 'correct the path, or create the file'}`
  }
  const name = packageName(missing)
  return `cannot find '${missing}'; run npm install ${name}, or leave it out with --external ${name}`
}

function packageName(specifier: string): string {
  return specifier.split(/[/\\]/, specifier.startsWith('@') ? 2 : 1).join('/')
}

function packageAt(path: string): string | undefined {
  return isDependency(path) ? packageName(path.replace(/.*node_modules[/\\]/, '')) : undefined
}
