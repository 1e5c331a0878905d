using System.Collections.Generic;
using System.Linq;
using Newtonsoft.Json.Linq;

namespace SpellwrightRuntime
{
    /// <summary>Works out formulas. Its fields are what a formula can see.</summary>
    class Evaluator
    {
        public Entry Self;
        /// <summary>Null where a formula sees just its record.</summary>
        public Game Game;
        /// <summary>Null where dice are not allowed.</summary>
        public Luck Luck;
        public Dictionary<string, double> Inputs;
        object it;
        /// <summary>The field of Self that is being worked out, and the evaluator that is reading it.</summary>
        string openField;
        Evaluator reader;

        public object Evaluate(JToken tree)
        {
            if (tree.Type == JTokenType.Boolean) return (bool)tree;
            if (tree.Type != JTokenType.Array) return (double)tree;
            var operation = (string)tree[0];
            if (Arithmetic.Operations.ContainsKey(operation))
            {
                var result = Arithmetic.Operations[operation](tree.Skip(1).Select(Number).ToArray());
                return result is double ? Arithmetic.Finite((double)result) : result;
            }
            switch (operation)
            {
                case "text": return (string)tree[1];
                case "not": return !Holds(tree[1]);
                case "and": return Holds(tree[1]) && Holds(tree[2]);
                case "or": return Holds(tree[1]) || Holds(tree[2]);
                case "if": return Evaluate(tree[Holds(tree[1]) ? 2 : 3]);
                case "nth": return Evaluate(tree[1 + (int)System.Math.Min(System.Math.Max(Arithmetic.Floor(Number(tree[1])), 1), tree.Count() - 2)]);
                case "is": return Equals(Evaluate(tree[1]), Evaluate(tree[2]));
                case "dice": return Needs("dice", Luck).Dice(Number(tree[1]), Number(tree[2]), (JObject)tree[3]);
                case "random": return Needs("dice", Luck).Between(Number(tree[1]), Number(tree[2]));
                case "curve": return EntryOf(tree[1]).Curve(Number(tree[2]));
                case "has": return EntryOf(tree[1]).HasTag(EntryOf(tree[2]).Id);
                case "isSet": return Unset.Or(false, () => IsSet(tree[1]));
                case "count": return (double)ForEach(tree).Count(holds => (bool)holds);
                case "sum": return Arithmetic.Finite(ForEach(tree).Sum(value => (double)value));
                case "any": return ForEach(tree).Any(holds => (bool)holds);
                case "all": return ForEach(tree).All(holds => (bool)holds);
                case "it": return it;
                case "self": return Self;
                case "record": return Self.Content.Record((string)tree[1]);
                case "input": return Inputs != null && Inputs.ContainsKey((string)tree[1]) ? Inputs[(string)tree[1]] : 0;
                case "field": return Read(EntryOf(tree[1]), (string)tree[2], null);
                case "around":
                    var owner = OwnerOf((string)tree[1]);
                    return owner != null ? Read(owner, (string)tree[1], Game) : AskGame("value", tree);
                case "entry":
                    var map = (Dictionary<string, object>)Evaluate(tree[1]);
                    if (!map.ContainsKey((string)tree[2])) throw new Unset((string)tree[2]);
                    return map[(string)tree[2]];
                case "error": throw new Failure((string)tree[1]);
                default: return AskGame(operation, tree);
            }
        }

        /// <summary>A field's value: a List or a Dictionary if it holds several, and an Entry for a reference or a part.</summary>
        public object Read(Entry owner, string id, Game game)
        {
            var field = owner.Field(id);
            if (field == null) throw new Unset(id);
            if (IsOpen(owner, id)) throw new Failure("\"" + id + "\" depends on itself.");
            var inner = new Evaluator { Self = owner, openField = id, reader = this };
            if (field["computed"] != null) return inner.Compute(field);
            inner.Game = game;
            inner.Luck = Luck;
            var value = owner.Values[id];
            if (field["keys"] != null)
                return ((JObject)value ?? new JObject()).Properties().ToDictionary(entry => entry.Name, entry => inner.Expose(entry.Value, field));
            if (value == null && field["list"] == null) throw new Unset(id);
            return inner.Expose(value ?? new JArray(), field);
        }

