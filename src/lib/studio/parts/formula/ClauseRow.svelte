<script lang="ts">
  import { takesOperand, TEST_NAMES, writeConditions, type Clause, type Test } from '$lib/model/scope/conditions';
  import type { Vocabulary, Word } from '$lib/model/scope/vocabulary';
  import Picker from '../../ui/Picker.svelte';
  import Select from '../../ui/Select.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import {
    comparesText,
    FREE_TEXT,
    operandChoices,
    quote,
    subjectChoices,
    subjectOf,
    testsFor,
    unquote,
    withSubject,
    withTest
  } from './clauses';
  import FormulaInput from './FormulaInput.svelte';

  let {
    label,
    clause,
    vocabulary,
    words,
    placeholder,
    onchange
  }: {
    label: string;
    placeholder?: string;
    clause: Clause;
    vocabulary: Vocabulary;
    words: Word[];
    onchange: (clause: Clause) => void;
  } = $props();

  const word = $derived(subjectOf(vocabulary, words, clause));
  const tests = $derived(
    [...new Set([...(word ? testsFor(word) : []), clause.test])].map((value) => ({ value, label: TEST_NAMES[value] }))
  );
  const operands = $derived(operandChoices(vocabulary, word, clause.test));
  const chosen = $derived(operands?.find(({ value }) => value === clause.operand.replaceAll('"', "'")));
  const text = $derived(comparesText(word) ? unquote(clause.operand) : undefined);
  /** The right side is a value, though the whole is a condition. */
  const operandVocabulary = $derived({ ...vocabulary, check: vocabulary.checkPart });
  const setOperand = (operand = '') => onchange({ ...clause, operand });

  function setSubject(value?: string) {
    const picked = words.find(({ text }) => text === value);
    if (picked) onchange(withSubject(clause, word, picked));
    else if (value === FREE_TEXT)
      onchange({ subject: '', test: 'formula', operand: writeConditions({ join: 'and', parts: [clause] }) });
  }
</script>

{#if clause.test === 'formula'}
  <FormulaInput
    label="{label}, formula"
    value={clause.operand}
    {vocabulary}
    placeholder="a condition"
    onchange={setOperand}
  />
{:else}
  <Picker
    label="{label}, subject"
    {placeholder}
    choices={() => subjectChoices(words)}
    chosen={word && { value: word.text, label: word.label }}
    onpick={setSubject}
  />
  {#if word}
    <Select
      label="{label}, test"
      choices={tests}
      value={clause.test}
      onchange={(test: Test) => onchange(withTest(clause, test))}
    />
    {#if !takesOperand(clause.test)}
      <!-- This test needs no right-hand side. -->
    {:else if operands && (chosen || !clause.operand)}
      <Picker label="{label}, value" choices={() => operands} {chosen} onpick={setOperand} />
    {:else if text !== undefined}
      <TextInput
        label="{label}, value"
        value={text}
        placeholder="text"
        onchange={(typed) => setOperand(quote(typed))}
      />
    {:else}
      <FormulaInput
        label="{label}, value"
        value={clause.operand}
        vocabulary={operandVocabulary}
        placeholder="value"
        onchange={setOperand}
      />
    {/if}
  {/if}
{/if}
