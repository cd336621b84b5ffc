import { longDate, type IsoDate } from '#shared/dates';
import type { MonitorResponse } from '#shared/grid/monitor';
import type { Side } from '#shared/rates/series';
import { currentUser, logAction } from './audit';
import { inTransaction, type Db } from './workspace';

export interface Breach {
  grid: number;
  currency: string;
  side: Side;
  through: IsoDate;
}

/** The latest response that knew of this breach. A worse move since then needs another. */
export function responseTo(db: Db, breach: Breach): MonitorResponse | null {
  const query = `SELECT text, user, at FROM monitor_responses
    WHERE grid = :grid AND currency = :currency AND side = :side AND through >= :through ORDER BY id DESC`;
  return db.prepare<Breach, MonitorResponse>(query).get(breach) ?? null;
}

export function saveResponse(db: Db, { grid, currency, side, through }: Breach, text: string): void {
  inTransaction(db, () => {
    db.prepare('INSERT INTO monitor_responses VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)').run(
      grid,
      currency,
      side,
      through,
      text,
      currentUser(),
      new Date().toISOString(),
    );
    logAction(
      db,
      'monitor',
      { kind: 'run', id: grid },
      `Grid ${grid} was breached by the ${side} of ${currency}, to ${longDate(through)}. Response: ${text}`,
    );
  });
}
