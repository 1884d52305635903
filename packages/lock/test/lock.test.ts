import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import * as lock from '@gli-ts/lock'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

const { editFile, LockError, lockFile, readCommitted } = lock
const contentOf = (path) => fs.readFileSync(path, 'utf8')
const append = (file, text) =>
  lockFile(file, ({ bytes, write }) => write(Buffer.from(`${bytes ?? ''}${text}`)))
const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  )

function fileWith(content, mode = 0o644) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'gli-lock-')))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  const file = join(folder, 'data')
  fs.writeFileSync(file, content)
  fs.chmodSync(file, mode)
  return file
}

function works(program, ...args) {
  const { error, status } = spawnSync(program, args)
  if (error && process.env.REQUIRE_TOOLS === '1') throw error
  return status === 0
}

test('the package exports three functions and an error', () => {
  expect(Object.keys(lock).sort()).toEqual(['LockError', 'editFile', 'lockFile', 'readCommitted'])
})

test('readCommitted takes ~/ as lockFile does', () => {
  const HOME = dirname(fileWith('at home'))
  const program =
    "import { readCommitted } from '@gli-ts/lock'; process.stdout.write(readCommitted('~/data'))"
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd,
    env: { HOME },
  })
  expect(String(printed)).toBe('at home')
})

test('the README’s program counts every one of several processes', async () => {
  const root = fileURLToPath(new URL('..', import.meta.url))
  const program = contentOf(join(root, 'README.md')).split('```ts\n')[1].split('```')[0]
  const HOME = dirname(fileWith(''))
  const script = 'for n in 1 2 3 4; do "$0" --input-type=module -e "$1" & done; wait'
  const printed = execFileSync('sh', ['-c', script, process.execPath, program], { cwd: root, env: { HOME } })
  expect(String(printed).trim().split('\n').sort()).toEqual([1, 2, 3, 4].map((n) => `Run ${n}`))
  expect(contentOf(join(HOME, '.runs'))).toBe('4\n')
})

describe('the lock folder', () => {
  test('may hold entries of other programs, which stay', async () => {
    const file = fileWith('a')
    const folder = `${file}.edit-lock`
    const claim = await lockFile(file, () => fs.readdirSync(folder).sort()[0])
    const files = [
      '.DS_Store',
      '._undo',
      `._${claim}`,
      `${claim} (conflicted copy)`,
      '.nfs0001',
      'Thumbs.db',
      '2024.notes.txt',
    ]
    for (const name of ['@eaDir/inner', claim]) fs.mkdirSync(join(folder, name), { recursive: true })
    for (const name of files) fs.writeFileSync(join(folder, name), 'x')
    fs.linkSync(file, `${file}.link`)
    await Promise.all([append(file, 'b'), append(file, 'b')])
    expect(contentOf(file)).toBe('abb')
    expect(fs.readdirSync(folder).sort()).toEqual([...files, '@eaDir', claim].sort())
  })

  test.each([
    ['1.0', '4242.my-host.k3j2h1g0f9d'],
    ['1.1', '4242.4026531836.0123456789abcdef0123456789abcdef-2049.k3j2h1g0f9d'],
    ['1.1 on macOS', '4242..my_host-16777234.k3j2h1g0f9d.pin'],
  ])('holds off a writer while it has a claim of release %s', async (_, name) => {
    const file = fileWith('a')
    const claim = join(`${file}.edit-lock`, name)
    fs.mkdirSync(dirname(claim))
    fs.writeFileSync(claim, '')
    const waiting = append(file, 'b')
    await setTimeout(100)
    expect(contentOf(file)).toBe('a')
    fs.rmSync(claim)
    await waiting
    expect(contentOf(file)).toBe('ab')
  })

  test('has an undo record of version 1 that readers and writers obey', async () => {
    const file = fileWith('NEW text')
    fs.mkdirSync(`${file}.edit-lock`)
    fs.writeFileSync(`${file}.edit-lock/undo`, 'gli-ts undo 1 8 8\nold textNEW TEXT')
    expect(String(readCommitted(file))).toBe('old text')
    await append(file, '!')
    expect([contentOf(file), fs.readdirSync(dirname(file))]).toEqual(['old text!', ['data']])
  })
})

