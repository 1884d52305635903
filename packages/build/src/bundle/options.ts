// What the survey and the bundling tell esbuild alike, so that both find the same modules.
import { isBuiltin } from 'node:module'
import { basename, dirname, join } from 'node:path'
import type { BuildOptions, OnLoadResult, OnResolveArgs } from 'esbuild'
import { isFrameworkName, nameIn, packageNamed } from '../packages/installed.js'
import { type Editor, withInlineMap } from '../syntax/edits.js'
import type { Module } from '../syntax/modules.js'
import { NOT_FOR_HTML } from '../tools.js'
import type { Project } from './project.js'

export function commonOptions({ request }: Project): BuildOptions & { metafile: true; write: false } {
  return {
    ...NOT_FOR_HTML,
    absWorkingDir: request.cwd,
    outdir: request.output,
    external: [...request.external],
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // Node's own. Without a list, esbuild would prefer the files that packages have for bundlers.
    conditions: ['module-sync', 'node-addons'],
    metafile: true,
    write: false,
    logLevel: 'silent',
    logOverride: { 'empty-glob': 'error' },
  }
}

export function contentsOf({ path, map }: Module, editor: Editor): OnLoadResult | undefined {
  return editor.hasChanged()
    ? { contents: withInlineMap(editor, basename(path), map), loader: 'js' }
    : undefined
}

/** Whether this is gli-ts asking for an optional peer that the project lacks. A run looks for it, and does without. */
export function isMissingPeer(
  { owners }: Project,
  { path, kind, importer, namespace }: OnResolveArgs,
): boolean {
  if (kind !== 'dynamic-import' || namespace !== 'file' || owners.originOf(importer) !== 'framework')
    return false
  const isPackage = !'.#'.includes(path.charAt(0)) && !isBuiltin(path) && !isFrameworkName(nameIn(path))
  return isPackage && !packageNamed(nameIn(path), dirname(importer))
}

/** gli-ts does mean its files for bundlers, which its manifests name under the condition `module`. */
export function frameworkContents({ owners }: Project, path: string): OnLoadResult | undefined {
  const { folder = '', manifest } = owners.of(path) ?? {}
  const targets: Record<string, unknown>[] = [manifest?.exports, manifest?.imports].flatMap((map) =>
    Object.values(map ?? {}),
  )
  const variant = targets.find(
    (target) => typeof target.default === 'string' && join(folder, target.default) === path,
  )?.module
  return typeof variant === 'string'
    ? { contents: `export * from ${JSON.stringify(join(folder, variant))}` }
    : undefined
}
