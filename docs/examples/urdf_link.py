"""From a link's mesh to its URDF: a small collision mesh that holds it, and its inertia.

usage: urdf_link.py LINK_MESH COLLISION_MESH DENSITY
       urdf_link.py LINK_MESH COLLISION_MESH --mass MASS

The mass is spread evenly over the link's hull. With a density it is also the mass of that hull,
which is more than the link's. The `exacthull` command must be on the path.
"""

import argparse
import json
import subprocess
from pathlib import Path
from xml.etree import ElementTree


def link_of(
    mesh: Path, collision: Path, density: float | None, mass: float | None = None
) -> ElementTree.Element:
    hull = ["exacthull", "hull", str(mesh.absolute()), "--max-vertices", "64"]
    subprocess.run([*hull, "-o", str(collision.absolute())], check=True)
    solid = json.loads(subprocess.check_output(["exacthull", "measure", "--json", mesh.absolute()]))

    link = ElementTree.Element("link", name=mesh.stem)
    if mass is None:
        note = "The mass and inertia are those of the link's convex hull, filled, and not its own."
        mass = density * solid["volume"]
    else:
        note = "The inertia is that of the given mass, spread evenly over the link's convex hull."
    link.append(ElementTree.Comment(f" {note} "))
    inertial = ElementTree.SubElement(link, "inertial")
    ElementTree.SubElement(inertial, "origin", xyz=" ".join(map(str, solid["centroid"])))
    ElementTree.SubElement(inertial, "mass", value=str(mass))
    moments = {
        f"i{'xyz'[i]}{'xyz'[j]}": str(mass / solid["volume"] * solid["inertia"][i][j])
        for i in range(3)
        for j in range(i, 3)
    }
    ElementTree.SubElement(inertial, "inertia", moments)
    geometry = ElementTree.SubElement(ElementTree.SubElement(link, "collision"), "geometry")
    ElementTree.SubElement(geometry, "mesh", filename=str(collision))
    return link


if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__.partition("usage: ")[2])
    parser.add_argument("mesh", type=Path)
    parser.add_argument("collision", type=Path)
    weight = parser.add_mutually_exclusive_group(required=True)
    weight.add_argument("density", type=float, nargs="?")
    weight.add_argument("--mass", type=float)
    element = link_of(**vars(parser.parse_args()))
    ElementTree.indent(element)
    ElementTree.dump(element)
