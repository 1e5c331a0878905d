using System.Collections.Generic;
using System.Linq;
using Newtonsoft.Json.Linq;

namespace SpellwrightRuntime
{
    static class Constraints
    {
        /// <summary>Throws a Failure if a result, or any of its parts, breaks its class's limits or a rule.</summary>
        public static void Check(Entry entry)
        {
            var name = (string)entry.Class["name"];
            var fields = ((JObject)entry.Class["fields"]).Properties().ToList();
            if (entry.Class["abstract"] != null) throw new Failure(name + " is only a template.");
            foreach (var field in fields)
                if (!Fits(entry, field.Name, field.Value)) throw new Failure("\"" + field.Name + "\" of " + name + " is missing or out of range.");
            foreach (var rule in entry.Class["rules"])
                if (!Obeys(entry, rule)) throw new Failure("It breaks the rule \"" + rule["name"] + "\".");
            foreach (var part in fields.SelectMany(field => entry.Parts(field.Name))) Check(part);
        }

        /// <summary>A field's single values, computed or stored, with references as ids. Null if it has none.</summary>
        static List<JToken> ValuesOf(Entry entry, string id)
        {
            if (entry.Field(id)["computed"] == null) return entry.Values[id] == null ? null : entry.Leaves(id).ToList();
            var value = Unset.Or(null, () => new Evaluator().Read(entry, id, null));
            if (value == null) return null;
            return (value as List<object> ?? new List<object> { value }).Select(each => (JToken)new JValue(each is Entry ? ((Entry)each).Id : each)).ToList();
        }

        static bool Fits(Entry entry, string id, JToken field)
        {
            var values = ValuesOf(entry, id);
            if (values == null) return field["required"] == null || field["computed"] != null;
            var size = field["keys"] != null ? entry.Values[id].Count() : values.Count;
            var isSeveral = field["list"] != null || field["keys"] != null;
            if (isSeveral && (size < (double?)field["minItems"] || size > (double?)field["maxItems"])) return false;
            return !values.Where(value => value.Type == JTokenType.Integer || value.Type == JTokenType.Float)
                .Any(value => (double)value < (double?)field["min"] || (double)value > (double?)field["max"]);
        }

        static bool Obeys(Entry entry, JToken rule)
        {
            var evaluator = new Evaluator { Self = entry };
            if (rule["check"] != null) return Unset.Or(true, () => !(bool)evaluator.Evaluate(rule["when"]) || (bool)evaluator.Evaluate(rule["check"]));
            var columns = ValuesOf(entry, (string)rule["columns"]) ?? new List<JToken>();
            return (ValuesOf(entry, (string)rule["rows"]) ?? new List<JToken>())
                .Select(row => rule["allowed"][(string)row])
                .All(allowed => allowed == null || columns.All(column => allowed.Values<string>().Contains((string)column)));
        }
    }
}
