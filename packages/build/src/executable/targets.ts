/** The systems and processors that an executable can be made for, by the names of Node's own builds. */
export const TARGETS = [
  'linux-x64',
  'linux-arm64',
  'darwin-x64',
  'darwin-arm64',
  'win-x64',
  'win-arm64',
] as const

/** A system and processor that an executable can be made for. */
export type Target = (typeof TARGETS)[number]

export const OWN_SYSTEM = `${process.platform === 'win32' ? 'win' : process.platform}-${process.arch}`

/** What a program was compiled for, by the machine number in its ELF, Mach-O or PE header. */
export function targetOf(binary: Buffer): Target | undefined {
  if (binary.length < 4096) return undefined
  const pick = (targets: Readonly<Record<number, Target>>, machine: number): Target | undefined =>
    targets[machine]
  if (binary.toString('latin1', 0, 4) === '\x7fELF')
    return pick({ 62: 'linux-x64', 183: 'linux-arm64' }, binary.readUInt16LE(18))
  if (binary.readUInt32LE(0) === 0xfeedfacf)
    return pick({ 7: 'darwin-x64', 12: 'darwin-arm64' }, binary.readUInt16LE(4))
  const header = binary.readUInt32LE(0x3c)
  if (binary.toString('latin1', 0, 2) !== 'MZ' || header > 2048) return undefined
  return pick({ 34404: 'win-x64', 43620: 'win-arm64' }, binary.readUInt16LE(header + 4))
}

/** A Windows program without its signature, which would be broken by the app, and then stop it from being signed anew. */
export function withoutSignature(binary: Buffer): Buffer {
  // The fifth entry of the PE32+ header's directory holds its offset and size.
  const entry = binary.readUInt32LE(0x3c) + 24 + 112 + 4 * 8
  const [offset, size] = [binary.readUInt32LE(entry), binary.readUInt32LE(entry + 4)]
  if (size === 0 || offset + size !== binary.length) return binary
  return Buffer.from(binary.subarray(0, offset)).fill(0, entry, entry + 8)
}
