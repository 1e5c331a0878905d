<script lang="ts">
  import { goto } from '$app/navigation';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Question from '@lucide/svelte/icons/circle-question-mark';
  import Compass from '@lucide/svelte/icons/compass';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import Sigma from '@lucide/svelte/icons/sigma';
  import { openShortcuts } from './open-dialogs';
  import { screenLink } from '../state/links';
  import type { MenuEntry } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';
  import { tour } from './tour/tour.svelte';

  const entries = (): MenuEntry[] => [
    { label: 'Take the tour', icon: Compass, run: () => tour.start() },
    { label: 'Recipes', icon: Lightbulb, run: () => goto(screenLink('help', 'recipes')) },
    { label: 'Formula reference', icon: Sigma, run: () => goto(screenLink('help', 'formulas')) },
    { label: 'Field reference', icon: BookOpen, run: () => goto(screenLink('help', 'fields')) },
    { label: 'Keyboard shortcuts', icon: Keyboard, hint: 'Ctrl+/', run: openShortcuts }
  ];
</script>

<Menu label="Help" class="button quiet icon" {entries}><Question /></Menu>
