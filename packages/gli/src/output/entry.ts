export { addJsonSwitch } from './added-switches.js'
export { heldBack, holdWarning, settleWarnings } from './held-back.js'
export { present } from './present.js'
