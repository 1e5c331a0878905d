<script lang="ts">
  import RecordLink from '../ui/RecordLink.svelte';
  import Severity from '../ui/Severity.svelte';

  let { loser, winner }: { loser: string; winner: string } = $props();
</script>

<li class="row">
  <Severity severity="warning" /><span>
    <RecordLink id={winner} /> beats <RecordLink id={loser} /> on damage, cost and time alike.
  </span>
</li>
