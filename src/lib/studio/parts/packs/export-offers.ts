import { EXPORT_FORMATS, WRITERS, type ExportFormat, type WriterEntry } from '$lib/formats/writers';
import { nameOfPack, type Project } from '$lib/model/change/project';

interface ExportGroup {
  heading?: string;
  options: { value: ExportFormat; label: string; help: string }[];
}

export interface ExportOffer {
  title: string;
  pack: string;
  groups: ExportGroup[];
}

const HEADINGS = { engines: 'Game engines', team: 'For the team', data: 'Data and types' };

const optionsFor = (covers: WriterEntry['covers'], project: Project, pack: string): ExportGroup['options'] =>
  EXPORT_FORMATS.flatMap((value) => {
    const { label, help, isOffered, ...writer } = WRITERS[value];
    if (writer.covers !== covers || isOffered?.(project, pack) === false) return [];
    return { value, label, help: typeof help === 'string' ? help : help(project, pack) };
  });

export const packOffer = (project: Project, pack: string): ExportOffer => ({
  title: `Export ${nameOfPack(project, pack)}`,
  pack,
  groups: [{ options: optionsFor('pack', project, pack) }]
});

export function gameOffer(project: Project): ExportOffer {
  const pack = project.settings.home;
  const all = optionsFor('game', project, pack);
  const groups = Object.entries(HEADINGS).map(([group, heading]) => ({
    heading,
    options: all.filter(({ value }) => (WRITERS[value].group ?? 'data') === group)
  }));
  return { title: 'Export for the game', pack, groups };
}
