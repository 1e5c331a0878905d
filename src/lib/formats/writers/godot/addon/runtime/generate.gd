extends RefCounted
## Rolls a generator. An instance is one try. A step returns null if it went well, and otherwise a Failure.

const Arithmetic := preload("arithmetic.gd")
const Constraints := preload("constraints.gd")
const Entry := preload("entry.gd")
const Evaluator := preload("evaluate.gd")
const Failure := preload("failure.gd")
const Luck := preload("luck.gd")
const Result := preload("result.gd")

const MAX_TRIES := 5000
const MAX_WORK := 500_000
const MAX_STEPS := 2000
const MAX_DEPTH := 32

var _whole := Result.new()
var _steps := 0


## An Entry, null if the roll gives nothing, or a Failure. A try that fails starts again from the top.
static func roll(generator: Entry, luck: Luck, given: Dictionary) -> Variant:
	var inputs: Variant = _input_values(generator, given)
	if inputs is Failure:
		return inputs
	var failure: Failure
	var work := 0
	for _try in MAX_TRIES:
		var attempt := new()
		var whole := attempt._whole
		# A frame is the state that a step runs in. `result` is what this generator makes, and `focus` what its steps
		# write to, which may be a part of that. `used` holds the branches that a repeat has used up.
		var frame := {"luck": luck, "inputs": inputs, "result": whole, "focus": whole, "used": null, "depth": 0}
		failure = attempt._run_generator(generator, frame)
		if not failure:
			if not whole.is_made():
				return null
			var entry := whole.entry()
			failure = Constraints.check(entry)
			if not failure:
				return entry
		if not failure.is_of_formula():
			return null if failure.kind == Failure.Kind.NOTHING else failure
		work += attempt._steps
		if work >= MAX_WORK:
			break
	return Failure.misuse("%s found nothing that passes. %s" % [generator.title(), failure.message])


static func _input_values(generator: Entry, given: Dictionary) -> Variant:
	var declared := {}
	var inputs := {}
	for input: Entry in generator.parts("inputs"):
		declared[input.stored("variable")] = input
		inputs[input.stored("variable")] = input.stored("value", 0.0)
	for name: String in given:
		if not declared.has(name):
			return Failure.misuse('%s has no input "%s".' % [generator.title(), name])
		var value: Variant = given[name]
		var low: float = declared[name].stored("min", -INF)
		var high: float = declared[name].stored("max", INF)
		if not ((value is int or value is float) and value >= low and value <= high):
			return Failure.misuse('The input "%s" must be from %s to %s, not %s.' % [name, low, high, value])
		inputs[name] = float(value)
	return inputs


func _run_generator(generator: Entry, frame: Dictionary) -> Failure:
	var failure := _run_steps(generator, frame)
	if failure or generator.stored("power") == null or not frame.result.is_made():
		return failure
	var measuring := frame.merged({"luck": Luck.new(0)}, true)
	measuring.luck.is_average = true
	var power: Variant = _formula(generator, "power", measuring, 0.0)
	var budget: Variant = power if power is Failure else _formula(generator, "budget", measuring, INF)
	if budget is Failure:
		return budget
	if Arithmetic.tidy(power) > Arithmetic.tidy(budget):
		return Failure.new("It is over the budget of %s." % generator.title())
	return null


func _run_steps(holder: Entry, frame: Dictionary) -> Failure:
	for step: Entry in holder.parts("steps"):
		var failure := _count()
		var holds: Variant = failure if failure else _holds(step, frame)
		if holds is Failure:
			return holds
		failure = _run_step(step, frame) if holds else null
		if failure:
			return failure
	return null


func _run_step(step: Entry, frame: Dictionary) -> Failure:
	if step.is_a("core:Nothing"):
		return Failure.new("", Failure.Kind.NOTHING)
	if step.is_a("core:Choose"):
		return _choose(step, frame)
	if step.is_a("core:Make"):
		return frame.focus.become(step.stored("kind", ""))
	if step.is_a("core:SetField") or step.is_a("core:AddTo"):
		return _write_field(step, frame)
	if step.is_a("core:RepeatSteps"):
		return _repeat(step, frame)
	if step.is_a("core:RollOn"):
		var table: Variant = Entry.of(step.stored("generator", ""))
		return table if table is Failure else _roll_on(table, frame)
	if step.is_a("core:StartFrom"):
		var base: Variant = Entry.of(step.stored("record", ""))
		return base if base is Failure else frame.focus.become(base.class_id, base)
	if step.is_a("core:AddWord"):
		var words := _whole.after if step.stored("side", "") == "after" else _whole.before
		words.append(step.stored("word", ""))
	return null


func _count() -> Failure:
	_steps += 1
	return Failure.new("One try may take %d steps at most." % MAX_STEPS) if _steps > MAX_STEPS else null


func _formula(step: Entry, field: String, frame: Dictionary, otherwise: Variant = null) -> Variant:
	var value: Variant = step.stored(field, otherwise)
	if value is not Dictionary:
		return value
	var evaluator := Evaluator.new(frame.result.entry(), null, frame.luck)
	evaluator.inputs = frame.inputs
	return evaluator.evaluate(value.get("$tree", ["error", '"%s" was not exported.' % value["$text"]]))


