import { root } from './root.js'

export default root
  .command(['init', 'scaffold'], {
    desc: 'Create a TypeScript project',
    longDesc: 'The project gets a folder of its name, with a source file and a test for each command.',
    load: () => import('./commands/init.js'),
  })
  .command('build', {
    desc: 'Make a folder that needs only Node, or one executable',
    longDesc: 'It needs esbuild, and with --exe also postject. A build that fails leaves the last one whole.',
    load: () => import('./commands/build.js'),
  })
  .command('doc', {
    desc: "Write an app's reference docs",
    longDesc: "Man pages bear today's date, or that of SOURCE_DATE_EPOCH.",
    load: () => import('./commands/doc.js'),
  })
  .command('check', {
    desc: "Find mistakes in an app's definition",
    longDesc: 'Exits with 1 if there is an error, and with 2 if the app cannot be loaded.',
    load: () => import('./commands/check.js'),
  })
  .command('diff', {
    desc: "Find changes that would break users' scripts",
    longDesc: 'Exits with 1 if there is any, and with 2 if either side cannot be read.',
    load: () => import('./commands/diff.js'),
  })
