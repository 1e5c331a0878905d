extends RefCounted
## Works out formulas. An instance is what one formula can see. Any result may be a Failure.

const Arithmetic := preload("arithmetic.gd")
const Entry := preload("entry.gd")
const Failure := preload("failure.gd")
const Luck := preload("luck.gd")

var holder: Entry
## Null where a formula sees just its record.
var game: Object
## Null where dice are not allowed.
var luck: Luck
var inputs := {}
## The fields that are being worked out, which cannot read themselves. Each is [source, field id].
var _open := []
var _it: Variant


func _init(entry: Entry, with_game: Object = null, with_luck: Luck = null, open := []) -> void:
	holder = entry
	game = with_game
	luck = with_luck
	_open = open


## A field of the holder: an Array or a Dictionary if it holds several, and an Entry for a reference or a part.
func read(id: String) -> Variant:
	var field := holder.field(id)
	if field.is_empty():
		return Failure.unset(id)
	if _is_open(holder, id):
		return Failure.new('"%s" depends on itself.' % id)
	var open := _open + [[holder.source, id]]
	if field.has("computed"):
		var computed: Variant = new(holder, null, null, open).evaluate(field["computed"])
		if computed is Failure:
			return Failure.unset(id) if computed.is_of_formula() else computed
		return _items(computed).map(_tidied) if field.has("list") else _tidied(computed)
	var value: Variant = holder.stored(id)
	var inner := new(holder, game, luck, open)
	if field.has("keys"):
		var entries := {}
		for key: String in value if value else {}:
			entries[key] = inner._expose(value[key], field, id)
			if entries[key] is Failure:
				return entries[key]
		return entries
	if value != null:
		return inner._expose(value, field, id)
	if field.has("list"):
		return []
	return Failure.unset(id)


func evaluate(tree: Variant) -> Variant:
	if tree is not Array:
		return tree
	var operation: String = tree[0]
	var args: Array = tree.slice(1)
	match operation:
		"text": return args[0]
		"it": return _it
		"self": return holder
		"record": return Entry.of(args[0])
		"input": return inputs.get(args[0], 0.0)
		"error": return Failure.new(args[0])
		"isSet": return _is_set(args[0])
		"unit": return _ask_unit(args[0])
		"units":
			var units: Variant = _ask("units", args)
			return units if units is Array or units is Failure else Failure.misuse("The game's units() must give an Array.")
		"value": return _ask_number("value", args)
		"around":
			var around: Variant = _owner_of(args[0])
			if around is Entry:
				return new(around, game, luck, _open).read(args[0])
			return around if around is Failure else _ask_number("value", args)
		"is", "dice", "random", "curve", "has":
			var pair: Variant = _each(args.slice(0, 2), evaluate)
			return pair if pair is Failure else _of_two(operation, pair[0], pair[1], args)
	if operation in Arithmetic.OPERATIONS:
		var operands: Variant = _each(args, evaluate)
		return operands if operands is Failure else Arithmetic.apply(operation, Array(operands, TYPE_FLOAT, &"", null))
	var first: Variant = evaluate(args[0])
	return first if first is Failure else _of_first(operation, first, args)


## The operations that work out their first operand, and the others only if they need them.
func _of_first(operation: String, first: Variant, args: Array) -> Variant:
	match operation:
		"not": return not first
		"and": return evaluate(args[1]) if first else first
		"or": return first if first else evaluate(args[1])
		"if": return evaluate(args[1 if first else 2])
		"nth": return evaluate(args[int(clampf(Arithmetic.down(first), 1.0, args.size() - 1.0))])
		"count", "sum", "any", "all": return _over(operation, _items(first), args[1])
		"field": return new(first, null, luck, _open).read(args[1])
		"entry": return first[args[1]] if first.has(args[1]) else Failure.unset(args[1])
		"stat", "maximum", "ask": return _ask_number(operation, [first] + args.slice(1))
		"unitRecord":
			var made_from: Variant = _ask("record", [first])
			return made_from if made_from is Failure else Entry.of(made_from)
	return Failure.misuse('This evaluator is too old to know "%s".' % operation)


func _of_two(operation: String, a: Variant, b: Variant, args: Array) -> Variant:
	match operation:
		"is": return is_same(a.source, b.source) if a is Entry and b is Entry else is_same(a, b)
		"curve": return a.curve(b)
		"has": return a.has_tag(b.id)
	if not luck:
		return Failure.misuse("This formula needs dice.")
	return luck.dice(a, b, args[2]) if operation == "dice" else luck.between(a, b)


