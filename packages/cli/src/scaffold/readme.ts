import { envPrefix, type Project } from './project.js'

const FENCE = '```'

/** A new project's README. */
export function readme(project: Project): string {
  const { name, commands, hasTests, hasMcp, framework } = project
  const testing = hasTests ? '`npm test` runs the tests, and ' : ''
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

Describe ${name} here. It needs Node 20.19 or later.

${FENCE}sh
npm install
npm run build
npm link    # puts ${name} on your PATH
${name} help
${FENCE}

## Settings

An option takes its value from the command line, else from a variable such as \`${envPrefix(project)}_VERBOSE\`, else from
\`.${name}.yml\` in the current folder, one above it, or your home folder.

${FENCE}sh
${name} config set ${commands[0]} format=json
${name} config list
${FENCE}

## Tab completion

Add this line to \`~/.bashrc\`. \`${name} help completion\` covers zsh, fish and PowerShell.

${FENCE}sh
eval "$(${name} completion bash)"
${FENCE}
${agents}
## Development

\`npm run dev -- ${commands[0]}\` runs a command from source.
${testing}\`npm run typecheck\` checks the types.

Global options are in \`src/root.ts\`. To add a command, write its file in \`src/commands\` and list it in \`src/app.ts\`.
${vendoring}
## Shipping

\`npm publish\` and \`npm pack\` build first. The build holds all that the program imports, so install packages with
\`--save-dev\`. For one file that needs no Node, install postject and run \`npx gli build src/bin.ts --exe\`.
`
}
