<script lang="ts">
  let { label, checked, onchange }: { label: string; checked: boolean; onchange: (checked: boolean) => void } =
    $props();
</script>

<button type="button" role="switch" aria-checked={checked} aria-label={label} onclick={() => onchange(!checked)}>
  <span class="track"></span>
  <span class="muted" aria-hidden="true">{checked ? 'Yes' : 'No'}</span>
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    align-self: flex-start;
    gap: 8px;
    height: var(--control);
    border-radius: var(--radius);
  }

  .track {
    width: 30px;
    height: 18px;
    padding: 2px;
    border-radius: 9px;
    background: var(--line-strong);
  }

  .track::before {
    content: '';
    display: block;
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: white;
    transition: translate 0.12s;
  }

  [aria-checked='true'] .track {
    background: var(--accent-fill);
  }

  [aria-checked='true'] .track::before {
    translate: 12px;
  }
</style>
