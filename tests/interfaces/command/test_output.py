"""-o, a full disk and a closed pipe."""

import os
import resource
import signal
import stat
import subprocess

from harness import COMMAND, CommandTest

PARABOLA = "".join(f"{x} {x * x}\n" for x in range(500))


class Output(CommandTest):
    def content(self, name: str) -> str:
        return (self.folder / name).read_text()

    def test_the_extension_chooses_the_format_unless_it_is_given(self) -> None:
        self.assertEqual(self.output("hull", "-o", "a.WKT", stdin="1 2"), "")
        self.output("hull", "-o", "b.wkt", "--to", "csv", stdin="1 2")
        self.output("hull", "--output", "c.txt", stdin="1 2")
        self.assertEqual(self.content("a.WKT"), "POINT (1 2)\n")
        self.assertEqual(self.content("b.wkt"), "x,y\n1,2\n")
        self.assertEqual(self.content("c.txt"), "1 2\n")
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.WKT", "b.wkt", "c.txt"])

    def test_bad_input_leaves_the_old_file(self) -> None:
        self.refusal("hull", "-o", self.write("old", "kept"), stdin="1 two")
        self.assertEqual(self.content("old"), "kept")

    def test_a_write_that_fails_half_way_leaves_the_old_file_and_no_other(self) -> None:
        def leave_little_room() -> None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        for name in (self.write("old", "kept"), "new"):
            message = self.refusal("hull", "-o", name, stdin=PARABOLA, preexec_fn=leave_little_room)
            self.assertEqual(message, f"exacthull: {name}: cannot write: File too large\n")
        self.assertEqual(self.content("old"), "kept")
        self.assertEqual(os.listdir(self.folder), ["old"])

    def test_the_hull_may_replace_its_input(self) -> None:
        self.output("hull", self.write("points", "0 0\n1 1\n2 2\n"), "-o", "points")
        self.assertEqual(self.content("points"), "0 0\n2 2\n")
        self.refusal("hull", self.write("bad", "0 0\n1 x\n"), "-o", "bad")
        self.assertEqual(self.content("bad"), "0 0\n1 x\n")

    def test_no_other_output_replaces_an_input_under_any_name(self) -> None:
        path = self.folder / self.write("points", PARABOLA)
        (self.folder / "soft").symlink_to("points")
        (self.folder / "hard").hardlink_to(path)
        first = self.write("first", "1 2")
        for name in ("points", "./points", str(path), "soft", "hard"):
            for verb in (["measure", "points", first], ["verify", "points", "hard"]):
                self.assertIn("would overwrite", self.refusal(*verb, "--svg", name))
        for source in ([], ["-"], ["/dev/stdin"]):
            with open(path) as points:
                command = [COMMAND, "measure", *source, "--svg", str(path)]
                done = subprocess.run(command, stdin=points, capture_output=True, check=False)
            self.assertEqual(done.returncode, 2)
        self.assertEqual(self.content("points"), PARABOLA)

    def test_no_format_goes_under_the_name_of_another(self) -> None:
        for name in "x.glb", "x.DAE", "x.step", "x.npy", "x.shp", "x.png", "x.stl.gz":
            self.assertIn("does not write", self.refusal("hull", "--3d", "-o", name, stdin="1 2 3"))
        self.assertEqual(os.listdir(self.folder), [])
        insisting = self.run_command("hull", "--to", "csv", "-o", "x.glb", stdin="1 2")
        self.assertIn("gets the format csv", insisting.stderr)

    def test_links_and_permissions_stay(self) -> None:
        (self.folder / self.write("real", "old")).chmod(0o640)
        (self.folder / "link").symlink_to("real")
        self.output("hull", "-o", "link", stdin="1 2")
        self.assertTrue((self.folder / "link").is_symlink())
        self.assertEqual(self.content("real"), "1 2\n")
        self.assertEqual(stat.S_IMODE((self.folder / "real").stat().st_mode), 0o640)

    def test_a_named_pipe_is_written_in_place(self) -> None:
        os.mkfifo(self.folder / "pipe")
        with open(os.open(self.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
            self.output("hull", "-o", "pipe", stdin="1 2")
            self.assertEqual(reader.read(), b"1 2\n")

    def test_the_file_of_standard_output_is_appended_to(self) -> None:
        with open(self.folder / self.write("log", "before\n"), "a") as log:
            self.run_command("hull", "-o", "log", stdin="1 2", stdout=log)
        self.assertEqual(self.content("log"), "before\n1 2\n")

    def test_a_missing_folder_is_an_error(self) -> None:
        self.assertIn("no/file: cannot write", self.refusal("hull", "-o", "no/file", stdin="1 2"))

    def test_a_full_disk_is_an_error(self) -> None:
        with open("/dev/full", "w") as full:
            self.assertIn("No space left", self.refusal("hull", stdin="1 2", stdout=full))
            self.assertIn("No space left", self.refusal("--help", stdout=full))

    def test_a_closed_pipe_ends_quietly_whether_or_not_its_signal_is_ignored(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for restore, status in ((True, -signal.SIGPIPE), (False, 128 + signal.SIGPIPE)):
            done = self.run_command(
                "hull", stdin="1 2", stdout=writer, status=status, restore_signals=restore
            )
            self.assertEqual(done.stderr, "")
