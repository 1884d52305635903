export { formats } from './formats/plugin.js'
export { keychain } from './keychain/plugin.js'
export { updateNotice } from './update-notice/plugin.js'
