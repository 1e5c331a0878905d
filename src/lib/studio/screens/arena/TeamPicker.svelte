<script lang="ts">
  import { teamName } from '$lib/lab/measures/measures';
  import { teamColor } from '../../parts/playback/scene';
  import { dialogs } from '../../ui/dialogs.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import Picker from '../../ui/Picker.svelte';

  let { team, teams, onpick }: { team: string; teams: string[]; onpick: (team: string) => void } = $props();
  const choices = $derived(teams.map((value, index) => ({ value, label: teamName(value), color: teamColor(index) })));
  const chosen = $derived(choices.find(({ value }) => value === team));

  async function create(typed: string) {
    const name = typed || (await dialogs.open(NameDialog, { title: 'New team' }));
    if (name) onpick(name);
  }

  const creators = (typed: string) => [
    { label: typed ? `Create team “${typed}”` : 'New team…', run: () => create(typed) }
  ];
</script>

<Picker label="Team" choices={() => choices} {chosen} {creators} onpick={(next) => onpick(next ?? '')} />
