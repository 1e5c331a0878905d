using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using SpellwrightRuntime;

// Runs suite.json, and prints each check that differs, and then how many there were in all.
class Conformance : Game
{
    JToken answers;

    JToken Answer(params object[] words) { return answers[string.Join(" ", words)]; }
    public override object Unit(string role) { return role; }
    public override double? Stat(object unit, string stat) { return (double?)Answer("stat", unit, stat); }
    public override double? Maximum(object unit, string stat) { return (double?)Answer("maximum", unit, stat); }
    public override double? Value(string name) { return (double?)Answer("value", name); }
    public override IEnumerable<object> Units(string side) { return Answer("units", side).Values<string>(); }
    public override double? Ask(object unit, string question, string[] values) { return (double?)Answer(new[] { "ask", unit, question }.Concat(values).ToArray()); }
    public override string Record(object unit) { return (string)Answer("record", unit); }

    static bool Same(object found, JToken wanted)
    {
        var list = found as List<object>;
        var map = found as Dictionary<string, object>;
        if (list != null) return list.Count == wanted.Count() && list.Zip(wanted, Same).All(same => same);
        if (map != null) return map.Count == wanted.Count() && map.All(entry => Same(entry.Value, wanted[entry.Key]));
        if (found is Entry) return ((Entry)found).Id == (string)wanted;
        if (found is double) return Math.Abs((double)found - (double)wanted) <= 1e-12 * Math.Max(1, Math.Abs((double)wanted));
        return Equals(found, ((JValue)wanted).Value);
    }

    static bool Passes(Content content, Entry root, JToken check, Game game)
    {
        var part = check["path"].Aggregate(root, (owner, step) => owner.Parts((string)step[0])[(int)step[1]]);
        var field = (string)check["field"];
        content.Seed((long)check["seed"]);
        try
        {
            var found = (string)part.Field(field)["type"] == "object" ? (double)part.Parts(field).Count : part.Get(field, game);
            return check["fails"] == null && Same(found, check["value"]);
        }
        catch (SpellwrightException) { return check["fails"] != null; }
    }

    static void Main()
    {
        var count = 0;
        foreach (var suite in JArray.Load(new JsonTextReader(File.OpenText("suite.json")) { DateParseHandling = DateParseHandling.None }))
        {
            var content = new Content((string)suite["data"]);
            var game = new Conformance { answers = suite["answers"] };
            foreach (var each in suite["cases"])
            {
                var roll = each["roll"];
                Entry root = null;
                string outcome = null;
                try
                {
                    root = roll == null ? content.Record((string)each["record"])
                        : content.Generate((string)roll["generator"], roll["inputs"].ToObject<Dictionary<string, double>>(), (long)roll["seed"], (int)roll["index"]);
                    if (roll != null) outcome = root == null ? "nothing" : "made";
                }
                catch (SpellwrightException) { outcome = "fails"; }
                var where = (roll ?? each["record"]).ToString(Formatting.None);
                if (outcome != (string)each["outcome"]) { Console.WriteLine(where + " " + outcome); continue; }
                foreach (var check in each["checks"])
                {
                    count++;
                    if (!Passes(content, root, check, game)) Console.WriteLine(where + " " + check.ToString(Formatting.None));
                }
            }
        }
        Console.WriteLine(count + " checks");
    }
}
