import { gunzipSync, gzipSync } from 'node:zlib';

/** The quickest level: this runs in the main process, and JSON shrinks well even so. */
export function packJson(value: unknown): Buffer {
  return gzipSync(JSON.stringify(value), { level: 1 });
}

export function unpackJson<Value>(packed: Buffer): Value {
  return JSON.parse(gunzipSync(packed).toString()) as Value;
}
