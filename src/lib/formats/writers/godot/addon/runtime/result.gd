extends RefCounted
## What a generator's steps have written to a result, or to one of its parts.

const Arithmetic := preload("arithmetic.gd")
const Content := preload("content.gd")
const Entry := preload("entry.gd")
const Evaluator := preload("evaluate.gd")
const Failure := preload("failure.gd")

const ROOT_CLASS := "core:Thing"
const PLAIN: Array[String] = ["if", "nth", "not", "and", "or"]

var class_id := ROOT_CLASS
var base: Entry
var before: Array[String] = []
var after: Array[String] = []
var _template := {}
## Each is [field, key or null, value].
var _writes := []


func _init(part: Entry = null, inputs := {}) -> void:
	if part:
		class_id = part.class_id
		_template = _with_inputs(part.values(), inputs, part)


func is_made() -> bool:
	return class_id != ROOT_CLASS


## Takes the narrower of its class and this one. Fails if neither is a kind of the other.
func become(other_id: String, other_base: Entry = null) -> Failure:
	var own := Content.class_of(class_id)
	var other := Content.class_of(other_id)
	if class_id in other["is"]:
		class_id = other_id
	elif other_id not in own["is"]:
		return Failure.new("%s cannot become %s." % [own["name"], other["name"]])
	if other_base:
		base = other_base
	return null


## Sets a field or one of its entries. If that is a list, adds to it.
func write(field: String, key: Variant, value: Variant) -> void:
	_writes.append([field, key, value])


## The result as it stands.
func entry() -> Entry:
	var cls := Content.class_of(class_id)
	var values := _start()
	values["$class"] = class_id
	var given := ""
	for each: Array in _writes:
		var id: String = each[0]
		var value: Variant = each[2]
		var field: Dictionary = cls["fields"][id]
		var holder := values
		var key := id
		if each[1] != null:
			holder = values.get(id, {}).duplicate()
			values[id] = holder
			key = each[1]
		if not field.has("list"):
			holder[key] = value
		elif not (field["type"] in ["ref", "enum"] and value in holder.get(key, [])):
			holder[key] = holder.get(key, []) + [value]
		if id == "name":
			given = str(value)
	if _template.is_empty():
		var noun: String = given if given else base.title() if base else cls["name"]
		values["name"] = " ".join(before + [noun] + after)
	return Entry.new(values)


## The values that the steps write over.
func _start() -> Dictionary:
	if _template.get("$class", "") == class_id and not base:
		return _template.duplicate()
	var values: Dictionary
	if not base:
		values = Content.class_of(class_id)["defaults"].duplicate()
	elif base.class_id == class_id:
		values = base.values()
	else:
		values = Content.index["narrowed"][base.id][class_id].duplicate()
	for id: String in _template.get("$written", []):
		values[id] = _template.get(id)
	return values


## A copy of a step's part. The inputs are gone once the roll is over, so their values are written into its formulas.
static func _with_inputs(value: Variant, inputs: Dictionary, part: Entry) -> Variant:
	if value is Resource:
		return _with_inputs(Entry.new(value).values(), inputs, part)
	if value is Array:
		return value.map(func(item: Variant) -> Variant: return _with_inputs(item, inputs, part))
	if value is not Dictionary:
		return value
	var copy := {}
	if not value.has("$tree"):
		for key: Variant in value:
			copy[key] = _with_inputs(value[key], inputs, part)
		return copy
	var tree: Variant = _filled(value["$tree"], inputs)
	if typeof(tree) == typeof(value["$tree"]) and tree == value["$tree"]:
		return value
	var number: Variant = Evaluator.new(part).evaluate(tree) if _is_plain(tree) else null
	return Arithmetic.tidy(number) if number is float else value.merged({"$tree": tree}, true)


static func _filled(tree: Variant, inputs: Dictionary) -> Variant:
	if tree is not Array or tree.is_empty():
		return tree
	if is_same(tree[0], "input"):
		return inputs.get(tree[1], 0.0)
	return tree.map(func(each: Variant) -> Variant: return _filled(each, inputs))


static func _is_plain(tree: Variant) -> bool:
	if tree is not Array:
		return true
	return (tree[0] in Arithmetic.OPERATIONS or tree[0] in PLAIN) and tree.slice(1).all(_is_plain)
