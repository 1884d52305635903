import { frameworkPackage } from '../installed-package.js'
import type { Project } from './project.js'

/** The files that npm, TypeScript and git read. */
export function settingFiles(project: Project): Record<string, string> {
  return {
    '.gitignore': 'node_modules/\ndist/\n',
    'package.json': json(manifest(project)),
    'tsconfig.json': json({
      compilerOptions: {
        target: 'ES2023',
        module: 'NodeNext',
        types: ['node'],
        strict: true,
        noUncheckedIndexedAccess: true,
        verbatimModuleSyntax: true,
        resolveJsonModule: true,
        skipLibCheck: true,
        noEmit: true,
      },
      include: project.hasTests ? ['src', 'test'] : ['src'],
    }),
  }
}

/** The build holds all that the program imports, so the package that is published has no dependencies. */
function manifest({ name, packageName, framework, hasTests, hasMcp }: Project): object {
  return {
    name: packageName,
    version: '0.1.0',
    type: 'module',
    engines: frameworkPackage().manifest.engines,
    bin: { [name]: 'dist/bin.cjs' },
    // Not all of dist, where `gli build --exe` puts a copy of Node.
    files: ['dist/bin.cjs', 'dist/bin.parts', 'dist/bin.LICENSES.txt'],
    scripts: {
      build: 'gli build src/bin.ts',
      dev: 'tsx src/bin.ts',
      // Scripts read the tarball's name from the stdout of `npm pack --silent`.
      prepack: 'npm run typecheck 1>&2 && npm run build 1>&2',
      ...(hasTests && { test: 'vitest run' }),
      typecheck: 'tsc',
      watch: 'tsx watch src/bin.ts',
    },
    devDependencies: {
      ...(hasMcp && { '@modelcontextprotocol/server': '^2.6.0' }),
      '@types/node': '^20.19.0',
      esbuild: '^0.27.0',
      'gli-ts': framework.spec,
      tsx: '^4.20.0',
      typescript: '^5.9.3',
      ...(hasTests && { vitest: '^4.1.0' }),
    },
  }
}

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
