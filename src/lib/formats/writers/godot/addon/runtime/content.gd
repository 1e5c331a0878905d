extends RefCounted
## What all records share: the list of classes and files, the records loaded so far, and the dice.

const Failure := preload("failure.gd")
const Luck := preload("luck.gd")

const INDEX := "res://addons/spellwright/generated/index.json"

static var index: Dictionary = read_index()
## By id. Holding them here keeps a record alive while the game holds only one of its parts.
static var loaded: Dictionary = {}
static var luck: Luck = Luck.new(randi())
static var last_error := ""


## Empty if the file is missing or half written.
static func read_index() -> Dictionary:
	var json := JSON.new()
	return json.data if json.parse(FileAccess.get_file_as_string(INDEX)) == OK and json.data is Dictionary else {}


static func class_of(id: String) -> Dictionary:
	return index["classes"][id]


## Of the studio's languages, the nearest to the game's locale: "fr" for "fr_CA". The original if none is near.
static func language() -> String:
	var nearest: String = index["languages"][0]
	var best := 0
	for code: String in index["languages"]:
		var score := TranslationServer.compare_locales(TranslationServer.get_locale(), code)
		if score > best:
			nearest = code
			best = score
	return nearest


## A record's resource, or a Failure.
static func record(id: String) -> Variant:
	if index.is_empty():
		return Failure.misuse("%s cannot be read. Export again, into the folder that holds project.godot." % INDEX)
	if not index["records"].has(id):
		return Failure.misuse('There is no record "%s". An id starts with its pack, as in "core:health".' % id)
	var path: String = index["records"][id]["path"]
	var found: Resource = loaded[id] if loaded.has(id) else load(path)
	if not found:
		return Failure.misuse("%s cannot be loaded." % path)
	return found


## Hands a result to the game. A Failure is reported, and `otherwise` is given in its place.
static func checked(result: Variant, otherwise: Variant, about := "") -> Variant:
	if result is Failure:
		last_error = about + result.message
		push_error("Spellwright: " + last_error)
		return otherwise
	last_error = ""
	return result
