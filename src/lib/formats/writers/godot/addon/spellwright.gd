class_name Spellwright
extends RefCounted
## Finds records, rolls generators and reloads. What fails is reported with push_error, and in [member last_error].

const _Content := preload("runtime/content.gd")
const _Entry := preload("runtime/entry.gd")
const _Failure := preload("runtime/failure.gd")
const _Generator := preload("runtime/generate.gd")
const _Luck := preload("runtime/luck.gd")
const _Resources := preload("runtime/resources.gd")

## Why the last call failed. Empty if it did not.
static var last_error: String:
	get: return _Content.last_error


## A record by its id, such as "emberfall:fireball". Null if there is none.
static func record(id: String) -> SpellwrightRecord:
	return _Content.checked(_Content.record(id), null)


## Every record of a class such as "core:Spell", or of one that extends or includes it.
static func of_class(class_id: String) -> Array[SpellwrightRecord]:
	var found: Array[SpellwrightRecord] = []
	if not _Content.index.get("classes", {}).has(class_id):
		return _Content.checked(_Failure.misuse('There is no class "%s".' % class_id), found)
	for id: String in _Content.index["records"]:
		if class_id in _Content.class_of(_Content.index["records"][id]["class"])["is"]:
			found.append(record(id))
	return found


## Makes the dice and the generators that follow repeatable. Until then they are random.
static func seed_dice(from_seed: int) -> void:
	_Content.luck = _Luck.new(from_seed)


## Rolls a generator. Null if it gives nothing or fails, which [member last_error] tells apart.
static func generate(id: String, inputs := {}) -> SpellwrightRecord:
	return _roll(id, _Content.luck, inputs)


## The studio's roll number [param index] for that seed, counted from 0.
static func generate_seeded(id: String, from_seed: int, index := 0, inputs := {}) -> SpellwrightRecord:
	return _roll(id, _Luck.new(from_seed, index), inputs)


## Takes in a new export. Records keep their objects, and emit [signal Resource.changed]. Gives the ids of those that
## are new or changed. If it fails, nothing changes.
static func reload_records() -> PackedStringArray:
	return _Content.checked(_reload(_Content.index, _Content.read_index()), PackedStringArray())


static func _roll(id: String, luck: _Luck, inputs: Dictionary) -> SpellwrightRecord:
	var found: Variant = _Entry.of(id)
	if found is _Entry and not found.is_a("core:Generator"):
		found = _Failure.misuse("%s is not a generator." % found.title())
	var made: Variant = found if found is _Failure else _Generator.roll(found, luck, inputs)
	return _Content.checked(_Resources.build(made.source) if made is _Entry else made, null)


static func _reload(old: Dictionary, index: Dictionary) -> Variant:
	if old.is_empty() or index.is_empty():
		return _Failure.misuse("%s cannot be read." % _Content.INDEX)
	if index["scripts"] != old["scripts"]:
		return _Failure.misuse("The classes have changed. Start the game again to take in this export.")
	var changed := PackedStringArray()
	var updates := {}
	for id: String in index["records"]:
		var listed: Dictionary = index["records"][id]
		var before: Dictionary = old["records"].get(id, {})
		if before and (listed["class"] != before["class"] or listed["path"] != before["path"]):
			return _Failure.misuse('"%s" has another class or file. Start the game again to take in this export.' % id)
		if listed == before:
			continue
		changed.append(id)
		if _Content.loaded.has(id):
			updates[id] = ResourceLoader.load(listed["path"], "", ResourceLoader.CACHE_MODE_IGNORE)
			if not updates[id]:
				return _Failure.misuse("%s cannot be loaded." % listed["path"])
	_Content.index = index
	for id: String in updates:
		_Resources.update(_Content.loaded[id], updates[id])
	# Only now, so that whatever listens sees the whole export.
	for id: String in updates:
		_Resources.announce(_Content.loaded[id])
	return changed
