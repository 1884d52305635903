import { listTools } from '@gli-ts/mcp'
import type { AppDefinition } from '../definition/definition.js'
import type { Finding } from '../types/description.js'
import { declaredSuite } from './suite.js'

export async function toolFindings(app: AppDefinition): Promise<Finding[]> {
  const findings: Finding[] = []
  for (const { level, definition, clashesWith } of await listTools(declaredSuite(app))) {
    const { name, description, annotations } = definition
    const note = (severity: Finding['severity'], code: Finding['code'], message: string): unknown =>
      findings.push({ severity, code, command: level.path, message })
    if (clashesWith) {
      const other = [app.names[0], ...clashesWith.path].join(' ')
      note('error', 'tool-name', `its name as a tool, '${name}', is also that of '${other}'`)
    }
    // Any command but the app itself has drawn this remark already.
    if (!description && !level.parent) note('remark', 'no-description', 'the tool has no description')
    if (!annotations)
      note('remark', 'no-effect', 'the tool has no effect(), so agents must take it for destructive')
  }
  return findings
}
