const ECHO = '..\\node_modules\\app-echo\\echo.js'
const batch = (...lines) => lines.map((line) => `${line}\r\n`).join('')

/** The project that is installed on Windows, beside the todo app. */
export const FILES = {
  'app.js': `
    import { gli } from 'gli-ts'
    export default gli('app').config('.app.yml', { flag: true }).completion().externalCommands()
      .commandsFrom('plugins').commandsFrom('~/.app/plugins')
      .flag('name', { desc: 'A name' })
      .flag('file', { desc: 'A file', type: 'path' })
      .command('show', { desc: '表示 Print the settings' }, (show) =>
        show.action(({ global, stdout }) => stdout.write(JSON.stringify(global))))
      .command('keys', { desc: 'Take many options' }, (keys) => {
        for (let index = 0; index < 64; index++) keys.flag('key' + index, { desc: 'One of many' })
        keys.action(({ options, stdout }) => stdout.write(JSON.stringify(options)))
      })`,
  'bin.js': `import app from './app.js'; app.main()`,
  'plugins/near.js': `export default (app) =>
    app.command('near', { desc: 'A plugin' }, (near) => near.action(() => console.log('near')))`,

  // Runs a script once for each list of words, all at once, and prints the failures.
  'parallel.js': `
    import { execFile } from 'node:child_process'
    import { promisify } from 'node:util'
    const [script, lines] = process.argv.slice(2)
    function start(words, tries = 3) {
      try {
        return promisify(execFile)(process.execPath, [script, ...words])
      } catch (error) {
        // Under load, Wine sometimes fails to make a process.
        if (error.syscall !== 'spawn' || tries === 0) throw error
        return start(words, tries - 1)
      }
    }
    const runs = JSON.parse(lines).map((words) => start(words))
    const failures = (await Promise.allSettled(runs)).flatMap(({ reason }) => reason?.message ?? [])
    console.log(JSON.stringify(failures))`,

  // Runs a command while it has a file open for a moment, as a virus scanner or an editor would.
  'holding.js': `
    import { spawn } from 'node:child_process'
    import { closeSync, openSync } from 'node:fs'
    const [file, ...argv] = process.argv.slice(2)
    setTimeout(closeSync, 2000, openSync(file))
    spawn(process.execPath, argv, { stdio: 'inherit' }).on('exit', (code) => { process.exitCode = code })`,

  // Windows refuses to make a drive's root, even recursively. Wine allows it.
  'refuse-root.cjs': `
    const fs = require('node:fs')
    const { parse, resolve } = require('node:path')
    const { mkdirSync } = fs
    const { mkdir } = fs.promises
    function allowed(path) {
      if (parse(resolve(path)).root !== resolve(path)) return path
      throw Object.assign(new Error('EPERM: operation not permitted, mkdir ' + path), { code: 'EPERM' })
    }
    fs.mkdirSync = (path, options) => mkdirSync(allowed(path), options)
    fs.promises.mkdir = async (path, options) => mkdir(allowed(path), options)
    require('node:module').syncBuiltinESMExports()`,

  'editor.js': `
    import { appendFileSync } from 'node:fs'
    appendFileSync(process.argv[2], 'name: typed\\r\\n')`,

  // Calls one tool of an app's MCP server, and prints the reply.
  'agent.js': `
    import { spawn } from 'node:child_process'
    import { createInterface } from 'node:readline'
    const [script, name] = process.argv.slice(2)
    const server = spawn(process.execPath, [script, 'mcp'], { stdio: ['pipe', 'pipe', 'inherit'] })
    const send = (message) => server.stdin.write(JSON.stringify({ jsonrpc: '2.0', ...message }) + '\\n')
    const clientInfo = { name: 'test', version: '1' }
    send({ id: 1, method: 'initialize', params: { protocolVersion: '2025-06-18', capabilities: {}, clientInfo } })
    for await (const line of createInterface(server.stdout)) {
      if (JSON.parse(line).id === 1) {
        send({ method: 'notifications/initialized' })
        send({ id: 2, method: 'tools/call', params: { name, arguments: {} } })
      } else {
        console.log(line)
        server.stdin.end()
      }
    }`,

  'run-app.js': `
    import { runApp } from 'gli-ts/testing'
    import app from './app.js'
    console.log(JSON.stringify([await runApp(app, 'show'), await runApp(app, 'config set name=test')]))`,

  // A package whose command npm installs as a .cmd file.
  'node_modules/app-echo/package.json': '{ "name": "app-echo", "version": "1.0.0", "bin": "echo.js" }',
  'node_modules/app-echo/echo.js': `#!/usr/bin/env node
    console.log(JSON.stringify(process.argv.slice(2)))
    process.exitCode = 3`,

  // A shim in the shape that pnpm and yarn write, a one-line one, and a batch file that does more than start a program.
  'commands/app-branches.cmd': batch(
    '@SETLOCAL',
    '@IF EXIST "%~dp0\\node.exe" (',
    `  "%~dp0\\node.exe"  "%~dp0\\${ECHO}" %*`,
    ') ELSE (',
    '  @SET PATHEXT=%PATHEXT:;.JS;=;%',
    `  node  "%~dp0\\${ECHO}" %*`,
    ')',
  ),
  'commands/app-line.cmd': batch(`@node --no-warnings "%~dp0${ECHO}" %*`),
  'commands/app-batch.bat': batch('@echo off', 'echo first', `node "%~dp0\\${ECHO}" %*`),
}
