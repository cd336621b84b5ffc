import { memberWith, type Identity, type Team, type TeamEvent } from '#shared/signing/team';
import { call } from './bridge';

/** The workspace's team, and the identities that can sign on this computer. */
class People {
  team = $state.raw<Team>({ members: [], secondSignature: true });
  events = $state.raw<TeamEvent[]>([]);
  mine = $state.raw<Identity[]>([]);
  loaded = $state(false);

  /** Those here whose keys the team has not retired. */
  usable(team: Team = this.team): Identity[] {
    return this.mine.filter(({ fingerprint }) => !memberWith(team, fingerprint)?.retired);
  }

  async refresh(): Promise<void> {
    const [{ team, events }, mine] = await Promise.all([call('team.get'), call('identities.list')]);
    Object.assign(this, { team, events, mine, loaded: true });
  }
}

export const people = new People();
