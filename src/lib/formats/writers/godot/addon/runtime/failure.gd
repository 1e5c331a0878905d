extends RefCounted
## GDScript has no exceptions, so whatever cannot be worked out returns one of these, and each caller passes it on.

enum Kind {
	## A formula cannot be worked out. It fails a generator's try.
	FORMULA,
	## A formula read a value that is not set. A rule is then skipped, and a step's condition does not hold.
	UNSET,
	## The game asked wrongly, or gave no answer. Trying again would not help.
	MISUSE,
	## A generator's step ended the roll with no result.
	NOTHING,
}

var message: String
var kind: Kind


func _init(text: String, of_kind := Kind.FORMULA) -> void:
	message = text
	kind = of_kind


static func unset(name: String) -> RefCounted:
	return new('"%s" is not set.' % name, Kind.UNSET)


static func misuse(text: String) -> RefCounted:
	return new(text, Kind.MISUSE)


func is_unset() -> bool:
	return kind == Kind.UNSET


func is_of_formula() -> bool:
	return kind == Kind.FORMULA or kind == Kind.UNSET
