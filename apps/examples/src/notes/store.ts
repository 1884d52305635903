import { existsSync, readFileSync, writeFileSync } from 'node:fs'

export interface Note {
  id: number
  text: string
}

export const readNotes = (file: string): Note[] =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : []

export const writeNotes = (file: string, notes: Note[]): void => writeFileSync(file, JSON.stringify(notes))
