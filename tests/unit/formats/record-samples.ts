export const KEYED = { version: 2, spells: { hail: { damage: 7 }, ember: { damage: 4, cost: { mana: 1 } } } };

export const JSON_LINES = `{"_id":"a","weight":1}

{"_id":"b","weight":2}
{"_id":"a","weight":3}
{"_id":"c","weight":4}
{"_id":"c","$$deleted":true}
`;

export const YAML = `# Winds
gust: &a
  damage: 3
  code: 007
  rare: no
gale:
  <<: *a
  damage: 9
  effect: !Push { by: 2 }
`;

export const TOML = `[[lamp]]
name = "Wick"
hours = 1.5
made = 2026-03-01

[[lamp]]
name = "Beacon"
hours = inf
light = { radius = 4 }
`;

export const UNITY = `%YAML 1.1
%TAG !u! tag:unity3d.com,2011:
--- !u!114 &2
MonoBehaviour:
  m_Name: Sting
  owner: {fileID: 11400000}
--- !u!114 &11400000
MonoBehaviour:
  m_ObjectHideFlags: 0
  m_Script: {fileID: 11500000, guid: 00000000000000000000000000000e11, type: 3}
  m_Name: Bramble
  m_EditorClassIdentifier: 
  <Damage>k__BackingField: 6
  m_Range: 1.5
  text: 'It''s sharp.

'
  ranks: 0a000000ffffffff
  icon: {fileID: 0}
  next: {fileID: 11400000, guid: 11111111111111111111111111111111, type: 2}
  part: {fileID: 2}
  effects:
  - rid: 4903124578124578123
  references:
    version: 2
    RefIds:
    - rid: 4903124578124578123
      type: {class: Slow, ns: , asm: Assembly-CSharp}
      data:
        by: 0.5
`;

export const GODOT = `[gd_resource type="Resource" script_class="Charm" load_steps=4 format=3]

[ext_resource type="Script" path="res://charm.gd" id="1_a"]
[ext_resource type="Resource" path="res://charms/clover.tres" id="2_b"]
[ext_resource type="Texture2D" path="res://art/acorn.png" id="3_c"]
[ext_resource type="Script" path="res://heal.gd" id="4_d"]

[sub_resource type="Resource" id="1"]
script = ExtResource("4_d")
amount = -2.5e+2

[resource] ; a comment
script = ExtResource("1_a")
text = "Say \\"luck\\"
[twice]"
kind = &"nut"
icon = ExtResource("3_c")
upgrade = ExtResource("2_b")
effects = Array[ExtResource("4_d")]([SubResource("1")])
tint = Color(1, 0.5, 0, 1)
cells = PackedVector2Array(0, 1, 2, 3)
odds = Dictionary[String, int]({
"rare": 1
})
metadata/_custom_type_script = "uid://a"
`;
