"""nsapzone -o leaves the old zone or the new one, whole."""

import random
import time

from harness import HERE, ToolTest, net

REVERSE = "nsapzone reverse --origin 49 --ns ns.test"


def table(first, count=1):
    return "".join(f"{net(n)} h{n}.test\n" for n in range(first, first + count))


class OutputFile(ToolTest):
    def update(self, first, options=""):
        self.expect(f"{REVERSE} -o out/z {options}", stdin=table(first))
        return self.serial()

    def serial(self, name="out/z"):
        return int(self.read(name).partition("SOA")[2].split()[2])

    def setUp(self):
        super().setUp()
        (self.home / "out").mkdir()
        self.assertEqual(self.update(1), 1)
        self.old = self.read("out/z")

    def assert_untouched(self):
        self.assertEqual(self.read("out/z"), self.old)
        self.expect("ls -A out", "z\n")

    def test_serials_follow_rfc_1982(self):
        steps = [
            (2, "--serial 100", 100),
            (3, "--serial 50", 101),
            (3, "--serial 500", 101),
            (4, f"--serial {101 + 2 ** 31}", 102),
            (5, f"--serial {2 ** 31}", 2**31),
            (6, f"--serial {2 ** 32 - 1}", 2**32 - 1),
            (7, f"--serial {2 ** 32 - 2}", 0),
        ]
        for first, options, serial in steps:
            self.assertEqual(self.update(first, options), serial)

    def test_the_order_of_the_rows_is_no_change(self):
        command = "nsapzone forward --domain test --ns ns.example -o f"
        self.expect(command, stdin=table(1) + table(2))
        self.expect(command, stdin=table(2) + table(1))
        self.assertEqual(self.serial("f"), 1)

    def test_files_of_format_1_are_recognised_and_updated(self):
        self.copy_in(HERE / "stored")
        for kind, options in (
            ("reverse", ""),
            ("forward", "--domain example.net --ns ns.example.org"),
        ):
            name = f"format-1-{kind}.zone"
            stored = self.read(name)
            self.expect(f"nsapzone {kind} {options} -o {name} example.zone")
            self.assertEqual(self.read(name), stored)
            self.expect(
                f"echo 'new NSAP 0x{net(9)}' | cat example.zone - | nsapzone {kind} {options} -o"
                f" {name}"
            )
            self.assertEqual(self.serial(name), 2026010101)

    def test_other_files_need_force(self):
        self.write("later", self.old.replace("format 1", "format 2"))
        self.refuse(f"{REVERSE} -o later", "a later nsapzone", status=3, stdin=table(1))
        self.refuse("nsapzone forward -o out/z", "reverse zone 9.4", status=3, stdin=table(1))
        self.refuse(f"{REVERSE} -o out --force", "not a regular file", status=3, stdin=table(1))
        self.expect(f"{REVERSE} -o rfc1637.rev --force", stdin=table(1))
        self.assertEqual(self.serial("rfc1637.rev"), 1994041801)
        self.expect(f"touch empty; {REVERSE} -o empty; cat empty", self.old, stdin=table(1))

    def test_links_and_modes(self):
        self.expect(
            (
                f"chmod 640 out/z; ln -s z out/link; ln -s out/link top; {REVERSE} -o top; "
                "stat -c '%a %F' out/z; readlink top out/link"
            ),
            "640 regular file\nout/link\nz\n",
            stdin=table(2),
        )
        self.assertEqual(self.serial(), 2)
        self.expect(
            f"ln -s out/new dangling; {REVERSE} -o dangling; cat out/new", self.old, stdin=table(1)
        )

    def test_bad_or_empty_input(self):
        self.refuse(f"{REVERSE} -o out/z", "<stdin>:2:", stdin=table(2) + "49.0 x.test\n")
        self.refuse(f"{REVERSE} -o out/z", "no addresses")
        self.refuse(f"{REVERSE} -o out/z - missing", "missing", status=3, stdin=table(2))
        self.assert_untouched()

    def test_a_failing_write(self):
        self.refuse(
            f"ulimit -f 8; {REVERSE} -o out/z",
            "out/z: File too large",
            status=3,
            stdin=table(2, 5000),
        )
        self.assert_untouched()

    def test_runs_at_once_lose_no_increase(self):
        for n in range(12):
            self.write(f"t{n}", table(10_000 * (n + 1), 2000))
        runs = [self.start(f"{REVERSE} -o out/z t{n}") for n in range(12)]
        self.assertEqual([run.wait() for run in runs], [0] * 12)
        self.assertEqual(self.serial(), 13)

    def test_a_kill_at_any_moment(self):
        self.write("big", table(2, 6000))
        new = self.expect(f"{REVERSE} --serial 2 big", None)
        rng = random.Random(7)
        caught_writing = 0
        for _ in range(20):
            self.write("out/z", self.old)
            for stray in self.home.glob("out/.z*"):
                stray.unlink()
            run = self.start(f"exec {REVERSE} -o out/z big")
            while run.poll() is None and not any(self.home.glob("out/.z*")):
                pass
            time.sleep(rng.choice([0, 0.01]) * rng.random())
            run.kill()
            run.wait()
            caught_writing += any(self.home.glob("out/.z*"))
            self.assertTrue(self.read("out/z") in (self.old, new))
        self.assertGreater(caught_writing, 0)
        self.write("out/.z.nsapzone-new", "left by a killed run")
        self.update(99)
        self.expect("ls -A out", "z\n")
