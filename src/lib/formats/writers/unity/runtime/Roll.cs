using System;
using System.Collections.Generic;
using System.Linq;
using Newtonsoft.Json.Linq;

namespace SpellwrightRuntime
{
    /// <summary>Runs a generator's steps. Its fields are the state that a step runs in.</summary>
    class Roll
    {
        const int MaxTries = 5000, MaxWork = 500000, MaxSteps = 2000, MaxDepth = 32;

        /// <summary>Shared by all the steps of one try.</summary>
        class Try
        {
            public Result Whole;
            public int Steps;
        }

        /// <summary>Ends a roll with no result.</summary>
        class Nothing : Exception { }

        Try tried;
        Luck luck;
        Dictionary<string, double> inputs;
        /// <summary>What this generator makes, and what its steps write to, which may be a part of that.</summary>
        Result result, focus;
        /// <summary>The branches that a repeat has used up.</summary>
        List<Entry> used;
        int depth;

        /// <summary>A try that fails starts again from the top. Null if the roll gives nothing.</summary>
        public static Entry Generate(Entry generator, Luck luck, IDictionary<string, double> given)
        {
            var inputs = InputValues(generator, given);
            var reason = "";
            for (int tries = 0, work = 0; tries < MaxTries && work < MaxWork; tries++)
            {
                var whole = new Result(generator.Content);
                var tried = new Try { Whole = whole };
                try
                {
                    new Roll { tried = tried, luck = luck, inputs = inputs, result = whole, focus = whole }.RunGenerator(generator);
                    if (!whole.IsMade) return null;
                    var entry = whole.ToEntry();
                    Constraints.Check(entry);
                    return entry;
                }
                catch (Nothing) { return null; }
                catch (Failure failure)
                {
                    reason = failure.Message;
                    work += tried.Steps;
                }
            }
            throw new SpellwrightException(generator.Name + " found nothing that passes. " + reason);
        }

        static double Clamp(Entry input, double value)
        {
            return Math.Min((double?)input.Values["max"] ?? double.MaxValue, Math.Max((double?)input.Values["min"] ?? double.MinValue, value));
        }

        static Dictionary<string, double> InputValues(Entry generator, IDictionary<string, double> given)
        {
            var declared = generator.Parts("inputs");
            var values = new Dictionary<string, double>();
            foreach (var input in declared) values[input.Text("variable")] = (double?)input.Values["value"] ?? 0;
            foreach (var each in given ?? new Dictionary<string, double>())
            {
                var input = declared.Find(candidate => candidate.Text("variable") == each.Key);
                if (input == null) throw new SpellwrightException(generator.Name + " has no input \"" + each.Key + "\".");
                if (Clamp(input, each.Value) != each.Value) throw new SpellwrightException("The input \"" + each.Key + "\" is out of its range: " + each.Value + ".");
                values[each.Key] = each.Value;
            }
            return values;
        }

        Roll With(Action<Roll> change)
        {
            var copy = (Roll)MemberwiseClone();
            change(copy);
            return copy;
        }

        object Formula(Entry step, string field)
        {
            var value = step.Values[field];
            if (value == null) return null;
            if (!(value is JObject)) return new Evaluator().Evaluate(value);
            return new Evaluator { Self = result.ToEntry(), Luck = luck, Inputs = inputs }.Evaluate(value["$tree"]);
        }

        double? Number(Entry step, string field) { return (double?)Formula(step, field); }

        bool Holds(Entry step) { return Unset.Or(false, () => Convert.ToBoolean(Formula(step, "when") ?? true)); }

        void Count()
        {
            if (++tried.Steps > MaxSteps) throw new Failure("One try may take " + MaxSteps + " steps at most.");
        }

        void RunGenerator(Entry generator)
        {
            RunSteps(generator);
            if (!generator.Has("power") || !result.IsMade) return;
            var measuring = With(roll => roll.luck = new AverageLuck());
            double? power = measuring.Number(generator, "power"), budget = measuring.Number(generator, "budget");
            if (budget != null && Arithmetic.Tidy(power.Value) > Arithmetic.Tidy(budget.Value)) throw new Failure("It is over the budget of " + generator.Name + ".");
        }

        void RunSteps(Entry holder)
        {
            foreach (var step in holder.Parts("steps"))
            {
                Count();
                if (Holds(step)) RunStep(step);
            }
        }

