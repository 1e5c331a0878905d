// A file does not say which code page it is in. Each is scored, from 0 to 1, by how common its characters would be.
// The bytes are given as a string of one character each.

const mean = (scores: number[]) => scores.reduce((sum, score) => sum + score, 0) / (scores.length || 1);

/** Western text has its accents and signs in ones and twos, among plain letters. */
function western(bytes: string): number {
  return mean(
    [...bytes.matchAll(/[\x80-\xff]+/g)].flatMap(({ 0: run, index }) => {
      const inWord = /[a-z]/i.test((bytes[index - 1] ?? '') + (bytes[index + run.length] ?? ''));
      const isUsual = /^[\x80\x85\x8a\x8c\x91-\x97\x99\x9a\x9c\x9e\xa0-\xff]+$/.test(run);
      const score = !isUsual ? 0.1 : run.length === 1 || (run.length === 2 && inWord) ? 1 : 0.3;
      return Array<number>(run.length).fill(score);
    })
  );
}

function cyrillic(bytes: string): number {
  const words = bytes.match(/[a-z]*[\xa8\xb8\xc0-\xff][a-z\x80-\xff]*/gi) ?? [];
  return mean(words.map((word) => (/^[\xa8\xb8\xc0-\xff][\xb8\xe0-\xff]{2,}$/.test(word) ? 0.95 : 0.2)));
}

function japanese(bytes: string): number {
  const characters = bytes.match(/[\x81-\x9f\xe0-\xfc][^]|[\x80-\xff]/g) ?? [];
  return mean(characters.map((each) => (/^[\x81-\x83]./.test(each) ? 1 : /^[\x88-\x98]./.test(each) ? 0.9 : 0.25)));
}

function chinese(bytes: string): number {
  const characters = bytes.match(/[\x81-\xfe][^]/g) ?? [];
  return mean(
    characters.map((each) => (/[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/.test(each) ? 0.97 : each[1] > '\xa0' ? 0.4 : 0.1))
  );
}

const COMMON_SYLLABLES =
  '가각간갈감갑강개거건검것게격결경계고골곱공과관광괴교구국군궁권귀그근글금급기길나난날남내냉너네노뇌누는늘능니다단달당대더덤데도독돌동되된두둠드든들등디딘라락란람랑래략량러런레려력련령로록론료룡루류르른를름리린림마막만말망맹머메면명모목몬몸무문물미민바박반받발방배백버번범법베벨변별병보복본부분불브블비빙빛사산살상새생서석선설성세소속손쇠수순술숲스슬습시식신실심십아악안않알암야약양어언얼없에엘여역연열염영예오온와완왕외요용우운울움원월위유육으은을음의이인일임입있자작장재저적전점정제조족존종주준중즈증지직진질집짧차착창처천철체초총최추출충치카칼코크큰클키타탄태터테템토통투트특티파판패퍼페편평포폭표풍프플피필하학한할함합항해행험현형호화확환활회획효후흔히힘';

/** Korean has the same bytes as common Chinese, so only the syllables that they would make can tell the two apart. */
function korean(bytes: string): number {
  const decoder = new TextDecoder('euc-kr');
  const scores = (bytes.match(/[\x81-\xfe][^]/g) ?? []).slice(0, 2000).map((pair): number => {
    const character = decoder.decode(Uint8Array.from(pair, (byte) => byte.charCodeAt(0)));
    if (COMMON_SYLLABLES.includes(character)) return 1.1;
    return /^[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]/.test(pair) ? 0.8 : 0.1;
  });
  return Math.min(0.99, mean(scores));
}

const SCORES = {
  'windows-1252': western,
  shift_jis: japanese,
  gbk: chinese,
  'euc-kr': korean,
  'windows-1251': cyrillic
};

/** The likeliest first. */
export const rankCodePages = (bytes: string): { encoding: string; score: number }[] =>
  Object.entries(SCORES)
    .map(([encoding, score]) => ({ encoding, score: score(bytes) }))
    .sort((a, b) => b.score - a.score);
