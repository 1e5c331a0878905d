class_name SpellwrightRecord
extends Resource
## A record, a part of one, or what a generator made. The script of each class extends this.

const _Content := preload("runtime/content.gd")
const _Entry := preload("runtime/entry.gd")
const _Evaluator := preload("runtime/evaluate.gd")
const _Failure := preload("runtime/failure.gd")
const _Resources := preload("runtime/resources.gd")

## What the properties cannot say: its ids, how to translate its [code]texts[/code], its parsed [code]formulas[/code],
## the fields that are [code]given[/code] even if they hold 0 or false, and the [code]links[/code] to records that cannot
## be loaded before it. [code]filled[/code] is a hash of a description that the studio wrote or put numbers into.
@export_storage var _spellwright: Dictionary = {}:
	set(notes):
		_spellwright = notes
		if notes.has("id"):
			_Content.loaded.get_or_add(notes["id"], self)

## Such as "emberfall:fireball". Empty for a part, and for what a generator made.
var record_id: String:
	get: return _spellwright.get("id", "")
## A part's id among the parts beside it, if it has one.
var part_id: String:
	get: return _spellwright.get("part", "")
## Such as "core:Spell".
var class_id: String:
	get: return _class_id()

var _whole: WeakRef


## Works out a field that gives a number. If that fails, it reports why and gives NAN.
## [param game] is a [SpellwrightGame], or any object with the methods that the formula needs.
func number(field: String, game: Object = null) -> float:
	var value: Variant = _read(field, game)
	if value is not float and value is not _Failure:
		value = _Failure.misuse("It is not a number.")
	return _Content.checked(value, NAN, _about(field))


## Works out any field, such as a condition or a map of costs. If that fails, it reports why and gives null.
func work_out(field: String, game: Object = null) -> Variant:
	return _Content.checked(_for_game(_read(field, game)), null, _about(field))


## A curve's value. If it has none, it reports why and gives NAN.
func value_at(x: float) -> float:
	return _Content.checked(_entry().curve(x), NAN, _about("points"))


## Whether a field stores a value. An int or a bool that does not is 0 or false.
func has_value(field: String) -> bool:
	return not _entry().leaves(field).is_empty()


## Whether it has a tag: its own, its class's, or through a tag under it.
func has_tag(tag_id: String) -> bool:
	return _entry().has_tag(tag_id)


## Whether it is of a class, or of one that extends or includes it.
func is_a(other_class_id: String) -> bool:
	return _entry().is_a(other_class_id)


## Its name, or else what the studio calls it.
func display_name() -> String:
	return translated("name") if has_value("name") else _entry().title()


## A text field in the game's language, or as it was written if there is no translation.
func translated(field: String) -> String:
	var note: Dictionary = _spellwright.get("texts", {}).get(field, {})
	var finished: Variant = note.get("in", {}).get(_Content.language())
	if finished != null:
		return finished
	if note and tr(note["key"]) != note["key"]:
		return tr(note["key"]).format(note.get("words", {}))
	var text: Variant = _stored(field)
	if text == null and not _entry().field(field).is_empty():
		return ""
	return _Content.checked(text if text is String else _Failure.misuse("It is not a text field."), "", _about(field))


func _class_id() -> String:
	return "core:Thing"


func _entry() -> _Entry:
	var whole: SpellwrightRecord = _whole.get_ref() if _whole else null
	return _Entry.new(self, whole._entry() if whole else null)


func _is_orphan() -> bool:
	return _whole != null and _whole.get_ref() == null


func _about(field: String) -> String:
	var whole: SpellwrightRecord = _whole.get_ref() if _whole else null
	return '"%s" of %s' % [field, _Entry.new(self).title()] + (" in %s: " % whole._entry().title() if whole else ": ")


func _read(field: String, game: Object) -> Variant:
	var entry := _entry()
	if entry.field(field).is_empty():
		return _Failure.misuse("%s has no such field." % entry.cls["name"])
	for value: Variant in entry.leaves(field) if not game else []:
		if value is Dictionary and value.has("$fight"):
			return _Failure.misuse('"%s" needs a game to be worked out.' % value["$text"])
	return _Evaluator.new(entry, game, _Content.luck).read(field)


func _for_game(value: Variant) -> Variant:
	if value is Array:
		return value.map(_for_game)
	if value is Dictionary:
		return _Resources.map_leaves(value, {"keys": true}, _for_game)
	return value.source if value is _Entry else value


## A computed field. Like any other, it is blank if it has no value.
func _computed(field: String, blank: Variant) -> Variant:
	var value: Variant = _Evaluator.new(_entry()).read(field)
	return blank if value is _Failure else _for_game(value)


## A property as the evaluator reads it, or null if it is not set.
func _stored(id: String) -> Variant:
	match id:
		"$id": return _spellwright.get("part")
		"$name": return _spellwright.get("name")
		"$written": return _spellwright.get("written")
	var field: Dictionary = _Content.class_of(class_id)["fields"].get(id, {})
	if field.is_empty() or field.has("computed"):
		return null
	var value: Variant = get(field["property"])
	if value == null or (value is float and is_nan(value)):
		return null
	var has_blank: bool = field["type"] in ["integer", "boolean", "text", "enum"] or field.has("list") or field.has("keys")
	if has_blank and not value and id not in _spellwright.get("given", []):
		return null
	return _Resources.map_leaves(value, field, _stored_leaf.bind(field["type"]))


func _stored_leaf(value: Variant, type: String) -> Variant:
	if value is int and type != "json":
		return float(value)
	if value is String and type in ["formula", "condition"]:
		return _spellwright.get("formulas", {}).get(value, {}).merged({"$text": value})
	if type == "ref" and value and _Content.loaded.get(value.record_id) == value:
		return value.record_id
	return value


## Tells parts what they are in, since their formulas may read it. A part of something else is copied.
func _adopt(parts: Variant) -> Variant:
	if parts is Array or parts is Dictionary:
		var copy: Variant = parts.duplicate()
		for key: Variant in copy.keys() if copy is Dictionary else range(copy.size()):
			copy[key] = _adopt(copy[key])
		return copy
	if parts == null:
		return null
	var part: SpellwrightRecord = parts
	if part._whole and part._whole.get_ref() != self:
		part = part.duplicate()
	part._whole = weakref(self)
	return part


## Godot cannot load files that refer to each other, so one reference of each loop is a link, loaded when it is read.
func _follow(property: String, held: Variant) -> Variant:
	var link: Variant = null if held else _spellwright.get("links", {}).get(property)
	if link == null:
		return held
	if link is String:
		return _linked(link)
	var typed: Variant = held.duplicate()
	typed.assign(_linked(link))
	return typed


func _linked(link: Variant) -> Variant:
	if link is Array:
		return link.map(_linked)
	if link is Dictionary:
		return _Resources.map_leaves(link, {"keys": true}, _linked)
	if link.begins_with("res://"):
		return load(link)
	return _Content.checked(_Failure.misuse('"%s" is missing, or of the wrong class.' % link), null)
