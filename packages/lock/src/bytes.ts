/** A Buffer, spelled so that a project without Node's types compiles too. */
export type Bytes = typeof globalThis extends { Buffer: { alloc(size: number): infer Made } }
  ? Made
  : Uint8Array
