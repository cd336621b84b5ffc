// Sending a dataset to another process costs more than a quick analysis of it. A slider's runs read
// the same data each time, so a process keeps the data of its last run and is not sent it again.
import type { RateData } from '#shared/rates/series';
import type { Spawn } from './messages';

/** Data counts as the same only if it is the same object, so whatever was read afresh is sent afresh. */
export function sendingDataOnce(spawn: Spawn): Spawn {
  return (onMessage, onExit) => {
    const process = spawn(onMessage, onExit);
    let sent: WeakRef<RateData>[] = [];
    return {
      kill: () => process.kill(),
      post(message) {
        if (message.type !== 'run') return process.post(message);
        const { data } = message;
        const held = data.length === sent.length && data.every((each, at) => each === sent[at].deref());
        process.post(held ? { ...message, data: [], sameData: true } : message);
        sent = data.map((each) => new WeakRef(each));
      },
    };
  };
}