        void RunStep(Entry step)
        {
            if (step.Is("core:Nothing")) throw new Nothing();
            if (step.Is("core:Choose")) Choose(step);
            else if (step.Is("core:Make")) focus.Become(step.Text("kind"));
            else if (step.Is("core:SetField") || step.Is("core:AddTo")) WriteField(step);
            else if (step.Is("core:AddWord")) (step.Text("side") == "after" ? tried.Whole.After : tried.Whole.Before).Add(step.Text("word") ?? "");
            else if (step.Is("core:RollOn")) RollOn(step.Content.Record(step.Text("generator")));
            else if (step.Is("core:StartFrom"))
            {
                var record = step.Content.Record(step.Text("record"));
                focus.Become(record.ClassId, record);
            }
            else if (step.Is("core:RepeatSteps"))
            {
                var inner = (bool?)step.Values["distinct"] == true ? With(roll => roll.used = new List<Entry>()) : this;
                for (var left = Arithmetic.Floor(Number(step, "times") ?? 0); left > 0; left--)
                {
                    Count();
                    inner.RunSteps(step);
                }
            }
        }

        void Choose(Entry step)
        {
            var branches = step.Parts("branches");
            Predicate<Entry> isUsed = branch => used != null && used.Contains(branch);
            var open = branches.Select(branch => new { Branch = branch, Weight = !isUsed(branch) && Holds(branch) ? Number(branch, "weight") ?? 0 : 0 })
                .Where(each => each.Weight > 0).ToList();
            if (open.Count == 0)
            {
                if (branches.Exists(isUsed)) return;
                throw new Failure("A choice has no branch that can be taken.");
            }
            var left = luck.Uniform() * open.Sum(each => each.Weight);
            var taken = (open.Find(each => (left -= each.Weight) < 0) ?? open.Last()).Branch;
            used?.Add(taken);
            With(roll => roll.used = null).RunSteps(taken);
        }

        void RollOn(Entry table)
        {
            if (depth >= MaxDepth) throw new Failure("Tables may roll on each other " + MaxDepth + " deep at most.");
            var passed = new Dictionary<string, double>(inputs);
            foreach (var input in table.Parts("inputs"))
            {
                var name = input.Text("variable");
                passed[name] = Clamp(input, passed.ContainsKey(name) ? passed[name] : (double?)input.Values["value"] ?? 0);
            }
            With(roll => { roll.inputs = passed; roll.result = focus; roll.depth++; }).RunGenerator(table);
        }

        void WriteField(Entry step)
        {
            var id = step.Text("field") ?? "";
            var field = focus.IsMade ? focus.ToEntry().Field(id) : null;
            var type = (string)field?["type"];
            var isWritable = field != null && field["computed"] == null && type != "json" && type != "condition";
            if (!isWritable || (field["list"] != null) != step.Is("core:AddTo")) throw new Failure("\"" + id + "\" cannot be written here.");
            var keys = (string)field["keys"];
            var key = keys == null ? null : step.Text(keys == "class" ? "entry" : "key");
            var value = ValueFor(step, type);
            if (value == null || (keys != null && key == null)) throw new Failure("\"" + id + "\" needs a value.");
            focus.Write(id, key, value);
        }

        JToken ValueFor(Entry step, string type)
        {
            if (type == "number" || type == "integer" || type == "formula") return RollNumber(step, type == "integer");
            if (type == "boolean") return (bool?)step.Values["flag"] == true;
            if (type != "object") return step.Values[type == "ref" ? "record" : "value"];
            var part = step.Parts("part").FirstOrDefault();
            if (part == null) return null;
            var copy = new Result(part, inputs);
            With(roll => roll.focus = copy).RunSteps(step);
            return copy.ToEntry().Values;
        }

        /// <summary>"number", or one of the values from there to "upTo".</summary>
        JToken RollNumber(Entry step, bool isWhole)
        {
            Func<double, double> fit = value => isWhole ? Math.Floor(Arithmetic.Tidy(value) + 0.5) : Arithmetic.Tidy(value);
            var low = Number(step, "number");
            if (low == null) return null;
            var high = Number(step, "upTo");
            if (high == null) return fit(low.Value);
            double from = fit(low.Value), to = fit(high.Value);
            Predicate<double> dividesEnds = size => Arithmetic.Tidy(from / size) % 1 == 0 && Arithmetic.Tidy(to / size) % 1 == 0;
            var gap = Math.Max((double?)step.Values["every"] ?? (dividesEnds(1) ? 1 : dividesEnds(0.1) ? 0.1 : 0.01), 1e-6);
            var cases = Arithmetic.Floor(Arithmetic.Tidy((to - from) / gap)) + 1;
            if (cases < 1) throw new Failure("The range from " + from + " to " + to + " is empty.");
            return fit(from + gap * Math.Floor(luck.Uniform() * cases));
        }
    }
}
