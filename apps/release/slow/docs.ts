// The samples and transcripts in a checkout's docs.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import { command, read, save } from './files.js'

function pagesOf(checkout) {
  const within = (folder) => readdirSync(join(checkout, folder)).map((name) => join(folder, name))
  const readmes = ['.', ...within('packages'), ...within('apps')].map((folder) => join(folder, 'README.md'))
  return [...readmes, ...within('docs')].filter(
    (page) => page.endsWith('.md') && existsSync(join(checkout, page)),
  )
}

const homeOf = (checkout, page) => join(checkout, 'samples', page.replaceAll('/', '-'))
const blocks = (checkout, page, language) =>
  Array.from(
    read(checkout, page).matchAll(new RegExp(`^\`{3}${language}\\n(.*?)^\`{3}$`, 'gms')),
    (match) => match[1],
  )

/** Saves each sample, builds those that open with a file name, and gives their paths. */
export function saveSamples(checkout) {
  return pagesOf(checkout).flatMap((page) =>
    blocks(checkout, page, 'ts').map((code, index) => {
      const name = /^\/\/ (\S+)\.ts\n/.exec(code)?.[1]
      const base = join(homeOf(checkout, page), name ?? `.sample-${index}`)
      if (name) save(`${base}.js`, transformSync(code, { loader: 'ts', target: 'node20' }).code)
      return save(`${base}.ts`, code)
    }),
  )
}

/** Runs each line of each transcript, and gives its status and output. Messages on stderr are no promise. */
export function runTranscripts(checkout) {
  saveSamples(checkout)
  const bin = join(checkout, 'bin')
  command(bin, 'todo', join(checkout, 'apps/todo/dist/bin.js'))
  command(bin, 'gli', join(checkout, 'node_modules/@gli-ts/cli/bin/gli.js'))
  const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter)
  return pagesOf(checkout).flatMap((page) => {
    const lines = blocks(checkout, page, 'console').flatMap((block) => block.match(/(?<=^\$ ).*/gm) ?? [])
    const home = homeOf(checkout, page)
    mkdirSync(home, { recursive: true })
    const script = lines.map((line) => `${line}\ns=$?; printf '\\0%s\\0' $s; (exit $s)\n`).join('')
    const { stdout } = spawnSync('bash', ['--norc', '-c', script], {
      cwd: home,
      env: { HOME: home, PATH },
      encoding: 'utf8',
    })
    const parts = stdout.replaceAll(home, '~').split('\0')
    return lines.map((line, index) => ({
      line: `${page}: ${line}`,
      stdout: parts[2 * index] ?? '',
      status: parts[2 * index + 1],
    }))
  })
}

/** The lines that end otherwise than they did, or no longer print all that they did. They may print more. */
export function changedLines(before, after) {
  return before.flatMap(({ line, status, stdout }, index) => {
    const present = after[index]
    if (present.status !== status) return `${line}: status ${present.status} in place of ${status}`
    // What init prints is advice, and wording is no promise.
    if (/: gli (.* )?init /.test(line)) return []
    const words = present.stdout.split(/\s+/)
    let from = 0
    for (const word of stdout.match(/\S+/g) ?? []) {
      from = words.indexOf(word, from) + 1
      if (from === 0) return `${line}: '${word}' is missing from\n${present.stdout}`
    }
    return []
  })
}
