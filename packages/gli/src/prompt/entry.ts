export { confirm } from './confirm.js'
export { addSwitches } from './switches.js'
