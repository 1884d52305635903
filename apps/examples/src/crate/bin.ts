// A container runner. It prints the engine's command line, and starts nothing.
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { exitNow } from 'gli-ts'
import { environment, environmentWords, limits, limitWords } from './groups.js'
import { root } from './root.js'

const tagged = (image: string): string => (/:[^/]+$/.test(image) ? image : `${image}:latest`)

await root
  .command('pull', { desc: 'Fetch an image' }, (pull) =>
    pull
      .flag('platform', { desc: 'The system to fetch it for', default: 'linux/amd64' })
      .arg('image', { type: tagged })
      .action(async ({ options, args: [image], use }) => {
        const engine = await use('engine')
        engine(['pull', `--platform=${options.platform}`, image])
      }),
  )
  .command('run', { desc: 'Start a container' }, (run) =>
    run
      .arg('image', { type: tagged })
      .with(environment)
      .with(limits)
      .flag(['p', 'publish'], { desc: 'Ports to open', type: 'integer', variadic: true, argName: 'PORT' })
      .switch('pull', { desc: 'Fetch the image first' })
      .rest('command', { desc: "What to run in place of the image's own command" })
      .example('crate run nginx -p 80 443 -e MODE=test -- nginx -t')
      .action(async ({ options, args: [image], rest, invoke, use }) => {
        if (options.pull) await invoke(['pull', image])
        const ports = options.publish.map((port) => `--publish=${port}:${port}`)
        const engine = await use('engine')
        engine(['run', ...environmentWords(options), ...limitWords(options), ...ports, image, ...rest])
      }),
  )
  .command('exec', { desc: 'Run in a container; other options go to the engine' }, (exec) =>
    exec
      .with(environment)
      .passthrough('unknown')
      .arg('word', { multiple: true })
      .example('crate exec -e TERM=xterm -it web ls -l')
      .action(async ({ options, args, use }) => {
        const engine = await use('engine')
        engine(['exec', ...environmentWords(options), ...args])
      }),
  )
  .command('export', { desc: "Write a container's recipe as gzipped JSON" }, (command) =>
    command
      .arg('image', { type: tagged })
      .with(environment)
      .with(limits)
      .action(async ({ options: { env, workdir, memory, cpus }, args: [image], stdout }) => {
        if (stdout.isTTY) exitNow('the output is binary; send it to a file')
        await pipeline([JSON.stringify({ image, env, workdir, memory, cpus })], createGzip(), stdout)
      }),
  )
  .main()
