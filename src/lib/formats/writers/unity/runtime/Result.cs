using System.Collections.Generic;
using System.Linq;
using Newtonsoft.Json.Linq;

namespace SpellwrightRuntime
{
    /// <summary>What a generator's steps have written to a result, or to one of its parts.</summary>
    class Result
    {
        const string RootClass = "core:Thing";
        static readonly string[] Plain = { "if", "nth", "not", "and", "or" };

        class Written
        {
            public string Field, Key;
            public JToken Value;
        }

        public readonly List<string> Before = new List<string>(), After = new List<string>();
        readonly Content content;
        readonly JObject template;
        readonly List<Written> writes = new List<Written>();
        string classId = RootClass;
        Entry origin;

        public Result(Content content) { this.content = content; }

        /// <summary>A copy of a step's part. The inputs are gone once the roll is over, so their values are written into its formulas.</summary>
        public Result(Entry part, Dictionary<string, double> inputs) : this(part.Content)
        {
            classId = part.ClassId;
            template = (JObject)part.Values.DeepClone();
            foreach (var formula in template.Descendants().OfType<JObject>().Where(each => each["$tree"] != null).ToList())
            {
                var tree = Fill(formula["$tree"], inputs);
                if (JToken.DeepEquals(tree, formula["$tree"])) continue;
                formula["$tree"] = tree;
                formula.Remove("$text");
                try
                {
                    var value = IsPlain(tree) ? new Evaluator().Evaluate(tree) : null;
                    if (value is double) formula.Replace(Arithmetic.Tidy((double)value));
                }
                catch (Failure) { /* It stays a formula, which fails when it is read. */ }
            }
        }

        public bool IsMade { get { return classId != RootClass; } }

        /// <summary>Takes the narrower of its class and this one.</summary>
        public void Become(string next, Entry record = null)
        {
            var classes = content.Data["classes"];
            if (classes[next]["is"].Values<string>().Contains(classId)) classId = next;
            else if (!classes[classId]["is"].Values<string>().Contains(next))
                throw new Failure(classes[classId]["name"] + " cannot become " + classes[next]["name"] + ".");
            origin = record ?? origin;
        }

        /// <summary>Sets a field or one of its entries. If that is a list, adds to it.</summary>
        public void Write(string field, string key, JToken value) { writes.Add(new Written { Field = field, Key = key, Value = value }); }

        /// <summary>The result as it stands.</summary>
        public Entry ToEntry()
        {
            var cls = content.Data["classes"][classId];
            var values = Start();
            values["$class"] = classId;
            foreach (var write in writes)
            {
                var field = cls["fields"][write.Field];
                if (write.Key != null && values[write.Field] == null) values[write.Field] = new JObject();
                var holder = write.Key == null ? values : values[write.Field];
                var key = write.Key ?? write.Field;
                if (field["list"] == null) { holder[key] = write.Value.DeepClone(); continue; }
                if (holder[key] == null) holder[key] = new JArray();
                var isChoice = (string)field["type"] == "ref" || (string)field["type"] == "enum";
                if (!isChoice || !holder[key].Any(item => JToken.DeepEquals(item, write.Value))) ((JArray)holder[key]).Add(write.Value.DeepClone());
            }
            if (template == null)
            {
                var given = (string)writes.FindLast(write => write.Field == "name")?.Value;
                var stem = !string.IsNullOrEmpty(given) ? given : origin?.Name ?? (string)cls["name"];
                values["name"] = string.Join(" ", Before.Concat(new[] { stem }).Concat(After));
            }
            return new Entry(content, values);
        }

        /// <summary>A copy of the values that the steps write over.</summary>
        JObject Start()
        {
            if ((string)template?["$class"] == classId && origin == null) return (JObject)template.DeepClone();
            var under = origin == null ? content.Data["classes"][classId]["defaults"]
                : origin.ClassId == classId ? origin.Values : content.Data["narrowed"][origin.Id][classId];
            var values = (JObject)under.DeepClone();
            // The base's description gives the base's numbers, which the steps may change.
            var unfilled = (string)values["$unfilled"];
            if (unfilled == "") values.Remove("description");
            else if (unfilled != null) values["description"] = unfilled;
            foreach (var id in (template?["$written"] ?? new JArray()).Values<string>()) values[id] = template[id].DeepClone();
            return values;
        }

        static JToken Fill(JToken tree, Dictionary<string, double> inputs)
        {
            if (!(tree is JArray)) return tree;
            if (tree.First?.Type == JTokenType.String && (string)tree[0] == "input") return inputs[(string)tree[1]];
            return new JArray(tree.Select(each => Fill(each, inputs)));
        }

        static bool IsPlain(JToken tree)
        {
            if (!(tree is JArray)) return true;
            var operation = (string)tree[0];
            return (Arithmetic.Operations.ContainsKey(operation) || Plain.Contains(operation)) && tree.Skip(1).All(IsPlain);
        }
    }
}
