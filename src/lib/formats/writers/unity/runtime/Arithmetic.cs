using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace SpellwrightRuntime
{
    static class Arithmetic
    {
        /// <summary>The error that roundings and comparisons ignore, so that 100 * 0.29 rounds down to 29.</summary>
        public const double Epsilon = 1e-9;

        public static double Floor(double value) { return Math.Floor(value + Epsilon); }

        public static double Ceil(double value) { return Math.Ceiling(value - Epsilon); }

        /// <summary>Removes floating-point error: 100 * 1.1 is 110.</summary>
        public static double Tidy(double value)
        {
            var culture = CultureInfo.InvariantCulture;
            return value % 1 == 0 ? value : double.Parse(value.ToString("E14", culture), culture);
        }

        public static double Finite(double value)
        {
            if (double.IsNaN(value)) throw new Failure("The result is not a number.");
            if (double.IsInfinity(value)) throw new Failure("The result is too large.");
            return value;
        }

        static double Divisor(double value)
        {
            if (value == 0) throw new Failure("It divides by zero.");
            return value;
        }

        /// <summary>It has the sign of its right side, so -7 % 3 is 2.</summary>
        static double Modulo(double value, double by)
        {
            var rest = value % Divisor(by);
            if (Math.Abs(rest) <= Epsilon || Math.Abs(by) - Math.Abs(rest) <= Epsilon) return 0;
            return rest < 0 != by < 0 ? rest + by : rest;
        }

        /// <summary>The operations whose operands are all numbers.</summary>
        public static readonly Dictionary<string, Func<double[], object>> Operations = new Dictionary<string, Func<double[], object>>
        {
            { "+", x => x[0] + x[1] },
            { "-", x => x[0] - x[1] },
            { "*", x => x[0] * x[1] },
            { "/", x => x[0] / Divisor(x[1]) },
            { "%", x => Modulo(x[0], x[1]) },
            { "^", x => Math.Pow(x[1] < 0 ? Divisor(x[0]) : x[0], x[1]) },
            { "==", x => Math.Abs(x[0] - x[1]) <= Epsilon },
            { "!=", x => Math.Abs(x[0] - x[1]) > Epsilon },
            { "<", x => x[0] - x[1] < -Epsilon },
            { "<=", x => x[0] - x[1] <= Epsilon },
            { ">", x => x[0] - x[1] > Epsilon },
            { ">=", x => x[0] - x[1] >= -Epsilon },
            { "min", x => x.Min() },
            { "max", x => x.Max() },
            { "clamp", x => Math.Min(Math.Max(x[0], x[1]), x[2]) },
            { "floor", x => Floor(x[0]) },
            { "ceil", x => Ceil(x[0]) },
            { "round", x => x[0] < 0 ? 0 - Floor(0.5 - x[0]) : Floor(x[0] + 0.5) },
            { "abs", x => Math.Abs(x[0]) },
            { "sqrt", x => Math.Sqrt(x[0]) },
            { "exp", x => Math.Exp(x[0]) },
            { "log", x => Math.Log(x[0]) },
            { "sin", x => Math.Sin(x[0]) },
            { "cos", x => Math.Cos(x[0]) }
        };
    }
}
