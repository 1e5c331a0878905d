using System.Collections.Generic;
using System.Linq;
using Newtonsoft.Json.Linq;

namespace SpellwrightRuntime
{
    /// <summary>A record, a part of one, or what a generator made.</summary>
    public sealed class Entry
    {
        /// <summary>Only a record has one.</summary>
        public readonly string Id;
        public readonly string ClassId;
        internal readonly Content Content;
        internal readonly JObject Values;
        internal readonly JToken Class;
        readonly Entry parent;

        internal Entry(Content content, JObject values, string id = null, Entry parent = null)
        {
            Content = content;
            Values = values;
            Id = id;
            this.parent = parent;
            ClassId = (string)values["$class"];
            Class = content.Data["classes"][ClassId];
        }

        public string Name
        {
            get { return new[] { Text("name"), Text("$name"), (string)Class["name"] }.First(name => !string.IsNullOrEmpty(name)); }
        }

        /// <summary>Whether it is of this class, or of one that extends or includes it.</summary>
        public bool Is(string classId) { return Class["is"].Values<string>().Contains(classId); }

        /// <summary>Whether a field stores a value.</summary>
        public bool Has(string field) { return Leaves(field).Any(); }

        /// <summary>A field's value, with formulas worked out and references followed: a double, bool, string, Entry, List or Dictionary.</summary>
        public object Get(string field, Game game = null)
        {
            if (Field(field) == null) throw new SpellwrightException(Class["name"] + " has no field \"" + field + "\".");
            var formula = Values[field] as JObject;
            if (game == null && formula?["$fight"] != null)
                throw new SpellwrightException("\"" + (formula["$text"] ?? field) + "\" needs a game to be worked out.");
            return new Evaluator { Luck = Content.Luck }.Read(this, field, game);
        }

        public double Number(string field, Game game = null)
        {
            var value = Get(field, game);
            if (!(value is double)) throw new SpellwrightException("\"" + field + "\" of " + Name + " is not a number.");
            return (double)value;
        }

        public List<Entry> Parts(string field)
        {
            return (string)Field(field)?["type"] == "object" ? Leaves(field).Select(part => Owned((JObject)part)).ToList() : new List<Entry>();
        }

        public bool HasTag(string tagId)
        {
            var tags = Class["tags"].Concat(Leaves("tags")).Select(tag => (string)tag).ToList();
            for (var at = 0; at < tags.Count; at++)
            {
                var above = (string)Content.Data["records"][tags[at]]?["parent"];
                if (above != null && !tags.Contains(above)) tags.Add(above);
            }
            return tags.Contains(tagId);
        }

        /// <summary>A curve's value. It is level beyond its ends.</summary>
        public double Curve(double x)
        {
            var points = Leaves("points").Where(point => point["x"] != null && point["y"] != null)
                .Select(point => new { X = (double)point["x"], Y = (double)point["y"] }).OrderBy(point => point.X).ToList();
            if (points.Count == 0) throw new Failure("The curve has no points.");
            var index = points.FindLastIndex(point => point.X <= x + Arithmetic.Epsilon);
            var from = points[System.Math.Max(index, 0)];
            if (Text("between") == "step" || index < 0 || index == points.Count - 1) return from.Y;
            var to = points[index + 1];
            return from.Y + (to.Y - from.Y) * (x - from.X) / (to.X - from.X);
        }

        public override bool Equals(object other) { return other is Entry && ReferenceEquals(((Entry)other).Values, Values); }

        public override int GetHashCode() { return ClassId.GetHashCode(); }

        internal JToken Field(string id) { return Class["fields"][id]; }

        internal string Text(string id) { return Values[id]?.Type == JTokenType.String ? (string)Values[id] : null; }

        /// <summary>Each single value that a field stores.</summary>
        internal IEnumerable<JToken> Leaves(string id)
        {
            JToken field = Field(id), value = Values[id];
            if (field == null || value == null) return Enumerable.Empty<JToken>();
            var entries = field["keys"] != null ? ((JObject)value).Properties().Select(entry => entry.Value) : new[] { value };
            return field["list"] != null ? entries.SelectMany(list => list.Children()) : entries;
        }

        internal Entry Owned(JObject values) { return new Entry(Content, values, null, this); }

        internal IEnumerable<Entry> AndParents()
        {
            for (var entry = this; entry != null; entry = entry.parent) yield return entry;
        }
    }
}
