export { confirm } from './confirm.js'
export { askForMissing } from './missing.js'
