import type { Look } from './look';

export interface TreeRow extends Look {
  key: string;
  label: string;
  level: number;
  href?: string;
  /** Set for a row that has children. */
  open?: boolean;
  count?: number;
  note?: string;
  severity?: 'error' | 'warning';
  table?: { label: string; href: string };
  add?: { label: string; run: () => unknown };
}
