export { confirm } from './confirm.js'
export { askForMissing } from './missing.js'
export { addSwitches } from './switches.js'
