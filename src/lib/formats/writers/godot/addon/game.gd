class_name SpellwrightGame
extends RefCounted
## What formulas ask of your game. Extend it, or give any object the methods that your formulas need.
## A unit is whatever you use for one. An answer of null is reported as an error, and never taken for 0.

@warning_ignore_start("unused_parameter")


## Who plays a role: "caster", "target", "applier" or "it".
func unit(role: String) -> Variant:
	return null


## A stat, such as "emberfall:power". For a pool such as health, what is left of it.
func stat(of: Variant, id: String) -> Variant:
	return null


## A pool's maximum.
func maximum(of: Variant, id: String) -> Variant:
	return null


## "distance", "crit", "stacks" and the like, or a variable of a Let effect.
func value(name: String) -> Variant:
	return null


## An Array of the caster's "enemies" or "allies".
func units(side: String) -> Variant:
	return null


## A function of a unit: has(target, @wet) asks (target, "has", ["emberfall:wet"]).
func ask(of: Variant, question: String, values: Array) -> Variant:
	return null


## The record that a unit was made from, or its id, for formulas that read its fields.
func record(of: Variant) -> Variant:
	return null
