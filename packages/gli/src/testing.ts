export { type RunOptions, type RunResult, runApp } from './testing/run-app.js'
