using UnityEngine;

namespace SpellwrightRuntime
{
    /// <summary>Reads the package's own data. The only file that needs Unity.</summary>
    public static class Loader
    {
        /// <summary>For working out formulas and rolling loot.</summary>
        public static Content LoadContent() { return new Content(Text("Spellwright/runtime")); }

        /// <summary>Every record as an object of its own C# class.</summary>
        public static Spellwright.Resolved LoadRecords() { return Spellwright.Resolved.Parse(Text("Spellwright/records")); }

        static string Text(string path)
        {
            var asset = Resources.Load<TextAsset>(path);
            if (asset == null) throw new SpellwrightException("Resources/" + path + ".json is missing. Export the package again.");
            return asset.text;
        }
    }
}
