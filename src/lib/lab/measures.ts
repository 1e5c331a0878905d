import { isId } from '../model/ids';
import type { Setup } from '../engine/setup';

/** Something about a fight's end, as a formula that an expectation can hold. */
export interface Measure {
  name: string;
  formula: string;
  unit?: string;
  /** Its mean is a share of runs. */
  isShare?: boolean;
}

/** In the order that they first appear, which is how the engine numbers them. */
export const teamsOf = (actors: Setup['actors']): string[] => [...new Set(actors.map(({ team }) => team))];

export const teamName = (team: string): string => team || 'The unnamed team';

export const FIGHT_LENGTH: Measure = { name: 'Fight length', formula: 'time', unit: 's' };

const healthOf = (ids: string[]) => ids.map((id) => `${id}.health`).join(' + ');

export function teamMeasures({ actors }: Setup, team: string): { win?: Measure; lost?: Measure } {
  const [own, enemies] = [true, false].map((wanted) =>
    actors.filter((actor) => (actor.team === team) === wanted).map(({ id }) => id)
  );
  if (!enemies.length || !actors.every(({ id }) => isId(id))) return {};
  return {
    win: {
      name: `Win rate of ${teamName(team)}`,
      formula: `${healthOf(own)} > 0 and ${healthOf(enemies)} == 0`,
      isShare: true
    },
    lost: {
      name: `Health lost by the enemies of ${teamName(team)}`,
      formula: enemies.map((id) => `${id}.max.health - ${id}.health`).join(' + ')
    }
  };
}

export const healthLeft = ({ id, name }: { id: string; name: string }): Measure => ({
  name: `Health left to ${name}`,
  formula: healthOf([id])
});

export function measuresOf(setup: Setup): Measure[] {
  const perTeam = teamsOf(setup.actors).flatMap((team) => Object.values(teamMeasures(setup, team)));
  return [FIGHT_LENGTH, ...perTeam, ...setup.actors.filter(({ id }) => isId(id)).map(healthLeft)];
}
