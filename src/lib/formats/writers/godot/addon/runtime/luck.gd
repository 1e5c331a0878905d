extends RefCounted
## The stream of numbers that the studio's generators draw from, and the dice that are rolled on it.

const Arithmetic := preload("arithmetic.gd")
const Failure := preload("failure.gd")

const MAX_DICE := 10_000
const MAX_SIDES := 1_000_000_000
const MAX_EXPLOSIONS := 100
const LOW_32 := 0xffffffff

## For a generator's power and budget: plain dice count as their average, and all else as its middle value.
var is_average := false
var _state: int


func _init(from_seed: int, index := 0) -> void:
	var key := _combine(_combine(from_seed, from_seed >> 32), index)
	_state = _mix(_mix(key) ^ _hash("generator"))


## From 0 up to, but not including, 1.
func uniform() -> float:
	if is_average:
		return 0.5
	_state = (_state + 0x9e3779b9) & LOW_32
	return _mix(_state) / 4294967296.0


func between(low: float, high: float) -> Variant:
	var from := Arithmetic.up(low)
	var to := Arithmetic.down(high)
	if to < from:
		return Failure.new("There is no whole number from %d to %d." % [from, to])
	return from + floorf(uniform() * (to - from + 1.0))


func dice(rolls: float, size: float, rules: Dictionary) -> Variant:
	var sides := Arithmetic.down(size)
	if rolls > MAX_DICE:
		return Failure.new("At most %d dice can be rolled at once." % MAX_DICE)
	if sides < (2 if rules.get("explode") else 1) or sides > MAX_SIDES:
		return Failure.new("This die cannot have %s sides." % size)
	var count := int(maxf(0.0, Arithmetic.down(rolls)))
	if is_average and rules.is_empty():
		return count * (sides + 1.0) / 2.0

	var results: Array[float] = []
	for _roll in count:
		results.append(_die(sides, rules))
	results.sort()
	var select: Dictionary = rules.get("select", {})
	var chosen := int(select.get("count", 0))
	var keeps: bool = select.get("action", "drop") == "keep"
	var kept := mini(chosen, count) if keeps else maxi(count - chosen, 0)
	var first := count - kept if keeps == (select.get("end", "lowest") == "highest") else 0
	var total := 0.0
	for at in range(first, first + kept):
		total += results[at]
	return total


func _die(sides: float, rules: Dictionary) -> float:
	var lowest := -1.0 if rules.get("fate") else 1.0
	var face := lowest + floorf(uniform() * sides)
	if rules.get("reroll") and face <= rules["reroll"]:
		face = lowest + floorf(uniform() * sides)
	var result := face
	var extra := 0
	while rules.get("explode") and face == sides and extra < MAX_EXPLOSIONS:
		face = lowest + floorf(uniform() * sides)
		result += face
		extra += 1
	return result


## The low 32 bits of a product, in halves so that it cannot overflow.
static func _times(a: int, b: int) -> int:
	return ((a & 0xffff) * b + ((((a >> 16) & 0xffff) * b & 0xffff) << 16)) & LOW_32


static func _mix(value: int) -> int:
	var x := value & LOW_32
	x = _times(x ^ (x >> 16), 0x21f0aaad)
	x = _times(x ^ (x >> 15), 0x735a2d97)
	return x ^ (x >> 15)


static func _combine(a: int, b: int) -> int:
	return _mix(_mix(a) ^ _times(b, 0x9e3779b1))


static func _hash(text: String) -> int:
	var hashed := 0x811c9dc5
	for at in text.length():
		hashed = _times(hashed ^ text.unicode_at(at), 0x01000193)
	return hashed
