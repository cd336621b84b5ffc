export type Address = WebAssembly.Global<'i32'>;

const PAGE_BYTES = 65_536;

/** Starts a compiled `*.as` file, which may call the functions of `host`. */
export function instantiate<Exports>(binary: string, host: WebAssembly.ModuleImports): Exports {
  const compiled = new WebAssembly.Module(Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0)));
  return new WebAssembly.Instance(compiled, { host }).exports as Exports;
}

/** The memory's buffer, grown to hold `bytes`. Growing detaches every earlier view of it. */
export function reserve(memory: WebAssembly.Memory, bytes: number): ArrayBuffer {
  const lacking = bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return memory.buffer;
}
