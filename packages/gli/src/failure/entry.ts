export { masked } from './masking.js'
export { errorFor, errorOf } from './problems.js'
export { report } from './report.js'