describe('a call within the work of another', () => {
  test('is refused for the same file, by any name and from any copy of the package', async () => {
    const [file, other] = [fileWith('a'), fileWith('')]
    const link = `${other}.link`
    fs.symlinkSync(file, link)
    const copy = join(dirname(other), 'copy.mjs')
    fs.copyFileSync(new URL('../dist/index.js', import.meta.url), copy)
    const second = await import(copy)
    const error = await failureOf(
      lockFile(file, async () => {
        await setTimeout(1)
        return lockFile(other, () => second.lockFile(link, () => {}))
      }),
    )
    expect(error).toMatchObject({ code: 'LOCK_WRITE', reason: 'nested-lock', file: link })
    expect(fs.readdirSync(dirname(file))).toEqual(['data'])
  })

  test('takes its turn if the work does not wait for it', async () => {
    const file = fileWith('')
    const [later] = await lockFile(file, ({ write }) => {
      write(Buffer.from('a'))
      return [append(file, 'b')]
    })
    await later
    expect(contentOf(file)).toBe('ab')
  })

  test('waits for a task that is no caller of it, however long that takes', async () => {
    const [file, other] = [fileWith(''), fileWith('')]
    const slow = lockFile(file, async ({ write }) => write(await setTimeout(800, Buffer.from('a'))))
    await setTimeout(20)
    await Promise.all([slow, lockFile(other, () => append(file, 'b'))])
    expect(contentOf(file)).toBe('ab')
  })

  test('is refused if two tasks wait for each other', async () => {
    const [one, two] = [fileWith(''), fileWith('')]
    let holding = 0
    const both = (first, second) =>
      lockFile(first, async () => {
        for (holding++; holding < 2; ) await setTimeout(1)
        await append(second, 'x')
      })
    const outcomes = await Promise.allSettled([both(one, two), both(two, one)])
    expect(outcomes.map((it) => it.reason?.reason ?? 'done').sort()).toEqual(['deadlock', 'done'])
  })
})

describe.skipIf(!works('setfacl', '--version'))('an access list (needs setfacl)', () => {
  const listOf = (file) => String(execFileSync('getfacl', ['-cnp', file]))
  function listedFile() {
    const file = fileWith('a', 0o600)
    execFileSync('setfacl', ['-m', 'u:4242:rw', file])
    return file
  }

  test.skipIf(!works('busybox', 'true')).each([
    ['BusyBox’s', (args, options) => spawnSync('busybox', ['ls', ...args], options)],
    ['missing', (args, options) => spawnSync('/bin/no-ls', args, options)],
  ])('is kept where ls is %s', async (_, ls) => {
    const file = listedFile()
    const before = listOf(file)
    const processes = process.getBuiltinModule('node:child_process')
    const real = processes.spawnSync
    const spy = vi
      .spyOn(processes, 'spawnSync')
      .mockImplementation((program, ...rest) =>
        program === '/bin/ls' ? ls(...rest) : real(program, ...rest),
      )
    onTestFinished(() => spy.mockRestore())
    await append(file, 'b')
    expect(spy).toHaveBeenCalled()
    expect([contentOf(file), listOf(file)]).toEqual(['ab', before])
  })

  test('that other code drops does not become the rights of the group', async () => {
    const file = listedFile()
    await editFile(file, ({ writeWith }) =>
      writeWith(() => {
        fs.writeFileSync(`${file}.new`, 'b')
        fs.renameSync(`${file}.new`, file)
      }),
    )
    expect(fs.statSync(file).mode & 0o777).toBe(0o600)
  })
})

test('editFile starts over if another program writes meanwhile, where lockFile refuses', async () => {
  const file = fileWith('a')
  let tries = 0
  await editFile(file, ({ path, write }) => {
    const old = contentOf(path)
    if (tries++ === 0) fs.appendFileSync(file, 'b')
    write(Buffer.from(`${old}c`))
  })
  expect([contentOf(file), tries]).toEqual(['abc', 2])
  const error = await failureOf(
    lockFile(file, ({ write }) => {
      fs.appendFileSync(file, 'd')
      write(Buffer.from(''))
    }),
  )
  expect([error.reason, contentOf(file)]).toEqual(['changed-meanwhile', 'abcd'])
})

test('a file is written once, and only under the lock', async () => {
  const file = fileWith('a')
  const twice = ({ write }) => ['b', 'c'].map((text) => write(Buffer.from(text)))
  await expect(editFile(file, twice)).rejects.toThrow(TypeError)
  const write = await editFile(file, (edited) => edited.write)
  expect(() => write(Buffer.from('d'))).toThrow(TypeError)
  expect(contentOf(file)).toBe('b')
})

test('an error has a reason and facts, and reads well alone', async () => {
  const file = fileWith('a', 0o444)
  const error = await failureOf(append(file, 'b'))
  expect(error).toBeInstanceOf(LockError)
  expect(error).toMatchObject({
    reason: 'read-only',
    facts: { file },
    message: `${file}: cannot write the file: it is read-only`,
  })
  expect(error[Symbol.for('gli-ts.message')].values.problem.values.cause.text).toBe('it is read-only')
  fs.writeFileSync(`${file}.edit-lock`, '')
  expect((await failureOf(append(file, 'b'))).facts).toEqual({ file, lock: `${file}.edit-lock` })
  expect((await failureOf(append(dirname(file), 'b'))).reason).toBe('is-folder')
})

test('.. after a link goes where the system goes', async () => {
  const [file, other] = [fileWith('a'), fileWith('other')]
  fs.mkdirSync(join(dirname(file), 'inner'))
  fs.symlinkSync(join(dirname(file), 'inner'), `${other}.link`)
  await append(`${other}.link/../${basename(file)}`, 'b')
  expect([contentOf(file), contentOf(other)]).toEqual(['ab', 'other'])
})

test('readCommitted stops at its limit', () => {
  const file = fileWith('abc')
  expect(String(readCommitted(file, { maxBytes: 3 }))).toBe('abc')
  expect(() => readCommitted(file, { maxBytes: 2 })).toThrow(expect.objectContaining({ code: 'EFBIG' }))
})
