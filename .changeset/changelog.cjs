// Changesets never moves a workspace's root, which here is the package that an install from git gets.
// `changeset version` loads this module to word the changelogs, so this is where the root can follow the facade.
const { readFileSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')

process.once('exit', () => {
  const root = join(__dirname, '../package.json')
  const { version } = JSON.parse(readFileSync(join(__dirname, '../packages/gli/package.json'), 'utf8'))
  writeFileSync(root, readFileSync(root, 'utf8').replace(/"version": ".*?"/, `"version": "${version}"`))
})

module.exports = require('@changesets/cli/changelog').default
