import type { Finding } from '../types/description.js'

/** A finding, before it is filed under its command. */
export type Fault = Omit<Finding, 'command'>
