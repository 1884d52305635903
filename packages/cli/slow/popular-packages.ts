/** Widely used packages: the version to install, what to take from it, and an expression that uses that. */
export const POPULAR = {
  semver: ['7.8.6', '{ inc, satisfies }', 'inc("1.2.3", "minor") + satisfies("1.3.0", "^1")'],
  dotenv: ['18.0.10', '{ parse }', 'parse("A=1\\nB=two")'],
  cosmiconfig: [
    '9.0.2',
    '{ cosmiconfig }',
    '(await cosmiconfig("probe").load(saved("probe.config.mjs", "export default { a: 1 }"))).config',
  ],
  boxen: ['8.0.1', '{ default: boxen }', 'boxen("boxed", { padding: 1 })'],
  figlet: ['1.13.0', '{ default: figlet }', 'figlet.textSync("Hi", { font: "Ghost" })'],
  'sql.js': ['1.17.0', '{ default: start }', 'new (await start()).Database().exec("select 6 * 7")[0].values'],
  pino: [
    '10.4.0',
    '{ default: pino }',
    'pino({ base: null, timestamp: false, transport: { target: "pino-pretty" } }).info("logged")',
  ],
  jsdom: [
    '26.1.0',
    '{ JSDOM }',
    '((window) => window.getComputedStyle(window.document.querySelector("p")).display)(new JSDOM("<p>x").window)',
  ],
  typescript: [
    '5.9.3',
    '{ default: ts }',
    'ts.getPreEmitDiagnostics(ts.createProgram([saved("a.ts", "[1].nope")], { types: [], lib: ["lib.es5.d.ts"] })).map((found) => found.messageText)',
  ],
  shelljs: ['0.8.5', '{ default: shell }', 'shell.cat(saved("a.txt", "text")).sed("t", "n").toString()'],
  'jsonc-parser': ['3.3.1', '{ parse }', 'parse("{ /* note */ \\"a\\": [1,] }")'],
  piscina: [
    '4.9.4',
    '{ Piscina }',
    'await new Piscina({ filename: new URL("./worker.js", import.meta.url).href, maxThreads: 1 }).run("1.0.0")',
  ],
  chalk: ['5.6.2', '{ Chalk }', 'new Chalk({ level: 1 }).red.bold("red")'],
  lodash: ['4.18.1', '{ default: _ }', '_.template("<%= a %>")({ a: _.chunk([1, 2, 3], 2) })'],
  zod: ['4.6.7', '{ z }', 'z.object({ a: z.string() }).safeParse({ a: 1 }).error.issues'],
  yaml: ['2.9.1', '{ parse, stringify }', 'stringify(parse("a: [1, 2]"))'],
  'js-yaml': ['5.6.1', '{ load }', 'load("a: [1, 2]")'],
  ajv: ['8.20.0', '{ default: Ajv }', 'new Ajv().validate({ type: "array", uniqueItems: true }, [{}, {}])'],
  axios: [
    '1.22.0',
    '{ default: axios }',
    '(await axios.get("data:text/plain,hello", { responseType: "text" })).data',
  ],
  execa: ['9.6.1', '{ execa }', '(await execa("/bin/echo", ["spawned"])).stdout'],
  glob: ['15.0.8', '{ glob }', 'await glob(saved("a.md", "").replace("a.md", "*.md"))'],
  'fast-glob': ['3.3.3', '{ default: glob }', 'await glob(saved("a.md", "").replace("a.md", "*.md"))'],
  'fs-extra': ['11.4.1', '{ default: fs }', 'await fs.readJson(saved("a.json", "[1]"))'],
  ora: ['8.2.0', '{ default: ora }', 'ora({ text: "spun", stream: process.stdout }).start().succeed().text'],
  debug: ['4.4.3', '{ default: debug }', '(debug.enable("a:*"), debug("a:b").enabled)'],
  dayjs: ['1.11.23', '{ default: dayjs }', 'dayjs("2020-01-31").add(1, "month").format("D MMMM")'],
  uuid: ['11.1.1', '{ v5 }', 'v5("name", v5.DNS)'],
  marked: ['15.0.12', '{ marked }', 'marked("# A *b*")'],
  handlebars: [
    '4.7.10',
    '{ default: handlebars }',
    'handlebars.compile("{{#each a}}{{.}}{{/each}}")({ a: [1, "<"] })',
  ],
  ejs: ['7.0.2', '{ default: ejs }', 'ejs.render("<%= a %>", { a: "<" })'],
  prettier: ['3.10.3', '{ format }', 'await format("a{color:red}", { parser: "css" })'],
  ws: ['8.23.4', '{ WebSocketServer }', 'new WebSocketServer({ noServer: true }).options.maxPayload'],
  undici: ['6.29.2', '{ fetch }', 'await (await fetch("data:,hello")).text()'],
  express: ['5.3.0', '{ default: express }', 'express().set("a", 1).get("/", () => {}).get("a")'],
  yargs: [
    '17.7.3',
    '{ default: yargs }',
    'await yargs([]).scriptName("x").locale("de").option("a", { type: "number" }).getHelp()',
  ],
  commander: [
    '13.1.0',
    '{ Command }',
    'new Command().option("-a <n>").parse(["-a", "1"], { from: "user" }).opts()',
  ],
  winston: [
    '3.19.0',
    '{ createLogger, transports }',
    'createLogger({ transports: [new transports.Console()] }).info("logged").level',
  ],
  tar: ['7.5.24', '{ create }', 'create({ sync: true }, [saved("a.txt", "text")]).read().length'],
  'mime-types': ['3.0.2', '{ lookup }', 'lookup("a.svg")'],
  'iconv-lite': ['0.7.3', '{ default: iconv }', 'iconv.encode("日本", "shift_jis").toString("hex")'],
  cheerio: ['1.0.0', '{ load }', 'load("<ul><li>a<li>b</ul>")("li:last").text()'],
  'node-fetch': ['2.7.0', '{ default: fetch }', 'await new fetch.Response("body").text()'],
  chokidar: [
    '4.0.3',
    '{ watch }',
    'await new Promise((done) => { watch(saved("a.txt", ""), { persistent: false }).on("add", done) })',
  ],
  open: ['10.2.0', '{ apps }', 'Object.keys(apps)'],
  'cli-table3': [
    '0.6.5',
    '{ default: Table }',
    'new Table({ head: ["日本"], style: { head: [], border: [] } }).toString()',
  ],
}

/** Installed too, and never imported by name. */
export const HELPERS = { 'pino-pretty': '13.2.0' }

/** Piscina runs this in a thread. */
export const WORKER = `import semver from "semver"; export default (version) => semver.inc(version, "major")`

/** Writes a file into the working directory, and gives its name. */
export const PRELUDE = `import { writeFileSync } from "node:fs"
  const saved = (name, text) => (writeFileSync(name, text), name)`
