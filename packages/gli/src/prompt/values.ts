// The questions for values. A command that only confirms, or whose line is whole, does not load them.
export { ask } from './ask.js'
export { askForMissing } from './missing.js'
