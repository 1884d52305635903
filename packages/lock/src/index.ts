export { type EditedFile, editFile } from './edit-file.js'
export { LockError } from './error.js'
export { type LockedFile, lockFile } from './lock-file.js'
export { readCommitted } from './read.js'
