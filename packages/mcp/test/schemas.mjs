// Serves one tool for each output schema. A call gives back the value that it is sent.
import { ownProgram, serve, takeCall } from '@gli-ts/mcp'
import { z } from 'zod'

const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree)
  },
})
const withId = (type) => ({ $id: 'https://example.com/result', type: 'object', properties: { a: { type } } })
const pair = z.tuple([z.string(), z.number()])

const SCHEMAS = {
  tuple: pair,
  rest: z.tuple([z.string()], z.number()),
  nested: z.object({ items: z.array(pair), id: z.record(z.string(), pair).optional() }),
  recursive: z.array(tree),
  union: z.union([z.object({ a: pair }), z.null()]),
  named: z.object({ user: z.object({ name: z.string() }).meta({ id: 'User' }) }),
  anyCase: z.object({ code: z.string().regex(/^[a-z]+$/i) }),
  // biome-ignore lint/complexity/noUselessEscapeInRegex: such an escape is an error in a Unicode pattern
  escapes: z.object({ code: z.string().regex(/^\w\_\w$/) }),
  formats: z.object({
    mail: z.email(),
    at: z.iso.datetime({ local: true }),
    time: z.iso.time(),
    url: z.url(),
  }),
  price: z.object({ price: z.number().multipleOf(0.01) }),
  open: { type: 'object', properties: { any: true, none: false } },
  contains: { type: 'array', contains: { type: 'string' }, minContains: 0 },
  firstId: withId('string'),
  secondId: withId('number'),
}

const commands = Object.keys(SCHEMAS).map((name) => ({
  names: [name],
  runnable: true,
  args: [{ name: 'json' }],
}))
const program = { names: ['schemas'], commands }
const call = await takeCall(program)
if (call) await call.result(JSON.parse(call.route.args[0]))
else await serve({ program, result: ({ path }) => ({ schema: SCHEMAS[path[0]] }) }, { launch: ownProgram() })
