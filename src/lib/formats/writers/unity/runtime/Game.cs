using System.Collections.Generic;

namespace SpellwrightRuntime
{
    /// <summary>What your game tells a formula. Answer null for what you do not know, and the formula throws an error that names it.</summary>
    public abstract class Game
    {
        /// <summary>Who plays a role: "caster", "target", "applier" or "it".</summary>
        public abstract object Unit(string role);

        /// <summary>A stat, by its id. For a pool such as health, what is left of it.</summary>
        public abstract double? Stat(object unit, string stat);

        public virtual double? Maximum(object unit, string stat) { return null; }

        /// <summary>"distance", "crit" (1 or 0), "stacks" and the like, or a variable of a Let effect.</summary>
        public virtual double? Value(string name) { return null; }

        /// <summary>The caster's "enemies" or "allies".</summary>
        public virtual IEnumerable<object> Units(string side) { return null; }

        /// <summary>has(target, @soaked) asks (target, "has", ["pack:soaked"]), and takes 1 for yes.</summary>
        public virtual double? Ask(object unit, string question, string[] values) { return null; }

        /// <summary>The id of the record that a unit was made from, for formulas that read its fields.</summary>
        public virtual string Record(object unit) { return null; }
    }
}
