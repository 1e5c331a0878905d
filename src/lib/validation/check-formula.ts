import { attempt, FormulaError } from '../formula/syntax';
import { splice } from '../formula/tokens';
import type { Formula } from '../model/entity';
import type { Field } from '../model/field';
import { compileField, mayResolveInUse, NeedsFight, NO_FIGHT } from '../model/fight-scope';
import type { Setting } from '../model/setting';
import { shorten } from '../model/words';
import { ANY_CLASS, type Findings } from './findings';
import { WARNING, type Place, type Problem } from './problem';

export const formulaMessage = (text: string, error: FormulaError): string =>
  text.trim() ? `${error.message} (In "${shorten(text)}".)` : error.message;

function fixFor(text: string, { span, suggestion }: FormulaError): Pick<Problem, 'fix'> {
  if (!span || !suggestion) return {};
  return { fix: { label: `Change to ${suggestion}`, value: splice(text, [{ ...span, text: suggestion }]) } };
}

export function reportFormula(found: Findings, place: Place, text: string, error: FormulaError, warn = false): void {
  found.add(place, 'formula', formulaMessage(text, error), { ...fixFor(text, error), ...(warn && WARNING) });
}

export function checkFormula(found: Findings, place: Place, setting: Setting, field: Field, formula: Formula): void {
  found.reads.add(ANY_CLASS);
  const term = attempt(() => compileField(found.world, setting, field, formula, { reader: NO_FIGHT }));
  if (term instanceof FormulaError) {
    reportFormula(found, place, formula.text, term, mayResolveInUse(setting, term));
    return;
  }
  // What fails before it has read anything from the fight will fail whenever it is reached.
  const result = setting.stage && !setting.stage.open ? attempt(() => term.run(undefined)) : undefined;
  if (result instanceof FormulaError && !(result instanceof NeedsFight))
    reportFormula(found, place, formula.text, result, true);
}
