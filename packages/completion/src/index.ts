export { complete } from './candidates/complete.js'
export type { CompleteOptions, Completion } from './candidates/completion.js'
export { answerShell, completionScript, type Shell } from './protocol.js'
