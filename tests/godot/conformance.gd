extends SpellwrightGame
## Runs the conformance suite on the exported resources, and is the game that answers its formulas.

var _answers: Dictionary


func unit(role: String) -> Variant: return role
func stat(of: Variant, id: String) -> Variant: return _answers.get("stat %s %s" % [of, id])
func maximum(of: Variant, id: String) -> Variant: return _answers.get("maximum %s %s" % [of, id])
func value(name: String) -> Variant: return _answers.get("value " + name)
func units(side: String) -> Variant: return _answers.get("units " + side)
func ask(of: Variant, question: String, values: Array) -> Variant: return _answers.get(" ".join(["ask", of, question] + values))
func record(of: Variant) -> Variant: return _answers.get("record " + of)


## How many checks were made, and those that went wrong.
func run(suite: Array) -> Dictionary:
	var wrong := []
	var checks := 0
	for game: Dictionary in suite:
		_answers = game.answers
		for case: Dictionary in game.cases:
			var root := _root(case)
			var outcome := "made" if root else "fails" if Spellwright.last_error else "nothing"
			if outcome != case.get("outcome", "made"):
				wrong.append([case.get("roll", case.get("record")), outcome, Spellwright.last_error])
				continue
			for check: Dictionary in case.checks:
				checks += 1
				var found: Variant = _found(root, check)
				if not _agree(found, check.get("value")) or check.has("fails") != (Spellwright.last_error != ""):
					wrong.append([case.get("roll", case.get("record")), check, found, Spellwright.last_error])
	return {"checks": checks, "wrong": wrong.slice(0, 10)}


func _root(case: Dictionary) -> SpellwrightRecord:
	if case.has("record"):
		return Spellwright.record(case.record)
	return Spellwright.generate_seeded(case.roll.generator, int(case.roll.seed), int(case.roll.index), case.roll.inputs)


func _found(part: SpellwrightRecord, check: Dictionary) -> Variant:
	for step: Array in check.path:
		part = part._entry().parts(step[0])[int(step[1])].source
	Spellwright.seed_dice(int(check.seed))
	var found: Variant = part.work_out(check.field, self)
	return float(part._entry().parts(check.field).size()) if part._entry().field(check.field).type == "object" else found


func _agree(found: Variant, expected: Variant) -> bool:
	if found is SpellwrightRecord:
		found = found.record_id
	if typeof(found) != typeof(expected):
		return false
	if found is Array or found is Dictionary:
		var keys: Array = found.keys() if found is Dictionary else range(found.size())
		return found.size() == expected.size() and keys.all(func(key: Variant) -> bool: return _agree(found[key], expected[key]))
	return absf(found - expected) <= 1e-12 * absf(expected) if found is float else found == expected
