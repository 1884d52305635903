import { envPrefix, leafCommands, type Project } from './project.js'

const FENCE = '```'

/** A new project's README. */
export function readme(project: Project): string {
  const { name, hasTests, hasMcp, framework } = project
  const [command] = leafCommands(project)
  const testing = hasTests ? 'npm test    # runs the tests; npx vitest keeps running them\n' : ''
  const vendoring = framework.tarball
    ? `
gli-ts is installed from \`${framework.tarball.path}\`, so commit that file. To use another release, give its
git URL or tarball to \`npm install\`.
`
    : ''
  const agents = hasMcp
    ? `
## Agents

\`${name} mcp\` serves the commands as tools, and \`${name} mcp config\` prints what a host needs to start it. Keep each
command's \`effect\` true, since hosts go by it: \`read\`, \`write\` or \`destructive\`.
`
    : ''
  return `# ${name}

Describe ${name} here.

${FENCE}sh
npm install
npm run build
npm link    # puts ${name} on your PATH
${name} help
${FENCE}

## Settings

An option takes its value from the command line, else from a variable such as \`${envPrefix(project)}_VERBOSE\`, else from
\`.${name}.yml\` in the current folder, one above it, or your home folder. These files are merged, and the nearest one wins.

${FENCE}sh
${name} config set ${command} greeting=Hi
${name} config list
${FENCE}

## Tab completion

Add this line to \`~/.bashrc\`. \`${name} help completion\` covers zsh, fish and PowerShell.

${FENCE}sh
eval "$(${name} completion bash)"
${FENCE}
${agents}
## Development

${FENCE}sh
npm run dev -- ${command}    # runs a command from source
npm run watch -- ${command}    # runs it again whenever you save a file
npm run typecheck    # checks the types; add -- --watch to keep checking
${testing}${FENCE}

Global options are in \`src/root.ts\`. To add a command, write its file in \`src/commands\` and list it in \`src/app.ts\`.

## Debugging

${FENCE}sh
GLI_DEBUG=true npm run dev -- ${command}    # shows where an error came from
node --inspect-brk --import tsx src/bin.ts ${command}    # waits for a debugger
${FENCE}

Attach from \`chrome://inspect\` or your editor. In VS Code, \`npm run dev\` in a JavaScript Debug Terminal stops at your breakpoints.
${vendoring}
## Shipping

\`npm publish\` and \`npm pack\` check the types and build first. The build holds all that the program imports, so install
packages with \`--save-dev\`. For one file that needs no Node, install postject and run
\`npx gli build src/bin.ts --exe\`.
`
}
