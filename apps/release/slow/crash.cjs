// Ends the process in the middle of a write in place: after the new bytes, before the file is cut to their length.
require('node:fs').ftruncateSync = () => process.kill(process.pid, 'SIGKILL')
