using System;
using System.Linq;
using Newtonsoft.Json.Linq;

namespace SpellwrightRuntime
{
    /// <summary>The stream of numbers that the studio's generators draw from, and the dice that are rolled on it.</summary>
    class Luck
    {
        const uint Stream = 0x6eec35c2;
        const int MaxDice = 10000, MaxSides = 1000000000, MaxExplosions = 100;
        uint state;

        public Luck(long seed, int index)
        {
            var key = unchecked(Combine(Combine((uint)seed, (uint)(seed >> 32)), (uint)index));
            state = Mix(Mix(key) ^ Stream);
        }

        static uint Mix(uint x)
        {
            x = unchecked((x ^ (x >> 16)) * 0x21f0aaad);
            x = unchecked((x ^ (x >> 15)) * 0x735a2d97);
            return x ^ (x >> 15);
        }

        static uint Combine(uint a, uint b) { return Mix(Mix(a) ^ unchecked(b * 0x9e3779b1)); }

        /// <summary>From 0 up to, but not including, 1.</summary>
        public virtual double Uniform()
        {
            state = unchecked(state + 0x9e3779b9);
            return Mix(state) / 4294967296.0;
        }

        public double Between(double low, double high)
        {
            double from = Arithmetic.Ceil(low), to = Arithmetic.Floor(high);
            if (to < from) throw new Failure("There is no whole number from " + from + " to " + to + ".");
            return from + Math.Floor(Uniform() * (to - from + 1));
        }

        public double Dice(double rolls, double size, JObject rules)
        {
            var sides = Arithmetic.Floor(size);
            if (rolls > MaxDice) throw new Failure("At most " + MaxDice + " dice can be rolled at once.");
            if (sides < (rules["explode"] != null ? 2 : 1) || sides > MaxSides) throw new Failure("This die cannot have " + size + " sides.");
            return Total((int)Math.Max(0, Arithmetic.Floor(rolls)), sides, rules);
        }

        protected virtual double Total(int count, double sides, JObject rules)
        {
            var results = Enumerable.Range(0, count).Select(_ => Die(sides, rules)).OrderBy(result => result).ToList();
            var select = rules["select"];
            if (select == null) return results.Sum();
            var keeps = (string)select["action"] == "keep";
            var chosen = (int)Math.Min((double)select["count"], count);
            var kept = keeps ? chosen : count - chosen;
            return results.Skip(keeps == ((string)select["end"] == "highest") ? count - kept : 0).Take(kept).Sum();
        }

        double Die(double sides, JObject rules)
        {
            Func<double> draw = () => (rules["fate"] != null ? -1 : 1) + Math.Floor(Uniform() * sides);
            var face = draw();
            if (face <= (double?)rules["reroll"]) face = draw();
            var result = face;
            for (var extra = 0; rules["explode"] != null && face == sides && extra < MaxExplosions; extra++) result += face = draw();
            return result;
        }
    }

    /// <summary>For a generator's power and budget: plain dice count as their average, and all else as its middle value.</summary>
    class AverageLuck : Luck
    {
        public AverageLuck() : base(0, 0) { }

        public override double Uniform() { return 0.5; }

        protected override double Total(int count, double sides, JObject rules)
        {
            return rules.Count > 0 ? base.Total(count, sides, rules) : count * (sides + 1) / 2;
        }
    }
}
