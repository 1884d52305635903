export { configPath } from './destination.js'
export type { LockedFile } from './edit/lock-file.js'
export { deleteConfig, initConfig, lockFile, setConfig } from './editing.js'
export { ConfigError, type ConfigErrorCode } from './error.js'
export { loadConfig } from './load.js'
export { findConfig } from './locate.js'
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
