// What the numbers in RPG Maker's files stand for.

export const TRAITS = {
  elementRate: 11,
  debuffRate: 12,
  stateRate: 13,
  stateResist: 14,
  parameter: 21,
  exParameter: 22,
  spParameter: 23,
  attackElement: 31,
  attackState: 32,
  attackSpeed: 33,
  attackTimes: 34,
  attackSkill: 35,
  addSkillType: 41,
  sealSkillType: 42,
  addSkill: 43,
  sealSkill: 44,
  equipWeapon: 51,
  equipArmor: 52,
  lockEquip: 53,
  sealEquip: 54,
  slotType: 55,
  actionTimes: 61,
  specialFlag: 62,
  collapse: 63,
  partyAbility: 64
};

export const EFFECTS = {
  recoverHp: 11,
  recoverMp: 12,
  gainTp: 13,
  addState: 21,
  removeState: 22,
  addBuff: 31,
  addDebuff: 32,
  removeBuff: 33,
  removeDebuff: 34,
  escape: 41,
  grow: 42,
  learnSkill: 43,
  commonEvent: 44
};

export const DAMAGE = { none: 0, hp: 1, mp: 2, hpRecover: 3, mpRecover: 4, hpDrain: 5, mpDrain: 6 };
export const HIT = { certain: 0, physical: 1, magical: 2 };
export const RESTRICTION = { none: 0, attackEnemy: 1, attackAnyone: 2, attackAlly: 3, cannotMove: 4 };
export const REMOVAL = { never: 0, actionEnd: 1, turnEnd: 2 };

export const ATTACK_SKILL = 1;
export const GUARD_SKILL = 2;
export const DEATH_STATE = 1;
export const GUARD_FLAG = 1;

/** The occasions Always and Battle Screen. */
export const isForBattle = ({ occasion }: { occasion: number }): boolean => occasion <= 1;

interface Scope {
  side: 'enemies' | 'allies' | 'all' | 'self';
  /** `random` has so many draws. */
  count: 'one' | 'all' | number;
  life?: 'fallen' | 'any';
}

/** Scope 0 reaches no one. */
export const SCOPES: Record<number, Scope | undefined> = {
  1: { side: 'enemies', count: 'one' },
  2: { side: 'enemies', count: 'all' },
  3: { side: 'enemies', count: 1 },
  4: { side: 'enemies', count: 2 },
  5: { side: 'enemies', count: 3 },
  6: { side: 'enemies', count: 4 },
  7: { side: 'allies', count: 'one' },
  8: { side: 'allies', count: 'all' },
  9: { side: 'allies', count: 'one', life: 'fallen' },
  10: { side: 'allies', count: 'all', life: 'fallen' },
  11: { side: 'self', count: 'one' },
  12: { side: 'allies', count: 'one', life: 'any' },
  13: { side: 'allies', count: 'all', life: 'any' },
  14: { side: 'all', count: 'all' }
};

export const PARAMETERS = Object.entries({
  'core:health': 'Max HP',
  mp: 'MP',
  atk: 'Attack',
  def: 'Defense',
  mat: 'Magic attack',
  mdf: 'Magic defense',
  agi: 'Agility',
  luk: 'Luck'
});

/** These add up from 0. */
export const EX_PARAMETERS = Object.entries({
  hit: 'Hit rate',
  eva: 'Evasion rate',
  cri: 'Critical rate',
  cev: 'Critical evasion',
  mev: 'Magic evasion',
  mrf: 'Magic reflection',
  cnt: 'Counterattack rate',
  hrg: 'HP regeneration',
  mrg: 'MP regeneration',
  trg: 'TP regeneration'
});

/** These multiply from 1. The two after them, floor damage and experience, have no part in a battle. */
export const SP_PARAMETERS = Object.entries({
  tgr: 'Target rate',
  grd: 'Guard effect',
  rec: 'Recovery effect',
  pha: 'Pharmacology',
  mcr: 'MP cost rate',
  tcr: 'TP charge rate',
  pdr: 'Physical damage rate',
  mdr: 'Magic damage rate'
});
