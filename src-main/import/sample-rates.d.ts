declare module 'virtual:sample-rates' {
  const json: string;
  export default json;
}
