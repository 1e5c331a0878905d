using System;

namespace SpellwrightRuntime
{
    /// <summary>A call that cannot be answered, such as a formula that needs something which the game does not give.</summary>
    public class SpellwrightException : Exception
    {
        public SpellwrightException(string message) : base(message) { }
    }

    /// <summary>A formula that cannot be worked out. It fails a generator's try.</summary>
    class Failure : SpellwrightException
    {
        public Failure(string message) : base(message) { }
    }

    /// <summary>A formula read a value that is not set. A rule is then skipped, and a step's condition does not hold.</summary>
    class Unset : Failure
    {
        public Unset(string name) : base("\"" + name + "\" is not set.") { }

        public static T Or<T>(T otherwise, Func<T> work)
        {
            try { return work(); }
            catch (Unset) { return otherwise; }
        }
    }
}
