/** In the order of the report: what needs a designer's attention comes first. */
export const HEADINGS = {
  faults: 'Faults in the database',
  ids: 'Ids that were made or changed',
  assumed: 'Columns without an exact counterpart',
  leftOut: 'Not imported'
};

/** Reports something about a sheet, a column or a line. */
export type Note = (heading: keyof typeof HEADINGS, subject: string | undefined, message: string) => void;
