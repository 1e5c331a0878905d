import { asArray, asObject, asText, isObject, type Json } from '../../../model/data/json';
import { between, type Outline } from '../table/outline';

/** An outline, and the words by which it is found again. For a flipped one, rows are the sheet's columns. */
export interface AnchoredOutline extends Outline {
  /** The start of its header, and how many rows down that is. */
  head: string[];
  headAt: number;
  /** What comes after the header's last cell, and what starts the next filled row under the outline. */
  beside: string;
  under: string;
}

/** Where a remembered table was. */
export interface TablePlace {
  /** The name of the sheet that it was in. */
  sheet: string;
  /** Its first row, which the memory's header row moves with. */
  top: number;
  /** All of that sheet's, if the designer changed any. Otherwise they are found afresh. */
  outlines: AnchoredOutline[];
}

const asCount = (json: Json | undefined) => (Number.isInteger(json) ? Math.max(0, Number(json)) : 0);

export function readPlace(json: Json | undefined): TablePlace | undefined {
  if (!isObject(json)) return undefined;
  const outlines = asArray(json.outlines)
    .map(asObject)
    .map((each): AnchoredOutline => ({
      ...between([asCount(each.top), asCount(each.left)], [asCount(each.bottom), asCount(each.right)]),
      name: String(each.name),
      flipped: !!each.flipped,
      dropped: !!each.dropped,
      plain: !!each.plain,
      head: asArray(each.head).map(String),
      headAt: asCount(each.headAt),
      beside: asText(each.beside) ?? '',
      under: asText(each.under) ?? ''
    }));
  return { sheet: String(json.sheet), top: asCount(json.top), outlines };
}
