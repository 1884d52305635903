export { errorFor } from './problems.js'
export { report } from './report.js'
