<script lang="ts">
  import { whyNotBuildOn } from '$lib/model/editing/classes';
  import { createInstance } from '$lib/model/editing/records';
  import { packOf } from '$lib/model/ids';
  import { asTexts } from '$lib/model/json';
  import { ROOT_CLASS, type ClassInfo } from '$lib/model/schema';
  import ProblemNotes from '../form/ProblemNotes.svelte';
  import { useStudio } from '../state/studio.svelte';
  import { classChoice, recordChoices, type Choice } from '../ui/choices';
  import Labelled from '../ui/Labelled.svelte';
  import NumberInput from '../ui/NumberInput.svelte';
  import Picker from '../ui/Picker.svelte';
  import Switch from '../ui/Switch.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import type { Definition } from './definition';
  import IdChips from './IdChips.svelte';
  import { classChoices } from './shapes';

  let { cls, definition }: { cls: ClassInfo; definition: Definition } = $props();
  const studio = useStudio();

  function sources(): Choice[] {
    const { world } = studio;
    return classChoices(world).flatMap((choice) => {
      const other = world.schema.classes.get(choice.value);
      return other && other !== cls && other.id !== ROOT_CLASS
        ? { ...choice, forbidden: whyNotBuildOn(world, cls, other) }
        : [];
    });
  }

  function createTag(name: string) {
    const run = () =>
      definition.set('tags', (writer) => [
        ...asTexts(cls.raw.tags),
        writer.id(createInstance(writer.draft, 'core:Tag', name, writer.pack))
      ]);
    return name ? [{ label: `Create tag “${name}”`, run }] : [];
  }
</script>

{#snippet problems(path: string)}<ProblemNotes problems={definition.problemsAt(path)} />{/snippet}

<div class="field-grid">
  <Labelled
    label="Is a kind of"
    help="It has all the fields of its parent, and fits wherever its parent does."
    path="/extends"
  >
    <Picker
      label="Parent class"
      choices={sources}
      chosen={cls.parent && cls.parent.id !== ROOT_CLASS ? classChoice(cls.parent) : undefined}
      placeholder="No parent"
      none="No parent"
      onpick={(id) => definition.set('extends', (writer) => id && writer.id(id))}
    />
    {@render problems('/extends')}
  </Labelled>
  <Labelled
    label="Limit on records"
    help="A cap on its records, those of its subclasses included."
    path="/maxInstances"
  >
    <NumberInput
      label="Limit on records"
      value={cls.maxInstances}
      placeholder="No limit"
      onchange={(value) => definition.type('maxInstances', value)}
    />
    {@render problems('/maxInstances')}
  </Labelled>
  <Labelled label="Abstract (no records)" help="Only the classes built on it have records.">
    <Switch label="Abstract" checked={cls.abstract} onchange={(on) => definition.set('abstract', on || undefined)} />
  </Labelled>
  <Labelled label="Final (no subclasses)" help="No class may be a kind of this one.">
    <Switch label="Final" checked={cls.final} onchange={(on) => definition.set('final', on || undefined)} />
  </Labelled>
  <div class="double">
    <Labelled
      label="Shared field groups"
      help="It also takes the fields of these classes. To share some fields, put them in an abstract class and add that here."
      path="/includes"
    >
      <IdChips
        {definition}
        key="includes"
        section="classes"
        label="Field groups"
        choices={() => sources().filter(({ value }) => packOf(value) !== 'core' && !cls.is(value))}
      />
      {@render problems('/includes')}
    </Labelled>
  </div>
  <div class="double">
    <Labelled label="Tags that all its records have" path="/tags">
      <IdChips
        {definition}
        key="tags"
        section="instances"
        label="Tags"
        choices={() => recordChoices(studio.world, 'core:Tag')}
        creators={createTag}
      />
      {@render problems('/tags')}
    </Labelled>
  </div>
  <Labelled label="Description" wide>
    <TextInput
      label="Description"
      multiline
      value={definition.text('description')}
      onchange={(text) => definition.type('description', text)}
    />
  </Labelled>
</div>
