// Keys that were not meant for a question: typed before it, pasted into it, or left over after it.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder } from './harness.js'
import { inTerminal, KEYS } from './terminal.js'

const { enter, down, ctrlC } = KEYS
const start = (line, options?) => inTerminal('interactive', line, options)

/** Types `keys` while the app is still starting. */
async function typedAhead(line, keys) {
  const START_AT = join(folder(), 'go')
  const terminal = start(line, { env: { START_AT } })
  await terminal.at(/starting/, keys)
  // The echo shows that the terminal holds the keys.
  await terminal.echoed()
  writeFileSync(START_AT, '')
  return terminal
}

async function ending(terminal) {
  const { exitCode, restored, screen } = await terminal.ended()
  expect(restored, screen).toBe(true)
  return [exitCode, screen.match(/got .*/g)?.join() ?? '']
}

describe.skipIf(process.platform === 'win32')('in a terminal', () => {
  test.each(
    [`ls${enter}`, `y${enter}`, 'y', `yes${enter}`.repeat(200)].map((keys) => [keys.slice(0, 8), keys]),
  )('a confirmation ignores %j that was typed before it', async (_title, keys) => {
    const terminal = await typedAhead('app drop', keys)
    await terminal.at(/\[y\/N\]$/, enter)
    expect(await ending(terminal)).toEqual([65, ''])
  })

  test('so do a list and a hidden question, while a plain one takes the first line', async () => {
    const list = await typedAhead('app choice', enter)
    await list.at(/blue/, down + enter)
    expect(await ending(list)).toEqual([0, 'got "green"'])
    const hidden = await typedAhead('app hidden', `ls${enter}`)
    await hidden.at(/Which one\?$/, `secret${enter}`)
    expect(await ending(hidden)).toEqual([0, 'got "secret"'])
    const plain = await typedAhead('app surely', `logs${enter}y${enter}`)
    await plain.at(/Which one\? logs\n.*Sure\? \[y\/N\]$/s, enter)
    expect(await ending(plain)).toEqual([65, ''])
  })

  test('a plain question ignores them too, where no confirmation may follow', async () => {
    const skipped = await typedAhead('app maybe', `ls${enter}`)
    await skipped.at(/Which one\?$/, `logs${enter}`)
    expect(await ending(skipped)).toEqual([0, 'got "logs"'])
    const answered = await typedAhead('app surely --yes', `ls${enter}`)
    await answered.at(/Which one\?$/, `logs${enter}`)
    expect(await ending(answered)).toEqual([0, 'got "logs"'])
  })

  test('a destructive command gets the text as typed, and not a candidate that starts with it', async () => {
    const terminal = start('app remove')
    await terminal.at(/db10/, `db1${enter}`)
    expect(await ending(terminal)).toEqual([0, 'got "db1"'])
  })

  test('Enter gives a default that is not among the choices', async () => {
    const terminal = start('app stage')
    await terminal.at(/> none\n +prod/, enter)
    expect(await ending(terminal)).toEqual([0, 'got "none"'])
  })

  test('a confirmation comes again at anything that is neither yes nor no', async () => {
    const terminal = start('app drop')
    const answers = [
      `skip${enter}`,
      `yesterday${enter}`,
      `ls${enter}y${enter}`,
      `y n${enter}`,
      `${KEYS.left}no${enter}`,
    ]
    for (const [count, keys] of answers.entries())
      await terminal.at(new RegExp(`^(.*\\nPlease answer yes or no\\.\\n){${count}}.*\\[y/N\\]$`), keys)
    expect(await ending(terminal)).toEqual([65, ''])
  })

  test.each([`yes${enter}yes${enter}`, 'y\r\ny\r\n', '\x1b[200~y\ny\n\x1b[201~'])(
    '%j answers one confirmation and not the next',
    async (keys) => {
      const terminal = start('app twice')
      await terminal.at(/\[y\/N\]$/, keys)
      await terminal.at(/Wipe\? \[y\/N\]$/, enter)
      expect(await ending(terminal)).toEqual([65, ''])
    },
  )

  test.each([
    ['drop', `yes${enter}left over${enter}and more`],
    ['hidden', `secret${enter}left over${enter}`],
    ['choice', `${enter}left over${enter}`],
    ['drop', `${ctrlC}left over${enter}`],
  ])('nothing that was typed at %s reaches the shell', async (command, keys) => {
    const terminal = start(`app ${command}; echo shell; read line; echo "read <$line>"`)
    await terminal.at(/Which one/, keys)
    await terminal.at(/shell$/, `own${enter}`)
    expect((await terminal.ended()).screen).toMatch(/read <own>$/)
  })

  test.each(['', '--mask'])('a paste of 3,000 characters is taken whole %s', async (words) => {
    const terminal = start(`app length ${words}`)
    await terminal.at(/Paste it/, `${'sé'.repeat(1500)}${enter}second line${enter}`)
    const { screen, bytes } = await terminal.ended()
    expect(screen).toMatch(/Only the first line was taken\.\ngot 3000$/)
    // To draw the line again at each key is what makes a paste slow.
    expect(bytes.length).toBeLessThan(words ? 1000 : 20_000)
  })

  test.each(['false', '0'])('CI=%s is not CI', async (CI) => {
    const terminal = start('app drop', { env: { CI } })
    await terminal.at(/\[y\/N\]$/, `y${enter}`)
    expect(await ending(terminal)).toEqual([0, 'got "dropped"'])
  })

  test.each([
    ['echo y | app drop', 'stdin is not a terminal'],
    ['app drop 2>&1 | cat', 'stderr is not a terminal'],
  ])('%s says that %s', async (line, reason) => {
    expect((await start(line, { columns: 200 }).ended()).screen).toContain(reason)
  })

  test('an action can listen to stdin after a question', async () => {
    const terminal = start('app listen')
    await terminal.at(/\[y\/N\]$/, `y${enter}`)
    await terminal.at(/listening/, `more${enter}`)
    expect(await ending(terminal)).toEqual([0, 'got "more\\n"'])
  })

  test.each([
    [enter, 'main-old'],
    [`main${enter}`, 'main'],
    [`mai${down}${down}${enter}`, 'mai'],
    [`本${enter}`, '日本語'],
    [`other${enter}`, 'other'],
  ])('at the candidates of complete, %j gives %s', async (keys, value) => {
    const terminal = start('app branch')
    await terminal.at(/> main-old\n {2}main {2}The default\n {2}日本語/, keys)
    expect(await ending(terminal)).toEqual([0, `got "${value}"`])
  })

  test('a long list scrolls, takes no word that it lacks, and leaves only the answer', async () => {
    const terminal = start('app many')
    await terminal.at(/item-9\n {2}\(1\/50\)/, `skip${enter}`)
    await terminal.at(/Nothing matches/, '\x15\x1b[A')
    await terminal.at(/\?\n {2}item-40\n.*> item-49\n {2}\(50\/50\)/s, enter)
    expect((await terminal.ended()).screen).toBe('? Which one?\n  item-49\ngot "item-49"')
  })

  test('ask puts questions one after the other, and Enter takes each default', async () => {
    const terminal = start('app setup')
    await terminal.at(/^\? Port\? \[80\]$/, enter)
    await terminal.at(/> green/, enter)
    await terminal.at(/Sure\? \[Y\/n\]$/, enter)
    expect(await ending(terminal)).toEqual([0, 'got [80,"green",true]'])
  })

  test('a question that is still open when the run ends is taken away', async () => {
    const terminal = start('app abandon', { env: { SAY_PID: '1' } })
    await terminal.signal('SIGUSR2', /Which one/)
    expect(await terminal.ended()).toMatchObject({ exitCode: 3, restored: true })
  })

  test('Ctrl-Z gives the terminal back, and the question goes on after fg', async () => {
    const line = `sh -mc '"$NODE" "$PROGRAM" text; [ "$1" = "$(stty -g)" ] && echo stopped; fg > /dev/null' sh "$before"`
    const terminal = start(line)
    await terminal.at(/Which one/, 'ab\x1a')
    await terminal.at(/stopped\n.*Which one\? ab$/s, `c${enter}`)
    expect(await ending(terminal)).toEqual([0, 'got "abc"'])
  })
})
