declare module '*.as' {
  /** The compiled WebAssembly module, as base64. */
  const binary: string;
  export default binary;
}
