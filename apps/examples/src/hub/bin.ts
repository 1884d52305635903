import app from './app.js'

await app.main()
