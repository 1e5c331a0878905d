extends RefCounted
## Holds what a generator made to its class's limits and rules.

const Entry := preload("entry.gd")
const Evaluator := preload("evaluate.gd")
const Failure := preload("failure.gd")


## Null if it and all its parts pass.
static func check(entry: Entry) -> Failure:
	var cls := entry.cls
	if cls.has("abstract"):
		return Failure.new("%s is only a template." % cls["name"])
	for id: String in cls["fields"]:
		if not _fits(entry, id):
			return Failure.new('"%s" of %s is missing or out of range.' % [id, cls["name"]])
	for rule: Dictionary in cls["rules"]:
		var obeys: Variant = _obeys(entry, rule)
		if obeys is Failure:
			return obeys
		if not obeys:
			return Failure.new('It breaks the rule "%s".' % rule["name"])
	for id: String in cls["fields"]:
		for part: Entry in entry.parts(id):
			var failure := check(part)
			if failure:
				return failure
	return null


## A field's single values, computed or stored, with references as ids.
static func _values_of(entry: Entry, id: String) -> Array:
	if not entry.field(id).has("computed"):
		return entry.leaves(id)
	var value: Variant = Evaluator.new(entry).read(id)
	if value is Failure:
		return []
	var values: Array = value if value is Array else [value]
	return values.map(func(each: Variant) -> Variant: return each.id if each is Entry else each)


static func _fits(entry: Entry, id: String) -> bool:
	var field := entry.field(id)
	if field.has("computed"):
		if Evaluator.new(entry).read(id) is Failure:
			return true
	elif entry.stored(id) == null:
		return not field.has("required")
	var values := _values_of(entry, id)
	if field.has("list") or field.has("keys"):
		var size: int = entry.stored(id, {}).size() if field.has("keys") else values.size()
		if size < field.get("minItems", 0) or size > field.get("maxItems", INF):
			return false
	for value: Variant in values:
		if value is float and (value < field.get("min", -INF) or value > field.get("max", INF)):
			return false
	return true


static func _obeys(entry: Entry, rule: Dictionary) -> Variant:
	if rule.has("check"):
		var holds: Variant = Evaluator.new(entry).evaluate(["if", rule["when"], rule["check"], true])
		return true if holds is Failure and holds.is_unset() else holds
	var columns := _values_of(entry, rule["columns"])
	for row: Variant in _values_of(entry, rule["rows"]):
		var allowed: Variant = rule["allowed"].get(str(row))
		if allowed != null and columns.any(func(column: Variant) -> bool: return str(column) not in allowed):
			return false
	return true