func _over(operation: String, items: Array, tree: Variant) -> Variant:
	var outer: Variant = _it
	var total := 0.0
	for item: Variant in items:
		_it = item
		var value: Variant = evaluate(tree)
		_it = outer
		if value is Failure:
			return value
		if (operation == "any" and value) or (operation == "all" and not value):
			return value
		total += float(value)
	return Arithmetic.finite(total) if operation in ["count", "sum"] else operation == "all"


## One of a field's values. A formula is worked out.
func _expose(value: Variant, field: Dictionary, id: String) -> Variant:
	var type: String = field["type"]
	if type == "json":
		return value
	if value is Array:
		return _each(value, _expose.bind(field, id))
	if type == "object":
		return holder.owned(value)
	if type == "ref":
		return Entry.of(value)
	if value is not Dictionary:
		return bool(value) if type == "condition" else value
	if (value.has("$fight") and not game) or (value.has("$dice") and not luck):
		return Failure.unset(id)
	if not value.has("$tree"):
		return Failure.misuse('"%s" was not exported. Formulas can be written only in Spellwright.' % value["$text"])
	return evaluate(value["$tree"])


func _is_open(entry: Entry, id: String) -> bool:
	return _open.any(func(each: Array) -> bool: return each[1] == id and is_same(each[0], entry.source))


## The nearest Entry around the formula that passes a test, or null.
func _nearest(test: Callable) -> Variant:
	var entry: Entry = holder
	while not test.call(entry):
		if entry.parent:
			entry = entry.parent
		elif entry.source is Resource and entry.source._is_orphan():
			return Failure.misuse("What this is a part of has been freed. Keep hold of the whole.")
		else:
			return null
	return entry


## The nearest record to which a designer's class adds this field.
func _owner_of(id: String) -> Variant:
	return _nearest(func(entry: Entry) -> bool: return entry.field(id).has("own") and not _is_open(entry, id))


func _is_set(tree: Variant) -> Variant:
	var found: Variant = null
	if tree is Array and tree[0] == "field":
		found = evaluate(tree[1])
	elif tree is Array and tree[0] == "around":
		found = _owner_of(tree[1])
	# A formula is set even if it cannot be worked out here.
	if found is Entry and not found.field(tree[-1]).has("computed"):
		return not found.leaves(tree[-1]).is_empty()
	var value: Variant = found if found is Failure else evaluate(tree)
	if value is Failure:
		return false if value.is_unset() else value
	return not ((value is Array or value is Dictionary) and value.is_empty())


func _ask_unit(role: String) -> Variant:
	if role != "self":
		return _ask("unit", [role])
	var around: Variant = _nearest(func(entry: Entry) -> bool: return entry.cls.has("self"))
	return around if around is Failure else _ask("unit", [around.cls["self"] if around else "target"])


func _ask(method: String, args: Array) -> Variant:
	if not game:
		return Failure.misuse("This formula needs a game.")
	var answer: Variant = game.callv(method, args) if game.has_method(method) else null
	if answer == null:
		return Failure.misuse("This formula needs the game's %s." % _call_text(method, args))
	return answer


func _ask_number(method: String, args: Array) -> Variant:
	var answer: Variant = _ask(method, args)
	if answer is Failure:
		return answer
	if (answer is float or answer is int or answer is bool) and is_finite(float(answer)):
		return float(answer)
	return Failure.misuse("The game's %s gave %s, which is not a number." % [_call_text(method, args), answer])


static func _call_text(method: String, args: Array) -> String:
	var texts := args.map(func(arg: Variant) -> String: return JSON.stringify(arg) if arg is String or arg is Array else "unit")
	return "%s(%s)" % [method, ", ".join(texts)]


## The results of `work` for each item, or the first Failure.
static func _each(items: Array, work: Callable) -> Variant:
	var results := []
	for item: Variant in items:
		results.append(work.call(item))
		if results[-1] is Failure:
			return results[-1]
	return results


static func _items(list: Variant) -> Array:
	return list.values() if list is Dictionary else list


static func _tidied(value: Variant) -> Variant:
	return Arithmetic.tidy(value) if value is float else value
