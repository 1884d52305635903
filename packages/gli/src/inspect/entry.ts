export { check } from './check.js'
export { describe } from './describe.js'