func _holds(step: Entry, frame: Dictionary) -> Variant:
	var holds: Variant = _formula(step, "when", frame, true)
	return false if holds is Failure and holds.is_unset() else holds


func _choose(step: Entry, frame: Dictionary) -> Failure:
	var open: Array[Entry] = []
	var weights: Array[float] = []
	var total := 0.0
	var is_any_used := false
	for branch: Entry in step.parts("branches"):
		if frame.used != null and branch.source in frame.used:
			is_any_used = true
			continue
		var holds: Variant = _holds(branch, frame)
		if holds is Failure:
			return holds
		var weight: Variant = _formula(branch, "weight", frame, 0.0) if holds else 0.0
		if weight is Failure:
			return weight
		if weight > 0.0:
			open.append(branch)
			weights.append(weight)
			total += weight
	if open.is_empty():
		return null if is_any_used else Failure.new("A choice has no branch that can be taken.")
	var at := 0
	var left: float = frame.luck.uniform() * total - weights[0]
	while left >= 0.0 and at + 1 < open.size():
		at += 1
		left -= weights[at]
	if frame.used != null:
		frame.used.append(open[at].source)
	return _run_steps(open[at], frame.merged({"used": null}, true))


func _repeat(step: Entry, frame: Dictionary) -> Failure:
	var inner := frame.merged({"used": []}, true) if step.stored("distinct") else frame
	var times: Variant = _formula(step, "times", frame, 0.0)
	if times is Failure:
		return times
	for _time in int(clampf(Arithmetic.down(times), 0.0, MAX_STEPS)):
		var failure := _count()
		if not failure:
			failure = _run_steps(step, inner)
		if failure:
			return failure
	return null


func _roll_on(table: Entry, frame: Dictionary) -> Failure:
	if frame.depth >= MAX_DEPTH:
		return Failure.new("Tables may roll on each other %d deep at most." % MAX_DEPTH)
	var inputs: Dictionary = frame.inputs.duplicate()
	for input: Entry in table.parts("inputs"):
		var name: String = input.stored("variable", "")
		var value: float = inputs.get(name, input.stored("value", 0.0))
		inputs[name] = minf(input.stored("max", INF), maxf(input.stored("min", -INF), value))
	return _run_generator(table, frame.merged({"inputs": inputs, "result": frame.focus, "depth": frame.depth + 1}, true))


func _write_field(step: Entry, frame: Dictionary) -> Failure:
	var id: String = step.stored("field", "")
	var field: Dictionary = frame.focus.entry().field(id) if frame.focus.is_made() else {}
	var is_writable: bool = not field.is_empty() and not field.has("computed") and field["type"] not in ["json", "condition"]
	if not is_writable or field.has("list") != step.is_a("core:AddTo"):
		return Failure.new('"%s" cannot be written here.' % id)
	var key: Variant = step.stored("entry" if field["keys"] == "class" else "key") if field.has("keys") else null
	var value: Variant = _value_for(step, field["type"], frame)
	if value is Failure:
		return value
	if value == null or (field.has("keys") and key == null):
		return Failure.new('"%s" needs a value.' % id)
	frame.focus.write(id, key, value)
	return null


func _value_for(step: Entry, type: String, frame: Dictionary) -> Variant:
	if type in ["number", "integer", "formula"]:
		return _roll_number(step, type == "integer", frame)
	if type == "boolean":
		return step.stored("flag", false)
	if type != "object":
		return step.stored("record" if type == "ref" else "value")
	var parts := step.parts("part")
	if parts.is_empty():
		return null
	var focus := Result.new(parts[0], frame.inputs)
	var failure := _run_steps(step, frame.merged({"focus": focus}, true))
	return failure if failure else focus.entry().source


## `number`, or one of the values from there to `upTo`.
func _roll_number(step: Entry, is_integer: bool, frame: Dictionary) -> Variant:
	var low: Variant = _formula(step, "number", frame)
	if low is not float:
		return low
	var high: Variant = _formula(step, "upTo", frame)
	if high is Failure:
		return high
	var from := _fit(low, is_integer)
	if high == null:
		return from
	var to := _fit(high, is_integer)
	var coarsest := 0.01
	for size: float in [0.1, 1.0]:
		if Arithmetic.is_whole(Arithmetic.tidy(from / size)) and Arithmetic.is_whole(Arithmetic.tidy(to / size)):
			coarsest = size
	var gap := maxf(step.stored("every", coarsest), 1e-6)
	var cases := Arithmetic.down(Arithmetic.tidy((to - from) / gap)) + 1.0
	if cases < 1.0:
		return Failure.new("The range from %s to %s is empty." % [from, to])
	return _fit(from + gap * floorf(frame.luck.uniform() * cases), is_integer)


static func _fit(value: float, is_integer: bool) -> float:
	return floorf(Arithmetic.tidy(value) + 0.5) if is_integer else Arithmetic.tidy(value)
