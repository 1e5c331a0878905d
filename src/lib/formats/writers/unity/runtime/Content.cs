using System.Collections.Generic;
using System.IO;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace SpellwrightRuntime
{
    /// <summary>The game's records, with formulas that can be worked out and generators that can be rolled.</summary>
    public sealed class Content
    {
        const int Format = 1;
        internal readonly JObject Data;
        internal Luck Luck = new Luck(new System.Random().Next(), 0);

        /// <summary>Reads what "spellwright export --to runtime" writes.</summary>
        public Content(string json)
        {
            // Otherwise Json.NET rewrites text that looks like a date.
            Data = JObject.Load(new JsonTextReader(new StringReader(json)) { DateParseHandling = DateParseHandling.None, MaxDepth = null });
            if ((int?)Data["format"] != Format || Data["classes"] == null)
                throw new SpellwrightException("This is not what \"spellwright export --to runtime\" writes, or is from a newer version.");
        }

        public Entry Record(string id)
        {
            var values = (JObject)Data["records"][id ?? ""];
            if (values == null) throw new SpellwrightException("There is no record \"" + id + "\". An id starts with its pack, as in \"core:health\".");
            return new Entry(this, values, id);
        }

        /// <summary>Makes the dice that follow repeatable. Until then they are random.</summary>
        public void Seed(long seed) { Luck = new Luck(seed, 0); }

        /// <summary>With a seed, the studio's roll of that index, counted from 0. Null if it gives nothing.</summary>
        public Entry Generate(string id, IDictionary<string, double> inputs = null, long? seed = null, int index = 0)
        {
            var generator = Record(id);
            if (!generator.Is("core:Generator")) throw new SpellwrightException(generator.Name + " is not a generator.");
            return Roll.Generate(generator, seed == null ? Luck : new Luck(seed.Value, index), inputs);
        }
    }
}
