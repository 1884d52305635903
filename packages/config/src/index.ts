export type { LockedFile } from '@gli-ts/lock'
export { configPath } from './destination.js'
export { deleteConfig, initConfig, lockFile, setConfig } from './editing.js'
export { ConfigError, type ConfigErrorCode } from './error.js'
export { loadConfig } from './load.js'
export { findConfig } from './locate.js'
export { isProjectFile } from './project.js'
export { validateConfig } from './schema.js'
export type { ConfigEntry, ConfigList, ConfigMap, ConfigNode, ConfigScalar } from './tree.js'
export type {
  Config,
  ConfigChange,
  ConfigFile,
  ConfigKey,
  ConfigPlace,
  ConfigSpec,
  ConfigValue,
  EditOptions,
} from './types.js'
