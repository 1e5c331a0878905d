<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { HTMLAttributes } from 'svelte/elements';
  import ChoiceMark from './ChoiceMark.svelte';
  import IconButton from './IconButton.svelte';
  import type { Look } from './look';

  /** One removable item of the list that `list` names. */
  interface Props extends HTMLAttributes<HTMLElement> {
    name: string;
    list: string;
    href?: string;
    look?: Look;
    onremove: () => void;
  }

  let { name, list, href, look, onremove, children, ...rest }: Props = $props();
</script>

<span class="pill" {...rest}>
  {@render children?.()}
  <ChoiceMark {...look} />
  {#if href}<a class="truncate" {href}>{name}</a>{:else}<span class="truncate">{name}</span>{/if}
  <IconButton small icon={X} label="Remove {name} from {list}" onclick={onremove} />
</span>

<style>
  .pill {
    --control: 24px;
    display: inline-flex;
    align-items: center;
    gap: 5px;
    max-width: 100%;
    padding-left: 9px;
    border: 1px solid var(--line-strong);
    border-radius: 99px;
  }

  .pill > :global(.grip) {
    margin: 0 -4px 0 -6px;
  }

  .pill > :global(button) {
    margin-left: -4px;
    border-radius: 99px;
  }

  a {
    color: inherit;
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }
</style>
