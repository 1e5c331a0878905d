extends RefCounted
## Writes values into resources: what a generator made, and what a new export holds.

const Content := preload("content.gd")
const Entry := preload("entry.gd")


## A typed resource with the values of a generator's result.
static func build(values: Dictionary) -> Resource:
	var cls := Content.class_of(values["$class"])
	var made: Resource = load(cls["script"]).new()
	var notes := {"part": values.get("$id", ""), "given": [], "formulas": {}}
	for id: String in cls["fields"]:
		var field: Dictionary = cls["fields"][id]
		if values.get(id) != null and not field.has("computed"):
			notes["given"].append(id)
			_put(made, field["property"], map_leaves(values[id], field, _built.bind(field["type"], notes["formulas"])))
	made._spellwright = notes
	return made


## Gives a resource the values of a newer copy. Parts that both have stay the same objects.
static func update(old: Resource, fresh: Resource) -> void:
	var fields: Dictionary = Content.class_of(old.class_id)["fields"]
	# Without their links, neither copy loads another record while it is read.
	var notes: Dictionary = fresh._spellwright
	old._spellwright = {}
	fresh._spellwright = {}
	for field: Dictionary in fields.values():
		if field.has("computed"):
			continue
		var value: Variant = fresh.get(field["property"])
		if field["type"] == "object" and value != null:
			var parts := Entry.leaves_of(old.get(field["property"]), field)
			value = map_leaves(value, field, _updated.bind(parts))
		_put(old, field["property"], value)
	old._spellwright = notes


## Has a record and all its parts emit `changed`.
static func announce(resource: Resource) -> void:
	var entry := Entry.new(resource)
	for id: String in entry.cls["fields"]:
		for part: Entry in entry.parts(id):
			announce(part.source)
	resource.emit_changed()


## What a field holds, with `change` applied to each single value.
static func map_leaves(value: Variant, field: Dictionary, change: Callable) -> Variant:
	if not field.has("keys"):
		return value.map(change) if field.has("list") else change.call(value)
	var entries := {}
	for key: String in value:
		entries[key] = value[key].map(change) if field.has("list") else change.call(value[key])
	return entries


static func _built(value: Variant, type: String, formulas: Dictionary) -> Variant:
	match type:
		"integer": return int(value)
		"object": return build(value) if value is Dictionary else value
		"ref": return Content.checked(Content.record(value), null) if value is String else value
		"formula", "condition":
			if value is Dictionary:
				formulas[value["$text"]] = value
				return value["$text"]
	return value


static func _updated(fresh: Resource, parts: Array) -> Resource:
	for old: Resource in parts:
		if old and old.part_id == fresh.part_id and old.class_id == fresh.class_id:
			parts.erase(old)
			update(old, fresh)
			return old
	return fresh


## A typed Array or Dictionary takes only one of its own type.
static func _put(resource: Resource, property: String, value: Variant) -> void:
	var typed: Variant = resource.get(property)
	if (typed is Array or typed is Dictionary) and typeof(typed) == typeof(value):
		typed = typed.duplicate()
		typed.assign(value)
		value = typed
	resource.set(property, value)
