extends RefCounted
## Every number is a float, so 7 / 2 is 3.5.

const Failure := preload("failure.gd")

## The floating-point error that roundings and comparisons ignore, so that 100 * 0.29 rounds down to 29.
const EPSILON := 1e-9

## The operations whose operands are all numbers, worked out from left to right.
const OPERATIONS: Array[String] = [
	"+", "-", "*", "/", "%", "^", "==", "!=", "<", "<=", ">", ">=",
	"min", "max", "clamp", "floor", "ceil", "round", "abs", "sqrt", "exp", "log", "sin", "cos",
]


static func down(value: float) -> float:
	return floorf(value + EPSILON)


static func up(value: float) -> float:
	return ceilf(value - EPSILON) + 0.0


static func is_whole(value: float) -> bool:
	return value == floorf(value)


## Rounds to 15 digits, so that 100 * 1.1 is 110.
static func tidy(value: float) -> float:
	if is_whole(value) or absf(value) < 1e-200:
		return value
	var scale := pow(10.0, 14.0 - floorf(log(absf(value)) / log(10.0)))
	return roundf(value * scale) / scale


static func finite(value: float) -> Variant:
	if is_finite(value):
		return value
	return Failure.new("The result is not a number." if is_nan(value) else "The result is too large.")


## A float, a bool or a Failure.
static func apply(operation: String, values: Array[float]) -> Variant:
	var a := values[0]
	var b := values[1] if values.size() > 1 else NAN
	if (operation in ["/", "%"] and b == 0.0) or (operation == "^" and a == 0.0 and b < 0.0):
		return Failure.new("It divides by zero.")
	match operation:
		"+": return finite(a + b)
		"-": return finite(a - b)
		"*": return finite(a * b)
		"/": return finite(a / b)
		"%": return _modulo(a, b)
		"^": return finite(pow(a, b))
		"==": return absf(a - b) <= EPSILON
		"!=": return absf(a - b) > EPSILON
		"<": return a - b < -EPSILON
		"<=": return a - b <= EPSILON
		">": return a - b > EPSILON
		">=": return a - b >= -EPSILON
		"min": return values.min()
		"max": return values.max()
		"clamp": return minf(maxf(a, b), values[2])
		"floor": return down(a)
		"ceil": return up(a)
		"round": return 0.0 - down(0.5 - a) if a < 0.0 else down(a + 0.5)
		"abs": return absf(a)
		"sqrt": return finite(sqrt(a))
		"exp": return finite(exp(a))
		"log": return finite(log(a))
		"sin": return sin(a)
		"cos": return cos(a)
	return Failure.misuse('This evaluator is too old to know "%s".' % operation)


## A curve's value at `x`. It is level beyond its ends. Each point is [x, y, its place in the curve's list].
static func curve_at(points: Array, is_stepped: bool, x: float) -> Variant:
	if points.is_empty():
		return Failure.new("The curve has no points.")
	points.sort_custom(func(a: Array, b: Array) -> bool: return a[2] < b[2] if a[0] == b[0] else a[0] < b[0])
	var index := -1
	while index + 1 < points.size() and points[index + 1][0] <= x + EPSILON:
		index += 1
	var from: Array = points[maxi(index, 0)]
	if is_stepped or index < 0 or index + 1 == points.size():
		return from[1]
	var to: Array = points[index + 1]
	return from[1] + (to[1] - from[1]) * (x - from[0]) / (to[0] - from[0])


## It has the sign of `by`, so -7 % 3 is 2.
static func _modulo(value: float, by: float) -> float:
	var rest := fmod(value, by)
	if absf(rest) <= EPSILON or absf(by) - absf(rest) <= EPSILON:
		return 0.0
	return rest + by if (rest < 0.0) != (by < 0.0) else rest
