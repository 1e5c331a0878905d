import { groupBy } from '$lib/model/change';
import type { Problem } from '$lib/validation/problem';
import type { ProblemReport } from '$lib/workers/analyst';
import type { Place } from './links';

export const isWithin = (path: string, outer: string): boolean => path === outer || path.startsWith(`${outer}/`);

/** The latest problems, by where they are. */
export class Problems {
  private readonly byRecord: Map<string, Problem[]>;

  constructor(readonly report: ProblemReport = { problems: [], errors: 0, warnings: 0 }) {
    this.byRecord = groupBy(report.problems, ({ section, record }) => `${section} ${record}`);
  }

  /** Errors come first. */
  of(section: Place, id: string): Problem[] {
    return this.byRecord.get(`${section} ${id}`) ?? [];
  }

  at(section: Place, id: string, path: string): Problem[] {
    return this.of(section, id).filter((problem) => problem.path === path);
  }

  within(section: Place, id: string, path: string): Problem[] {
    return this.of(section, id).filter((problem) => isWithin(problem.path, path));
  }
}
