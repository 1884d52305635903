import type { Files } from '../write-files.js'
import type { Project } from './project.js'
import { readme } from './readme.js'
import { settingFiles } from './setting-files.js'
import { sourceFiles } from './source-files.js'
import { testFiles } from './test-files.js'

/** A git URL, a host's short form such as `github:you/repo` or `you/repo`, or a link to a repository. */
const FROM_GIT =
  /^(git[+:@]|(github|gitlab|bitbucket|gist):|[\w.-]+\/[\w.-]+(#|$)|https?:\/\/(github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/#]+\/?(#|$))/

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
  const { tarball, spec } = project.framework
  // From version 12 on, npm installs from git only where a project allows it.
  if (FROM_GIT.test(spec)) files.set('.npmrc', 'allow-git=root\n')
  return tarball ? files.set(tarball.path, tarball.content) : files
}
