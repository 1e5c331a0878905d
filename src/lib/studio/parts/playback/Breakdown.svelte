<script lang="ts">
  import type { Step, TraceEvent } from '$lib/engine/trace/types';
  import { formatChance, formatNumber } from '$lib/model/wording/words';
  import { narrateStep, modifierText } from './narration';
  import StatSteps from './StatSteps.svelte';
  import Words from './Words.svelte';

  /** Why a hit, a heal or a check came to its number. */
  let { event }: { event: Extract<TraceEvent, { steps: Step[] }> } = $props();
  const { steps } = $derived(event);
  const isHeal = $derived(event.kind === 'heal');
  const check = $derived(event.kind === 'check' ? event : undefined);
  const VERDICTS: Partial<Record<string, string>> = {
    crit: 'A critical roll always succeeds',
    fumble: 'A fumble always fails',
    cancelled: 'A trigger made it fail, whatever the roll'
  };
  const MAX_FACES = 40;
  const left = $derived(steps.at(-1)?.value ?? 0);
</script>

<ul class="steps" aria-label="Why this number">
  {#if check}
    <li>
      <span>
        Rolled
        {#each check.rolls as roll, index (index)}
          {#if index === check.rolls.indexOf(check.roll)}<span class="die">{formatNumber(roll)}</span>{:else}
            <span class="die unused" title="Dropped"><del>{formatNumber(roll)}</del></span>
          {/if}
        {/each}
      </span>
      <span>{formatNumber(check.roll)}</span>
    </li>
  {/if}
  {#each steps as step, index (index)}
    <li>
      <span>
        {#if step.kind === 'pool' && steps.slice(0, index).some(({ kind }) => kind === 'pool')}The excess:{/if}
        <Words phrase={narrateStep(step, event.kind)} />
      </span>
      <span>
        {#if 'factor' in step}<span class="muted">×{formatNumber(step.factor)} =</span>{/if}
        {#if step.kind === 'change'}<span class="muted">
            {step.op === 'set' ? 'sets it to' : `${modifierText({ op: step.op, value: step.by, stacks: 1 })} =`}
          </span>{/if}
        {#if step.kind === 'pool'}<strong>
            {formatNumber(step.taken)}
          </strong>{:else if step.kind !== 'favour'}{formatNumber(step.value)}{/if}
      </span>
      {#if step.kind === 'amount' && step.rolls.length + step.readings.length}
        <ul class="steps">
          {#each step.rolls as { notation, faces, marks, total }, at (at)}
            <li>
              <span>
                {notation} rolled
                {#each faces.slice(0, MAX_FACES) as face, die (die)}
                  {@const mark = marks?.[die] ?? 'kept'}
                  {#if mark === 'dropped'}
                    <span class="die unused" title="Dropped"><del>{face}</del></span>
                  {:else if mark === 'rerolled'}
                    <span class="die unused" title="Rolled again"><del>{face}</del> →</span>
                  {:else if mark === 'exploded'}
                    <span class="die exploded" title="Exploded: the next roll is added">{face}!</span>
                  {:else}
                    <span class="die">{face}</span>
                  {/if}
                {/each}{faces.length > MAX_FACES ? '…' : ''}
              </span>
              <span>{total}</span>
            </li>
          {/each}
          {#each step.readings as { label, value, breakdown } (label)}
            <li>
              <span>{label}</span><span>{formatNumber(value)}</span>
              {#if breakdown?.modifiers.length}<StatSteps {breakdown} />{/if}
            </li>
          {/each}
        </ul>
      {:else if step.kind === 'modifiers'}
        <ul class="steps">
          {#each step.modifiers as modifier, at (at)}
            <li>
              <span>
                <Words
                  phrase={[{ record: modifier.source }, modifier.stacks > 1 ? `, ${modifier.stacks} stacks` : '']}
                />
              </span>
              <span>{modifierText(modifier)}</span>
            </li>
          {/each}
        </ul>
      {:else if step.kind === 'stat' && step.breakdown}
        <StatSteps breakdown={step.breakdown} />
      {/if}
    </li>
  {/each}
  {#if check}
    {#if check.rolls.length === 1 && steps.some(({ kind }) => kind === 'favour')}
      <li class="muted"><span>Advantage and disadvantage cancel out</span></li>
    {/if}
    {#if check.chance === undefined}
      <li><span>Roll and bonus</span><strong>{formatNumber(check.roll + check.bonus)}</strong></li>
      <li><span>Needed</span><span>{formatNumber(check.against)}</span></li>
    {:else}
      <li>
        <span>Chance, so a roll of {formatNumber(100 * (1 - check.chance))} or more out of 100</span>
        <strong>{formatChance(check.chance)}</strong>
      </li>
    {/if}
    {#if VERDICTS[check.result]}<li class="muted"><span>{VERDICTS[check.result]}</span></li>{/if}
  {:else if left > 1e-9}<li class="muted">
      <span>{isHeal ? 'Lost, as it was full' : 'Left over'}</span><span>{formatNumber(left)}</span>
    </li>{/if}
</ul>

<style>
  .die {
    display: inline-block;
    min-width: 17px;
    margin: 0 2px 2px 0;
    padding: 0 3px;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
    color: var(--text);
    font-size: 11px;
    text-align: center;
  }

  .unused {
    border-style: dashed;
    color: var(--muted);
  }

  .exploded {
    border-color: var(--accent);
    font-weight: 600;
  }
</style>
