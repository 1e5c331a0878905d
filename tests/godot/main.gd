extends Node
## Uses the addon as a game would, and prints what it finds for godot.test.ts.


func unit(_role: String) -> Variant: return self
func maximum(_of: Variant, _id: String) -> Variant: return 5


func _ready() -> void:
	Spellwright.seed_dice(7)
	var label: Label = load("res://docs/0.gd").new()
	add_child(label)
	_say("label", label.text)
	for file in DirAccess.get_files_at("res://docs").slice(1):
		load("res://docs/" + file).new().run()
	_say("broken scripts", _broken_scripts())
	_references()
	_names()
	_failures()
	_say("suite", load("res://conformance.gd").new().run(_json("suite.json")))
	await _reloading()
	get_tree().quit()


func _say(key: String, value: Variant) -> void:
	print("> ", JSON.stringify([key, value], "", false, true).uri_encode())


func _json(file: String) -> Variant:
	return JSON.parse_string(FileAccess.get_file_as_string("res://" + file))


func _broken_scripts() -> Array:
	var folder := "res://addons/spellwright/generated/classes/"
	return Array(DirAccess.get_files_at(folder)).filter(func(file: String) -> bool: return not load(folder + file).can_instantiate())


func _references() -> void:
	var imp: SwUnit = load("res://addons/spellwright/records/odd/imp.tres")
	_say("summons itself", imp != null and (imp.spells[0].effects[0] as SwSummon).unit == imp)
	var link: SwNode = Spellwright.record(SpellwrightIds.ODD_LINK0)
	var total := 0.0
	for _step in 60:
		total += link.twice
		link = link.next
	_say("ring", [total, link.record_id])
	_say("unloadable", Spellwright.of_class("core:Thing").count(null))


func _names() -> void:
	var con: SwNode = Spellwright.record("odd:con")
	_say("text", [con.name, con.raw, con.mood, con.tiny])
	_say("fields", ["class", "script", "number", "Color", "_init", "x²", "火", "class_"].map(con.work_out) + [con.class_])
	_say("friends", [con.friends[0].name, con.friends[1] == con, con.byMood["Calm"].count, con.next == con])
	_say("is set", [con.has_value("count"), con.friends[0].has_value("count"), is_nan(con.friends[0].twice)])
	var leaf := Spellwright.record("odd:leaf") as SwLeaf
	_say("narrowed", [leaf.tiny, leaf.func__, leaf.next == leaf, leaf.ranks, leaf.isBig])
	_say("curve", Spellwright.record("odd:slope").value_at(1))
	var hex := Spellwright.record("odd:hex") as SwCurse
	var german := Translation.new()
	german.locale = "de"
	var keys: Array = _json("keys.json")
	german.add_message(keys[0], "Andere")
	german.add_message(keys[1], "Nach {cooldown} s bereit.")
	TranslationServer.add_translation(german)
	TranslationServer.set_locale("de")
	_say("translated", [con.friends[0].display_name(), con.translated("class"), hex.description, hex.translated("description")])


func _failures() -> void:
	var hex: SwCurse = Spellwright.record("odd:hex")
	var copy: SwCurse = hex.duplicate()
	copy.bonus = 10
	_say("copy", [copy.effects[0].number("amount", self), hex.effects[0].number("amount", self)])
	var errors := []
	copy.cooldown = "1 + 1"
	for args: Array in [[hex.effects[0], "amount", RefCounted.new()], [hex, "bonsu", self], [copy, "cooldown", self]]:
		errors.append([is_nan(args[0].number(args[1], args[2])), Spellwright.last_error])
	_say("errors", errors)


func _export(file: String) -> void:
	var files: Dictionary = _json(file)
	for path: String in files:
		FileAccess.open("res://" + path, FileAccess.WRITE).store_string(files[path])


func _reloading() -> void:
	var hex: SwCurse = Spellwright.record("odd:hex")
	var hit := hex.effects[0]
	var heard := []
	hit.changed.connect(func() -> void: heard.append(hit.number("amount", self)))
	var reloader := SpellwrightReloader.new()
	add_child(reloader)
	_export("changed.json")
	var ids: PackedStringArray = await reloader.reloaded
	_say("reloaded", [ids, heard, hit == hex.effects[0], hex.has_value("range"), hex.tags[0].record_id])
	_export("other-classes.json")
	_say("other classes", [Spellwright.reload_records(), Spellwright.last_error, hex.bonus])
