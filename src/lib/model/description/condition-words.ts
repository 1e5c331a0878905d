import { qualify } from '../data/ids';
import type { World } from '../resolve/world';
import { isGroup, readConditions, TEST_NAMES, writeClause, type Conditions } from '../scope/conditions';

/** A condition in words. `spell` writes the formulas within it, which otherwise stay as they are typed. */
export function describeCondition(
  world: World,
  text: string,
  pack: string,
  spell = (formula: string) => formula
): string {
  const operand = (text: string) => (/^@\S+$/.test(text) ? world.nameOf(qualify(text.slice(1), pack)) : spell(text));
  const words = ({ join, parts }: Conditions): string =>
    parts
      .map((part) => {
        if (isGroup(part)) return `(${words(part)})`;
        if (part.test === 'formula') return spell(writeClause(part));
        const plain = part.subject
          .replace(/^100 \* (\w+)\.(\w+) \/ \1\.max\.\2$/, '$1.$2 %')
          .replace(/^(caster|target)\.(?=[\w %]+$)/, '$1’s ')
          .replace(/^it\.(?=[\w %]+$)/, 'its ');
        const subject = plain === part.subject ? spell(plain) : plain;
        return `${subject.replace(/^(caster|target)\b(?!\.)/, 'the $1')} ${TEST_NAMES[part.test]} ${operand(part.operand)}`.trim();
      })
      .join(` ${join} `);
  return words(readConditions(text));
}
