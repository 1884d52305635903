import type { Files } from '../write-files.js'
import type { Project } from './project.js'
import { readme } from './readme.js'
import { settingFiles } from './setting-files.js'
import { sourceFiles } from './source-files.js'
import { testFiles } from './test-files.js'

/** Every file of a new project. */
export function projectFiles(project: Project): Files {
  const files = new Map<string, string | Uint8Array>(
    Object.entries({
      'README.md': readme(project),
      ...settingFiles(project),
      ...sourceFiles(project),
      ...(project.hasTests && testFiles(project)),
    }),
  )
  const { tarball } = project.framework
  return tarball ? files.set(tarball.path, tarball.content) : files
}
