import { describe, expect, test } from 'vitest'
import { shell } from './processes.js'
import { inTerminal, KEYS } from './terminal.js'

const { enter, down, left, ctrlC, ctrlD } = KEYS
const start = (line, options?) => inTerminal('interactive', line, options)

/** Types each of `keys` once the screen shows its pattern, and gives the end of a run that restored the terminal. */
async function session(line, steps: [RegExp, string][], options?) {
  const terminal = start(line, options)
  for (const [shown, keys] of steps) await terminal.at(shown, keys)
  const { restored, ...end } = await terminal.ended()
  expect(restored, end.screen).toBe(true)
  return end
}

const QUESTION = /Which one/
const KINDS = ['text', 'choice', 'choices', 'hidden', 'drop']

describe.skipIf(process.platform === 'win32')('in a terminal', () => {
  describe('a question', () => {
    test.each([
      ['text', `héllo 日本x\x7f${enter}`, '"héllo 日本"'],
      ['text', 'a line feed\n', '"a line feed"'],
      ['choice', down + enter, '"green"'],
      ['choices', ` ${down}${down} ${enter}`, '["red","blue"]'],
      ['text', `ac${left}b${enter}`, '"abc"'],
      ['choice', `bl${enter}`, '"blue"'],
      ['drop', `y${enter}`, '"dropped"'],
      ['drop', ` YES ${enter}`, '"dropped"'],
    ])('%s takes %j', async (command, keys, value) => {
      const { exitCode, screen } = await session(`app ${command}`, [[QUESTION, keys]])
      expect([exitCode, screen.split('\n').at(-1)]).toEqual([0, `got ${value}`])
    })

    test('goes to stderr, so that stdout can be piped', async () => {
      const { screen } = await session('app text | sed s/^/piped:/', [[QUESTION, `a${enter}`]])
      expect(screen.match(/piped:.*/g)).toEqual(['piped:got "a"'])
    })

    test('never shows what is typed for a masked flag, nor repeats a bad answer', async () => {
      const { bytes, screen } = await session('app hidden | rev', [
        [QUESTION, `not right${enter}`],
        [/invalid value.*Which one/s, `hunter2${enter}`],
      ])
      expect(screen).toContain('"2retnuh" tog')
      expect(bytes).not.toMatch(/hunter|right/)
    })

    test('comes again after a bad answer, with the reason', async () => {
      const { exitCode, screen } = await session('app number', [
        [QUESTION, `many${enter}`],
        [/'many'.*integer.*Which one/s, enter],
        [/needs a value.*Which one/s, `12${enter}`],
      ])
      expect([exitCode, screen.split('\n').at(-1)]).toEqual([0, 'got 12'])
    })

    test.each([enter, `n${enter}`])('to confirm takes %j for No', async (keys) => {
      const { exitCode, screen } = await session('app drop', [[QUESTION, keys]])
      expect(exitCode).toBe(65)
      expect(screen).toMatch(/\[y\/N\] ?n?\nerror: .* was not confirmed$/)
    })

    test('leaves stdin to the next one, and then to the action', async () => {
      const { screen } = await session('app all', [
        [/Name\?/, `logs${enter}`],
        [/Drop logs\?/, `y${enter}`],
        [/More\?/, `no more${enter}`],
      ])
      expect(screen).toMatch(/got \["logs","no more"\]$/)
    })

    test.each(KINDS.flatMap((kind) => [ctrlC, ctrlD].map((key) => [kind, key])))(
      '%s ends with 130 on %j',
      async (command, key) => {
        const { exitCode, screen } = await session(`app ${command}`, [[QUESTION, key]])
        expect(exitCode).toBe(130)
        expect(screen.match(/Which one|got|error/g)).toEqual(['Which one'])
      },
    )

    test.each([ctrlC, ctrlD, '\x1b'])(
      'that is half answered ends on %j too, and resources are closed',
      async (key) => {
        const { exitCode, screen } = await session('app nested', [
          [QUESTION, 'half'],
          [/half/, key],
        ])
        expect(exitCode).toBe(130)
        expect(screen).toMatch(/^\? Which one\? half\s+closed$/)
      },
    )

    test('ends by the signal on Ctrl-C, which stops a loop in the shell', async () => {
      const parent = `require('child_process').spawn(process.execPath, [process.env.PROGRAM, 'text'], { stdio: 'inherit' })`
      const line = `"$NODE" -e "${parent}.on('exit', (code, signal) => console.log('by', signal))"`
      expect((await session(line, [[QUESTION, ctrlC]])).screen).toMatch(/by SIGINT$/)
    })

    test.each([
      ['SIGTERM', 143],
      ['SIGINT', 130],
    ])('restores the terminal on %s', async (signal, exitCode) => {
      const terminal = start('app choice', { env: { SAY_PID: '1' } })
      await terminal.signal(signal, /blue/)
      expect(await terminal.ended()).toMatchObject({ exitCode, restored: true })
    })

    test.each([12, 20])('stays readable in %i columns', async (columns) => {
      const answer = 'an-answer-that-is-wider-than-the-window'
      const steps = [...answer].map((key, at) => [
        at ? new RegExp([...answer.slice(0, at)].join('\\s*')) : /ad\s*\?/,
        key,
      ])
      const { screen } = await session('app long', [...steps, [/w\s*i\s*n\s*d\s*o\s*w/, enter]], { columns })
      expect(screen.replace(/\s/g, '').slice(1)).toBe(
        `Whichoneofthe日本語filesshouldbesentabroad?${answer}got"${answer}"`,
      )
    })

    test.each([
      ['choice', down + enter, 'green'],
      ['drop', `y${enter}`, 'dropped'],
    ])('%s works in a narrow window, and in one without a size', async (command, keys, value) => {
      for (const [line, columns] of [
        [`app ${command}`, 16],
        [`stty cols 0 rows 0; app ${command}`, 80],
      ]) {
        const { screen } = await session(line, [[/blue|N\s*\]/, keys]], { columns })
        expect(screen.match(/Which one|got.*/g)).toEqual(['Which one', `got "${value}"`])
      }
    })

    test.each([
      'app text < /dev/null',
      'echo a | app text',
      'app text 2> /dev/null',
      'CI=1 app text',
      'TERM=dumb app text',
      'app text --no-input',
      'echo y | app drop',
    ])('is not put by: %s', async (line) => {
      const { exitCode, screen } = await session(line, [])
      expect(exitCode).toBe(64)
      expect(screen).not.toMatch(/Which one|got/)
    })
  })

  describe('progress', () => {
    const quietly = (words) => `stty -echo; app work ${words}; code=$?; stty echo; (exit $code)`

    test('is a bar that gives way to output, and is gone at the end', async () => {
      const { screen } = await session(quietly('--total 4'), [
        [/^\[#{4}-{15}\] 1\/4 copying$/, enter],
        [/^a line between\n\[#{9}-{10}\] 2\/4 checking$/, enter],
      ])
      expect(screen).toBe('a line between\nfinished')
    })

    test('without a total is a spinner, which is gone before a failure shows', async () => {
      const { exitCode, screen } = await session(quietly('--fail'), [
        [/^\| copying$/, ''],
        [/^[-\\/] copying$/, enter],
        [/checking/, enter],
      ])
      expect([exitCode, screen]).toEqual([1, 'a line between\nerror: it broke'])
    })

    test('fits a narrow window, whatever its message holds', async () => {
      const line = quietly(`--total 4 --message '日本語\nの長いメッセージ'`)
      const { screen } = await session(
        line,
        [
          [/^\[#----\] 1\/4 日本語\\n…$/, enter],
          [/2\/4/, enter],
        ],
        { columns: 22 },
      )
      expect(screen).toBe('a line between\nfinished')
    })

    test('leaves Ctrl-C its meaning', async () => {
      expect((await session('app work', [[/copying/, ctrlC]])).exitCode).toBe(130)
    })

    test('keeps off the screen while a question is there', async () => {
      const terminal = start('app nested')
      await terminal.at(QUESTION)
      await new Promise((resolve) => setTimeout(resolve, 400))
      expect(await terminal.at(QUESTION, `a${enter}`)).not.toContain('working')
      expect((await terminal.ended()).screen).toMatch(/^\? Which one\? a\ngot "a"\nclosed$/)
    })

    test.each(['app work --total 4 2>&1 < /dev/null | cat', 'TERM=dumb app work --total 4 < /dev/null'])(
      'is nothing in: %s',
      async (line) => {
        expect((await session(line, [])).bytes).toMatch(/^a line between\r\nfinished\r\n.\]0;ended/)
      },
    )
  })

  test.each([
    [
      80,
      [
        'id   name                    end',
        '1    日本語のとても長い名前  |',
        '22   🎉 party                |',
      ],
    ],
    [20, ['id   name        end', '1    日本語の…   |', '22   🎉 party    |', '333  plain\\x1b…  |']],
  ])('a table is aligned in %i columns', async (columns, rows) => {
    const { bytes } = await session('app table', [], { columns })
    expect(bytes).toContain(rows.join('\r\n'))
  })
})

test.skipIf(process.platform === 'win32').for(KINDS)(
  'without a terminal, %s does not wait for a stdin that stays open',
  async (command, context) => {
    const { ended } = shell(context, 'interactive', `app ${command}`)
    expect(await ended).toMatchObject({ status: 64, stdout: '', stderr: expect.stringMatching(/--it|--yes/) })
  },
)
