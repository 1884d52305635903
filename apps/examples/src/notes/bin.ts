// A notes app that speaks English, German and Japanese: try it with LANGUAGE=de or LANGUAGE=ja.
import { app } from './app.js'

await app.main()
