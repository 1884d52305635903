export type Row = Record<string, unknown>

/** Whether JSON data has keys. A number that `JSON.rawJSON` made is an object too. */
export function isRecord(data: unknown): data is Row {
  return typeof data === 'object' && data !== null && !Array.isArray(data) && !isRawJson(data)
}

export function isRawJson(data: unknown): data is { rawJSON: string } {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(data) === true
}
