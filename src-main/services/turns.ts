import { InputError } from '#shared/errors';

/** One of those that race wins each round, so this many can start at once. */
const MOST_ROUNDS = 50;

/** What a piece of work was computed from was changed before it could be stored. */
export class Overtaken extends InputError {
  constructor(what: string) {
    super(`${what} keeps being changed, perhaps by a scheduled command. Try again.`);
  }
}

/** For work that is too slow to hold the write lock: it starts again from what the other writer left. */
export async function takingTurns<Value>(work: (round: number) => Promise<Value>): Promise<Value> {
  for (let round = 1; ; round++) {
    try {
      return await work(round);
    } catch (error) {
      if (!(error instanceof Overtaken) || round === MOST_ROUNDS) throw error;
    }
  }
}
