import { filledText } from '../../model/description/finished';
import { restorePlaceholders } from '../../model/description/restore-placeholders';
import type { TranslatableText } from '../../model/languages/texts';
import { wordingIn } from '../../model/languages/translate';
import type { World } from '../../model/resolve/world';
import { fillerOf } from './rows';

/** Puts placeholders back in a translation of finished text, whose values may be in either language. */
export function withPlaceholders(world: World, text: TranslatableText, language: string, finished: string): string {
  const entity = fillerOf(text);
  if (!entity) return finished;
  return restorePlaceholders(text.source, finished, (placeholder) =>
    [wordingIn(world, language), undefined].map((wording) => filledText(world, entity, placeholder, wording))
  );
}
