import type { Readable } from 'node:stream'
import { KEPT } from '../call/messages.js'

/** What a call prints on one stream after the marker, or all of it if the program never got that far. */
export class Capture {
  text = ''
  /** Whether there was more than is kept. */
  overflowed = false
  /** The end of what has come, while the marker is still to come. */
  private recent: string | undefined = ''

  constructor(
    stream: Readable,
    private readonly marker: string,
    readonly keeps: 'start' | 'end',
  ) {
    stream.setEncoding('utf8').on('data', (chunk: string) => this.add(this.afterMarker(chunk)))
  }

  private afterMarker(chunk: string): string {
    if (this.recent === undefined) return chunk
    const seen = this.recent + chunk
    const place = seen.indexOf(this.marker)
    this.recent = place < 0 ? seen.slice(-this.marker.length) : undefined
    if (place < 0) return chunk
    this.text = ''
    this.overflowed = false
    return seen.slice(place + this.marker.length)
  }

  private add(chunk: string): void {
    if (this.overflowed && this.keeps === 'start') return
    this.text += chunk
    if (this.text.length <= KEPT) return
    this.overflowed = true
    if (this.keeps === 'end') this.text = this.text.slice(-KEPT / 2)
  }
}
