"""COLLADA and glTF; the parts of a mesh; several files as one set."""

import base64
import json
import os
import random
import subprocess
from typing import Any

from harness import COMMAND, FILES, CommandTest

DAE = (FILES / "unit-and-node.dae").read_text()
GLTF = (FILES / "nested-nodes.gltf").read_text()
GLB = (FILES / "nested-nodes.glb").read_bytes()
FROM_DAE = "5 0 0\n5 0 2\n5 1.5 0\n6 0 0\n"
FROM_GLTF = "10 0 0\n10 0 8\n10 6 0\n14 0 0\n"
NODE = '<node id="n"><translate>10 0 0</translate><instance_geometry url="#g"/></node>'
BUFFER = base64.b64decode(json.loads(GLTF)["buffers"][0]["uri"].partition(",")[2])


def gltf(**members: Any) -> str:
    return json.dumps({**json.loads(GLTF), **members})


def referring_to(uri: str) -> str:
    return gltf(buffers=[{"byteLength": len(BUFFER), "uri": uri}])


class Scenes(CommandTest):
    def parts(self, *arguments: str, stdin: str = "") -> list[tuple[str, Any]]:
        hulls = json.loads(self.output("hull", "--each", *arguments, stdin=stdin))
        return [(hull["properties"]["name"], hull["points"]) for hull in hulls]

    def test_nodes_and_the_unit_apply_and_the_axes_stay(self) -> None:
        for text in DAE, DAE.replace("Z_UP", "Y_UP"), DAE.replace('"0.5"', '"0,5"'):
            self.assertEqual(self.output("hull", stdin=text), FROM_DAE)
        self.assertEqual(self.output("hull", stdin=DAE.encode("utf-16")), FROM_DAE)
        millimetres = self.output("hull", stdin=DAE.replace('"0.5"', '"0.001"'))
        self.assertEqual(millimetres.split()[:3], ["0.01", "0", "0"])
        for content in GLTF, GLB:
            self.assertEqual(self.output("hull", stdin=content), FROM_GLTF)
            self.assertEqual(self.output("hull", "--exact", self.write("x", content)), FROM_GLTF)

    def test_points_in_json_may_have_members_that_gltf_has(self) -> None:
        for members in '"byteLength": 5', '"asset": {"id": 1}, "nodes": 3', '"primitives": []':
            self.assertEqual(self.output("hull", stdin=f'{{"x": 1, "y": 2, {members}}}'), "1 2\n")

    def test_each_instance_is_a_part(self) -> None:
        self.assertEqual(self.parts(stdin=DAE)[0][0], "n")
        library = f"<library_nodes>{NODE}</library_nodes><library_visual_scenes>"
        nodes = (
            '<node name="arm"><scale>2 2 2</scale><instance_geometry url="#g"/></node>'
            "<node><matrix>0 -1 0 0 1 0 0 0 0 0 1 0 0 0 0 1</matrix>"
            '<instance_node url="#n"/></node>'
        )
        scene = DAE.replace(NODE, nodes).replace("<library_visual_scenes>", library)
        arm, turned = self.parts(stdin=scene)
        self.assertEqual(arm, ("arm", [[0, 0, 0], [0, 0, 4], [0, 3, 0], [2, 0, 0]]))
        self.assertEqual(turned[1], [[-1.5, 5, 0], [0, 5, 0], [0, 5, 2], [0, 6, 0]])
        twice = [{"mesh": 0, "name": "a", "children": [1]}, {"mesh": 0, "rotation": [0, 0, 1, 0]}]
        first, second = self.parts(stdin=gltf(nodes=twice))
        self.assertEqual((first[0], second[1][0]), ("a", [-2, 0, 0]))

    def test_an_instance_finds_its_node_wherever_that_is(self) -> None:
        instance = '<node name="n"/><node><instance_node url="#n"/></node>'
        for home in (
            f'<library_nodes><node id="outer">{NODE}</node></library_nodes>',
            f'<library_visual_scenes><visual_scene id="t">{NODE}</visual_scene>'
            "</library_visual_scenes>",
        ):
            scene = DAE.replace(NODE, instance).replace("<scene>", home + "<scene>")
            self.assertEqual(self.output("hull", stdin=scene), FROM_DAE)

    def test_transforms_and_numbers_however_they_are_spelled(self) -> None:
        for old, new, highest in [
            ("<translate>10 0 0</translate>", "<rotate>1 1 1 120</rotate>", [2, 1, 1.5]),
            ("<translate>10 0 0</translate>", "<lookat>0 0 0 0 0 -1 0 1 5</lookat>", [1, 1.5, 2]),
            (" 0 0 4<", " 0 0 0.00000000000000001234<", [6, 1.5, 6.17e-18]),
            (" 0 0 4<", " 0 0 123456789012345678901234<", [6, 1.5, 6.1728395e22]),
        ]:
            points = self.parts(stdin=DAE.replace(old, new))[0][1]
            for found, expected in zip(map(max, zip(*points)), highest):
                self.assertAlmostEqual(found / expected, 1, 5)

    def test_a_polygon_with_a_hole_counts(self) -> None:
        start, end = DAE.index("<triangles"), DAE.index("</mesh>")
        polygons = (
            '<polygons count="2"><input semantic="VERTEX" source="#v" offset="0"/>'
            "<p>0 1 2</p><ph><p>0 1 3</p><h>0 1 3</h></ph></polygons>"
        )
        self.assertEqual(self.output("hull", stdin=DAE[:start] + polygons + DAE[end:]), FROM_DAE)

    def test_a_skin_is_read_as_stored_and_says_so(self) -> None:
        skin = '<library_controllers><controller id="c"><skin source="#g"/></controller>'
        scene = DAE.replace('_geometry url="#g"', '_controller url="#c"')
        done = self.run_command(
            "hull", stdin=scene.replace("<scene>", skin + "</library_controllers><scene>")
        )
        self.assertEqual(done.stdout, FROM_DAE)
        self.assertIn("skin", done.stderr)

    def test_a_buffer_is_opened_only_in_or_under_the_folder(self) -> None:
        (self.folder / "robot/my data").mkdir(parents=True)
        self.write("robot/my data/a.bin", BUFFER)
        self.write("outside.bin", BUFFER)
        (self.folder / "robot/link.bin").symlink_to("../outside.bin")
        os.mkfifo(self.folder / "robot/pipe")

        def scene(uri: str) -> str:
            return self.write("robot/scene.gltf", referring_to(uri))

        self.assertEqual(self.output("hull", scene("my%20data/a.bin")), FROM_GLTF)
        for uri in "../outside.bin", "%2e%2e/outside.bin", f"{self.folder}/outside.bin", "link.bin":
            self.assertIn("outside the folder", self.refusal("hull", scene(uri)))
        for uri in "pipe", "my data":
            self.assertIn("no regular file", self.refusal("hull", scene(uri), timeout=60))
        self.assertIn("'lost.bin'", self.refusal("hull", scene("lost.bin")))
        self.assertIn("by its name", self.refusal("hull", stdin=referring_to("outside.bin")))
        self.write("robot/short.bin", BUFFER[:-1])
        self.assertIn("cut off", self.refusal("hull", scene("short.bin")))
        self.assertIn("another file", self.refusal("hull", stdin=DAE.replace('"#g"', '"a.dae#g"')))

    def test_no_texture_is_opened(self) -> None:
        os.mkfifo(self.folder / "paint.png")  # To open it would block.
        image = '<image id="i"><init_from>paint.png</init_from></image>'
        image = f"<library_images>{image}</library_images>"
        painted = gltf(images=[{"uri": "paint.png"}], textures=[{"source": 0}])
        for text, hull in (
            (painted, FROM_GLTF),
            (DAE.replace("<scene>", image + "<scene>"), FROM_DAE),
        ):
            self.assertEqual(
                self.run_command("hull", self.write("s", text), timeout=60).stdout, hull
            )

    def test_damage_is_refused_by_its_cause(self) -> None:
        loop = '<node id="n"><instance_node url="#n"/><instance_geometry url="#g"/></node>'
        for text, cause in [
            (DAE.replace('"#g"', '"#h"'), "'#h' is missing"),
            (DAE.replace(" 0 0 4<", "<"), "has 9 numbers"),
            (DAE.replace(" 0 0 4<", "<").replace('"12"', '"9"'), "index"),
            (DAE.replace("1 2 3</p>", "1 2 x</p>"), "'x'"),
            (DAE.replace("1 2 3</p>", "1 2 4</p>"), "index"),
            (DAE.replace("1 2 3</p>", "1 2 -3</p>"), "'-3'"),
            (DAE.replace("1 2 3</p>", "1 2 4294967297</p>"), "'4294967297'"),
            (DAE.replace('<triangles count="4"', '<triangles count="0"'), "no count"),
            (DAE.replace(" 0 0 4<", " 0 1.0.5 4<"), "'1.0.5'"),
            (DAE.replace("10 0 0<", "10 0 3O<"), "'3O'"),
            (
                GLTF.replace('"bufferView": 0', '"bufferView": 0, "byteOffset": 12'),
                "beyond its view",
            ),
            (GLTF.replace('"indices": 1', '"indices": 1, "mode": 9'), "mode"),
            (DAE.replace("10 0 0<", "10 0<"), "<translate>"),
            (DAE.replace('"0.5"', '"0"'), "unit"),
            (DAE.replace(NODE, loop), "damaged"),
            (DAE[:700], ":9: this XML is damaged"),
            (gltf(nodes=[{"mesh": 0, "children": [0]}]), "recursive"),
            (gltf(nodes=[{"mesh": 0, "scale": [2, 2]}]), "scale"),
            (GLTF.replace('"count": 4', '"count": 3'), "names a vertex"),
            (gltf(extensionsUsed=["EXT_mesh_gpu_instancing"]), "instancing"),
            (gltf(extensionsUsed=["CESIUM_RTC"]), "CESIUM_RTC"),
            (gltf(extensionsRequired=["KHR_texture_transform", "ACME_warp"]), "ACME_warp"),
            (gltf(nodes=[{"mesh": 0, "rotation": [0, 0, 1, 1]}]), "length 1"),
        ]:
            self.assertIn(cause, self.refusal("hull", stdin=text))

    def test_a_cut_scene_is_refused_and_a_changed_one_never_crashes(self) -> None:
        chance = random.Random(1)
        for name, whole in (
            ("s.dae", DAE.strip().encode()),
            ("s.gltf", GLTF.encode()),
            ("s.glb", GLB),
        ):
            for size in chance.sample(range(len(whole) - 1), 8):
                self.assertIn(name, self.refusal("hull", self.write(name, whole[:size])))
                changed = (
                    whole[:size] + chance.choice([b"9", b"-", b"<", b"\xff"]) + whole[size + 1 :]
                )
                done = subprocess.run([COMMAND, "hull"], input=changed, capture_output=True)
                self.assertIn(done.returncode, (0, 2))

    def test_the_solids_of_stl_and_the_objects_of_obj(self) -> None:
        facet = (
            "facet normal 0 0 1 outer loop vertex 0 0 Z vertex 1 0 Z vertex 0 1 Z endloop endfacet"
        )
        stl = "".join(f"solid leg {z}\n{facet.replace('Z', z)}\nendsolid\n" for z in "01")
        low, high = ([[0, 0, z], [0, 1, z], [1, 0, z]] for z in (0, 1))
        self.assertEqual(self.parts(stdin=stl), [("leg 0", low), ("leg 1", high)])
        # The vertices stand apart from the faces, and the parts share two of them.
        vertices = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"
        wall = [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
        for faces in (
            "o floor#1\ng x\nf 1 2 3\no wall\ng x\nf 1 2 4\ng y\nf 1 2 4\n",
            "g floor#1\nf 1 2 3\ng wall\nf 1 2 4\ng floor#1\nf 1 3 2\n",
        ):
            self.assertEqual(self.parts(stdin=vertices + faces), [("floor#1", low), ("wall", wall)])
        again = self.output("hull", "--each", "--to", "obj", stdin=stl)
        self.assertEqual(self.parts(stdin=again), [("leg%200", low), ("leg%201", high)])

    def test_several_files_are_one_set(self) -> None:
        files = self.write("a.xy", "0 0\n1 1\n"), "-", self.write("b.csv", "x,y\n4 ,0\n1,1\n")
        self.assertEqual(self.output("hull", *files, "--indices", stdin="0 4\n"), "0\n3\n2\n")
        self.assertIn("c:2:", self.refusal("hull", "a.xy", self.write("c", "1 2\n3 x\n")))
        self.assertIn("only once", self.refusal("hull", "-", "-"))
        self.assertIn("no path", self.refusal("hull", "a.xy", "b.csv", "--algorithm", "melkman"))
        scenes = self.write("a.dae", DAE), self.write("b.glb", GLB)
        self.assertIn("a.dae: these points are in space", self.refusal("hull", "a.xy", "a.dae"))
        self.assertEqual(
            json.loads(self.output("measure", "--json", *scenes))["dimension"], "polyhedron"
        )
        self.assertEqual(
            self.output("hull", *scenes), "5 0 0\n5 0 2\n5 1.5 0\n10 0 8\n10 6 0\n14 0 0\n"
        )
        first, second = json.loads(self.output("hull", "--each", *scenes))
        self.assertEqual(second["properties"]["file"], "b.glb")
        self.assertEqual((first["indices"][0], sorted(second["indices"])), (0, [12, 13, 14, 15]))
        self.write("a.csv", "id,x,y\np,0,0\nq,5,5\n")
        self.write("b.csv", "x,y,id\n1,1,p\n")
        joined = self.output("hull", "a.csv", "b.csv", "--group-by", "id", "--indices")
        self.assertEqual(joined, "id,index,x,y\np,0,0,0\np,2,1,1\nq,1,5,5\n")
