declare module 'virtual:imf-panel' {
  const json: string;
  export default json;
}
