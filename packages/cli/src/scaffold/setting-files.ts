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
    'tsconfig.build.json': json({
      extends: './tsconfig.json',
      compilerOptions: { noEmit: false, rootDir: 'src', outDir: 'dist' },
      include: ['src'],
    }),
  }
}

function manifest({ name, framework, hasTests }: Project): object {
  return {
    name,
    version: '0.1.0',
    private: true,
    type: 'module',
    engines: { node: '>=20.19' },
    bin: { [name]: 'dist/bin.js' },
    files: ['dist'],
    scripts: {
      build: 'tsc -p tsconfig.build.json',
      dev: 'tsx src/bin.ts',
      ...(hasTests && { test: 'vitest run' }),
      typecheck: 'tsc',
    },
    dependencies: { 'gli-ts': framework.spec },
    devDependencies: {
      '@types/node': '^20.19.0',
      tsx: '^4.20.0',
      typescript: '^5.9.3',
      ...(hasTests && { vitest: '^4.1.0' }),
    },
  }
}

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