        public static IEnumerable<object> ItemsOf(object list)
        {
            var map = list as Dictionary<string, object>;
            return map != null ? map.Values : (IEnumerable<object>)list;
        }

        double Number(JToken tree) { return (double)Evaluate(tree); }

        bool Holds(JToken tree) { return (bool)Evaluate(tree); }

        Entry EntryOf(JToken tree) { return (Entry)Evaluate(tree); }

        /// <summary>The second operand, worked out for each item of the first.</summary>
        IEnumerable<object> ForEach(JToken tree)
        {
            return ItemsOf(Evaluate(tree[1])).Select(item =>
            {
                var inner = (Evaluator)MemberwiseClone();
                inner.it = item;
                return inner.Evaluate(tree[2]);
            });
        }

        object Compute(JToken field)
        {
            object value;
            try { value = Evaluate(field["computed"]); }
            catch (Failure) { throw new Unset(openField); }
            System.Func<object, object> tidied = each => each is double ? Arithmetic.Tidy((double)each) : each;
            return field["list"] != null ? ItemsOf(value).Select(tidied).ToList() : tidied(value);
        }

        /// <summary>One of a field's values. A formula is worked out for its owner.</summary>
        object Expose(JToken value, JToken field)
        {
            var type = (string)field["type"];
            if (type == "json") return value;
            if (value is JArray) return value.Select(item => Expose(item, field)).ToList();
            if (type == "object") return Self.Owned((JObject)value);
            if (type == "ref") return Self.Content.Record((string)value);
            if (value.Type == JTokenType.String) return (string)value;
            if (value.Type == JTokenType.Boolean) return (bool)value;
            if (value.Type != JTokenType.Object) return type == "condition" ? (object)((double)value != 0) : (double)value;
            if ((value["$fight"] != null && Game == null) || (value["$dice"] != null && Luck == null)) throw new Unset(openField);
            return Evaluate(value["$tree"]);
        }

        /// <summary>A field that is being worked out cannot read itself.</summary>
        bool IsOpen(Entry owner, string id)
        {
            return (openField == id && owner.Equals(Self)) || (reader != null && reader.IsOpen(owner, id));
        }

        /// <summary>The nearest record around the formula to which a designer's class adds this field.</summary>
        Entry OwnerOf(string id)
        {
            return Self.AndParents().FirstOrDefault(owner => owner.Field(id)?["own"] != null && !IsOpen(owner, id));
        }

        bool IsSet(JToken tree)
        {
            var operation = tree is JArray ? (string)tree[0] : "";
            var owner = operation == "field" ? EntryOf(tree[1]) : operation == "around" ? OwnerOf((string)tree[1]) : null;
            // A formula is set even if it cannot be worked out here.
            if (owner != null && owner.Field((string)tree.Last)?["computed"] == null) return owner.Has((string)tree.Last);
            var several = Evaluate(tree) as System.Collections.ICollection;
            return several == null || several.Count > 0;
        }

        static T Needs<T>(string what, T value)
        {
            if (value == null) throw new SpellwrightException("This formula needs " + what + ".");
            return value;
        }

        object AskGame(string operation, JToken tree)
        {
            var game = Needs("a game", Game);
            if (operation == "unitRecord") return Self.Content.Record(Needs("the game's Record of a unit", game.Record(Evaluate(tree[1]))));
            var name = (string)(operation == "ask" ? tree[2] : tree.Last);
            switch (operation)
            {
                case "unit":
                    if (name == "self") name = Self.AndParents().Select(owner => (string)owner.Class["self"]).FirstOrDefault(role => role != null) ?? "target";
                    return Needs("the unit \"" + name + "\"", game.Unit(name));
                case "units": return Needs("the game's Units(\"" + name + "\")", game.Units(name)).ToList();
                case "value": return Needs("the game's Value(\"" + name + "\")", game.Value(name));
                case "stat": return Needs("the stat \"" + name + "\"", game.Stat(Evaluate(tree[1]), name));
                case "maximum": return Needs("the game's Maximum of \"" + name + "\"", game.Maximum(Evaluate(tree[1]), name));
                case "ask": return Needs("the game to answer \"" + name + "\"", game.Ask(Evaluate(tree[1]), name, tree[3].Values<string>().ToArray()));
                default: throw new SpellwrightException("This evaluator is too old to know \"" + operation + "\".");
            }
        }
    }
}
