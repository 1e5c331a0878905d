@tool
extends EditorPlugin


func _enable_plugin() -> void:
	add_autoload_singleton("SpellwrightLive", "res://addons/spellwright/reloader.gd")


func _disable_plugin() -> void:
	remove_autoload_singleton("SpellwrightLive")
