export { finishResult } from './declarations.js'
export { holdWarning } from './held-back.js'
export { beforeResult, present } from './present.js'
export { keepStdoutForJson } from './stdout-guard.js'
