import type { Component } from 'svelte';
import type { CoreClass } from '$lib/model/core/types';
import type { FieldType } from '$lib/model/data/field-types';
import { takesPlaceholders } from '$lib/model/description/placeholders';
import { hasId, isField, isOf, type Field } from '$lib/model/schema/field';
import ActorControl from './controls/ActorControl.svelte';
import BooleanControl from './controls/BooleanControl.svelte';
import ClassControl from './controls/ClassControl.svelte';
import ColorControl from './controls/ColorControl.svelte';
import DescriptionControl from './controls/DescriptionControl.svelte';
import EnumControl from './controls/EnumControl.svelte';
import FieldControl from './controls/FieldControl.svelte';
import FormulaControl from './controls/FormulaControl.svelte';
import ImageControl from './controls/ImageControl.svelte';
import JsonControl from './controls/JsonControl.svelte';
import NumberControl from './controls/NumberControl.svelte';
import ReceiverControl from './controls/ReceiverControl.svelte';
import RefControl from './controls/RefControl.svelte';
import SlotNameControl from './controls/SlotNameControl.svelte';
import TextControl from './controls/TextControl.svelte';
import VariableControl from './controls/VariableControl.svelte';
import GridControl from './GridControl.svelte';
import ObjectControl from './ObjectControl.svelte';
import type { ControlProps } from './slots/edits';

/** What edits a single value of a field. */
export function controlFor(field: Field): Component<ControlProps> {
  const { type, owner } = field;
  // Built here rather than once, since owned objects hold controls and so these modules import each other.
  const texts: Partial<Record<string, Component<ControlProps>>> = {
    'core:ScriptedCast': ActorControl,
    'core:Let': VariableControl,
    'core:GeneratorInput': VariableControl,
    'core:Item': SlotNameControl,
    'core:Unit': SlotNameControl,
    'core:Make': ClassControl,
    'core:FieldStep': hasId(field, 'field') ? FieldControl : undefined
  } satisfies Partial<Record<CoreClass, unknown>>;
  const controls: Record<FieldType, Component<ControlProps>> = {
    text: texts[owner] ?? (takesPlaceholders(field) ? DescriptionControl : TextControl),
    number: NumberControl,
    integer: NumberControl,
    boolean: BooleanControl,
    formula: FormulaControl,
    enum: isField(field, 'core:Effect.to') ? ReceiverControl : EnumControl,
    ref: RefControl,
    object: isOf(field, 'core:Grid') ? GridControl : ObjectControl,
    color: ColorControl,
    image: ImageControl,
    json: JsonControl
  };
  return controls[type];
}
