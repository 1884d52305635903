export type Sdk = typeof import('@modelcontextprotocol/server') &
  typeof import('@modelcontextprotocol/server/stdio')

export async function loadSdk(): Promise<Sdk> {
  // Within `try`, bundlers let an import of a package that is not installed pass.
  try {
    return {
      ...(await import('@modelcontextprotocol/server')),
      ...(await import('@modelcontextprotocol/server/stdio')),
    }
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    if (
      !/MODULE_NOT_FOUND|UNKNOWN_BUILTIN/.test(code ?? '') &&
      !message.includes('@modelcontextprotocol/server')
    )
      throw cause
    const text = label('serving MCP needs its SDK; install it with: npm install @modelcontextprotocol/server')
    throw Object.defineProperty(new Error(text, { cause }), Symbol.for('gli-ts.message'), { value: { text } })
  }
}

/** Marks a text that gli-ts translates. */
function label(text: string): string {
  return text
}
