import { Scope } from '../game/names';

/** GDScript's keywords and lower-case types, and the members of Resource and of record.gd. */
const RESERVED = `and as assert await break breakpoint class class_name const continue elif else enum extends false for
  func if in is match namespace not null or pass preload return self signal static super trait true var void when while
  yield get set bool int float PI TAU INF NAN OS IP JSON UPNP AABB RID OK FAILED
  script script_changed property_list_changed changed setup_local_to_scene_requested resource_name resource_path
  resource_local_to_scene resource_scene_unique_id call callv call_deferred connect disconnect duplicate duplicate_deep
  emit_changed emit_signal free get_class get_meta get_script has_meta has_method has_signal is_class new notification
  reference unreference reset_state set_meta set_script to_string tr tr_n
  record_id part_id class_id number work_out value_at has_value has_tag is_a display_name translated`.split(/\s+/);

/** Ids allow more than GDScript does: "x²" becomes "xUB2". */
const portable = (id: string) =>
  id.replace(
    /^\P{XID_Start}(?<!_)|[^\p{L}\p{Mn}\p{Mc}\p{Nd}_]|\P{XID_Continue}|[\u{10000}-\u{10ffff}]/gu,
    (character) => `U${character.codePointAt(0)?.toString(16)}`.toUpperCase()
  );

/** A field's id, with `_` after it if Godot may have a use for that name: `class_`, `Color_` and `_init_`. */
export function propertyName(id: string): string {
  const name = portable(id);
  return RESERVED.includes(name) || /^(_|$|[A-Z].*[a-z]|NOTIFICATION_|CONNECT_|DEEP_)/.test(name) ? `${name}_` : name;
}

/** "EMBERFALL_FROST_NOVA" for "emberfall:frostNova". */
export const constantName = (...ids: string[]): string =>
  propertyName(
    ids
      .join('_')
      .replace(/[:.-]/g, '_')
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_')
      .toUpperCase()
  );

const DEVICES = ['con', 'prn', 'aux', 'nul', ...[...'0123456789'].flatMap((digit) => [`com${digit}`, `lpt${digit}`])];

/** Hands out names for files that stay apart on a disk that ignores case, and that Windows allows. */
export class FileNames {
  private readonly scope = new Scope(DEVICES);

  claim(wanted: string): string {
    const name = [...wanted.normalize().replace(/[^\p{L}\p{M}\p{N}_-]/gu, '_')].slice(0, 60).join('');
    const folded = name.toUpperCase().toLowerCase();
    return name + this.scope.claim(folded, `${folded}_`).slice(folded.length);
  }
}
