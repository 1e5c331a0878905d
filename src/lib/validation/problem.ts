import { compareIds } from '../model/data/ids';
import { pointer, type Json, type Path } from '../model/data/json';
import type { Section } from '../model/data/pack';

export type ProblemCode =
  | 'type'
  | 'required'
  | 'range'
  | 'unique'
  | 'reference'
  | 'unknown-field'
  | 'abstract'
  | 'final'
  | 'cycle'
  | 'formula'
  | 'rule'
  | 'dependency'
  | 'conflict'
  | 'loop'
  | 'no-effect'
  | 'placeholder'
  | 'expectation';

/** A value for the field that would mend it. */
export interface Fix {
  label: string;
  value: Json;
}

export interface Problem {
  severity: 'error' | 'warning';
  code: ProblemCode;
  section: Exclude<Section, 'patches' | '$translations'> | 'packs';
  /** A qualified id, or for a pack's own problems its id. */
  record: string;
  /** A JSON Pointer into the resolved record. */
  path: string;
  message: string;
  fix?: Fix;
  /** Alternatives to `fix`, where more than one thing may have been meant. */
  otherFixes?: Fix[];
}

export interface Place {
  section: Problem['section'];
  record: string;
  path: Path;
}

export const within = (place: Place, ...steps: Path): Place => ({ ...place, path: [...place.path, ...steps] });

export function problemAt(
  { section, record, path }: Place,
  code: ProblemCode,
  message: string,
  more?: Partial<Pick<Problem, 'severity' | 'fix' | 'otherFixes'>>
): Problem {
  return { severity: 'error', code, section, record, path: pointer(path), message, ...more };
}

export const WARNING = { severity: 'warning' } as const;

export const isError = (problem: Problem): boolean => problem.severity === 'error';

/** Errors first, then by place. A cause that many records inherit is listed once. */
export function distinct(problems: Iterable<Problem>): Problem[] {
  const sorted = [...problems].sort(
    (a, b) =>
      compareIds(a.severity, b.severity) ||
      compareIds(a.record, b.record) ||
      compareIds(a.section, b.section) ||
      compareIds(a.path, b.path) ||
      compareIds(a.code, b.code) ||
      compareIds(a.message, b.message)
  );
  const seen = new Set<string>();
  return sorted.filter(({ section, record, path, code, message }) => {
    // One formula's fault may be worded differently for each place that uses it.
    const key = [section, record, path, code, code === 'formula' ? '' : message].join('\n');
    return !seen.has(key) && seen.add(key);
  });
}

/** A result, or the errors in the content that prevented it. */
export interface OrErrors<T> {
  result?: T;
  errors: Problem[];
}
