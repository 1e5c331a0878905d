<script lang="ts" generics="Value extends string">
  import type { Choice } from './choices';
  import Picker from './Picker.svelte';

  interface Props {
    label: string;
    choices: Choice[];
    value: Value | undefined;
    placeholder?: string;
    onchange: (value: Value) => void;
  }

  let { label, choices, value, placeholder, onchange }: Props = $props();
</script>

<Picker
  {label}
  {placeholder}
  choices={() => choices}
  chosen={choices.find((choice) => choice.value === value)}
  onpick={(picked) => onchange(picked as Value)}
/>
