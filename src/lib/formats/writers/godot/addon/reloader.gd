class_name SpellwrightReloader
extends Node
## Takes in each new export while the game runs. Enabling the plugin adds one, as SpellwrightLive.

## With the ids of the records that are new or changed.
signal reloaded(ids: PackedStringArray)

const _Content := preload("runtime/content.gd")

var _seen := 0
var _taken := 0


func _ready() -> void:
	process_mode = PROCESS_MODE_ALWAYS
	var timer := Timer.new()
	timer.ignore_time_scale = true
	timer.timeout.connect(_look)
	add_child(timer)
	timer.start(1.0)


## A change has to last from one look to the next, so that the export has finished.
func _look() -> void:
	var written := FileAccess.get_modified_time(_Content.INDEX)
	if written == _seen and written != _taken:
		_taken = written
		var ids := Spellwright.reload_records()
		if ids:
			reloaded.emit(ids)
	_seen = written
