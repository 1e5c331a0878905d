extends RefCounted
## A record or a part, as formulas see it.

const Arithmetic := preload("arithmetic.gd")
const Content := preload("content.gd")
const Failure := preload("failure.gd")

## A SpellwrightRecord, or a Dictionary of values that a generator is still writing.
var source: Variant
## The Entry that it is a part of, or null.
var parent: RefCounted
var id := ""
var class_id: String
var cls: Dictionary


func _init(from: Variant, within: RefCounted = null) -> void:
	source = from
	parent = within
	class_id = from["$class"] if from is Dictionary else from.class_id
	cls = Content.class_of(class_id)
	if from is Resource:
		id = from.record_id


## The Entry for a reference, which is an id or a resource. Or a Failure.
static func of(target: Variant) -> Variant:
	var found: Variant = target if target is Resource else Content.record(str(target))
	return found if found is Failure else new(found)


## Each single value in what a field holds.
static func leaves_of(value: Variant, of_field: Dictionary) -> Array:
	if value == null or of_field.is_empty():
		return []
	var found := []
	for item: Variant in value.values() if of_field.has("keys") else [value]:
		found.append_array(item if of_field.has("list") else [item])
	return found


func title() -> String:
	for key: String in ["name", "$name"]:
		var text: Variant = stored(key)
		if text is String and text:
			return text
	return cls["name"]


func is_a(other_id: String) -> bool:
	return other_id in cls["is"]


## Empty if its class has no such field.
func field(field_id: String) -> Dictionary:
	return cls["fields"].get(field_id, {})


## A reference is its id, and a formula a Dictionary with its "$tree".
func stored(field_id: String, otherwise: Variant = null) -> Variant:
	var value: Variant = source.get(field_id) if source is Dictionary else source._stored(field_id)
	return otherwise if value == null else value


## A new Dictionary of all that it stores.
func values() -> Dictionary:
	var all := {"$class": class_id}
	for key: String in cls["fields"].keys() + ["$id", "$written"]:
		var value: Variant = stored(key)
		if value != null:
			all[key] = value
	# The numbers in a finished description would be wrong for what a generator makes of it.
	var texts: Dictionary = source._spellwright.get("texts", {}) if source is Resource else {}
	for key: String in texts:
		all[key] = texts[key].get("written", all.get(key))
	return all


func leaves(field_id: String) -> Array:
	return leaves_of(stored(field_id), field(field_id))


func owned(part: Variant) -> RefCounted:
	return new(part, self)


func parts(field_id: String) -> Array:
	return leaves(field_id).map(owned) if field(field_id).get("type", "") == "object" else []


func has_tag(tag_id: String) -> bool:
	var tags: Array = cls["tags"] + leaves("tags")
	var at := 0
	while at < tags.size():
		var tag: Variant = of(tags[at])
		if tag is not Failure:
			if tag.id == tag_id:
				return true
			tags.append_array(tag.leaves("parent").filter(func(above: Variant) -> bool: return above not in tags))
		at += 1
	return false


func curve(x: float) -> Variant:
	var points := []
	for point: Variant in parts("points"):
		if point.stored("x") is float and point.stored("y") is float:
			points.append([point.stored("x"), point.stored("y"), points.size()])
	return Arithmetic.curve_at(points, stored("between", "") == "step", x)
